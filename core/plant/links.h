// Chooses the kind of link for a port. The one place where the bus meets the built-in simulator.
#pragma once

#include "bus/link.h"
#include "bus/port.h"

namespace rampsoak {

namespace sim {
class Line;
}

/// For the demo port, each factory has a demo plant of its own.
LinkFactory linksFor(Clock &clock, const BusSettings &settings, const DeviceLister &devices = listSerialDevices);

/// Real Modbus frames, to a simulated line on the same clock.
LinkFactory simulatedLinks(Clock &clock, std::shared_ptr<sim::Line> line, const BusSettings &settings);

} // namespace rampsoak
