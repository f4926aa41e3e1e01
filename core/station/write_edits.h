// Writing a station's staged edits together, with a result for each.
#pragma once

#include "bus/device.h"
#include "station/draft.h"

namespace rampsoak {

struct EditResult {
    enum Kind : std::uint8_t { Written, NotWritten, Unknown };
    const Parameter *parameter = nullptr;
    Kind kind = Unknown;
};

struct EditReport {
    std::vector<EditResult> results;
    std::optional<Error> error; ///< Why not all were written.
    Registers after;            ///< What was read at the end.
};

/// Fails where writeEdits() would refuse, and writes nothing. It takes no notice of conflicts.
Task<Result<>> checkEdits(Device device, std::vector<Edit> edits, Progress progress = {});
/// Writes nothing if an edit is refused, or is in conflict with what the station holds now.
Task<Result<EditReport>> writeEdits(Device device, std::vector<Edit> edits, Progress progress = {});

} // namespace rampsoak
