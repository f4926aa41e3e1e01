#include "station/stretch.h"

#include "bus/shown_state.h"
#include "bus/write_path.h"
#include "station/status.h"

#include <cmath>

namespace rampsoak {

namespace {

/// A write may act a second late. With less of the segment left than this, it could land in the next one.
constexpr double kLeastSecondsLeft = 3;

/// A program as it runs.
struct Running {
    Programs programs;
    Course course;
    std::size_t index = 0;

    [[nodiscard]] const Values &values() const { return programs.values; }
    [[nodiscard]] const Step &step() const { return course.segments.steps.at(index); }
    [[nodiscard]] double unitsInMinute() const { return values().timeUnit() == TimeUnit::Seconds ? 60 : 1; }
    [[nodiscard]] double minutesLeft() const { return values().value(Role::Countdown).value_or(0) / unitsInMinute(); }
    [[nodiscard]] double sv() const { return values().value(Role::Sv).value_or(0); }
    [[nodiscard]] bool isSoak(std::size_t at) const { return course.segments.rateOf(at) == 0; }
};

Task<Result<Running>> readRunning(Device device)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(programs, co_await readSelectedProgram(device));
    const std::set<int> moving = addressesOf(*device.model, {Role::Run, Role::Segment, Role::Countdown, Role::Sv});
    RS_CO_TRY(co_await refresh(device, programs.values, moving));
    const int segment = programs.values.raw(Role::Segment).value_or(0);
    if (programs.values.isRunning() != true)
        co_return failAt(device.station, ErrorKind::State, Tr::tr("No program is running."));
    if (!programs.selected.contains(segment))
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("The running segment is not in the selected group, so nothing was written."));
    co_return Running{programs, programs.courseOf(programs.selected),
                      static_cast<std::size_t>(segment - programs.selected.first)};
}

Result<Change> longerCountdown(const Running &run, double minutes, bool trustInferred)
{
    const Model &model = run.values().model();
    if (const QString reason = whyNoExtension(model); !reason.isEmpty())
        return fail(ErrorKind::State, reason);
    if (!run.values().isTimeUnitKnown())
        return fail(
            ErrorKind::State,
            Tr::tr("CT reads 0 and nobody has confirmed the time unit, so the added time could be 60-fold off."),
            Tr::tr("Confirm it in the station's settings, or with \"traits --time-unit\"."));
    if (run.course.isLead(run.index) || 60 * run.minutesLeft() < kLeastSecondsLeft)
        return fail(ErrorKind::State, Tr::tr("The program is between two steps, so nothing was written."),
                    Tr::tr("Try again when the next has begun."));
    const Parameter &countdown = model[Role::Countdown];
    RS_TRY(checkWritable(countdown, trustInferred));
    const double units = (run.minutesLeft() + minutes) * run.unitsInMinute();
    const double longest = run.values().range(countdown).max;
    if (units > longest)
        return fail(ErrorKind::State,
                    fill(Tr::tr("The countdown holds at most %1, and %2 are left."),
                         durationText(longest / run.unitsInMinute()), durationText(run.minutesLeft())),
                    Tr::tr("Add the time later, or hold the program."));
    return Change{&countdown, std::round(units * countdown.scale) / countdown.scale};
}

QString rampText(double from, double to, double minutes, TemperatureUnit unit)
{
    if (minutes <= 0)
        return fill(Tr::tr("SV jumps from %1 %3 to %2 %3."), from, to, toString(unit));
    return fill(Tr::tr("SV goes from %1 %3 to %2 %3 in %4, at %5 %3/h."), from, to, toString(unit),
                durationText(minutes), plainNumber(60 * std::abs(to - from) / minutes, 1));
}

} // namespace

QString whyNoExtension(const Model &model)
{
    if (model.find(Role::Countdown) != nullptr)
        return {};
    return fill(Tr::tr("The %1 has no countdown to add time to. Hold the program, and resume it when the time is up."),
                model.name);
}

Task<Result<StepChange>> planExtension(Device device, double minutes, TemperatureUnit unit)
{
    RS_CO_LET(run, co_await readRunning(device));
    RS_CO_TRY(atStation(device.station, longerCountdown(run, minutes, device.trustInferred)));
    const int step = run.course.stepOf(run.index);
    const double left = run.minutesLeft() + minutes;
    StepChange change{.shown = shownIn(run.values())};
    if (run.isSoak(run.index)) {
        change.effects << fill(Tr::tr("Step %1 is a soak at %2 %3. It has %4 left, and will have %5."), step,
                               run.step().target, toString(unit), durationText(run.minutesLeft()), durationText(left));
    } else {
        change.warnings << fill(Tr::tr("Step %1 is a ramp, so this makes it slower. It lengthens no soak."), step);
        change.effects << rampText(run.sv(), run.step().target, left, unit);
    }
    change.effects << Tr::tr("It applies to this firing only. The stored program stays as it is.");
    co_return change;
}

Task<Result<QString>> extendStep(Device device, double minutes)
{
    device.needs = AccessLevel::Operator;
    RS_CO_TRY(co_await checkUnchanged(device));
    RS_CO_LET(run, co_await readRunning(device));
    RS_CO_LET(change, atStation(device.station, longerCountdown(run, minutes, device.trustInferred)));
    const int segment = run.values().raw(Role::Segment).value_or(0);
    // The write path looks once more, so that a segment that has ended meanwhile gets nothing.
    device.shown.try_emplace((*device.model)[Role::Segment].address, static_cast<Raw>(segment));
    WritePath path(device);
    const std::vector<Change> changes(1, change);
    RS_CO_TRY(co_await path.apply(changes));
    const std::set<int> state = stateAddresses(*device.model);
    const Result<Values> after = co_await readValues(device, state);
    if (after && after->raw(Role::Segment) != segment)
        co_return failAt(
            device.station, ErrorKind::State,
            Tr::tr("The step ended just as the time was added, so the next step may have got that countdown."),
            Tr::tr("Check the time that it has left."));
    co_return fill(Tr::tr("Step %1 is %2 longer."), run.course.stepOf(run.index), durationText(minutes));
}

Task<Result<StepChange>> planSkip(Device device, TemperatureUnit unit)
{
    RS_CO_LET(run, co_await readRunning(device));
    const std::vector<Step> &steps = run.course.segments.steps;
    const int step = run.course.stepOf(run.index);
    std::size_t next = run.index;
    while (next < steps.size() && run.course.stepOf(next) == step)
        ++next;
    if (next == steps.size())
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("This is the last step, so there is none to skip to."),
                         Tr::tr("Stop the program to end it."));
    StepChange change{
        {fill(Tr::tr("The rest of step %1 is left out, and step %2 begins."), step, run.course.stepOf(next))},
        {},
        run.programs.selected.first + static_cast<int>(next),
        shownIn(run.values())};
    const Step &coming = steps[next];
    if (std::abs(coming.target - run.sv()) > kTolerance)
        change.effects << rampText(run.sv(), coming.target, coming.minutes, unit);
    if (run.isSoak(run.index))
        change.warnings << Tr::tr("This cuts a soak short. The firing will not pass, unless added time or a hold has "
                                  "given the soak its planned length already.");
    else if (std::abs(run.step().target - run.sv()) > kTolerance)
        change.warnings << fill(Tr::tr("SV has not reached %1 %2, so the next step does not run as it is drawn. A "
                                       "controller may also jump to that temperature."),
                                run.step().target, toString(unit));

    if (run.isSoak(next) && std::abs(coming.target - run.sv()) > kTolerance)
        change.warnings << fill(
            Tr::tr("Step %1 is a soak. Its time goes into reaching %2 %3, so the load may get no soak at all."),
            run.course.stepOf(next), coming.target, toString(unit));
    co_return change;
}

} // namespace rampsoak
