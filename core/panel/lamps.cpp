#include "panel/lamps.h"

#include "model/alarm_band.h"

namespace rampsoak {

namespace {

Lamp lit(std::optional<bool> on, bool isWorkedOut = false)
{
    if (!on)
        return {};
    return {*on ? Lamp::On : Lamp::Off, isWorkedOut};
}

std::optional<bool> isNonZero(std::optional<Raw> raw)
{
    return raw ? std::optional(*raw != 0) : std::nullopt;
}

Lamp alarmLamp(const AlarmChannel &channel, const Values &values)
{
    if (channel.lamp != nullptr)
        return lit(isNonZero(values.raw(*channel.lamp)));
    const std::optional<AlarmBand> band = bandOf(values, channel);
    const std::optional<double> pv = values.value(Role::Pv);
    return band && pv ? lit(band->isOnAt(*pv), true) : Lamp();
}

Lamp programLamp(ProgramState state)
{
    switch (state) {
    case ProgramState::FixedSetpoint:
    case ProgramState::Stopped:
        return {Lamp::Off};
    case ProgramState::Running:
        return {Lamp::Flashing, true};
    case ProgramState::Waiting:
    case ProgramState::Paused:
        return {Lamp::On, true};
    case ProgramState::Unknown:
        break;
    }
    return {};
}

} // namespace

Lamp lampOf(const LampDesign &design, const Status &station)
{
    const Values &values = station.values;
    switch (design.kind) {
    case LampDesign::Output: // The real one follows a relay's pulses, which cannot be read.
        return lit(isNonZero(values.raw(Role::Mv)), true);
    case LampDesign::AutoTune:
        return lit(isNonZero(values.raw(Role::AutoTune)));
    case LampDesign::Alarm:
        return alarmLamp(values.model().alarms.at(design.alarm - 1), values);
    case LampDesign::Manual:
        return values.raw(Role::Mode) ? lit(values.raw(Role::Mode) == 0) : Lamp();
    case LampDesign::Program:
        return programLamp(station.program);
    case LampDesign::Unreported:
        break;
    }
    return {};
}

QString describe(const LampDesign &design, Lamp lamp)
{
    const QString state =
        QStringList{Tr::tr("off"), Tr::tr("on"), Tr::tr("flashing"), Tr::tr("unknown, as no register tells")}.at(
            lamp.state);
    return fill(lamp.isWorkedOut ? Tr::tr("%1: %2, worked out from other values. %3") : QString("%1: %2. %3"),
                design.name, state, design.help);
}

} // namespace rampsoak
