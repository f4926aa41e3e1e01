#include "station/effects.h"

#include "recipe/program.h"

namespace rampsoak {

namespace {

Effect countdownEffect(const Parameter &countdown, const Values &after)
{
    const std::optional<Segment> segment = segmentIn(after, after.raw(Role::Segment).value_or(0));
    const double left = segment ? double(segment->target - after.raw(Role::Sv).value_or(segment->target)) : 0;
    const double minutes = after.value(countdown).value_or(0) / (after.timeUnit() == TimeUnit::Seconds ? 60 : 1);
    if (left == 0)
        return {};
    if (minutes <= 0)
        return {Tr::tr("SV jumps to the target of this ramp."), true};
    return {fill(Tr::tr("SV reaches the target of this ramp in that time, which makes its rate %1 degrees an hour."),
                 plainNumber(60 * std::abs(left) / after.model()[Role::Sv].scale / minutes, 1)),
            true};
}

} // namespace

Effect effectOf(const Parameter &parameter, const Values &after)
{
    const bool isZero = after.raw(parameter) == 0;
    switch (parameter.role) {
    case Role::Sv:
        return {after.raw(Role::StartMode) == 0
                    ? Tr::tr("With a fixed setpoint (STA 0), the controller heats or cools to it at once.")
                    : QString()};
    case Role::StartMode:
        return {isZero ? Tr::tr("The controller starts heating to its SV at once.")
                       : Tr::tr("The output stays off until a program is started."),
                isZero};
    case Role::Mode:
        return {isZero ? Tr::tr("The output stays where it is, whatever the temperature does, until you change it.")
                       : Tr::tr("The controller takes over the output again, and heads for SV."),
                true};
    case Role::Mv:
    case Role::Mv1:
        return {Tr::tr("The output goes there at once and stays, whatever the temperature does."), true};
    case Role::AutoTune:
        return {isZero ? Tr::tr("The auto-tune ends with no result, and control goes on with the present P, I and D.")
                       : Tr::tr("The output swings between its limits, so PV overshoots SV several times. Then P, I "
                                "and D are replaced."),
                !isZero};
    case Role::Input:
        return {Tr::tr("PV is wrong unless this sensor is wired. The controller may reset LSP and USP."), true};
    case Role::PvOffset:
    case Role::InputFilter:
        return {after.isRunning() == true ? Tr::tr("The firing that is under way can then no longer pass.") : QString(),
                after.isRunning() == true};
    case Role::Direction:
        return {Tr::tr("The wrong direction can hold the output full on."), true};
    case Role::OutputLow:
        return {isZero ? QString() : Tr::tr("Automatic control keeps at least this output, even above SV."), !isZero};
    case Role::Countdown:
        return countdownEffect(parameter, after);
    case Role::TimeUnit:
        return {Tr::tr("Every program becomes 60 times longer or shorter.")};
    default:
        break;
    }
    for (const AlarmChannel &alarm : after.model().alarms) {
        if (alarm.mode == &parameter)
            return {fill(Tr::tr("%1 takes its meaning from this, so check it too."), alarm.value->name)};
    }
    return {};
}

} // namespace rampsoak
