// libmosquitto's headers, in any of its versions.
#pragma once

#include <mosquitto.h>

// Version 2.1 moved this one. What it left under the old name has a #warning, which MSVC takes for an error.
#if __has_include(<mosquitto/mqtt_protocol.h>)
#include <mosquitto/mqtt_protocol.h>
#else
#include <mqtt_protocol.h>
#endif
