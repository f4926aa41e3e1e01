#include "history/run.h"

#include "history/log.h"

namespace rampsoak::history {

namespace {

/// Longer than the longest interval between samples.
constexpr Instant kLongestUnseen = 3 * kMinute;

std::vector<Run> runsUpTo(Database &database, Instant now, qint64 lastId, const QString &search, int most)
{
    std::vector<Run> runs;
    for (const Row &row : database.rows("SELECT run.id, series, started, seen, startSeen, position, program, ending, "
                                        "recipe, batch, notes, tolerance, "
                                        "iif(json_valid(program), json_extract(program, '$.operator'), '') AS operator "
                                        "FROM run JOIN series ON series.id = series WHERE run.id <= ? AND "
                                        "printf('%s %s %s %s %s %s', name, bus, recipe, batch, notes, operator) LIKE ? "
                                        "ESCAPE '\\' ORDER BY run.id DESC LIMIT ?",
                                        {lastId, patternFor(search), most})) {
        const Period period{row[2].toLongLong(), row[3].toLongLong() + 1};
        const Ending ending = endingNamed(row[7].toString());
        const bool isLost = ending == Ending::Running && now - period.to > kLongestUnseen;
        runs.push_back({row[0].toLongLong(),
                        SeriesId(row[1].toInt()),
                        period,
                        row[4].toBool(),
                        row[5].toDouble(),
                        Program::fromJson(row[6].toString()),
                        isLost ? Ending::Unknown : ending,
                        row[8].toString(),
                        {row[9].toString(), row[10].toString(), row[11].toDouble(), row[12].toString()}});
    }
    return runs;
}

} // namespace

std::vector<Run> listRuns(Database &database, Instant now, const QString &search, int most)
{
    return runsUpTo(database, now, Period().to, search, most);
}

std::optional<Run> findRun(Database &database, Instant now, qint64 id)
{
    const std::vector<Run> runs = runsUpTo(database, now, id, {}, 1);
    return !runs.empty() && runs.front().id == id ? std::optional(runs.front()) : std::nullopt;
}

std::optional<Run> lastRunOf(Database &database, Instant now, SeriesId series)
{
    return findRun(database, now,
                   database.value("SELECT max(id) FROM run WHERE series = ?", {sql(series)}).toLongLong());
}

void labelRun(Database &database, qint64 id, const LabelChange &change, Instant now, const QString &user)
{
    const std::optional<Run> run = findRun(database, now, id);
    if (!run) {
        database.reject(fill(Tr::tr("It has no run %1"), id));
        return;
    }
    const RunLabels &old = run->labels;
    const RunLabels labels = old.with(change);
    const auto log = [&](const QString &name, const QString &sentence, const QString &before, const QString &after) {
        if (before != after)
            addEvent(database, {.time = std::max(now, run->period.from),
                                .series = run->series,
                                .subject = fill("run/%1/%2", id, name),
                                .text = fill(sentence, id, before, after),
                                .user = user,
                                .before = before,
                                .after = after});
    };
    log("batch", Tr::tr("The batch of run %1 was changed from \"%2\" to \"%3\"."), old.batch, labels.batch);
    log("operator", Tr::tr("The operator of run %1 was changed from \"%2\" to \"%3\"."), old.operatorName,
        labels.operatorName);
    log("notes", Tr::tr("The notes of run %1 were changed from \"%2\" to \"%3\"."), old.notes, labels.notes);
    log("tolerance", Tr::tr("The tolerance of run %1 was changed from %2 to %3."), plainNumber(old.tolerance),
        plainNumber(labels.tolerance));
    // A column for the operator would shut out a service of an earlier release that records into the same file.
    database.rows("UPDATE run SET batch = ?, notes = ?, tolerance = ?, program = json_set(iif(json_valid(program), "
                  "program, '{}'), '$.operator', ?) WHERE id = ?",
                  {labels.batch, labels.notes, labels.tolerance, labels.operatorName, id});
}

} // namespace rampsoak::history
