// How far a running program has come.
#pragma once

#include "common/live_bus.h"

namespace rampsoak::ui {

struct RunProgress {
    int step = 0; ///< From 1.
    int steps = 0;
    double share = 0;
    double minutesLeft = 0; ///< Of this pass, without any waiting.
    bool isExact = true;

    /// "3 h 10 min left"
    [[nodiscard]] QString leftText() const;
};

/// Nothing unless a program runs, and its group has been read.
std::optional<RunProgress> progressOf(const LiveStation &station);

} // namespace rampsoak::ui
