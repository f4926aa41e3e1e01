// Lengthening the running step, and leaving it for the next.
#pragma once

#include "station/programs.h"

namespace rampsoak {

/// What a question says of such a change, and the state that it stands on.
struct StepChange {
    QStringList effects;
    QStringList warnings;
    int segment = 0; ///< That a skip goes to.
    Registers shown;
};

/// These two write nothing, and fail where the change would.
Task<Result<StepChange>> planExtension(Device device, double minutes, TemperatureUnit unit);
Task<Result<StepChange>> planSkip(Device device, TemperatureUnit unit);

/// Adds to the countdown as it stands at the write. The stored program stays as it is.
Task<Result<QString>> extendStep(Device device, double minutes);

/// Why this family cannot lengthen a step. Empty where it can.
QString whyNoExtension(const Model &model);

} // namespace rampsoak
