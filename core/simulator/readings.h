// The ways in which a unit may go where the manuals leave a question open. The defaults are our own reading.
#pragma once

#include "base/error.h"

namespace rampsoak::sim {

struct Readings {
    enum class Sv : std::uint8_t { Tenths, WholeDegrees, WithCountdown, Still };

    bool countdownInWholeUnits = false;
    Sv svInRamp = Sv::Tenths;
    bool bandHoldsRamps = false;
    bool runsWhileHolding = false;
    bool zeroTimeEndsGroup = false;
    bool firstSegmentFromPv = false;
    bool alwaysMinutes = false;
    bool lockBarsWrites = false;
    bool limitSticks = false;
    bool writesActLate = false;
};

/// Each reading's name and what it means.
std::vector<std::pair<QString, QString>> readingNames();
/// Adds the readings of a list such as "st-whole,wb-ramps".
Result<Readings> withReadings(Readings readings, const QString &names);

} // namespace rampsoak::sim
