#include "history/run.h"

#include "history/log.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace rampsoak::history {

namespace {

const QStringList kEndings{"completed", "stopped-here", "stopped-elsewhere", "unknown", "running"};
/// Longer than the longest interval between samples.
constexpr Instant kLongestUnseen = 3 * kMinute;

QJsonArray stepsJson(const Recipe &recipe)
{
    QJsonArray steps;
    for (const Step &step : recipe.steps)
        steps << QJsonArray{step.target, step.minutes, step.outputLimit};
    return steps;
}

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
        const qsizetype ending = kEndings.indexOf(row[7].toString());
        const bool isLost =
            ending < 0 || (static_cast<Ending>(ending) == Ending::Running && now - period.to > kLongestUnseen);
        runs.push_back({row[0].toLongLong(),
                        SeriesId(row[1].toInt()),
                        period,
                        row[4].toBool(),
                        row[5].toDouble(),
                        Program::fromJson(row[6].toString()),
                        isLost ? Ending::Unknown : static_cast<Ending>(ending),
                        row[8].toString(),
                        {row[9].toString(), row[10].toString(), row[11].toDouble(), row[12].toString()}});
    }
    return runs;
}

} // namespace

std::optional<Step> Program::soakAt(int segment) const
{
    const int index = segment - first;
    const bool isSoak = index >= 0 && index < std::ssize(steps()) && steps()[index].minutes > 0 &&
                        steps()[index].target == course.segments.from(index);
    return isSoak ? std::optional(steps()[index]) : std::nullopt;
}

QString Program::placeText(int segment) const
{
    const int index = segment - first;
    const bool isKnown = index >= 0 && index < std::ssize(course.origin.steps);
    return isKnown && course.stepOf(index) != segment
               ? fill(Tr::tr("step %1 (segment %2)"), course.stepOf(index), segment)
               : fill(Tr::tr("segment %1"), segment);
}

Instant Program::length() const
{
    return static_cast<Instant>(totalMinutes(course.segments) * (settings.repeats + 1) * kMinute / speed);
}

bool Program::isSameAs(const Program &other) const
{
    return first == other.first && stepsJson(course.segments) == stepsJson(other.course.segments) &&
           settings == other.settings && speed == other.speed;
}

Program Program::of(const Programs &programs, double speed)
{
    const Values &values = programs.values;
    return {programs.selected.first,
            programs.courseOf(programs.selected),
            RunSettings::in(values),
            speed,
            values.isTimeUnitKnown() ? std::optional(values.timeUnit()) : std::nullopt,
            ControlSettings::in(values)};
}

Program Program::fromJson(const QString &json)
{
    const QJsonObject root = QJsonDocument::fromJson(json.toUtf8()).object();
    Program program{
        root["first"].toInt(1),
        {{.start = 0}},
        {root["STA"].toInt(), root["WB"].toDouble(), std::clamp(root["RE"].toInt(), 0, 200), root["END"].toInt() != 0},
        std::max(1.0, root["speed"].toDouble())};
    Recipe &segments = program.course.segments;
    for (const auto &step : root["steps"].toArray())
        segments.steps.push_back(
            {step.toArray().at(0).toDouble(), step.toArray().at(1).toDouble(), step.toArray().at(2).toDouble()});
    nameKinds(segments);
    // A run that was recorded without these keeps the rules that it was judged by.
    program.course.origin =
        root.contains("origin") ? Origin::in(JsonNode(root["origin"])) : Origin{.allowances = Allowances::none()};
    program.control = ControlSettings::in(JsonNode(root)["control"]);
    if (root["timeUnit"].isNull())
        program.timeUnit.reset();
    else if (root["timeUnit"] == unitKey(TimeUnit::Seconds))
        program.timeUnit = TimeUnit::Seconds;
    return program;
}

QString Program::toJson() const
{
    const QJsonObject root{{"first", first},
                           {"steps", stepsJson(course.segments)},
                           {"STA", settings.startMode},
                           {"WB", settings.waitBand},
                           {"RE", settings.repeats},
                           {"END", settings.holdsEnd ? 1 : 0},
                           {"speed", speed},
                           {"origin", course.origin.toJson()},
                           {"control", control ? QJsonValue(control->toJson()) : QJsonValue()},
                           {"timeUnit", timeUnit ? QJsonValue(unitKey(*timeUnit)) : QJsonValue()}};
    return QJsonDocument(root).toJson(QJsonDocument::Compact);
}

QString stepsKey(const Recipe &recipe)
{
    return QJsonDocument(stepsJson(recipe)).toJson(QJsonDocument::Compact);
}

QString keyOf(Ending ending)
{
    return kEndings.at(static_cast<int>(ending));
}

QString endingText(Ending ending)
{
    return QStringList{Tr::tr("completed"), Tr::tr("stopped from the PC"), Tr::tr("stopped early elsewhere"),
                       Tr::tr("unknown"), Tr::tr("still running")}
        .at(static_cast<int>(ending));
}

RunLabels RunLabels::with(const LabelChange &change) const
{
    return {change.batch.value_or(batch), change.notes.value_or(notes), change.tolerance.value_or(tolerance),
            change.operatorName.value_or(operatorName)};
}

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
