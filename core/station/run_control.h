// Start, pause, resume, jump and stop. Each yields a sentence on what came of it.
#pragma once

#include "bus/device.h"

namespace rampsoak {

/// Fails where startProgram() would refuse, and writes nothing.
Task<Result<>> checkStart(Device device);
Task<Result<QString>> startProgram(Device device);
Task<Result<QString>> stopProgram(Device device);
Task<Result<QString>> jumpTo(Device device, int segment);

struct PauseOptions {
    bool pause = true;         ///< Otherwise resume.
    bool toggleAnyway = false; ///< Even if it cannot be told whether the program is paused.
};

/// The controller only has a toggle, so this watches the program before it and after it. That can take some seconds.
Task<Result<QString>> setPaused(Device device, PauseOptions options, Progress progress = {});

} // namespace rampsoak
