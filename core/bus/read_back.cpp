#include "bus/read_back.h"

namespace rampsoak {

std::set<int> addressesOfBlock(const Block &block)
{
    std::set<int> addresses;
    for (int i = 0; i < std::ssize(block.values); ++i)
        addresses.insert(block.address + i);
    return addresses;
}

bool holds(const Parameter &parameter, const Values &before, const Values &now, Raw written)
{
    const int found = now.raw(parameter).value_or(0);
    const int old = before.raw(parameter).value_or(0);
    switch (parameter.role) {
    case Role::Run:
        return (found != 0) == (written != 0);
    case Role::Countdown: // It runs on from what was written.
        // A unit that shows whole units may round it up.
        return found < written + (found % parameter.scale == 0 ? parameter.scale : 1) &&
               std::abs(found - written) <= std::abs(found - old);
    case Role::Segment: // A segment of no time is over at once.
        return found == written || (found > written && found != old);
    default:
        return found == written;
    }
}

const Parameter *firstMissing(const Block &block, const Values &before, const Values &now)
{
    for (const int address : addressesOfBlock(block)) {
        const Parameter *parameter = now.model().at(address);
        if (!holds(*parameter, before, now, block.values[address - block.address]))
            return parameter;
    }
    return nullptr;
}

Error notStored(int station, const Parameter &parameter, const Block &block, const Values &now, Delivery delivery)
{
    Values sent = now;
    sent.set(parameter, block.values[parameter.address - block.address]);
    if (delivery == Delivery::Unconfirmed)
        return {ErrorKind::NoAnswer,
                fill(Tr::tr("%1 = %2 was not acknowledged, and it still reads %3."), parameter.name,
                     sent.number(parameter), now.number(parameter)),
                Tr::tr("Check the wiring, and try again."), station};
    return {ErrorKind::NotStored, readsBackText(parameter, sent.number(parameter), now),
            Tr::tr("The controller may be locked, or may limit this value."), station};
}

QString readsBackText(const Parameter &parameter, const QString &written, const Values &now)
{
    return fill(Tr::tr("%1 was written as %2 but reads back %3."), parameter.name, written, now.number(parameter));
}

} // namespace rampsoak
