// The recipes that the demo plant's groups stand for, which a controller does not know.
#pragma once

#include "station/origins.h"

namespace rampsoak {

/// For a demo station as it is at the start.
std::vector<KnownGroup> demoRecipes(int station, const Values &values);

} // namespace rampsoak
