// Words what a TroubleWatch and a Judge have found, with its likely causes and what to do. No I/O.
#pragma once

#include "watch/alarm_latch.h"
#include "watch/trouble_watch.h"

namespace rampsoak::history {

/// The sensor and the heat. `reading` is the last that the watch was given, with an SV only where that is an aim.
void judgeTroubles(AlarmLatch &alarms, const TroubleWatch &watch, const furnace::LogRow &reading, TemperatureUnit unit,
                   double secondsSinceRun = INFINITY);
/// The condition that the program waits for a PV that comes no nearer.
Condition stuckCondition(const TroubleWatch &watch, const furnace::LogRow &reading, TemperatureUnit unit);
/// With Judge::failureSoFar().
void judgeFailure(AlarmLatch &alarms, const std::optional<QString> &failure, const furnace::LogRow &reading,
                  TemperatureUnit unit);

} // namespace rampsoak::history
