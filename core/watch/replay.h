// Runs the watch over a log, as if it had been there. No I/O.
#pragma once

#include "furnace/log.h"
#include "furnace/physics.h"
#include "model/parameter.h"
#include "watch/alarm_priority.h"

namespace rampsoak::history {

struct ReplayOptions {
    TemperatureUnit unit = TemperatureUnit::Celsius; ///< Of the tolerance and the texts.
    double tolerance = 5;
    std::optional<furnace::Physics> furnace;
};

struct ReplayedAlarm {
    QString subject;
    AlarmPriority priority = AlarmPriority::High;
    double seconds = 0; ///< From the log's start.
    QString text;
    std::optional<double> ended;

    /// Its time as "1:05:00", its priority, its rule and its text.
    [[nodiscard]] QStringList row() const;
};

/// A program is taken to run while there is an SV other than 0, and to soak while that stands still.
std::vector<ReplayedAlarm> replayAlarms(furnace::Log log, const ReplayOptions &options = {});

} // namespace rampsoak::history
