#include "station/backup.h"

#include "station/unfinished.h"

namespace rampsoak {

namespace {

QString textOf(const Values &values, const Parameter &parameter, TemperatureUnit unit)
{
    return values.raw(parameter) ? values.text(parameter, unit) : Tr::tr("(not saved)");
}

Result<RestorePlan> planFor(const Snapshot &current, Snapshot saved, TemperatureUnit unit, bool mayStop, bool trust)
{
    const Model &model = current.values.model();
    RestorePlan plan{current};
    // What the file leaves out stays as it is.
    Values merged = current.values;
    merged.merge(saved.values.registers());
    for (const Parameter &parameter : model.parameters()) {
        const std::optional<Raw> raw = saved.values.raw(parameter);
        if (raw && parameter.persistence == Persistence::Restored && (parameter.role != Role::Sv || !saved.running))
            plan.changes.push_back(
                {&parameter, double(*raw) / merged.scale(parameter), saved.edited ? std::nullopt : raw});
    }
    saved.values = merged;
    for (const Difference &difference : differences(current, saved, unit)) {
        const Parameter &parameter = *difference.parameter;
        if (parameter.persistence != Persistence::Restored) {
            plan.notes << fill(Tr::tr("%1 stays %2 (saved: %3), as a restore never writes it."), parameter.name,
                               difference.firstText, difference.secondText);
            continue;
        }
        plan.writes.push_back(difference);
        if (!saved.edited && !merged.encode(parameter, difference.second.value_or(0)))
            plan.notes << fill(Tr::tr("%1 = %2 is outside the manual's range, and is restored as it was saved."),
                               parameter.name, difference.secondText);
        if (parameter.role == Role::StartMode && difference.second == 0)
            plan.notes << fill(Tr::tr("%1 becomes 0, so the controller starts heating to its SV at once."),
                               parameter.name);
    }
    if (plan.writes.empty()) {
        plan.changes.clear();
        return plan;
    }
    if (saved.running)
        plan.notes << Tr::tr("SV is not restored, as it was saved while a program was running.");

    Values stopped = current.values;
    stopped.set(model[Role::Run], 0);
    RS_LET(writes, planWrites(stopped, plan.changes, trust));
    plan.segments = segmentsWrittenBy(writes);
    plan.stopsProgram = current.running;
    if (current.running && !mayStop)
        return fail(ErrorKind::Running, Tr::tr("A program is running, and a restore needs it stopped."));
    return plan;
}

} // namespace

Task<Result<Snapshot>> takeSnapshot(Device device, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    const int run = (*device.model)[Role::Run].address;
    std::set<int> addresses{run};
    for (const Parameter &parameter : device.model->parameters()) {
        if (parameter.persistence != Persistence::Live)
            addresses.insert(parameter.address);
    }
    const ReadOptions options{Priority::Bulk};
    RS_CO_LET(values, co_await readValues(device, addresses, options, progress));
    const bool running = values.isRunning() == true;
    values.forget(run);
    co_return Snapshot{values, running};
}

std::vector<Difference> differences(const Snapshot &first, const Snapshot &second, TemperatureUnit unit)
{
    std::vector<Difference> found;
    for (const Parameter &parameter : first.values.model().parameters()) {
        const bool isState = parameter.persistence == Persistence::Live ||
                             (parameter.role == Role::Sv && (first.running || second.running));
        if (!isState && first.values.raw(parameter) != second.values.raw(parameter))
            found.push_back({&parameter, first.values.value(parameter), second.values.value(parameter),
                             textOf(first.values, parameter, unit), textOf(second.values, parameter, unit)});
    }
    return found;
}

Task<Result<RestorePlan>> planRestore(Device device, Snapshot saved, TemperatureUnit unit, bool mayStop,
                                      Progress progress)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    if (device.model->id != saved.values.model().id)
        co_return failAt(device.station, ErrorKind::State,
                         fill(Tr::tr("Its model is %1, and the saved settings are for the %2."), device.model->name,
                              saved.values.model().name));
    RS_CO_LET(current, co_await takeSnapshot(device, progress));
    co_return atStation(device.station, planFor(current, saved, unit, mayStop, device.trustInferred));
}

Task<Result<>> restore(Device device, RestorePlan plan, Progress progress)
{
    if (plan.changes.empty())
        co_return {};
    WritePath path(device);
    if (plan.stopsProgram)
        RS_CO_TRY(co_await path.stop());
    const std::set<int> run{(*device.model)[Role::Run].address};
    RS_CO_LET(now, co_await readValues(device, run));
    if (now.isRunning() == true)
        co_return failAt(device.station, ErrorKind::Running,
                         Tr::tr("A program is running, and a restore needs it stopped."));

    Result<WritePlan> written = co_await applyToSegments(device, path, plan.changes, plan.segments, progress);
    if (!written && path.writeCount() > 0)
        written.error().what += ' ' + Tr::tr("The station is restored only in part.");
    RS_CO_LET(done, written);
    RS_CO_LET(check, co_await path.check(plan.changes, progress));
    if (check.differing.empty())
        co_return {};
    const Parameter &parameter = *check.differing.front();
    co_return failAt(device.station, ErrorKind::NotStored,
                     fill(Tr::tr("%1 was restored to %2 but now reads %3."), parameter.name,
                          done.after.number(parameter), check.before.number(parameter)),
                     Tr::tr("The controller may have changed it to suit another setting. Restore again."));
}

} // namespace rampsoak
