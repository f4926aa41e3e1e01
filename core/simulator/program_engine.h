// Runs a group of segments as the manuals describe, and keeps SV, SN, ST and RAP up to date.
#pragma once

#include "simulator/readings.h"
#include "simulator/store.h"

namespace rampsoak::sim {

class ProgramEngine
{
public:
    enum class Phase : std::uint8_t { Idle, Running, Ended };

    ProgramEngine(Store &store, const Readings &readings) : m_store(store), m_readings(readings) {}

    /// Does nothing with STA = 0, or where CAL points at a separator.
    void start(double pv);
    /// Runs on from the middle of a segment.
    void takeUp(int segment, double sv, std::optional<double> left);
    void stop();
    void togglePause();
    /// Does nothing for a segment outside the running group.
    void jump(int segment);
    /// In the program's time unit.
    void setCountdown(double left);
    void advance(double seconds, double pv);

    [[nodiscard]] Phase phase() const { return m_phase; }
    [[nodiscard]] bool isPaused() const { return m_paused; }
    /// What the controller heats to, which its SV register may show only coarsely.
    [[nodiscard]] double setpoint() const { return m_phase == Phase::Running ? m_sv : m_store.get(Role::Sv); }
    /// Whether the output may be on, as far as the program has a say.
    [[nodiscard]] bool allowsOutput() const;
    [[nodiscard]] double outputLimit() const;
    /// The segment that ran to its end last; 0 if none has in this run.
    [[nodiscard]] int lastFinished() const { return m_lastFinished; }

private:
    [[nodiscard]] bool isSeparator(int segment) const;
    [[nodiscard]] const SegmentSlot &slot() const { return m_store.model().segments[m_segment - 1]; }
    [[nodiscard]] double secondsPerUnit() const;
    [[nodiscard]] bool isHolding() const { return m_phase == Phase::Ended && m_store.whole(Role::EndMode) != 0; }
    void enter(int segment);
    void enterAt(double pv);
    void next();
    void publish();
    [[nodiscard]] double shownSv(bool hasCountdownStepped) const;

    Store &m_store;
    const Readings &m_readings;
    Phase m_phase = Phase::Idle;
    bool m_paused = false;
    int m_first = 0;
    int m_segment = 0;
    int m_lastFinished = 0;
    int m_repeatsLeft = 0;
    double m_sv = 0;
    double m_secondsLeft = 0;
    bool m_isSoak = false;
    double m_enteredAt = 0; ///< SV as the segment began.
    double m_shownCountdown = 0;
};

} // namespace rampsoak::sim
