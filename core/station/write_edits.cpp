#include "station/write_edits.h"

#include "station/unfinished.h"

namespace rampsoak {

namespace {

Result<std::vector<Change>> changesOf(const Device &device, const std::vector<Edit> &edits)
{
    std::vector<Change> changes;
    for (const Edit &edit : edits) {
        if (!device.model || device.model->at(edit.parameter->address) != edit.parameter)
            return failAt(device.station, ErrorKind::State,
                          Tr::tr("This is not the model that the changes were made for."));
        changes.push_back({edit.parameter, edit.value});
    }
    return changes;
}

EditReport reportOn(const WritePlan &plan, const std::vector<Edit> &edits, const Result<Values> &after)
{
    EditReport report{.after = after ? after->registers() : Registers()};
    for (const Edit &edit : edits) {
        EditResult &result = report.results.emplace_back(EditResult{edit.parameter});
        if (after)
            result.kind = after->raw(*edit.parameter) == plan.after.raw(*edit.parameter) ? EditResult::Written
                                                                                         : EditResult::NotWritten;
        if (result.kind == EditResult::NotWritten && !report.error)
            report.error =
                Error{ErrorKind::NotStored, readsBackText(*edit.parameter, plan.after.number(*edit.parameter), *after)};
    }
    if (!after)
        report.error = after.error();
    return report;
}

} // namespace

Task<Result<>> checkEdits(Device device, std::vector<Edit> edits, Progress progress)
{
    RS_CO_LET(changes, changesOf(device, edits));
    WritePath path(device);
    RS_CO_TRY(co_await path.check(changes, progress));
    co_return {};
}

Task<Result<EditReport>> writeEdits(Device device, std::vector<Edit> edits, Progress progress)
{
    RS_CO_LET(changes, changesOf(device, edits));
    WritePath path(device);
    RS_CO_LET(plan, co_await path.check(changes, progress));
    std::set<int> addresses;
    for (const Edit &edit : edits) {
        if (const Parameter *changed = conflictOf(edit, plan.before, plan.after))
            co_return failAt(
                device.station, ErrorKind::State,
                fill(Tr::tr("%1 has just been changed in the controller, so nothing was written."), changed->name));
        addresses.merge(addressesToShow(*device.model, *edit.parameter));
    }
    const Result<WritePlan> written =
        co_await applyToSegments(device, path, changes, segmentsWrittenBy(plan), progress);
    if (!written && path.writeCount() == 0)
        co_return fail(written.error());
    // Also after success, as a later write may have made the controller change an earlier one.
    const Result<Values> after = co_await readValues(device, addresses);
    EditReport report = reportOn(plan, edits, after);
    if (!written)
        report.error = written.error();
    co_return report;
}

} // namespace rampsoak
