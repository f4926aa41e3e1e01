// Links over a serial port. docs/bus.md says why they do not use Qt's RTU client.
#pragma once

#include "bus/link.h"
#include "bus/port.h"

namespace rampsoak {

using DeviceLister = std::function<std::vector<SerialDevice>()>;

/// The factory remembers the adapter that it first found, and follows it when its name changes.
LinkFactory serialLinks(Clock &clock, BusSettings settings, DeviceLister lister = listSerialDevices);

} // namespace rampsoak
