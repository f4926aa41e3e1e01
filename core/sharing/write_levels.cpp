#include "sharing/write_levels.h"

namespace rampsoak::sharing {

namespace {

/// A stop, and what turns off the heat that a stop leaves on.
bool endsHeat(const Parameter &parameter, Raw raw, const Values &before)
{
    switch (parameter.role) {
    case Role::Run:
    case Role::Mv:
        return raw == 0;
    case Role::StartMode:
        return raw == 2 && before.raw(parameter) == 0;
    case Role::Sv:
        return double(raw) / before.scale(parameter) <= std::max(0.0, before.range(parameter).min);
    default:
        return false;
    }
}

bool isOfFiring(const Parameter &parameter, Raw raw)
{
    constexpr std::array kRoles{Role::Run,      Role::FirstSegment, Role::Segment, Role::Countdown,
                                Role::WaitBand, Role::Repeats,      Role::EndMode};
    // STA 0 is a fixed setpoint, which heats at once.
    return parameter.segment > 0 || std::ranges::count(kRoles, parameter.role) > 0 ||
           (parameter.role == Role::StartMode && raw != 0);
}

} // namespace

AccessLevel levelFor(const Order &order)
{
    const Values &before = order.before.value();
    AccessLevel level = AccessLevel::Viewer;
    for (int address = order.request.address; const Raw raw : order.request.values) {
        const Parameter &parameter = *before.model().at(address++);
        if (!endsHeat(parameter, raw, before))
            level = std::max(level, isOfFiring(parameter, raw) ? AccessLevel::Operator : AccessLevel::Engineer);
    }
    return level;
}

} // namespace rampsoak::sharing
