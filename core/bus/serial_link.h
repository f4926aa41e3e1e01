// Links over a serial port: Qt's RTU client on a line that behaves, and the stream link on one that does not.
#pragma once

#include "bus/link.h"
#include "bus/port.h"

namespace rampsoak {

using DeviceLister = std::function<std::vector<SerialDevice>()>;

/// The factory remembers the adapter that it first found, and follows it when its name changes.
LinkFactory serialLinks(Clock &clock, BusSettings settings, DeviceLister lister = listSerialDevices);

} // namespace rampsoak
