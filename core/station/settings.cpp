#include "station/settings.h"

#include "station/cautions.h"
#include "station/status.h"

namespace rampsoak {

namespace {

Result<std::vector<Change>> changesFor(const Device &device, const std::vector<Assignment> &assignments)
{
    if (!device.model)
        return fail(unknownDevice(device.station));
    std::vector<Change> changes;
    for (const Assignment &assignment : assignments) {
        RS_LET(parameter, atStation(device.station, device.model->lookUp(assignment.name)));
        if (parameter->role == Role::Segment)
            return failAt(device.station, ErrorKind::Input,
                          fill(Tr::tr("%1 cannot be set like a value."), parameter->name),
                          Tr::tr("Use the program's jump."));
        RS_LET(value, atStation(device.station, parseValue(*parameter, assignment.value)));
        changes.push_back({parameter, value});
    }
    return changes;
}

} // namespace

Task<Result<Reading>> getValues(Device device, QStringList names, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    std::vector<const Parameter *> parameters;
    for (const QString &name : names) {
        RS_CO_LET(parameter, atStation(device.station, device.model->lookUp(name)));
        parameters.push_back(parameter);
    }
    for (const Parameter &parameter : device.model->parameters()) {
        if (names.isEmpty() && parameter.segment == 0)
            parameters.push_back(&parameter);
    }
    std::set<int> addresses;
    for (const Parameter *parameter : parameters)
        addresses.merge(addressesToShow(*device.model, *parameter));
    const ReadOptions options{Priority::Bulk};
    RS_CO_LET(values, co_await readValues(device, addresses, options, progress));
    co_return Reading{values, parameters, device.traits->get().refusedRegisters};
}

Result<std::vector<Assignment>> parseAssignments(const QStringList &texts)
{
    std::vector<Assignment> assignments;
    for (const QString &text : texts) {
        assignments.push_back({text.section('=', 0, 0).trimmed(), text.section('=', 1).trimmed()});
        if (assignments.back().name.isEmpty() || assignments.back().value.isEmpty())
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not of the form NAME=VALUE."), quoted(text)),
                        Tr::tr("Write it like SV=250, with no spaces."));
    }
    return assignments;
}

Task<Result<WritePlan>> checkValues(Device device, std::vector<Assignment> assignments, Progress progress)
{
    RS_CO_LET(changes, changesFor(device, assignments));
    WritePath path(device);
    RS_CO_LET(plan, co_await path.check(changes, progress));
    const ReadOptions options{Priority::Bulk};
    RS_CO_LET(rest,
              co_await readValues(device, addressesForCautions(*device.model, plan.differing), options, progress));
    rest.merge(plan.before.registers());
    RS_CO_TRY(co_await refresh(device, rest, runningSegmentAddresses(rest), options, progress));
    plan.after = plan.before = rest;
    plan.after.merge(plan.wanted);
    co_return plan;
}

Task<Result<WritePlan>> setValues(Device device, std::vector<Assignment> assignments, Progress progress)
{
    RS_CO_LET(changes, changesFor(device, assignments));
    WritePath path(device);
    Result<WritePlan> plan = co_await path.apply(changes, progress);
    if (!plan && path.writeCount() > 0 && changes.size() > 1)
        plan.error().what += ' ' + Tr::tr("Some of the other values may have been written.");
    co_return plan;
}

} // namespace rampsoak
