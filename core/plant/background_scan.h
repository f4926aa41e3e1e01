// A scan on a thread of its own, for the window and the command line alike.
#pragma once

#include "station/scan.h"

namespace rampsoak {

/// The port must be free. `sink` and the result come on the main thread; by then the port is free again.
Pending<Result<std::vector<Found>>> scanInBackground(const BusSettings &settings, const Catalog &catalog,
                                                     const ScanOptions &options, const FoundSink &sink,
                                                     const Progress &progress);

} // namespace rampsoak
