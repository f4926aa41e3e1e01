#include "common/run_progress.h"

#include <algorithm>

namespace rampsoak::ui {

std::optional<Position> positionOf(const RunSample &sample, const Recipe &recipe, const Group &group, TimeUnit unit)
{
    if (!group.contains(sample.segment))
        return std::nullopt;
    Whereabouts whereabouts{static_cast<std::size_t>(sample.segment - group.first), sample.countdown,
                            sample.minutesInSegment, sample.sv};
    if (whereabouts.minutesLeft && unit == TimeUnit::Seconds)
        *whereabouts.minutesLeft /= 60;
    return positionIn(recipe, whereabouts);
}

QString RunProgress::leftText() const
{
    return fill(isExact ? Tr::tr("%1 left") : Tr::tr("about %1 left"), durationText(minutesLeft));
}

std::optional<RunProgress> progressOf(const LiveStation &station)
{
    const std::shared_ptr<const Programs> &programs = station.watched.programs;
    if (!programs || !station.state.status || station.run.empty())
        return std::nullopt;
    const Group &group = programs->selected;
    Recipe recipe = toRecipe(group.segments, programs->values.model(), programs->timeUnit());
    recipe.start = 0;
    const std::optional<Position> position = positionOf(station.run.back(), recipe, group, programs->timeUnit());
    if (!position)
        return std::nullopt;
    const double total = totalMinutes(recipe);
    return RunProgress{station.run.back().segment - group.first + 1, static_cast<int>(group.segments.size()),
                       total > 0 ? std::clamp(position->minutes / total, 0.0, 1.0) : 1,
                       std::max(0.0, total - position->minutes), position->isExact};
}

} // namespace rampsoak::ui
