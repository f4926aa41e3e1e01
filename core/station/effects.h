// What a change of one setting does to the furnace, for the question that comes before the write.
#pragma once

#include "model/values.h"

namespace rampsoak {

struct Effect {
    QString text;           ///< Empty if the parameter's help says it all.
    bool movesHeat = false; ///< It may start, stop or change the heat at once.
};

/// `after` is the station with the change made.
Effect effectOf(const Parameter &parameter, const Values &after);

} // namespace rampsoak
