// The limits that an editor shows and keeps: a register's own, narrowed by the sensor that is set.
#pragma once

#include "model/values.h"

namespace rampsoak {

/// A sensor's range is in °C, so it takes the station's unit to apply it.
Range editRange(const Values &values, const Parameter &parameter, TemperatureUnit unit);

/// As Values::encode(), within editRange().
Result<Raw> encodeEdit(const Values &values, const Parameter &parameter, double value, TemperatureUnit unit);

/// "0 to 1200 °C, following LSP, USP". Empty for a parameter of fixed choices.
QString allowedText(const Values &values, const Parameter &parameter, TemperatureUnit unit);

} // namespace rampsoak
