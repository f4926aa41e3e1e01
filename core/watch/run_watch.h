// Follows one station's runs from its polls, and works out why each ended. No I/O.
#pragma once

#include "station/poller.h"
#include "watch/entry.h"

namespace rampsoak::history {

/// How far a running program has come.
struct RunProgress {
    int step = 0; ///< From 1.
    int steps = 0;
    double share = 0;
    double minutesLeft = 0; ///< Of this pass, without any waiting.
    bool isExact = true;
    int index = 0; ///< Of the running segment in its group.
    double segmentMinutesLeft = 0;
    int repeatsLeft = 0; ///< At most, where the start was not seen.
    double minutesWithRepeats = 0;
    double pace = 1; ///< Program minutes in a real one, which differ for a simulator only.
    QString recipe;
    double tolerance = 0; ///< Of the running soak, where its recipe is known.
    /// A long step is split into several segments.
    double stepTarget = 0;
    double stepMinutesLeft = 0;
    /// How much longer than planned the segment has run, on a model with no countdown.
    double minutesOverdue = 0;

    /// "3 h 10 min left"
    [[nodiscard]] QString leftText() const;
    bool operator==(const RunProgress &) const = default;
};

class RunWatch
{
public:
    using Sink = std::function<void(const Moment &, Entry::What)>;

    RunWatch(Sink sink, double speed) : m_sink(std::move(sink)), m_speed(speed), m_pace(speed) {}

    /// For each full status. `isJoined` says that the one before was a moment ago, and `wasStopped` that we have sent a
    /// stop since. Yields a sentence if the run has ended early, and not by that stop.
    std::optional<QString> update(const StationState &state, bool isJoined, bool wasStopped);
    [[nodiscard]] bool isInRun() const { return m_run.has_value(); }
    /// Whether a run is going whose program has to be read.
    [[nodiscard]] bool needsProgram() const { return m_run && !m_run->programs; }
    void setProgram(const Programs &programs);
    /// Null unless one runs and has been read.
    [[nodiscard]] std::shared_ptr<const Programs> programs() const { return m_run ? m_run->programs : nullptr; }
    /// Nothing unless a program runs, and its group has been read.
    [[nodiscard]] std::optional<RunProgress> progress() const;
    /// Null unless one runs and has been read.
    [[nodiscard]] const Program *program() const { return programs() ? &m_run->program : nullptr; }
    [[nodiscard]] bool isStartSeen() const { return m_run && m_run->isStartSeen; }
    /// The furnace's seconds in a real one, as the last run has shown them.
    [[nodiscard]] double pace() const { return m_pace; }
    void end(Ending ending);
    /// We have sent a start. So a run that was going before is over, even if no poll has seen that.
    void noteStart(Duration time, bool wasStopped);

private:
    struct Sighting {
        Moment moment;
        int segment = 0;
        std::optional<double> countdown;
        double sv = 0;
        Traits traits;
    };
    struct Current {
        Sighting first;
        Sighting last;
        bool isStartSeen = false;
        std::shared_ptr<const Programs> programs;
        Program program;
        Duration reportedAt{};
        Duration inSegment{}; ///< With its clock running.
        bool isSegmentStartSeen = false;
        int passes = 1;
        /// How far its clock went, and in what time, between polls within one segment.
        double pacedMinutes = 0;
        Duration paced{};
        int fastPolls = 0; ///< Less the slow ones. A countdown that was cut short makes only one.
    };

    [[nodiscard]] bool hasRunOut(const StationState &state);
    std::optional<QString> conclude(Duration now, bool isJoined, bool wasStopped);
    void follow(Current &run, const Sighting &now, const Status &status);
    [[nodiscard]] static double toleranceOf(const Current &run);
    [[nodiscard]] static std::optional<Position> positionOf(const Current &run, const Sighting &sighting, double pace);
    [[nodiscard]] double paceOf(const Current &run) const;
    [[nodiscard]] static double doubtOf(const Current &run);
    [[nodiscard]] Ending endingOf(const Current &run, Duration now) const;
    void begin(const Current &run);

    Sink m_sink;
    double m_speed;
    double m_pace;
    std::optional<Current> m_run;
    std::optional<Duration> m_heldSince;
};

} // namespace rampsoak::history
