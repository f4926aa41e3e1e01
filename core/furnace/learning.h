// From a log to a furnace, and a furnace against another log.
#pragma once

#include "base/progress.h"
#include "furnace/furnace.h"
#include "furnace/log.h"

namespace rampsoak::furnace {

/// A time of the log in which the controller is known to have been set so.
struct KnownSettings {
    double from = 0;
    double to = 0;
    ControlSettings settings;
};

/// Of a long log it fits the widest firing and the latest ones like it. Its power is that of the latest.
Result<Furnace> learn(Log log, TemperatureUnit unit, const std::vector<KnownSettings> &known = {},
                      const Progress &progress = {});

struct Replay {
    double rms = 0; ///< With the model driven by the logged output alone, from the first PV.
    double worst = 0;
    double power = 1; ///< That fits this log best, where 1 is as learned. NaN if it lies outside what was learned.
    double lowest = 0;
    double highest = 0;
    int starts = 0;     ///< It starts again from PV for each firing, and after a long gap.
    int warmStarts = 0; ///< At these, the walls' temperature is estimated from the opening of the log.
};

Result<Replay> replay(const Furnace &furnace, Log log);

} // namespace rampsoak::furnace
