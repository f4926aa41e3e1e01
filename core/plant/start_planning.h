// Planning a start: its time, and the download that leaves the plan for the engine.
#pragma once

#include "history/run.h"
#include "station/download.h"

namespace rampsoak {

struct StartWish {
    QDateTime time;
    bool isFinish = false; ///< The program is to end by then.
    TemperatureUnit unit = TemperatureUnit::Celsius;
    QString dataFolder; ///< With the learned furnace. Empty for that of the line's holder.
};

struct StartTiming {
    UtcTime at;
    double minutes = 0;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    QString text; ///< When it starts and ends, and what the end is worked out from.
    QStringList warnings;
};

/// Refuses a time that is past, or too far ahead.
Result<> checkComing(const QDateTime &time, UtcTime now);
/// Writes nothing. It fails where no engine would make the start.
Task<Result<StartTiming>> planTiming(Device device, DownloadPlan plan, StartWish wish);
/// It replaces any start that was planned for the station.
Task<Result<>> downloadForLater(Device device, DownloadPlan plan, StartTiming timing, history::LabelChange labels,
                                Progress progress = {});

} // namespace rampsoak
