#include "station/status.h"

#include "recipe/program.h"

namespace rampsoak {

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
                               Role::OutputHigh, Role::Direction});
}

std::set<int> runningSegmentAddresses(const Values &values)
{
    const int segment = values.isRunning() == true ? values.raw(Role::Segment).value_or(0) : 0;
    return segmentAddresses(values.model(), segment, segment);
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

QString Status::programText() const
{
    QStringList parts{QStringList{Tr::tr("fixed setpoint"), Tr::tr("stopped"), Tr::tr("running"),
                                  Tr::tr("waiting for PV"), Tr::tr("paused"), Tr::tr("running or paused (unknown)")}
                          .at(static_cast<int>(program))};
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
    for (const int number : *numbers)
        names << fill(Tr::tr("%1 on"), values.model().alarms[number - 1].value->name);
    return names.isEmpty() ? Tr::tr("none") : names.join(", ");
}

Task<Result<Status>> readStatus(Device device, Duration longest, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    const Clock &clock = device.bus->clock();
    const ReadOptions options{Priority::Bulk};
    RS_CO_LET(values, co_await readValues(device, contextAddresses(*device.model), options));
    const QString step = fill(Tr::tr("Watching whether the program of station %1 moves"), device.station);
    const TimePoint start = clock.now();
    ProgramWatch watch;
    for (bool first = true;; first = false) {
        // Stillness is certain only up to the start of a read, and counts only from the end of the first.
        const TimePoint asked = clock.now();
        RS_CO_TRY(co_await refresh(device, values, statusAddresses(*device.model), options));
        if (!segmentIn(values, values.raw(Role::Segment).value_or(0)))
            RS_CO_TRY(co_await refresh(device, values, runningSegmentAddresses(values), options));
        const ProgramState state = watch.update(first ? clock.now() : asked, values);
        const std::optional<Duration> stillness = ProgramWatch::longestStillness(values);
        if (state != ProgramState::Unknown || !stillness || clock.now() - start >= longest)
            co_return Status{values, state};
        RS_CO_TRY(progress.step(step, qRound(toMilliseconds(clock.now() - start)),
                                qRound(toMilliseconds(std::min(longest, *stillness + 1s)))));
        RS_CO_TRY(co_await device.bus->sleep(200ms));
    }
}

} // namespace rampsoak
