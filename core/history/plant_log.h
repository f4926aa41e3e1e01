// Events and alarms that are about no station, for the parts of an engine that have no bus. Each waits for the disk.
#pragma once

#include "history/log.h"

namespace rampsoak::history {

/// The subjects of the alarms about reaching people begin so. They say nothing of a firing.
inline constexpr auto kRemoteSubject = "remote-";

/// The real plant's history, unless the data folder has only the demo's.
QString plantHistoryIn(const QString &dataFolder);

/// A data folder that has no history keeps nothing.
Result<> logEvents(const QString &dataFolder, const QStringList &texts, const QString &user);
/// The alarm stays as it is while `text` is not empty, and ends when that is. Yields whether it began or ended.
Result<bool> setPlantAlarm(const QString &dataFolder, const QString &subject, const QString &text,
                           AlarmPriority priority);

} // namespace rampsoak::history
