// What the overview says of one station. No widgets.
#pragma once

#include "live/live_bus.h"

namespace rampsoak::ui {

struct Card {
    enum Level : std::uint8_t { Normal, Caution, Trouble };

    QString name;
    QString place; ///< Its address, with its bus where there are several.
    QString pv;
    QString unit;
    QString sv;
    QString mv;
    QString program;
    QString recipe; ///< Its name, or else the running step.
    QString passed; ///< Of the last firing. Any other verdict is a notice.
    QString timeLeft;
    QString notice; ///< What is abnormal; or, at the normal level, what cannot be known.
    Level level = Normal;
    bool hasReading = false;
    bool isSimulated = false;
    std::optional<double> share; ///< Of the program that is done.

    /// For a screen reader and a tooltip.
    [[nodiscard]] QString summary() const;
};

Card cardOf(const LiveBus &bus, int station, bool namesBus);

} // namespace rampsoak::ui
