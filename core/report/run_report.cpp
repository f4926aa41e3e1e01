#include "report/run_report.h"

#include "history/plant_log.h"

#include <algorithm>

namespace rampsoak::history {

namespace {

constexpr int kMostEvents = 5000;
/// The writes that start and stop a run lie just outside its record.
constexpr Instant kAround = 10 * kSecond;

constexpr Instant kLongestCooling = 7 * kDay;
/// One wild reading must not make a hot furnace count as cool.
constexpr int kCoolReadings = 3;

std::vector<Point> pointsOf(Reader &reader, const Run &run, Channel channel, int columns)
{
    const Trace trace = reader.trace(run.series, channel, run.period, columns);
    const Period shown = channel == Sv ? svPeriodOf(run, run.period.length() / columns) : run.period;
    std::vector<Point> points;
    for (qsizetype index = 0; index < trace.seconds.size(); ++index) {
        if (const Instant time = std::llround(trace.seconds[index] * kSecond); shown.contains(time))
            points.push_back({double(time - run.period.from) * run.program.speed / kMinute, trace.values[index]});
    }
    return points;
}

std::vector<Point> plannedCurve(const Run &run)
{
    const Course &course = run.program.course;
    if (course.segments.steps.empty())
        return {};
    // It begins where the recipe does, and in step with the record.
    const double begin = std::max(run.position, course.leadMinutes());
    std::vector<Point> points = curveFrom(course.segments, run.program.settings, begin);
    for (Point &point : points)
        point.minutes += begin - run.position;
    return points;
}

std::vector<Event> eventsDuring(Reader &reader, const Run &run, EventKind kind)
{
    const Instant around = kind == EventKind::Write ? kAround : 0;
    std::vector<Event> events = eventsOf(reader.database(), {run.series}, kind,
                                         {run.period.from - around, run.period.to + around}, kMostEvents);
    // The alarm of the last run's end clears as this one starts.
    std::erase_if(events, [&](const Event &event) {
        return kind == EventKind::Alarm && event.time < run.period.from && event.ended &&
               *event.ended <= run.period.from + kAround;
    });
    std::erase_if(events, [](const Event &event) { return event.subject.startsWith(kRemoteSubject); });
    std::ranges::sort(events, {}, [](const Event &event) { return std::pair(event.time, event.id); });
    return events;
}

Evidence evidenceOn(Reader &reader, const Run &run, const std::vector<Event> &alarms, std::optional<double> lastPv)
{
    Evidence evidence;
    for (const Event &alarm : alarms) {
        if (alarm.series == run.series &&
            (alarm.time >= run.period.from || alarm.ended.value_or(Period().to) >= run.period.to))
            evidence.alarms.try_emplace(alarm.subject, alarm.text);
    }
    if (run.ending == Ending::Running)
        return evidence;
    const QVariant next =
        reader.database().value("SELECT min(started) FROM run WHERE series = ? AND id > ?", {sql(run.series), run.id});
    const Period after{run.period.to, std::min(run.period.to + Instant(kAftermath / run.program.speed),
                                               next.isNull() ? Period().to : next.toLongLong())};
    std::optional<Instant> movedAt;
    reader.forEach(run.series, after, [&](const Sample &sample) {
        movedAt = sample.value(Pv) && sample.value(Pv) != lastPv ? std::optional(sample.time) : std::nullopt;
        return !movedAt;
    });
    evidence.hasMovedSince = movedAt || !next.isNull();
    for (const Event &alarm : eventsOf(reader.database(), {run.series}, EventKind::Alarm, after, kMostEvents)) {
        if (alarm.subject == kSensor && alarm.time >= after.from && alarm.time < movedAt.value_or(after.to))
            evidence.wasFrozen = true;
        if (alarm.subject == kUnbiddenHeat && alarm.time >= after.from)
            evidence.heatedAfterTo = reader.stat(run.series, Pv, {alarm.time, after.to}).max / kValueScale;
    }
    return evidence;
}

double fullPowerHoursOf(Reader &reader, const Run &run)
{
    const Stat output = reader.stat(run.series, Mv, run.period);
    const double hours = run.program.speed * double(run.period.length()) / kMinute / 60;
    return output.count > 0 ? hours * double(output.sum) / double(output.count) / kValueScale / 100 : 0;
}

/// Those that it was started with are no changes.
std::vector<Event> laterLabels(Reader &reader, const Run &run)
{
    std::vector<Event> changes = labelChangesOf(reader.database(), run.id);
    std::erase_if(changes,
                  [&](const Event &one) { return one.before.isEmpty() && one.time < run.period.from + kAround; });
    return changes;
}

} // namespace

Period svPeriodOf(const Run &run, Instant column)
{
    return {run.period.from + column, run.period.to - (run.ending == Ending::Running ? 0 : column)};
}

RunCurves curvesOf(Reader &reader, const Run &run, int columns)
{
    return {plannedCurve(run), pointsOf(reader, run, Pv, columns), pointsOf(reader, run, Sv, columns)};
}

std::optional<Instant> cooledAt(Reader &reader, const Run &run)
{
    const std::optional<double> target = run.program.course.origin.coolsTo;
    if (!target || run.ending != Ending::Completed)
        return std::nullopt;
    std::optional<Instant> cooled;
    int coolInARow = 0;
    reader.forEach(run.series, {run.period.to, run.period.to + kLongestCooling}, [&](const Sample &sample) {
        if (sample.segment > 0 && sample.time > run.period.to + kAround) // The next run.
            return false;
        coolInARow = sample.quality == Quality::Good && sample.value(Pv) <= target ? coolInARow + 1 : 0;
        cooled = coolInARow == kCoolReadings ? std::optional(sample.time) : std::nullopt;
        return !cooled;
    });
    return cooled;
}

QString verdictStamp(Reader &reader, const Run &run)
{
    constexpr Instant kBetweenJudgements = 10 * kSecond;
    const Instant since = reader.timeline().now() - run.period.to;
    const int alarms =
        reader.database()
            .value("SELECT count(*) FROM event WHERE kind = 'alarm' AND time >= ? AND time < ? AND series = ?",
                   {run.period.to, run.period.to + kAftermath, sql(run.series)})
            .toInt();
    const bool mayChange = since < (alarms > 0 ? kAftermath : kLongestStandstillAfter);
    return fill("%1 %2 %3 %4 %5 %6", run.id, run.period.to, keyOf(run.ending), run.labels.tolerance, alarms,
                mayChange ? since / kBetweenJudgements : -1);
}

Result<RunReport> reportOn(Reader &reader, qint64 id)
{
    RS_LET(report, reader.read([&]() -> std::optional<RunReport> {
        const std::optional<Run> run = findRun(reader.database(), reader.timeline().now(), id);
        if (!run)
            return std::nullopt;

        const std::vector<SeriesInfo> all = reader.series();
        const auto found = std::ranges::find(all, run->series, &SeriesInfo::id);
        const SeriesInfo station = found == all.end() ? SeriesInfo() : *found;
        Judge judge(*run, station.unit);
        std::optional<double> lastPv;
        reader.forEach(run->series, run->period, [&](const Sample &sample) {
            judge.add(sample);
            lastPv = sample.value(Pv);
            return true;
        });
        const std::vector<Event> alarms = eventsDuring(reader, *run, EventKind::Alarm);
        return RunReport{*run,
                         station,
                         reader.timeline().aheadAt(run->period.to),
                         judge.finish(evidenceOn(reader, *run, alarms, lastPv)),
                         curvesOf(reader, *run),
                         alarms,
                         eventsDuring(reader, *run, EventKind::Write),
                         eventsDuring(reader, *run, EventKind::Note),
                         laterLabels(reader, *run),
                         cooledAt(reader, *run),
                         fullPowerHoursOf(reader, *run)};
    }));
    if (!report)
        return fail(ErrorKind::Input, fill(Tr::tr("There is no run %1."), id));
    return *report;
}

QStringList estimatesOf(const RunReport &report, const furnace::Rating &rating)
{
    QStringList sentences;
    const bool isWhole = report.run.isStartSeen && report.run.ending < Ending::Unknown && report.judgement.gaps.empty();
    if (const QString energy = rating.energyText(report.fullPowerHours); !energy.isEmpty())
        sentences << fill(Tr::tr("Energy by the output: %1."), energy);
    const QString planned = rating.coneText(report.curves.planned, report.station.unit);
    const QString fired = rating.coneText(report.curves.pv, report.station.unit);
    if (!planned.isEmpty() || !fired.isEmpty())
        sentences << fill(Tr::tr("Heatwork as planned: %1. As fired: %2."),
                          planned.isEmpty() ? Tr::tr("none") : planned, fired.isEmpty() ? Tr::tr("none") : fired);
    if (!sentences.isEmpty() && !isWhole)
        sentences << Tr::tr("The record does not cover the whole firing.");
    return sentences;
}

QString allowedText(const Allowed &allowed, const RunReport &report)
{
    const QString place = report.run.program.placeText(allowed.segment);
    return allowed.kind == Allowed::Gap
               ? fill(Tr::tr("A gap of %1 in the soak of %2 was allowed."), lengthText(allowed.period.length()), place)
               : fill(Tr::tr("A lone reading of %1 %2 in the soak of %3 was passed over."), allowed.pv,
                      toString(report.station.unit), place);
}

QStringList visitHeadings()
{
    return {Tr::tr("Step"),         Tr::tr("Segment"),   Tr::tr("Target"),    Tr::tr("Planned"),      Tr::tr("Took"),
            Tr::tr("Planned rate"), Tr::tr("Real rate"), Tr::tr("Overshoot"), Tr::tr("In tolerance"), Tr::tr("Result")};
}

QStringList visitCells(const Visit &visit, TemperatureUnit unit)
{
    const auto degrees = [&](std::optional<double> value, const QString &per = {}) {
        return value ? fill("%1 %2%3", plainNumber(*value, 1), toString(unit), per) : QString("—");
    };
    QStringList result;
    if (visit.verdict)
        result << verdictText(*visit.verdict);
    if (visit.hasGap || visit.hasAllowedGap)
        result << (visit.hasGap ? Tr::tr("gap") : Tr::tr("allowed gap"));
    return {visit.step ? fill(visit.isSoak ? Tr::tr("%1 soak") : QString("%1"), visit.stepNumber) : "—",
            QString::number(visit.segment),
            degrees(visit.step ? std::optional(visit.step->target) : std::nullopt),
            visit.planned ? lengthText(*visit.planned) : "—",
            lengthText(visit.length),
            degrees(visit.plannedRate, Tr::tr("/h")),
            degrees(visit.rate, Tr::tr("/h")),
            degrees(visit.overshoot),
            lengthText(visit.inTolerance),
            result.join(", ")};
}

} // namespace rampsoak::history
