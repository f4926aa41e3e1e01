// The ways in which a unit may go where the manuals leave a question open. The defaults are our own reading.
#pragma once

#include "base/clock.h"
#include "base/error.h"
#include "model/segment_reads.h"

#include <set>

namespace rampsoak::sim {

struct Readings {
    enum class Sv : std::uint8_t { Tenths, WholeDegrees, WithCountdown, Still };
    enum class Times : std::uint8_t { Tenths, CutToWhole, RoundedToWhole, WholeOrRefused };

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
    bool refusesUnlisted = false;
    bool refusesOptions = false; ///< It has no hardware option, and refuses the registers of those.
    std::set<int> refusedRegisters;
    std::optional<int> longestRead;
    SegmentReads segmentReads = SegmentReads::Spaced;
    bool lacksFunction06 = false;
    bool lacksFunction16 = false;
    bool refusesInSilence = false; ///< It sends no exception for a function that it lacks, or for too long a read.
    Times times = Times::Tenths;
    bool svseSavesSv = false;
    std::optional<Duration> turnaround; ///< In place of the line's.
};

/// Each reading's name and what it means.
std::vector<std::pair<QString, QString>> readingNames();
/// Adds the readings of a list such as "st-whole,wb-ramps".
Result<Readings> withReadings(Readings readings, const QString &names);

} // namespace rampsoak::sim
