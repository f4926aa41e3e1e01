// The manuals' rules for a client, and the record of each one that is broken.
#pragma once

#include "simulator/instrument.h"

namespace rampsoak::sim {

enum class Rule : std::uint8_t {
    WriteGap,
    SameValue,
    SegmentWhileRunning,
    OutputInAutomatic,
    ManualForbidden,
    StartWhileRunning,
    UnlistedAddress,
    NotWritable,
    OutOfRange,
    CutsLink,
    TooManyRegisters,
    UnknownFunction,
    Broadcast,
};

struct BrokenRule {
    Rule rule = Rule::WriteGap;
    int station = 0;
    QString detail;

    [[nodiscard]] QString text() const;
};

/// The rules that writing this value now would break.
std::vector<BrokenRule> rulesBrokenBy(const Instrument &instrument, int address, Raw raw);

} // namespace rampsoak::sim
