// Links to a Modbus TCP gateway, or to a serial device server that passes RTU frames through.
//
// Both use the stream link. QModbusTcpClient does not tell which station a reply came from, so the guard against a
// reply from the wrong one cannot be built on top of it.
#pragma once

#include "bus/link.h"
#include "bus/port.h"

namespace rampsoak {

LinkFactory tcpLinks(Clock &clock, BusSettings settings);

} // namespace rampsoak
