// What a station is doing and when it will finish, in the trade's words. No widgets.
#pragma once

#include "live/live_bus.h"

#include <QDateTime>

namespace rampsoak::ui {

struct FiringWords {
    QString doing; ///< "Soaking at 650.0 °C"
    QString icon;
    bool needsCare = false;
    bool isOffTolerance = false; ///< A soak's time is running, with PV outside its tolerance.
    QString step;                ///< "Step 2 of 3"
    /// By the clock, with its repeats. Nothing unless a program runs and has been read.
    std::optional<QDateTime> finish;
    QString finishCaption;     ///< Says how far that time can be relied on.
    bool isFinishSure = false; ///< It is counted down, and the clock is running.
    QStringList remarks;       ///< Sentences on what may delay it, and on what follows.
};

FiringWords wordsOn(const Status &status, const LiveStation &station, TemperatureUnit unit);

} // namespace rampsoak::ui
