// Firings from a seed: a furnace from a small muffle to a heavy box furnace, its controller, its recipe, its logging,
// and a trouble at some moment. Half have the physics of other_furnaces.h, and half are lumps with long lags.
#pragma once

#include "furnace/log.h"
#include "furnace/physics.h"

#include "base/text.h"

namespace rampsoak::testing {

enum class Trouble : std::uint8_t {
    None,
    WeldInRamp,
    WeldInSoak,
    WeldAfterEnd,
    DeadElements,
    OpenLid,
    SensorSlidOut,
    Shorted,
    Frozen,
    DropsOut,
    LostThird, ///< One element of three, where the other two can still follow.
};

struct SeededFiring {
    furnace::Log log;
    double troubleAt = NAN;
    /// PV was within 5° of SV all through the program, or it was in each soak and the wait band saw to the rest.
    bool isWithinTolerance = false;
    QString description;
};

/// A sound one has any of jumps, ramps that are too fast, slow cooling, a poor tuning, an output limit, a wait band and
/// a door that is opened after its end, perhaps for another load. One with a trouble has an ordinary recipe and tuning.
/// Both may have a relay's output, noise, and PV in whole degrees.
SeededFiring seededFiring(unsigned furnace, unsigned seed, Trouble trouble);
struct Delays {
    int count = 0;
    int inFiveMinutes = 0;
    double summed = 0; ///< Seconds. One that is not told within 20 minutes counts as that.
};

/// How soon a replay tells of that trouble in the firings of these seeds. With `furnaces`, there are only so many, and
/// each is learned first if `isLearned`.
Delays delaysOf(Trouble trouble, unsigned firstSeed, unsigned seeds, unsigned furnaces = 0, bool isLearned = false);
/// Nothing if it is not trusted.
const std::optional<furnace::Physics> &learnedFurnace(unsigned furnace);
/// The same furnace, run by hand.
furnace::Log manualFiring(unsigned furnace, unsigned seed);

} // namespace rampsoak::testing
