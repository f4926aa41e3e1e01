#include "watch/run.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace rampsoak::history {

namespace {

const QStringList kEndings{"completed", "stopped-here", "stopped-elsewhere", "unknown", "running"};

QJsonArray stepsJson(const Recipe &recipe)
{
    QJsonArray steps;
    for (const Step &step : recipe.steps)
        steps << QJsonArray{step.target, step.minutes, step.outputLimit};
    return steps;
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
            ControlSettings::in(values),
            PvSettings::in(values)};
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
    program.pvSettings = PvSettings::in(root["pv"].toObject());
    program.isJudgedBySoaksAlone = !root.contains("pv");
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
                           {"pv", isJudgedBySoaksAlone ? QJsonValue(QJsonValue::Undefined) : pvSettings.toJson()},
                           {"timeUnit", timeUnit ? QJsonValue(unitKey(*timeUnit)) : QJsonValue()}};
    return QJsonDocument(root).toJson(QJsonDocument::Compact);
}

QString pvSettingsText(const QString &changes)
{
    return fill(Tr::tr("A setting that bears on PV was changed during the firing: %1. The readings before and after "
                       "cannot both be true."),
                changes);
}

QString stepsKey(const Recipe &recipe)
{
    return QJsonDocument(stepsJson(recipe)).toJson(QJsonDocument::Compact);
}

QString keyOf(Ending ending)
{
    return kEndings.at(static_cast<int>(ending));
}

Ending endingNamed(const QString &key)
{
    return kEndings.contains(key) ? static_cast<Ending>(kEndings.indexOf(key)) : Ending::Unknown;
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

} // namespace rampsoak::history
