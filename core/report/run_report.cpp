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
    Period left{run.period.to, run.period.to + kLongestCooling};
    int coolInARow = 0;
    while (const std::optional<Period> stretch = reader.firstStretch({&run.series, 1}, left)) {
        left.from = stretch->to;
        for (const Sample &sample : reader.samples(run.series, *stretch)) {
            if (sample.segment > 0 && sample.time > run.period.to + kAround) // The next run.
                return std::nullopt;
            coolInARow = sample.quality == Quality::Good && sample.value(Pv) <= target ? coolInARow + 1 : 0;
            if (coolInARow == kCoolReadings)
                return sample.time;
        }
    }
    return std::nullopt;
}

Result<RunReport> reportOn(Reader &reader, qint64 id)
{
    RS_LET(report, reader.read([&]() -> std::optional<RunReport> {
        const std::optional<Run> run = findRun(reader.database(), reader.timeline().now(), id);
        if (!run)
            return std::nullopt;

        Judge judge(*run);
        Period left = run->period;
        while (const std::optional<Period> stretch = reader.firstStretch({&run->series, 1}, left)) {
            left.from = stretch->to;
            for (const Sample &sample : reader.samples(run->series, *stretch))
                judge.add(sample);
        }
        const std::vector<SeriesInfo> all = reader.series();
        const auto station = std::ranges::find(all, run->series, &SeriesInfo::id);
        return RunReport{*run,
                         station == all.end() ? SeriesInfo() : *station,
                         reader.timeline().aheadAt(run->period.to),
                         judge.finish(),
                         curvesOf(reader, *run),
                         eventsDuring(reader, *run, EventKind::Alarm),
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
