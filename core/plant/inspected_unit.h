// Makes a simulated instrument behave like a unit that was inspected.
#pragma once

#include "simulator/line.h"
#include "station/inspection.h"

namespace rampsoak {

/// What the inspection leaves unknown goes by the line's own readings.
Result<> addInspected(sim::Line &line, const Inspection &inspection);

} // namespace rampsoak
