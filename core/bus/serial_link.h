// Links over a serial port. docs/bus.md says why they do not use Qt's RTU client.
#pragma once

#include "bus/link.h"
#include "bus/port.h"

namespace rampsoak {

/// The factory remembers the adapter that it first found, and opens no other in its place.
LinkFactory serialLinks(Clock &clock, BusSettings settings, DeviceLister lister = listSerialDevices);

} // namespace rampsoak
