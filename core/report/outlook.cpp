#include "report/outlook.h"

namespace rampsoak::history {

namespace {

constexpr int kPastColumns = 150;

} // namespace

std::optional<Outlook> outlookOf(Reader &reader, const Run &run, const furnace::Furnace &learned, const Status &status,
                                 const RunProgress &progress, TemperatureUnit unit)
{
    if (run.ending != Ending::Running)
        return std::nullopt;
    const Values &values = status.values;
    const Course &course = run.program.course;
    // A simulator that is sped up runs its programs by another clock than the one that it was learned by.
    const bool isByItsClock = std::abs((progress.pace / run.program.speed) - 1) < 0.3;
    if (!isByItsClock || progress.index >= std::ssize(course.segments.steps) || !values.value(Role::Pv) ||
        values.raw(Role::Mode) == 0)
        return std::nullopt;
    furnace::Scenario scenario = furnace::scenarioAt(course.segments, values, unit);
    scenario.recipe.soakTolerance = run.labels.tolerance;
    scenario.settings.repeats = progress.repeatsLeft;
    scenario.control = run.program.control;
    scenario.bandHoldsRamps = status.traits.bandHoldsRamps == Seen::Yes;
    furnace::Underway underway{std::size_t(progress.index), progress.segmentMinutesLeft,
                               values.value(Role::Sv).value_or(0), values.value(Role::Mv).value_or(0)};
    for (const auto &[channel, points] : {std::pair(Pv, &underway.past), std::pair(Mv, &underway.pastOutput)}) {
        const Trace past = reader.trace(run.series, channel, {run.period.from, reader.timeline().now()}, kPastColumns);
        for (qsizetype index = 0; index < past.seconds.size(); ++index)
            points->push_back({run.program.speed * past.seconds[index] / 60, past.values[index]});
    }
    scenario.underway = underway;
    Outlook outlook{predict(learned, scenario), QDateTime::currentDateTime(), progress.step};
    if (outlook.prediction.stuckIn)
        outlook.stuckStep = course.stepOf(*outlook.prediction.stuckIn);
    return outlook;
}

} // namespace rampsoak::history
