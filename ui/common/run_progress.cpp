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
    const Course course = programs->courseOf(group);
    const std::optional<Position> position = programs->positionOf(station.run.back(), group, course);
    if (!position)
        return std::nullopt;
    const double end = totalMinutes(course.segments);
    const double lead = course.leadMinutes();
    return RunProgress{course.stepOf(station.run.back().segment - group.first), course.stepCount(),
                       end > lead ? std::clamp((position->minutes - lead) / (end - lead), 0.0, 1.0) : 1,
                       std::max(0.0, end - position->minutes), position->isExact};
}

} // namespace rampsoak::ui
