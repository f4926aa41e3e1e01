#include "history/log.h"

#include "history/timeline.h"

namespace rampsoak::history {

namespace {

const QStringList kKinds{"alarm", "write", "note", "segment", "other"};
const QStringList kOutcomes{"verified", "acknowledged", "not-stored", "refused", "unknown"};

std::optional<Instant> instantIn(const QVariant &value)
{
    return value.isNull() ? std::nullopt : std::optional(value.toLongLong());
}

/// ",1,5,", to look for ",5," in.
QString listOf(const std::vector<SeriesId> &series)
{
    QString list = ",";
    for (const SeriesId id : series)
        list += sql(id).toString() + ',';
    return list;
}

std::vector<Event> eventsIn(const std::vector<Row> &rows)
{
    std::vector<Event> events;
    for (const Row &row : rows) {
        const qsizetype kind = kKinds.indexOf(row[3].toString());
        events.push_back({row[0].toLongLong(), row[1].toLongLong(),
                          row[2].isNull() ? std::nullopt : std::optional(SeriesId(row[2].toInt())),
                          kind < 0 ? EventKind::Other : static_cast<EventKind>(kind), row[4].toString(),
                          row[5].toString(), row[6].toString(), row[7].toString(), row[8].toString(), row[9].toString(),
                          instantIn(row[10]), instantIn(row[11])});
        if (Event &alarm = events.back(); alarm.kind == EventKind::Alarm) { // An alarm has no old and new value.
            alarm.line = std::exchange(alarm.before, {});
            alarm.priority = priorityNamed(std::exchange(alarm.after, {})).value_or(usualPriorityOf(alarm.subject));
        }
    }
    return events;
}

} // namespace

QString keyOf(EventKind kind)
{
    return kKinds.at(static_cast<int>(kind));
}

QString keyOf(WriteOutcome outcome)
{
    return kOutcomes.at(static_cast<int>(outcome));
}

QString Event::kindText() const
{
    return QStringList{Tr::tr("alarm"), Tr::tr("write"), Tr::tr("note"), Tr::tr("segment"), Tr::tr("event")}.at(
        static_cast<int>(kind));
}

QString Event::fullText() const
{
    if (kind == EventKind::Write) {
        const QStringList outcomes{Tr::tr("read back"), Tr::tr("acknowledged"), Tr::tr("not stored"), Tr::tr("refused"),
                                   Tr::tr("outcome unknown")};
        return fill("%1: %2 → %3, %4", subject, before.isEmpty() ? "?" : before, after,
                    outcomes.value(kOutcomes.indexOf(outcome), outcome));
    }
    if (kind != EventKind::Alarm || isOneOff())
        return text;
    if (!ended)
        return text + ' ' + Tr::tr("Still on.");
    if (outcome == "replaced")
        return text + ' ' + fill(Tr::tr("Replaced by a newer alarm after %1."), lengthText(*ended - time));
    return text + ' ' +
           fill(outcome.isEmpty() ? Tr::tr("Cleared after %1.") : Tr::tr("Recording ended after %1."),
                lengthText(*ended - time));
}

QString Event::stateText() const
{
    if (acknowledged)
        return fill(Tr::tr("on, acknowledged by %1"), user);
    if (!ended)
        return Tr::tr("on", "of an alarm");
    if (isOneOff())
        return Tr::tr("not acknowledged");
    // An alarm that ended with the recording may well be on still.
    return outcome.isEmpty() ? Tr::tr("over, not acknowledged") : Tr::tr("on when the recording ended");
}

QString patternFor(const QString &text)
{
    return '%' + QString(text).replace('\\', "\\\\").replace('%', "\\%").replace('_', "\\_") + '%';
}

std::vector<Event> searchLog(Database &database, const LogQuery &query)
{
    return eventsIn(
        database.rows("SELECT event.* FROM event LEFT JOIN series ON series.id = series WHERE time >= ? AND time < ? "
                      "AND kind = coalesce(?, kind) "
                      "AND coalesce(instr(?, ',' || series || ','), 1) AND printf('%s %s %s %s %s %s %s %s', subject, "
                      "text, user, old, new, outcome, bus, name) LIKE ? ESCAPE '\\' "
                      "ORDER BY time DESC, event.id DESC LIMIT ?",
                      {query.period.from, query.period.to, query.kind ? keyOf(*query.kind) : QVariant(),
                       query.series ? listOf(*query.series) : QVariant(), patternFor(query.text), query.most}));
}

std::vector<Event> eventsOf(Database &database, const std::vector<SeriesId> &series, EventKind kind, Period period,
                            int most)
{
    return eventsIn(database.rows(
        "SELECT * FROM event WHERE kind = ? AND time >= ? AND time < ? AND coalesce(instr(?, ',' || series || ','), "
        "old = '' OR old IN (SELECT line FROM series WHERE instr(?, ',' || id || ','))) "
        "AND coalesce(ended, ?) >= ? ORDER BY time DESC, id DESC LIMIT ?",
        {keyOf(kind), kind == EventKind::Alarm ? 0 : period.from, period.to, listOf(series), listOf(series), period.to,
         period.from, most}));
}

std::vector<Event> newsAfter(Database &database, qint64 id, int most)
{
    return eventsIn(database.rows("SELECT * FROM event NOT INDEXED WHERE id > ? AND (kind = 'alarm' OR kind = 'other' "
                                  "AND subject = ?) ORDER BY id LIMIT ?",
                                  {id, kStartMade, most}));
}

std::optional<Event> findEvent(Database &database, qint64 id)
{
    const std::vector<Event> found = eventsIn(database.rows("SELECT * FROM event WHERE id = ?", {id}));
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<Event> openAlarms(Database &database)
{
    std::vector<Event> open = eventsIn(database.rows(
        "SELECT * FROM event INDEXED BY openAlarm WHERE kind = 'alarm' AND (ended IS NULL OR acknowledged IS NULL) "
        "AND outcome != 'replaced' ORDER BY ended IS NULL DESC, time DESC LIMIT 2000"));
    std::ranges::stable_sort(open, std::greater(), &Event::urgency);
    return open;
}

std::vector<Event> labelChangesOf(Database &database, qint64 run)
{
    return eventsIn(
        database.rows("SELECT * FROM event WHERE kind = 'other' AND time >= (SELECT started FROM run WHERE id = ?) "
                      "AND subject GLOB ? ORDER BY id",
                      {run, fill("run/%1/*", run)}));
}

void acknowledge(Database &database, qint64 alarm, Instant now, const QString &user)
{
    for (const Event &open : eventsIn(
             database.rows("SELECT * FROM event WHERE id = ? AND kind = 'alarm' AND acknowledged IS NULL", {alarm}))) {
        database.rows("UPDATE event SET acknowledged = ?, user = ? WHERE id = ?", {now, user, alarm});
        addEvent(database, {.time = now,
                            .series = open.series,
                            .subject = fill("alarm/%1", alarm),
                            .text = fill(Tr::tr("Acknowledged: %1"), open.text),
                            .user = user});
    }
}

void addEvent(Database &database, const Event &event)
{
    const bool isAlarm = event.kind == EventKind::Alarm;
    database.rows("INSERT INTO event VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, NULL)",
                  {event.time, event.series ? sql(*event.series) : QVariant(), keyOf(event.kind), event.subject,
                   event.text, event.user, isAlarm ? event.line : event.before,
                   isAlarm ? keyOf(event.priority.value_or(usualPriorityOf(event.subject))) : event.after,
                   event.outcome, event.ended ? QVariant(*event.ended) : QVariant()});
}

} // namespace rampsoak::history
