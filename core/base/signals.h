// The ways in which a user or the system asks a program to end.
#pragma once

namespace rampsoak {

/// Has Ctrl+C, a termination and a closed terminal call `handler`, which may only set an atomic flag. The same signal
/// again ends the program at once. A hang-up that is ignored, as under nohup, stays ignored.
void onEndRequest(void (*handler)());

} // namespace rampsoak
