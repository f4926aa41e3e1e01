// Settles by experiment what reading cannot show of a unit. It runs short programs with an output limit of 0, and puts
// every setting back.
#pragma once

#include "bus/device.h"

namespace rampsoak {

struct TrialPlan {
    QStringList effects; ///< What the user agrees to.
    Registers shown;
};

/// Writes nothing. Fails unless the station is stopped, in automatic mode, and giving no output.
Task<Result<TrialPlan>> planTrial(Device device);

struct TrialReport {
    Traits traits;
    QStringList findings;
    QStringList open; ///< What no trial settles, and what Rampsoak does about it.
};

/// The settings are put back however it ends, as far as the station can be reached. If it cannot, settleTrial() does
/// that later.
Task<Result<TrialReport>> runTrial(Device device, Progress progress = {});

} // namespace rampsoak
