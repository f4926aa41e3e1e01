// What the model says of a furnace by itself: a tuning, and how fast it can go.
#pragma once

#include "furnace/prediction.h"

namespace rampsoak::furnace {

/// The tuning that works off an error soonest, among those that stay calm when cold and when hot, and also with the
/// gain doubled.
Pid adviseFor(const Furnace &furnace);

/// How a tuning takes a ramp into a soak, in the middle of the range that was seen. In the furnace's unit.
struct Response {
    std::vector<Point> error; ///< PV less SV.
    double overshoot = 0;
    double summedError = 0; ///< Degrees times minutes.
};

struct Advice {
    std::optional<Response> before; ///< Nothing where it is not known how the controller acts.
    Response after;
    /// To be written. Nothing where it is no gain, or the history does not show what P means in degrees.
    std::optional<ControlSettings> settings;
    QString text;
};

/// `now` is how the controller is set, if that is known.
Advice adviceOn(const Furnace &furnace, const std::optional<ControlSettings> &now);

/// In the furnace's unit.
struct FastestRate {
    double temperature = 0;
    double heating = 0; ///< Degrees an hour, at full output from cold.
    double cooling = 0; ///< With the output off, after a long soak at the highest temperature that was seen.
};

/// Across the range that was seen.
std::vector<FastestRate> fastestRates(const Furnace &furnace, int count);

} // namespace rampsoak::furnace
