// Judges what a station holds after a write. No I/O.
#pragma once

#include "bus/write_plan.h"

namespace rampsoak {

enum class Delivery : std::uint8_t {
    Acknowledged,
    Unconfirmed ///< It went out, and no acknowledgement came. It may or may not have taken effect.
};

std::set<int> addressesOfBlock(const Block &block);

/// Whether `now` shows that the write took effect, also for a register that moves by itself.
bool holds(const Parameter &parameter, const Values &before, const Values &now, Raw written);
/// The first register of the block that the station does not hold.
const Parameter *firstMissing(const Block &block, const Values &before, const Values &now);

/// "SV was written as 300 but reads back 250."
QString readsBackText(const Parameter &parameter, const QString &written, const Values &now);
Error notStored(int station, const Parameter &parameter, const Block &block, const Values &now, Delivery delivery);

} // namespace rampsoak
