// What each lamp of a panel shows, and how sure that is.
#pragma once

#include "station/status.h"

namespace rampsoak {

struct Lamp {
    enum State : std::uint8_t { Off, On, Flashing, Unknown };
    State state = Unknown;
    bool isWorkedOut = false; ///< No register reports it, so it is told from other values.
    bool operator==(const Lamp &) const = default;
};

Lamp lampOf(const LampDesign &design, const Status &station);

/// "AL1: on, worked out from other values. Lit while alarm 1 is on."
QString describe(const LampDesign &design, Lamp lamp);

} // namespace rampsoak
