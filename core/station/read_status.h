// Reads what a station is doing, and watches a running program for as long as it takes to tell.
#pragma once

#include "station/status.h"

namespace rampsoak {

/// One reading of the status, its context and the running segment.
Task<Result<Values>> readStatusValues(Device device);

/// Watches a running program for up to `longest`, if that may tell whether it is paused.
Task<Result<Status>> readStatus(Device device, Duration longest, Progress progress = {});
/// As readStatus(), with a step that says that the toggle is out.
Task<Result<Status>> readStatusAfterToggle(Device device, Duration longest, Progress progress = {});
/// As readStatus(). On a unit of which too little is known to prove a pause quickly, it watches a few seconds more.
Task<Result<Status>> readStatusAndLearn(Device device, Duration longest, Progress progress = {});

} // namespace rampsoak
