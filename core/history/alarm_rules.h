// A station's own alarm rules, as the workspace keeps them.
#pragma once

namespace rampsoak {

/// A rule whose limit is 0 is off. Temperatures are in the station's unit.
struct AlarmRules {
    static constexpr double kLargest = 9999;

    double delaySeconds =
        3; ///< Any condition must last this long to raise its alarm, and be gone this long to clear it.
    double hysteresis = 2;
    double deviation = 0;
    double deviationSeconds = 60;
    double noRiseMinutes = 0;
    double leastRise = 2;
    double waitMinutes = 0;

    bool operator==(const AlarmRules &) const = default;
};

} // namespace rampsoak
