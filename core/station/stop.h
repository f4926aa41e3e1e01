// Stopping a program, and turning off the heat that a stop leaves on.
#pragma once

#include "station/settings.h"

namespace rampsoak {

/// Heat that is on with no program running.
struct LeftOn {
    QString cause;      ///< A sentence.
    Assignment cure;    ///< The write that turns it off.
    QString cureEffect; ///< A sentence.
    Registers shown;
};

struct Stopped {
    QString text; ///< It has the cause of any heat that is left on.
    std::optional<LeftOn> heat;
    bool isHeatKnown = true;
    bool hasCancelledStart = false; ///< One was planned. The text does not tell of it.
};

/// The stop is sent first and whatever the station reads, even if that has changed since the user was asked.
Task<Result<Stopped>> stopProgram(Device device, TemperatureUnit unit);
/// Where the stop has not reached the station, or monitor-only has barred it, it adds that a program may still be
/// running.
Error withStopAdvice(Error error);
Task<Result<std::optional<LeftOn>>> readHeatLeftOn(Device device, TemperatureUnit unit);
/// For a station that runs no program. It looks afresh at what keeps the heat on, and at the output afterwards.
Task<Result<QString>> turnHeatOff(Device device, TemperatureUnit unit);

} // namespace rampsoak
