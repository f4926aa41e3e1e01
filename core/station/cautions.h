// What a set of writes does beyond its own values, given the state that the station is in. No I/O.
#pragma once

#include "model/values.h"

namespace rampsoak {

struct Caution {
    QString text;
    bool startsHeat = false; ///< On a furnace that runs no program, and may look stopped.
};

/// What cautionsOn() needs read for changes to these parameters. The run state is always among it.
std::set<int> addressesForCautions(const Model &model, const std::vector<const Parameter *> &changed);

/// `after` is `before` with the changes made. Those that start heat come first.
std::vector<Caution> cautionsOn(const Values &before, const Values &after, TemperatureUnit unit);

} // namespace rampsoak
