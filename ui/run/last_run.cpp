#include "run/last_run.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr Instant kLongestShownCooling = 2 * kDay;

std::optional<Run> findLast(Reader &reader, const RunPlace &place)
{
    const std::optional<SeriesInfo> series = seriesAt(reader, place.line, place.station, place.unit);
    return series ? lastRunOf(reader.database(), reader.timeline().now(), series->id) : std::nullopt;
}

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

} // namespace

Result<std::optional<LastRun>> loadLastRun(Reader &reader, const RunPlace &place, const std::optional<LastRun> &before)
{
    RS_LET(run, reader.read([&] { return findLast(reader, place); }));
    if (!run)
        return std::nullopt;
    LastRun last{*run, reader.timeline().dateOf(run->period.from), reader.timeline().now()};
    const bool isAsBefore = before && before->run.id == run->id && before->run.labels == run->labels &&
                            before->run.ending == run->ending &&
                            (run->ending == Ending::Running ? last.now - before->judgedAt < kMinute / 2
                                                            : before->run.period == run->period);
    if (isAsBefore) {
        last.judgedAt = before->judgedAt;
        last.verdict = before->verdict;
        last.reasons = before->reasons;
        last.cooledAt = before->cooledAt;
    } else {
        RS_LET(report, reportOn(reader, run->id));
        last.judgedAt = last.now;
        last.verdict = report.judgement.verdict;
        last.reasons = report.judgement.reasons.join(' ');
        last.cooledAt = report.cooledAt;
    }
    return reader.read([&] {
        addCurves(reader, last, place.columns);
        return std::optional(last);
    });
}

} // namespace rampsoak::ui
