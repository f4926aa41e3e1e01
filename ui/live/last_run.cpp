#include "live/last_run.h"

#include "widgets/widgets.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr Instant kLongestShownCooling = 2 * kDay;

Instant endShownOf(const LastRun &last)
{
    const Run &run = last.run;
    const bool coolsFreely = run.ending == Ending::Completed && run.program.course.origin.coolsTo;
    if (run.ending == Ending::Running)
        return last.now;
    return std::min(last.now, coolsFreely ? last.cooledAt.value_or(run.period.to + kLongestShownCooling)
                                          : run.period.to + (run.period.length() / 4));
}

void addCurves(Reader &reader, LastRun &last, int columns)
{
    const Period shown{last.run.period.from, endShownOf(last) + 1};
    for (const auto &[channel, points] : {std::pair(Pv, &last.pv), std::pair(Sv, &last.sv)}) {
        const Trace trace = reader.trace(last.run.series, channel, shown, columns);
        Period own = channel == Pv ? shown : svPeriodOf(last.run, shown.length() / columns);
        own.to = last.isOver() ? own.to : shown.to;
        for (qsizetype index = 0; index < trace.seconds.size(); ++index) {
            if (const Instant time = std::llround(trace.seconds[index] * kSecond); own.contains(time))
                points->push_back({last.minutesTo(time), trace.values[index]});
        }
        for (const Period &outage : channel == Pv ? trace.outages : std::vector<Period>()) {
            if (outage.to > shown.from && outage.from < shown.to)
                last.outages.push_back(
                    {std::max(outage.from, shown.from) - shown.from, std::min(outage.to, shown.to) - shown.from});
        }
    }
}

void addEnding(FiringWords &words, const LastRun &last, const Status &status)
{
    const QString end = clockText(last.started.addMSecs(last.run.period.length()));
    if (words.finish && !last.isOver() && last.verdict == Verdict::Fail)
        words.remarks.prepend(last.reasons);
    if (status.program != ProgramState::Stopped || status.isHolding() || !last.isOver())
        return;
    words.needsCare = last.run.ending == Ending::StoppedElsewhere;
    words.doing =
        fill(last.run.ending == Ending::Completed ? Tr::tr("Finished at %1") : Tr::tr("Stopped early, at %1"), end);
    if (last.verdict != Verdict::Pass)
        words.remarks << last.reasons;
}

/// The program is over by then, so only the run's record knows of it.
void addFreeCooling(FiringWords &words, const LastRun &last, const Status &status, TemperatureUnit unit,
                    bool isPvBelieved)
{
    const std::optional<double> target = last.run.program.course.origin.coolsTo;
    const std::optional<double> pv = status.values.value(Role::Pv);
    if (!target || !pv || !isPvBelieved)
        return;
    const bool isHeatOff =
        status.program == ProgramState::Stopped && !status.isHolding() && status.values.raw(Role::Mv) == 0;
    if (words.finish && !last.isOver() && !RunSettings::in(status.values).holdsEnd)
        words.remarks << fill(Tr::tr("The furnace then cools freely to %1."), fill("%1 %2", *target, toString(unit)));
    else if (isHeatOff && last.run.ending == Ending::Completed && *pv <= *target)
        words.doing = fill(Tr::tr("Cooled below %1 %2"), *target, toString(unit));
    else if (isHeatOff && last.run.ending == Ending::Completed && !last.cooledAt)
        words.doing = fill(Tr::tr("Cooling freely to %1 %2"), *target, toString(unit));
}

} // namespace

std::optional<Run> findLastRun(Reader &reader, const RunPlace &place)
{
    const std::optional<SeriesInfo> series = seriesAt(reader, place.line, place.station, place.unit);
    return series ? lastRunOf(reader.database(), reader.timeline().now(), series->id) : std::nullopt;
}

Result<LastRun> judgeLastRun(Reader &reader, const Run &run, const std::optional<LastRun> &before)
{
    LastRun last{run, reader.timeline().dateOf(run.period.from), reader.timeline().now()};
    const auto stampOf = [&] {
        return run.ending == Ending::Running ? fill("%1 %2 %3", run.id, run.labels.tolerance, last.now / (kMinute / 2))
                                             : verdictStamp(reader, run);
    };
    RS_LET(stamp, reader.read(stampOf));
    last.stamp = stamp;
    if (before && before->stamp == stamp) {
        last.verdict = before->verdict;
        last.reasons = before->reasons;
        last.cooledAt = before->cooledAt;
    } else {
        RS_LET(report, reportOn(reader, run.id));
        last.verdict = report.judgement.verdict;
        last.reasons = report.judgement.reasons.join(' ');
        last.cooledAt = report.cooledAt;
    }
    return last;
}

Result<std::optional<LastRun>> loadLastRun(Reader &reader, const RunPlace &place, const std::optional<LastRun> &before)
{
    RS_LET(run, reader.read([&] { return findLastRun(reader, place); }));
    if (!run)
        return std::nullopt;
    RS_LET(last, judgeLastRun(reader, *run, before));
    return reader.read([&] {
        addCurves(reader, last, place.columns);
        return std::optional(last);
    });
}

void addLastRun(FiringWords &words, const LastRun &last, const Status &status, const Watched &watched,
                TemperatureUnit unit)
{
    addEnding(words, last, status);
    addFreeCooling(words, last, status, unit, watched.isPvBelieved());
}

} // namespace rampsoak::ui
