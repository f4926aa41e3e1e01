// One run of a program on the model, under a PID.
#pragma once

#include "furnace/prediction.h"

namespace rampsoak::furnace {

inline constexpr double kLongestPrediction = 14 * 24 * 3600;

/// It fills all of a prediction but its doubts and its band. `strength` above 1 is a furnace with more power and less
/// loss.
Prediction runClosedLoop(const Furnace &furnace, const Scenario &scenario, double strength = 1);

} // namespace rampsoak::furnace
