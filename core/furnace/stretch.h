// A log made ready for the model: without what a faulty sensor read, cut where it breaks off, and in even steps.
#pragma once

#include "furnace/log.h"
#include "furnace/physics.h"

#include <cstdint>

namespace rampsoak::furnace {

struct Tick {
    enum Use : std::uint8_t {
        Compared, ///< The model is driven by the output, and compared with PV.
        Blind,    ///< There is no PV to compare it with.
        Followed, ///< The output is not known, or is not all that acts, as with the door open. The model follows PV.
    };

    double seconds = 0; ///< Its length.
    double power = 0;   ///< The mean output, from 0 to 1.
    double pv = 0;      ///< At its end.
    Use use = Compared;
};

struct Stretch {
    double from = 0; ///< In the log's seconds.
    double firstPv = 0;
    double lowest = 0;
    double highest = 0;
    std::vector<Tick> ticks;
    int firing = 0; ///< The pieces that gaps have made of one firing share this number.

    [[nodiscard]] bool isHeated() const;
    [[nodiscard]] double seconds() const;
    /// The walls' temperature at its start cannot be told from PV.
    [[nodiscard]] bool startsWarm() const;
};

/// Yields how many readings of PV it has struck out.
int strikeSensorFaults(Log &log);
/// The times in which the furnace was heated, each with its cooling. None is longer than two days.
std::vector<Stretch> stretchesOf(const Log &whole);

/// What differs from one firing to the next.
struct Circumstances {
    double power = 1;
    /// At the start, each store's rise above the room as a share of the chamber's.
    std::array<double, 3> warmth{1, 1, 1};
};

Heat heatAtStart(const Physics &physics, const Stretch &stretch, const Circumstances &circumstances);

/// Puts the model's error in each tick into `errors`, with 0 where it is not compared. With `trackingSeconds`, the
/// model is drawn towards PV within that time, so that each error tells of the last few minutes only.
void simulate(const Physics &physics, const Stretch &stretch, const Circumstances &circumstances,
              std::vector<double> &errors, double trackingSeconds = 0);

} // namespace rampsoak::furnace
