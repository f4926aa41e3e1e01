// One register's part in a write that went out, for the audit trail.
#pragma once

#include "model/values.h"

namespace rampsoak {

enum class WriteOutcome : std::uint8_t {
    Verified,
    Acknowledged, ///< For what cannot be read back.
    NotStored,
    Refused,
    Unknown,
};

/// What the pause toggle was sent for. On the wire the two are the same.
enum class Toggle : std::uint8_t { Unsaid, ToPause, ToResume };

struct WriteRecord {
    int station = 0;
    const Parameter *parameter = nullptr;
    Values before; ///< It may lack the parameter, as a stop does not wait for a read.
    Raw written = 0;
    WriteOutcome outcome = WriteOutcome::Unknown;
    Moment moment;
    QString user; ///< Empty for the system's user of this program.
    Toggle toggle = Toggle::Unsaid;
};

} // namespace rampsoak
