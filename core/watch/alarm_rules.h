// A station's own alarm rules, as the workspace keeps them.
#pragma once

#include "base/json_file.h"
#include "watch/alarm_priority.h"

#include <map>

namespace rampsoak {

/// A rule whose limit is 0 is off, but for the two on PV itself, which are off while they have none. Temperatures are
/// in the station's unit.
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
    std::optional<double> pvHigh;
    std::optional<double> pvLow;
    double powerLoss = 0;                        ///< In % of the heating power that was learned.
    std::map<QString, AlarmPriority> priorities; ///< By subject, where a user has set one.

    /// What is left out takes its default.
    static AlarmRules in(const JsonNode &node);
    [[nodiscard]] QJsonObject toJson() const;
    /// With changes such as "pvHigh=1250", "deviation=off", "priority.AL2=low" and "priority.AL2=auto".
    [[nodiscard]] Result<AlarmRules> with(const QStringList &changes) const;
    [[nodiscard]] Result<> check() const;
    [[nodiscard]] AlarmPriority priorityOf(const QString &subject, std::optional<AlarmPriority> byLoad = {}) const;
    bool operator==(const AlarmRules &) const = default;
};

} // namespace rampsoak
