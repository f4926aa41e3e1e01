// Start, pause, resume and jump. Each yields a sentence on what came of it.
#pragma once

#include "station/programs.h"

namespace rampsoak {

struct StartPlan {
    Programs programs;
    Preview preview;
    QStringList warnings; ///< Those of the preview are among them.

    /// The recipe, its peak, how it begins and how long it lasts.
    [[nodiscard]] QString summary(TemperatureUnit unit) const;
    /// What a question about this start stands on.
    [[nodiscard]] Registers shown() const;
};

/// Fails where startProgram() would refuse, and writes nothing.
Task<Result<StartPlan>> planStart(Device device, TemperatureUnit unit, Progress progress = {});
/// `announce` is called once all checks have passed, just before the start goes out.
Task<Result<QString>> startAnnounced(Device device, std::function<Result<>()> announce);
/// With no labels for its run.
Task<Result<QString>> startProgram(Device device);
Task<Result<QString>> jumpTo(Device device, int segment);

struct PauseOptions {
    bool pause = true;         ///< Otherwise resume.
    bool toggleAnyway = false; ///< Even if it cannot be told whether the program is paused.
};

/// The controller only has a toggle, so this watches the program before it and after it. That takes some seconds, and
/// up to a minute each time on a unit that may count in whole minutes.
Task<Result<QString>> setPaused(Device device, PauseOptions options, Progress progress = {});

} // namespace rampsoak
