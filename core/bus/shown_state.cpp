#include "bus/shown_state.h"

#include "bus/device.h"

#include <cmath>

namespace rampsoak {

namespace {

constexpr double kPvDrift = 20;
constexpr qsizetype kMostChangesNamed = 4;

bool movesByItself(const Parameter &parameter, const Values &values)
{
    switch (parameter.role) {
    case Role::Sv:
        return values.isRunning() != false;
    case Role::Mv:
    case Role::Mv1:
        return values.raw(Role::Mode) != 0;
    case Role::Run:
    case Role::Segment:
    case Role::Countdown:
    case Role::Mode:
    case Role::AutoTune:
        return false;
    default:
        return parameter.persistence == Persistence::Live;
    }
}

bool isAsShown(const Parameter &parameter, const Values &shown, const Values &now)
{
    if (parameter.role == Role::Countdown)
        return now.raw(parameter) <= shown.raw(parameter);
    if (parameter.role == Role::Pv && now.value(parameter) && shown.value(parameter))
        return std::abs(*now.value(parameter) - *shown.value(parameter)) <= kPvDrift;
    return now.raw(parameter) == shown.raw(parameter);
}

QString changeText(const Parameter &parameter, const Values &shown, const Values &now)
{
    if (parameter.role == Role::Run && now.isRunning() != shown.isRunning())
        return now.isRunning() == true ? Tr::tr("a program has started") : Tr::tr("the program has ended");
    if (parameter.role == Role::Segment)
        return fill(Tr::tr("the program has moved from segment %1 to %2"), shown.number(parameter),
                    now.number(parameter));
    if (parameter.role == Role::Mode)
        return now.raw(parameter) == 0 ? Tr::tr("it is now in manual mode") : Tr::tr("it is now in automatic mode");
    return fill("%1 %2 → %3", parameter.name, shown.number(parameter), now.number(parameter));
}

} // namespace

std::set<int> stateAddresses(const Model &model)
{
    return addressesOf(model, {Role::Run, Role::Segment, Role::Mode});
}

Registers shownIn(const Values &values)
{
    Registers shown = values.registers();
    std::erase_if(shown, [&](const auto &entry) {
        const Parameter *parameter = values.model().at(entry.first);
        return parameter == nullptr || movesByItself(*parameter, values);
    });
    return shown;
}

Registers shownWithPv(const Values &values)
{
    Registers shown = shownIn(values);
    if (const std::optional<Raw> pv = values.raw(Role::Pv))
        shown[values.model()[Role::Pv].address] = *pv;
    return shown;
}

QString changesSince(const Registers &shown, const Values &now)
{
    const Values then(now.sharedModel(), shown);
    const bool isSameRun = !then.isRunning() || then.isRunning() == now.isRunning();
    const bool isSameSegment = !then.raw(Role::Segment) || then.raw(Role::Segment) == now.raw(Role::Segment);
    QStringList changes;
    for (const auto &entry : shown) {
        const Parameter *parameter = now.model().at(entry.first);
        if (parameter == nullptr || isAsShown(*parameter, then, now))
            continue;
        // What follows from another change is no news.
        const Role role = parameter->role;
        if ((!isSameRun && (role == Role::Segment || role == Role::Sv || role == Role::Countdown)) ||
            (!isSameSegment && role == Role::Countdown))
            continue;
        changes << changeText(*parameter, then, now);
    }
    return changes.mid(0, kMostChangesNamed).join(Tr::tr(", "));
}

Result<> checkAsShown(const Registers &shown, const Values &now)
{
    const QString changes = changesSince(shown, now);
    if (changes.isEmpty())
        return {};
    return fail(ErrorKind::Changed,
                fill(Tr::tr("Nothing was written, as the station has changed since you were asked: %1."), changes));
}

} // namespace rampsoak
