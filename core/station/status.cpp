#include "station/status.h"

#include "recipe/program.h"

namespace rampsoak {

namespace {

/// A controller that is this far short of SV and gives no output is not trying to get there.
constexpr double kShortOfSv = 10;
/// An SV up to this, with no output, is as good as none.
constexpr double kNoHeatNeeded = 30;

/// On a unit whose run register stays at 1 while it holds.
bool isAtItsEnd(const Values &values)
{
    const Model &model = values.model();
    const int number = values.raw(Role::Segment).value_or(0);
    const std::optional<Segment> segment = segmentIn(values, number);
    if (!segment || segment->isSeparator())
        return number == 0 || segment;
    const std::optional<Segment> next = segmentIn(values, number + 1);
    const bool isLast = number == model.segmentCount() || (next && next->isSeparator());
    if (!isLast || segment->target != values.raw(Role::Sv))
        return false;
    // With no countdown, the end of a soak does not show.
    return model.find(Role::Countdown) != nullptr ? values.raw(Role::Countdown) == 0
                                                  : targetBefore(values) != segment->target;
}

bool isLit(const AlarmChannel &channel, const Values &values)
{
    return channel.lamp != nullptr && values.raw(*channel.lamp).value_or(0) != 0;
}

} // namespace

QString keyOf(ProgramState state)
{
    return QStringList{"fixed", "stopped", "running", "waiting", "paused", "unknown"}.at(static_cast<int>(state));
}

Holding holdingIn(const Values &values, Holding before)
{
    const double sv = values.value(Role::Sv).value_or(0);
    if (values.raw(Role::EndMode).value_or(0) == 0 || values.raw(Role::StartMode) == 0 || sv == 0)
        return Holding::No;
    if (values.isRunning() != false)
        return isAtItsEnd(values) ? Holding::Yes : Holding::No;
    if (values.raw(Role::Mode) == 0)
        return Holding::No;
    if (values.raw(Role::Mv) > 0)
        return Holding::Yes;
    const double shortfall =
        (sv - values.value(Role::Pv).value_or(sv)) * (values.raw(Role::Direction).value_or(0) == 0 ? 1 : -1);
    if (shortfall > kShortOfSv)
        return Holding::No;
    if (before == Holding::Yes)
        return Holding::Yes;
    return sv > 0 && sv <= kNoHeatNeeded ? Holding::No : Holding::Perhaps;
}

std::optional<Raw> targetBefore(const Values &values)
{
    const int number = values.raw(Role::Segment).value_or(0);
    if (number <= 1 || number > values.model().segmentCount() || number == values.raw(Role::FirstSegment))
        return 0;
    return values.raw(*values.model().segments[number - 2].target);
}

QString runningSegmentText(const Values &values, TemperatureUnit unit)
{
    const int number = values.isRunning() == true ? values.raw(Role::Segment).value_or(0) : 0;
    const std::optional<Segment> segment = segmentIn(values, number);
    if (!segment)
        return {};
    const SegmentSlot &slot = values.model().segments[number - 1];
    return fill(segment->target == targetBefore(values) ? Tr::tr("The program is in segment %1, a soak of %2 at %3.")
                                                        : Tr::tr("The program is in segment %1, a ramp of %2 to %3."),
                number, values.text(*slot.time, unit), values.text(*slot.target, unit));
}

std::set<int> sampleAddresses(const Model &model)
{
    return addressesOf(model, {Role::Pv, Role::Sv, Role::Mv});
}

std::set<int> statusAddresses(const Model &model)
{
    std::set<int> addresses =
        addressesOf(model, {Role::Segment, Role::Countdown, Role::FirstSegment, Role::Mode, Role::AutoTune, Role::Run});
    addresses.merge(sampleAddresses(model));
    for (const AlarmChannel &alarm : model.alarms) {
        if (alarm.lamp != nullptr)
            addresses.insert(alarm.lamp->address);
    }
    return addresses;
}

std::set<int> contextAddresses(const Model &model)
{
    return addressesOf(model, {Role::LowLimit, Role::HighLimit, Role::WaitBand, Role::TimeUnit, Role::StartMode,
                               Role::OutputHigh, Role::Direction, Role::EndMode});
}

std::set<int> runningSegmentAddresses(const Values &values)
{
    const int segment = values.isRunning() == true ? values.raw(Role::Segment).value_or(0) : 0;
    const Model &model = values.model();
    if (segment < 1 || segment > model.segmentCount())
        return {};
    std::set<int> addresses =
        segmentAddresses(model, segment, segment + (values.raw(Role::EndMode).value_or(0) != 0 ? 1 : 0));
    if (segment > 1)
        addresses.insert(model.segments[segment - 2].target->address);
    return addresses;
}

std::set<int> litAlarmAddresses(const Values &values)
{
    std::set<int> addresses;
    for (const AlarmChannel &alarm : values.model().alarms) {
        if (isLit(alarm, values))
            addresses.insert({alarm.mode->address, alarm.value->address});
    }
    return addresses;
}

AlarmMeaning meaningOf(const AlarmChannel &channel, const Values &values)
{
    if (!isLit(channel, values))
        return AlarmMeaning::Nothing;
    const bool isIdle = values.raw(Role::Sv) == 0 || (values.isRunning() == false && values.raw(Role::StartMode) != 0 &&
                                                      holdingIn(values) == Holding::No);
    switch (values.alarmKind(*channel.value)) {
    case AlarmKind::DeviationHigh:
    case AlarmKind::DeviationLow:
    case AlarmKind::OutsideBand:
    case AlarmKind::AbsoluteLow:
        return isIdle ? AlarmMeaning::Nothing : AlarmMeaning::Trouble;
    case AlarmKind::NoFault:
        return AlarmMeaning::Nothing;
    case AlarmKind::InsideBand:
    case AlarmKind::SegmentEnd:
    case AlarmKind::ProgramEnd:
    case AlarmKind::SoakTimer:
        return AlarmMeaning::Signal;
    default:
        return AlarmMeaning::Trouble;
    }
}

QStringList Status::troubles() const
{
    QStringList names;
    for (const AlarmChannel &alarm : values.model().alarms) {
        if (meaningOf(alarm, values) == AlarmMeaning::Trouble)
            names << alarm.value->name;
    }
    return names;
}

std::optional<std::vector<int>> Status::alarms() const
{
    std::vector<int> numbers;
    int number = 0;
    for (const AlarmChannel &alarm : values.model().alarms) {
        ++number;
        if (alarm.lamp == nullptr || !values.raw(*alarm.lamp))
            return std::nullopt;
        if (values.raw(*alarm.lamp) != 0)
            numbers.push_back(number);
    }
    return numbers;
}

PvState Status::pvState() const
{
    const std::optional<double> pv = values.value(Role::Pv);
    if (!pv)
        return values.raw(Role::Pv) ? PvState::NoSensor : PvState::InRange;
    if (*pv > values.value(Role::HighLimit).value_or(*pv))
        return PvState::Over;
    return *pv < values.value(Role::LowLimit).value_or(*pv) ? PvState::Under : PvState::InRange;
}

QString Status::pvWarning() const
{
    return QStringList{"", Tr::tr("PV over range"), Tr::tr("PV under range"), Tr::tr("no PV: check the sensor")}.at(
        static_cast<int>(pvState()));
}

QString Status::modeText() const
{
    if (values.raw(Role::Mode) == 0)
        return Tr::tr("manual");
    return values.raw(Role::AutoTune).value_or(0) != 0 ? Tr::tr("auto-tuning") : Tr::tr("automatic");
}

QString Status::programText(TemperatureUnit unit) const
{
    if (isHolding())
        return fill(holding == Holding::Yes ? Tr::tr("holding %1 after its program")
                                            : Tr::tr("may be holding %1; the output is 0 just now"),
                    values.text(values.model()[Role::Sv], unit));
    QStringList parts{QStringList{Tr::tr("fixed setpoint"), Tr::tr("stopped"), Tr::tr("running"),
                                  Tr::tr("waiting for PV"), Tr::tr("paused"), Tr::tr("running or paused (unknown)")}
                          .at(static_cast<int>(program))};
    if (isRampHeld)
        parts = QStringList(Tr::tr("waiting for PV or paused (unknown)"));
    if (values.isRunning() == true) {
        parts << fill(Tr::tr("segment %1"), values.number(values.model()[Role::Segment]));
        if (const Parameter *countdown = values.model().find(Role::Countdown))
            parts << fill(Tr::tr("%1 left"), values.text(*countdown, {}));
    }
    return parts.join(Tr::tr(", "));
}

QString Status::alarmText() const
{
    const std::optional<std::vector<int>> numbers = alarms();
    if (!numbers)
        return Tr::tr("not readable");
    QStringList names;
    for (const int number : *numbers) {
        const AlarmChannel &alarm = values.model().alarms[number - 1];
        const Choice *mode = alarm.mode->choice(values.raw(*alarm.mode).value_or(-1));
        names << fill(Tr::tr("%1 on"), alarm.value->name) + (mode != nullptr ? " (" + mode->label + ')' : QString());
    }
    return names.isEmpty() ? Tr::tr("none") : names.join(", ");
}

} // namespace rampsoak
