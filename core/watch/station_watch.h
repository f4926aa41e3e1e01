// Turns one station's polls into all that is recorded of it: samples, remarks, runs and alarms. It does no I/O, and so
// has no way to write to a controller.
#pragma once

#include "watch/limit_alarms.h"
#include "watch/remarks.h"
#include "watch/run_watch.h"
#include "watch/trouble_watch.h"
#include "watch/verdict.h"

namespace rampsoak::history {

/// Its time is UTC, and it is joined to nothing.
Sample sampleOf(const StationState &state);

/// What a station was doing when it was last heard of.
enum class Activity : std::uint8_t { Idle, Unknown, Awaited, Firing };
/// Of losing contact with it.
AlarmPriority priorityOf(Activity activity);

/// How an earlier recording left a station.
struct LastSeen {
    Duration ago{};
    bool wasFiring = false;
    double pv = 0;
    std::optional<double> trustedPv; ///< Where that was not believed, the last one that was.
    QStringList alarms;              ///< The subjects of those that were on.
};

class StationWatch
{
public:
    /// It yields false for a sample that had to be dropped.
    using Sink = std::function<bool(const Moment &, Entry::What)>;

    /// What the bus knows of a poll.
    struct Circumstances {
        bool isOwnSilence = true; ///< Otherwise the bus has the alarm for it.
        bool isOnTrial = false;   ///< A trial's programs are no firings, and its setpoints no aims.
        std::optional<Duration> lastStop;
        int writes = 0; ///< To the station, so far.
    };

    /// No line is drawn across more than `longestJoin` without samples.
    StationWatch(Sink sink, double speed, Duration longestJoin);
    ~StationWatch() = default;
    Q_DISABLE_COPY_MOVE(StationWatch)

    void setRules(const AlarmRules &rules, TemperatureUnit unit);
    void setFurnace(const std::optional<furnace::Physics> &physics) { m_troubles.setFurnace(physics); }
    void setStartPlanned(bool isPlanned) { m_isStartPlanned = isPlanned; }
    /// Before the first poll.
    void resume(const LastSeen &last);

    void observe(const StationState &state, const Circumstances &circumstances);
    /// As AlarmLatch::set(), for an alarm that polls cannot show.
    void setAlarm(const Moment &moment, const QString &subject, const QString &text);
    /// We have sent a start. `isOrdered` says that its run is in the history already.
    void noteStart(const Moment &moment, std::optional<Duration> lastStop, bool isOrdered);
    /// Ends its run and its alarms, as far as the record goes.
    void end(const Moment &now);
    /// Another program records it for now, and has closed its alarms.
    void yield();

    [[nodiscard]] RunWatch &runs() { return m_runs; }
    [[nodiscard]] const RunWatch &runs() const { return m_runs; }
    [[nodiscard]] const AlarmLatch &alarms() const { return m_alarms; }
    [[nodiscard]] Activity activity() const;
    [[nodiscard]] bool hasBeenPolled() const { return m_polledAt.has_value(); }

private:
    /// A judge that outlasts a break in the contact.
    struct LiveVerdict {
        Program program;
        std::unique_ptr<Judge> judge;
        std::optional<QString> failure;
    };

    [[nodiscard]] bool wasStopped(std::optional<Duration> lastStop) const;
    void followPvSettings(const StationState &state);
    void followFurnace(const StationState &state);
    Sample addSample(const StationState &state);
    void followRun(const StationState &state, const Circumstances &circumstances);
    void followRestart(const StationState &state, int writes);
    void followVerdict(const StationState &state, Sample sample);
    void judgeContact(const StationState &state, bool isOwnSilence);
    void judgeStatus(const StationState &state);
    [[nodiscard]] Condition waitCondition(const LimitAlarms::Context &context) const;
    [[nodiscard]] bool isCatchingUp() const;
    void passOnAlarms(const Moment &moment);

    Sink m_sink;
    Duration m_longestJoin;
    AlarmRules m_rules;
    TemperatureUnit m_unit = TemperatureUnit::Celsius;
    AlarmLatch m_alarms;
    LimitAlarms m_limits;
    TroubleWatch m_troubles;
    RemarkWatch m_remarks;
    RunWatch m_runs;
    std::optional<LiveVerdict> m_verdict;
    std::optional<RunProgress> m_progress;

    std::optional<Moment> m_polledAt;
    bool m_wasRead = false;
    std::array<bool, kChannels> m_isFitted{true, true, true}; ///< A second input or output reads 0 where there is none.
    std::optional<StationState> m_lastFull;
    furnace::LogRow m_reading; ///< The last, on the furnace's own clock.
    double m_heatedAt = -INFINITY;
    double m_svMovedAt = -INFINITY;
    double m_rescaledAt = -INFINITY;
    double m_inRunAt = -INFINITY;
    Activity m_activity = Activity::Unknown;
    bool m_isStartPlanned = false;
    PvSettings m_pvSettings;
    std::optional<Duration> m_orderedAt; ///< Of a run that is in the history, but that no poll has found yet.
    int m_writesSeen = 0;
    qint64 m_statusesSinceWrite = 0;
    int m_writesAtSegment = 0; ///< When the running segment began.
    bool m_hasRepeats = false;
};

} // namespace rampsoak::history
