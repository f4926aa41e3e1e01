// MINPACK's Levenberg–Marquardt method.
#pragma once

#include <functional>
#include <span>
#include <vector>

namespace rampsoak::furnace {

/// Appends the residuals for these unknowns, always as many. Yields false to give up.
using Residuals = std::function<bool(std::span<const double> unknowns, std::vector<double> &residuals)>;

/// Moves `unknowns` towards the least sum of squares, for at most `rounds`, and yields that sum. Each unknown should be
/// scaled so that a change of 1 is a large one.
double minimise(const Residuals &residuals, std::vector<double> &unknowns, int rounds);

} // namespace rampsoak::furnace
