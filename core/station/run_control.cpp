#include "station/run_control.h"

#include "bus/shown_state.h"
#include "station/program_watch.h"
#include "station/read_status.h"
#include "station/unfinished.h"

#include <QFile>

namespace rampsoak {

namespace {

constexpr Duration kLongestToggleWatch = 70s;
/// The toggle may act late, and the program may take one more step before it does.
constexpr Duration kToggleSettling = WritePath::kLongestLag + 200ms;

Task<Result<Values>> readRunState(Device device)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    const std::set<int> addresses =
        addressesOf(*device.model, {Role::Run, Role::StartMode, Role::FirstSegment, Role::Segment, Role::Mode});
    co_return co_await readValues(device, addresses);
}

Result<QString> outcomeOfToggle(const Device &device, ProgramState wanted, Delivery delivery,
                                const Result<Status> &after)
{
    const int station = device.station;
    const Port::Kind port = device.bus->settings().port.kind;
    const QString doubled =
        port != Port::ModbusTcp && port != Port::RtuOverTcp
            ? QString()
            : Tr::tr("A gateway that repeats requests can send the toggle twice, which undoes it. Set the gateway's "
                     "retries to 0; in mbusd that is -N 0.") +
                  ' ';
    const bool pause = wanted == ProgramState::Paused;
    const ProgramState found = after ? after->program : ProgramState::Unknown;
    const QString checkPanel =
        Tr::tr("On the panel, the PRO lamp flashes while the program runs and stays lit in a pause.");
    if (found == wanted)
        return pause ? Tr::tr("The program is paused.") : Tr::tr("The program is running again.");
    if (found == ProgramState::Running || found == ProgramState::Paused)
        return failAt(station, delivery == Delivery::Acknowledged ? ErrorKind::State : ErrorKind::NoAnswer,
                      pause ? Tr::tr("The pause toggle was sent once, and the program is running.")
                            : Tr::tr("The pause toggle was sent once, and the program is paused."),
                      doubled + Tr::tr("Try again."));
    if (after && after->values.isRunning() == false)
        return failAt(station, ErrorKind::State, Tr::tr("The program has ended or was stopped."));
    if (delivery == Delivery::Acknowledged)
        return Tr::tr("The pause toggle was acknowledged. Whether the program is now paused is unknown.") + ' ' +
               doubled + checkPanel;
    return failAt(
        station, ErrorKind::NoAnswer,
        Tr::tr("The pause toggle was sent once and not acknowledged. Whether the program is paused is unknown."),
        doubled + checkPanel);
}

QString whyUnknown(const Status &status)
{
    if (status.program == ProgramState::Waiting)
        return Tr::tr("Whether the program is paused is unknown: the wait band is holding its clock.");
    if (status.values.raw(Role::WaitBand) > 0 && ProgramWatch::canShowMovement(status.values))
        return Tr::tr(
            "Whether the program is paused is unknown: it stands still, but the wait band may be holding it.");
    return Tr::tr(
        "Whether the program is paused is unknown: nothing that can be read is sure to move in this segment.");
}

Task<Result<>> checkStart(Device device)
{
    RS_CO_LET(values, co_await readRunState(device));
    const Model &model = *device.model;
    RS_CO_TRY(atStation(device.station, checkWritable(model[Role::Run], device.trustInferred)));
    if (values.isRunning() == true)
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("The program is running already. Starting it again might restart it."),
                         Tr::tr("If it is paused, resume it. If it is holding after its end, stop it first."));
    if (values.raw(Role::StartMode) == 0)
        co_return failAt(
            device.station, ErrorKind::State,
            fill(Tr::tr("%1 is 0 (fixed setpoint), so no program can start."), model[Role::StartMode].name),
            fill(Tr::tr("Set %1 to 2 to start from PV, or to 1 to start from 0."), model[Role::StartMode].name));
    const int first = values.raw(Role::FirstSegment).value_or(0);
    RS_CO_LET(unfinished, unfinishedSegments(device));
    const int most = unfinished.empty() ? 1 : model.segmentCount();
    RS_CO_LET(group, co_await readGroup(device, first, most));
    if (group.segments.empty())
        co_return failAt(
            device.station, ErrorKind::State, fill(Tr::tr("There is no program at segment %1."), first),
            fill(Tr::tr("Download a recipe, or select another group with %1."), model[Role::FirstSegment].name));
    if (isUnfinished(group, unfinished))
        co_return failAt(device.station, ErrorKind::State,
                         fill(Tr::tr("The group in %1 is half written, as a download to it broke off."), group.text()),
                         Tr::tr("Download it again, or delete it."));
    co_return {};
}

} // namespace

QString StartPlan::summary(TemperatureUnit unit) const
{
    const Recipe recipe = programs.courseOf(programs.selected).recipe();
    return fill(recipe.name.isEmpty() ? Tr::tr("It runs %1, up to %2 %3.") : Tr::tr("It runs %4 in %1, up to %2 %3."),
                programs.selected.text(), recipe.peak(), toString(unit), quoted(recipe.name)) +
           ' ' + preview.opening;
}

Registers StartPlan::shown() const
{
    Values values = programs.values;
    const Group &group = programs.selected;
    for (int number = group.first; number <= std::min(group.last() + 1, values.model().segmentCount()); ++number) {
        const SegmentSlot &slot = values.model().segments[number - 1];
        const Segment segment = group.contains(number) ? group.segments[number - group.first] : Segment();
        values.set(*slot.target, segment.target);
        values.set(*slot.time, segment.time);
        if (!segment.isSeparator())
            values.set(*slot.output, segment.output);
    }
    return shownWithPv(values);
}

Task<Result<StartPlan>> planStart(Device device, TemperatureUnit unit, Progress progress)
{
    RS_CO_TRY(co_await checkStart(device));
    RS_CO_LET(programs, co_await readSelectedProgram(device, progress));
    StartPlan plan{programs, programs.preview(unit)};
    plan.warnings = programs.outputWarnings() + plan.preview.warnings;
    const Values &values = programs.values;
    const Parameter &target = *values.model().segments.front().target;
    for (int number = programs.selected.first; const Segment &segment : programs.selected.segments) {
        const double degrees = double(segment.target) / target.scale;
        if (!values.encode(target, degrees))
            plan.warnings << fill(
                Tr::tr("Segment %1 goes to %2 %3, outside LSP and USP, and may not run as it is written."), number,
                degrees, toString(unit));
        ++number;
    }
    const RunSettings settings = RunSettings::in(values);
    if (const WantedSettings wanted = programs.courseOf(programs.selected).origin.settings;
        settings.with(wanted) != settings)
        plan.warnings << fill(
            Tr::tr("The settings of all groups are no longer as this recipe asks. Download it again to get these: %1"),
            wanted.inWords(toString(unit)).join(' '));
    if (QFile::exists(device.planFile))
        plan.warnings << Tr::tr("This cancels the start that is planned for it.");
    if (programs.values.raw(Role::Mode) == 0)
        plan.warnings << Tr::tr("The controller is in manual mode, so its output will not follow the program.");
    if (!programs.values.isTimeUnitKnown())
        plan.warnings << Tr::tr("CT reads 0, so the times are taken as seconds, which nobody has confirmed. If the "
                                "controller counts minutes, the run is 60 times as long.");
    co_return plan;
}

Task<Result<QString>> startProgram(Device device)
{
    // An order that a killed program has left behind must not label this run.
    return startAnnounced(device, [file = device.orderFile]() -> Result<> {
        if (!file.isEmpty())
            QFile::remove(file);
        return {};
    });
}

Task<Result<QString>> startAnnounced(Device device, std::function<Result<>()> announce)
{
    device.needs = AccessLevel::Operator;
    WritePath path(device);
    RS_CO_TRY(co_await checkUnchanged(device));
    RS_CO_TRY(co_await checkStart(device));
    RS_CO_TRY(atStation(device.station, announce()));
    RS_CO_TRY(co_await path.start());
    const Result<Values> values = co_await readRunState(device);
    if (values && values->raw(Role::Mode) == 0)
        co_return Tr::tr(
            "The program is running, but the controller is in manual mode, so the output does not follow it.");
    co_return Tr::tr("The program is running.");
}

Task<Result<QString>> jumpTo(Device device, int segment)
{
    device.needs = AccessLevel::Operator;
    RS_CO_TRY(co_await takeLease(device));
    WritePath path(device);
    RS_CO_LET(values, co_await readRunState(device));
    const Model &model = *device.model;
    if (segment < 1 || segment > model.segmentCount())
        co_return failAt(device.station, ErrorKind::Input, fill(Tr::tr("There is no segment %1."), segment),
                         fill(Tr::tr("Allowed: 1 to %1."), model.segmentCount()));
    if (values.isRunning() != true)
        co_return failAt(device.station, ErrorKind::State, Tr::tr("No program is running."));
    RS_CO_LET(programs, co_await readSelectedProgram(device));
    const Group &group = programs.selected;
    if (!group.contains(values.raw(Role::Segment).value_or(0)))
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("The running segment is not in the selected group, so a jump cannot be checked."));
    if (!group.contains(segment))
        co_return failAt(device.station, ErrorKind::Input,
                         fill(Tr::tr("Segment %1 is outside the running group, which is %2."), segment, group.text()));
    const std::vector<Change> changes(1, Change{&model[Role::Segment], double(segment)});
    RS_CO_LET(plan, co_await path.apply(changes));
    const QString outcome = fill(plan.differing.empty() ? Tr::tr("The program is in segment %1 already.")
                                                        : Tr::tr("The program has jumped to segment %1."),
                                 segment);
    co_return (outcome + ' ' + programs.stepText(segment)).trimmed();
}

Task<Result<QString>> setPaused(Device device, PauseOptions options, Progress progress)
{
    device.needs = AccessLevel::Operator;
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    RS_CO_TRY(atStation(device.station, checkWritable((*device.model)[Role::Run], device.trustInferred)));
    RS_CO_TRY(co_await takeLease(device)); // Two pauses that both saw it run would undo each other.
    WritePath path(device);
    const ProgramState wanted = options.pause ? ProgramState::Paused : ProgramState::Running;
    RS_CO_LET(before, co_await readStatusAndLearn(device, kLongestToggleWatch, progress));
    if (before.values.isRunning() != true)
        co_return failAt(device.station, ErrorKind::State, Tr::tr("No program is running."));
    if (before.program == wanted)
        co_return options.pause ? Tr::tr("The program is paused already.") : Tr::tr("The program is running already.");
    const bool isKnown = before.program == ProgramState::Running || before.program == ProgramState::Paused;
    if (!isKnown && !options.toggleAnyway)
        co_return failAt(device.station, ErrorKind::PauseUnknown, whyUnknown(before));

    RS_CO_LET(delivery, co_await path.togglePause(options.pause ? Toggle::ToPause : Toggle::ToResume));
    RS_CO_TRY(co_await device.bus->sleep(kToggleSettling));
    const Result<Status> after = co_await readStatusAfterToggle(device, kLongestToggleWatch, progress);
    co_return outcomeOfToggle(device, wanted, delivery, after);
}

} // namespace rampsoak
