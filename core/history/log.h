// The log of alarms, events, notes and writes: searching it, and what a user adds to it.
#pragma once

#include "base/users.h"
#include "bus/write_record.h"
#include "history/database.h"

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

    [[nodiscard]] QString kindText() const;
    /// With how a write came out, or how an alarm stands.
    [[nodiscard]] QString fullText() const;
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
/// Those that are on or not acknowledged, the newest first.
std::vector<Event> openAlarms(Database &database);
void acknowledge(Database &database, qint64 alarm, Instant now);
void addEvent(Database &database, const Event &event);

/// For LIKE, with \ as the escape: anything that has this text in it.
QString patternFor(const QString &text);

} // namespace rampsoak::history
