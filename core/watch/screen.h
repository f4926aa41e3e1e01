// Applies a run's allowances to its samples on their way to the judge. The history itself is never changed. No I/O.
#pragma once

#include "watch/run.h"

namespace rampsoak::history {

/// One use of an allowance.
struct Allowed {
    enum Kind : std::uint8_t { WildReading, Gap };

    Kind kind = Gap;
    int segment = 0;  ///< Of the soak.
    Period period;    ///< From the good reading before it to the one after.
    Instant time = 0; ///< Of the wild reading, or the start of the gap.
    double pv = 0;    ///< The wild reading.
};

class Screen
{
public:
    /// Gets each sample that counts, with the allowance that bridges the way to it, if one does.
    using Sink = std::function<void(const Sample &, const std::optional<Allowed> &)>;

    Screen(Program program, Sink sink) : m_program(std::move(program)), m_sink(std::move(sink)) {}

    /// The run's samples, in order. One in doubt is held back until the next good one.
    void add(const Sample &sample);
    void finish() { release(); }

private:
    struct Spent {
        int segment = 0;
        int wildReadings = 0;
        int gaps = 0;
        Instant inGaps = 0;
    };

    [[nodiscard]] bool jumps(const Sample &from, const Sample &to) const;
    [[nodiscard]] Spent spentIn(int segment) const;
    std::optional<Allowed> allowWild(const Sample &wild, const Sample &next);
    std::optional<Allowed> allowGap(const Sample &next);
    void release();
    void pass(Sample sample, const std::optional<Allowed> &allowed = {});

    Program m_program;
    Sink m_sink;
    std::optional<Sample> m_last; ///< The last that was passed on, if it had a PV.
    std::vector<Sample> m_held;   ///< One that jumps, or those that have no PV.
    Spent m_spent;
};

} // namespace rampsoak::history
