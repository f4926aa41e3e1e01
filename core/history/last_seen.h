// How the history leaves a station, for a recording that takes it up again.
#pragma once

#include "history/reader.h"
#include "watch/station_watch.h"

namespace rampsoak::history {

/// Nothing for a station that has not answered in the last week.
Result<std::optional<LastSeen>> lastSeen(Reader &reader, const Source &source, UtcTime now);

} // namespace rampsoak::history
