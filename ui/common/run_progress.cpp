#include "common/run_progress.h"

#include <algorithm>

namespace rampsoak::ui {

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
    const Recipe recipe = programs->recipeOf(group);
    const std::optional<Position> position = programs->positionOf(station.run.back(), group, recipe);
    if (!position)
        return std::nullopt;
    const double total = totalMinutes(recipe);
    return RunProgress{station.run.back().segment - group.first + 1, static_cast<int>(group.segments.size()),
                       total > 0 ? std::clamp(position->minutes / total, 0.0, 1.0) : 1,
                       std::max(0.0, total - position->minutes), position->isExact};
}

} // namespace rampsoak::ui
