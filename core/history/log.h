// The log of alarms, events, notes and writes: searching it, and what a user adds to it.
#pragma once

#include "base/users.h"
#include "bus/write_record.h"
#include "history/database.h"
#include "watch/alarm_priority.h"

namespace rampsoak::history {

enum class EventKind : std::uint8_t { Alarm, Write, Note, Segment, Other };
/// For scripts and the file: never translated.
QString keyOf(EventKind kind);
QString keyOf(WriteOutcome outcome);

struct Event {
    qint64 id = 0;
    Instant time = 0;
    std::optional<SeriesId> series;
    EventKind kind = EventKind::Other;
    QString subject; ///< The parameter that was written, or the alarm's rule.
    QString text;
    QString user; ///< Who wrote, noted or acknowledged.
    QString before;
    QString after;
    QString outcome;
    std::optional<Instant> ended;
    std::optional<Instant> acknowledged;
    std::optional<AlarmPriority> priority; ///< Every alarm that has been read has one.
    QString line;                          ///< Of an alarm that is about a whole bus.

    [[nodiscard]] QString kindText() const;
    /// An alarm that tells of something that has happened, such as a firing cut short. It is never on, nor over.
    [[nodiscard]] bool isOneOff() const { return ended == time && outcome.isEmpty(); }
    /// Its cause was seen to have gone.
    [[nodiscard]] bool hasCleared() const { return ended && outcome.isEmpty() && !isOneOff(); }
    /// With how a write came out, or how an alarm stands.
    [[nodiscard]] QString fullText() const;
    /// Of an alarm that is on or not acknowledged.
    [[nodiscard]] QString stateText() const;
    bool operator==(const Event &) const = default;
    [[nodiscard]] auto urgency() const { return std::tuple(!acknowledged, priority, !ended); }
};

struct LogQuery {
    Period period;
    std::optional<std::vector<SeriesId>> series; ///< Theirs, and the events of no station.
    std::optional<EventKind> kind;
    QString text; ///< In the event, its user or its station's names, in any case.
    int most = 1000;
};

/// The newest first.
std::vector<Event> searchLog(Database &database, const LogQuery &query);
/// The newest first, with those of no station, and with alarms that began earlier and were still on.
std::vector<Event> eventsOf(Database &database, const std::vector<SeriesId> &series, EventKind kind, Period period,
                            int most);
/// Alarms, and the remarks that a planned start was made. The oldest first.
std::vector<Event> newsAfter(Database &database, qint64 id, int most);
std::optional<Event> findEvent(Database &database, qint64 id);
/// Those that are on or not acknowledged, unless another has taken their place. The most urgent first: not
/// acknowledged, by priority, still on, the newest.
std::vector<Event> openAlarms(Database &database);
/// It is logged under the subject "alarm/ID". Only the first of several counts.
void acknowledge(Database &database, qint64 alarm, Instant now, const QString &user = systemUser());
/// What was changed in a run's labels, the oldest first.
std::vector<Event> labelChangesOf(Database &database, qint64 run);
void addEvent(Database &database, const Event &event);

/// For LIKE, with \ as the escape: anything that has this text in it.
QString patternFor(const QString &text);

} // namespace rampsoak::history
