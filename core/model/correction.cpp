#include "model/correction.h"

#include <algorithm>

namespace rampsoak {

std::optional<Correction> correctionIn(const Values &values)
{
    const std::optional<double> low = values.value(Role::LowLimit);
    const std::optional<double> high = values.value(Role::HighLimit);
    if (!low || !high || values.model().correction.empty())
        return std::nullopt;
    Correction correction;
    std::vector<Offset> &points = correction.points;
    for (const CorrectionPoint &point : values.model().correction) {
        const std::optional<double> reading = values.value(*point.reading);
        const std::optional<double> added = values.value(*point.added);
        if (!reading || !added)
            return std::nullopt;
        points.push_back({*reading, *added});
    }
    while (!points.empty() && points.back().reading == 0)
        points.pop_back();
    if (!points.empty() && points.front().reading == *high) // The manual's way to a fixed offset.
        points.resize(1);
    correction.isInOrder = std::ranges::adjacent_find(points, std::greater_equal(), &Offset::reading) == points.end();
    if (points.empty()) {
        correction.line = {{*low, 0}, {*high, 0}};
    } else if (correction.isInOrder) {
        correction.line = points;
        correction.line.insert(correction.line.begin(), {std::min(*low, points.front().reading), points.front().added});
        correction.line.push_back({std::max(*high, points.back().reading), points.back().added});
    }
    return correction;
}

} // namespace rampsoak
