// Reading and correcting what is known of a unit.
#pragma once

#include "bus/device.h"

namespace rampsoak {

struct KnownTraits {
    ModelPtr model;
    Traits traits;
    bool needsTimeUnit = false; ///< CT reads 0, so the unit of the programs is the user's to confirm.

    [[nodiscard]] QStringList inWords() const;
};

struct TraitsChange {
    bool forget = false; ///< For a controller that has been replaced.
    std::optional<TimeUnit> timeUnit;
};

/// Writes nothing to the controller. A time unit is refused unless CT reads 0.
Task<Result<KnownTraits>> changeTraits(Device device, TraitsChange change);

} // namespace rampsoak
