// The demo plant: a few furnaces of both families, one of them in mid-firing.
#pragma once

#include "simulator/line.h"

namespace rampsoak::sim {

/// How much faster than real time its furnaces run, so that there is something to see.
inline constexpr double kDemoSpeed = 10;

/// By station number.
const std::map<int, QString> &demoNames();

/// For a line with no instruments yet.
Result<> addDemoPlant(Line &line);

} // namespace rampsoak::sim
