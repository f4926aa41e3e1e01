// What a longer read of segment registers that lie apart returns. The manual does not say.
#pragma once

#include <QStringList>

#include <cstdint>

namespace rampsoak {

enum class SegmentReads : std::uint8_t {
    Spaced,  ///< Zeros between the values.
    Packed,  ///< One value after the other.
    Refused, ///< Or something that fits neither of the others.
};

/// As files and options spell them, in their order.
inline QStringList segmentReadsKeys()
{
    return {"spaced", "packed", "refused"};
}

} // namespace rampsoak
