// Runs a group of segments as the manuals describe, and keeps SV, SN, ST and RAP up to date.
#pragma once

#include "simulator/store.h"

namespace rampsoak::sim {

class ProgramEngine
{
public:
    enum class Phase : std::uint8_t { Idle, Running, Ended };

    explicit ProgramEngine(Store &store) : m_store(store) {}

    /// Does nothing with STA = 0, or where CAL points at a separator.
    void start(double pv);
    void stop();
    void togglePause();
    /// Does nothing for a segment outside the running group.
    void jump(int segment);
    /// In the program's time unit.
    void setCountdown(double left);
    void advance(double seconds, double pv);

    [[nodiscard]] Phase phase() const { return m_phase; }
    [[nodiscard]] bool isPaused() const { return m_paused; }
    /// Whether the output may be on, as far as the program has a say.
    [[nodiscard]] bool allowsOutput() const;
    [[nodiscard]] double outputLimit() const;
    /// The segment that ran to its end last; 0 if none has in this run.
    [[nodiscard]] int lastFinished() const { return m_lastFinished; }

private:
    [[nodiscard]] bool isSeparator(int segment) const;
    [[nodiscard]] const SegmentSlot &slot() const { return m_store.model().segments[m_segment - 1]; }
    [[nodiscard]] double secondsPerUnit() const { return m_store.get(Role::TimeUnit, 1) == 0 ? 1 : 60; }
    void enter(int segment);
    void enterAt(double pv);
    void next();
    void publish();

    Store &m_store;
    Phase m_phase = Phase::Idle;
    bool m_paused = false;
    int m_first = 0;
    int m_segment = 0;
    int m_lastFinished = 0;
    int m_repeatsLeft = 0;
    double m_sv = 0;
    double m_secondsLeft = 0;
    bool m_isSoak = false;
};

} // namespace rampsoak::sim
