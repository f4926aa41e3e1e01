// Rounds a program's times for a unit that keeps them in whole minutes or seconds.
#pragma once

#include <vector>

namespace rampsoak {

struct ExactTime {
    double units = 0;
    bool isSoak = false;
};

/// Each time goes up or down to a whole number, so that the total stays within half a unit. Soaks are the first to go
/// up. A time that is not 0 never becomes 0, and longer ramps make up for that where they can.
std::vector<int> wholeTimes(const std::vector<ExactTime> &times);

} // namespace rampsoak
