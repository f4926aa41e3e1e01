// An estimate of the cone that a firing bends.
#pragma once

#include "recipe/recipe.h"

namespace rampsoak::furnace {

/// The highest of Orton's self-supporting cones, such as "04" or "6". Nothing below 022. NaN in the curve is passed
/// over.
std::optional<QString> coneOf(const std::vector<Point> &curve, TemperatureUnit unit);

} // namespace rampsoak::furnace
