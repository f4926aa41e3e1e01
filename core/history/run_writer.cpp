#include "history/run_writer.h"

#include "history/log.h"

#include <algorithm>

namespace rampsoak::history {

namespace {

/// A station is polled at least once a minute, and its program is read after that.
constexpr Instant kLongestUntilSeen = 90 * kSecond;

struct StoredRun {
    qint64 id = 0;
    Program program;
    double reached = 0;
    Instant started = 0;
    Instant seen = 0;
    bool isStartSeen = false;

    /// It was ordered, and no poll has found it since.
    [[nodiscard]] bool isUnseen() const { return seen == started; }
};

/// The station's last run, if it has that ending.
std::optional<StoredRun> lastWith(Database &database, SeriesId series, Ending ending)
{
    const std::vector<Row> rows =
        database.rows("SELECT id, program, reached, started, seen, startSeen FROM run WHERE id = (SELECT max(id) "
                      "FROM run WHERE series = ?) AND ending = ?",
                      {sql(series), keyOf(ending)});
    if (rows.empty())
        return std::nullopt;
    const Row &row = rows.front();
    return StoredRun{row[0].toLongLong(), Program::fromJson(row[1].toString()),
                     row[2].toDouble(),   row[3].toLongLong(),
                     row[4].toLongLong(), row[5].toBool()};
}

void closeUnended(Database &database, SeriesId series)
{
    database.rows("UPDATE run SET ending = 'unknown' WHERE series = ? AND ending = 'running'", {sql(series)});
}

qint64 insertRun(Database &database, const RunBegan &run, SeriesId series, Instant time)
{
    const Origin &origin = run.program.course.origin;
    std::vector<Row> recipe;
    if (origin.steps.empty()) // An older Rampsoak may have downloaded it.
        recipe = database.rows("SELECT name, tolerance FROM recipe WHERE series = ? AND steps = ?",
                               {sql(series), stepsKey(run.program.course.segments)});
    database.rows("INSERT INTO run VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, 'running', ?, ?, '', '')",
                  Row{sql(series), time, time, run.position, run.isStartSeen, run.position, run.program.toJson()} +
                      (recipe.empty() ? Row{origin.name, origin.soakTolerance} : recipe.front()));
    return database.value("SELECT last_insert_rowid()").toLongLong();
}

/// After a break it is taken for the same run if it is the same program, no further back, and could not have run again
/// meanwhile.
bool goesOn(const StoredRun &lost, const RunBegan &run, Instant time)
{
    const Program &program = run.program;
    const bool wasJustOrdered = lost.isUnseen() && time - lost.started <= kLongestUntilSeen;
    return !run.isStartSeen && lost.program.isSameAs(program) && lost.seen > time - program.length() &&
           (lost.reached <= run.position || program.settings.repeats > 0 || wasJustOrdered);
}

/// The least that its program has left at that time, if it has gone on since it was last seen.
double minutesLeft(const StoredRun &run, const Model &model, Instant time)
{
    const std::vector<Point> curve = run.program.course.segments.curve();
    double reached = run.reached;
    if (model.find(Role::Countdown) == nullptr && !run.isStartSeen) { // It may have been anywhere in its segment.
        const auto end = std::ranges::upper_bound(curve, reached + kTolerance, {}, &Point::minutes);
        reached = end == curve.end() ? curve.back().minutes : end->minutes;
    }
    return curve.back().minutes - reached - (double(time - run.seen) / kMinute);
}

bool hasEventSince(Database &database, SeriesId series, EventKind kind, const QString &subject, Instant time)
{
    return database.value("SELECT count(*) FROM event WHERE kind = ? AND time >= ? AND series = ? AND subject = ?",
                          {keyOf(kind), time, sql(series), subject}) != 0;
}

QString raiseOnce(Database &database, SeriesId series, Instant time, const QString &subject, const QString &text)
{
    addEvent(
        database,
        {.time = time, .series = series, .kind = EventKind::Alarm, .subject = subject, .text = text, .ended = time});
    return text;
}

} // namespace

void storeOrder(Database &database, const RunOrder &order, SeriesId series, Instant time)
{
    // A poll may have found the run between the start and its read-back.
    const std::optional<StoredRun> found = lastWith(database, series, Ending::Running);
    const bool isFound = found && found->started >= time;
    if (!isFound)
        closeUnended(database, series);
    const qint64 id = isFound ? found->id : insertRun(database, {order.program, true, order.position}, series, time);
    labelRun(database, id, order.labels, time, order.user);
}

std::optional<QString> storeRun(Database &database, const RunBegan &run, SeriesId series, Instant time)
{
    const std::optional<StoredRun> ordered = lastWith(database, series, Ending::Running);
    if (ordered && ordered->isUnseen() && time - ordered->started <= kLongestUntilSeen &&
        (run.program.steps().empty() || ordered->program.isSameAs(run.program))) {
        const double begin = run.position - (double(time - ordered->started) * run.program.speed / kMinute);
        database.rows("UPDATE run SET seen = max(started + 1, ?), position = ? WHERE id = ?",
                      {time, std::max(0.0, begin), ordered->id});
        return std::nullopt;
    }
    closeUnended(database, series);
    const std::optional<StoredRun> lost = lastWith(database, series, Ending::Unknown);
    if (!lost || !goesOn(*lost, run, time)) {
        insertRun(database, run, series, time);
        return std::nullopt;
    }
    database.rows("UPDATE run SET seen = ?, reached = ?, ending = 'running' WHERE id = ?",
                  {time, run.position, lost->id});
    const QString changes = run.program.pvSettings.changesSince(lost->program.pvSettings);
    if (changes.isEmpty() || hasEventSince(database, series, EventKind::Alarm, kPvSettings, lost->started))
        return std::nullopt;
    return raiseOnce(database, series, time, kPvSettings, pvSettingsText(changes));
}

/// A stop is sent whatever the controller is doing, so only the time tells whether it has cut a run short.
void storeStop(Database &database, const Model &model, SeriesId series, Instant time)
{
    std::optional<StoredRun> run = lastWith(database, series, Ending::Running);
    run = run ? run : lastWith(database, series, Ending::Unknown);
    if (run && run->program.speed == 1 && minutesLeft(*run, model, time) > 0)
        database.rows("UPDATE run SET seen = ?, ending = ? WHERE id = ?", {time, keyOf(Ending::StoppedHere), run->id});
}

void storeSighting(Database &database, const RunSeen &seen, SeriesId series, Instant time)
{
    database.rows(
        "UPDATE run SET seen = max(started, ?), reached = ?, ending = ? WHERE id = (SELECT max(id) FROM run WHERE "
        "series = ?) AND ending = 'running'",
        {time, seen.position, keyOf(seen.ending.value_or(Ending::Running)), sql(series)});
}

/// The power cut that ends a firing may have stopped this computer too.
std::optional<QString> alarmIfCutShort(Database &database, const Model &model, SeriesId series, Instant time)
{
    constexpr double kDoubtMinutes = 2;
    const std::optional<StoredRun> run = lastWith(database, series, Ending::Unknown);
    if (!run || run->program.speed != 1) // The demo plant starts afresh each time.
        return std::nullopt;
    const double left = minutesLeft(*run, model, time);
    if (left <= kDoubtMinutes ||
        hasEventSince(database, series, EventKind::Write, model[Role::Run].name, run->seen + 1) ||
        hasEventSince(database, series, EventKind::Alarm, kEndedEarly, run->seen))
        return std::nullopt;
    database.rows("UPDATE run SET ending = ? WHERE id = ?", {keyOf(Ending::StoppedElsewhere), run->id});
    return raiseOnce(database, series, time, kEndedEarly,
                     fill(Tr::tr("The program of run %1 ended early while nothing was recording: it should run for "
                                 "another %2 at least. Check the power and the load."),
                          run->id, durationText(left)));
}

} // namespace rampsoak::history
