// What can go wrong with a simulated furnace or its sensor.
#pragma once

#include "base/error.h"

namespace rampsoak::sim {

enum class Trouble : std::uint8_t {
    None,
    WeldedRelay,
    DeadElements,
    LostElement,
    OpenLid,
    SensorOut,
    ShortedSensor,
    FrozenSensor,
    Dropouts,
};

/// Each trouble's name and what it does, in the order of Trouble.
const std::vector<std::pair<QString, QString>> &troubleNames();
Result<Trouble> parseTrouble(const QString &name);

} // namespace rampsoak::sim
