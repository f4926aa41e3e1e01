#include "station/programs.h"

namespace rampsoak {

namespace {

constexpr ReadOptions kBulk{Priority::Bulk};

Result<TimeUnit> confirmedUnit(const Programs &programs, std::optional<TimeUnit> given)
{
    const Model &model = programs.values.model();
    const Parameter *setting = model.find(Role::TimeUnit);
    if (setting == nullptr || programs.values.raw(*setting) == 1) {
        if (given != TimeUnit::Seconds)
            return TimeUnit::Minutes;
        return fail(setting != nullptr ? ErrorKind::State : ErrorKind::Input,
                    Tr::tr("The controller counts its program in minutes, not seconds."),
                    Tr::tr("A download never changes the unit, as that would rescale every group."));
    }
    if (given)
        return *given;
    return fail(ErrorKind::TimeUnit,
                fill(Tr::tr("%1 reads %2, which may mean that the program counts in seconds. A wrong unit is a 60-fold "
                            "error, so check C-T on the controller's panel."),
                     setting->name, programs.values.number(*setting)));
}

void addSegment(std::vector<Change> &changes, const SegmentSlot &slot, const Segment &segment)
{
    changes.push_back({slot.target, double(segment.target) / slot.target->scale});
    changes.push_back({slot.time, double(segment.time) / slot.time->scale});
    changes.push_back({slot.output, double(segment.output) / slot.output->scale});
}

Result<DownloadPlan> planFor(const Programs &programs, const Recipe &recipe, const DownloadOptions &options, bool trust)
{
    const Model &model = programs.values.model();
    DownloadPlan plan;
    RS_LET(unit, confirmedUnit(programs, options.timeUnit));
    RS_LET(compiled, compile(recipe, programs.values, unit));
    const bool hasSelection = programs.selected.first >= 1 && programs.selected.first <= model.segmentCount();
    plan.group = {options.firstSegment.value_or(hasSelection ? programs.selected.first : 1), compiled.segments};
    plan.timeUnit = unit;
    plan.notes = recipe.notes + compiled.notes;

    const Memory memory = memoryIn(programs.values);
    RS_LET(placement, place(memory, plan.group));
    plan.damaged = placement.damaged;
    for (const Group &group : programs.groups) {
        if (group.first == plan.group.first)
            plan.replaced = group;
    }
    for (int number = plan.group.first; number <= model.segmentCount(); ++number) {
        if (number <= plan.group.last() + 1 || placement.memory[number - 1] != memory[number - 1])
            addSegment(plan.changes, model.segments[number - 1], placement.memory[number - 1]);
    }
    plan.changes.push_back({&model[Role::FirstSegment], double(plan.group.first)});

    Values stopped = programs.values;
    stopped.set(model[Role::Run], 0);
    RS_LET(writes, planWrites(stopped, plan.changes, trust));
    plan.differing = static_cast<int>(writes.differing.size());
    plan.stopsProgram = programs.values.isRunning() == true;
    if (plan.stopsProgram && !options.stop)
        return fail(ErrorKind::Running,
                    Tr::tr("A program is running, and segments can be written only while it is stopped."));
    if (!plan.damaged.empty() && !options.allowDamage) {
        QStringList groups;
        for (const Group &group : plan.damaged)
            groups << group.text();
        return fail(ErrorKind::Damage, fill(Tr::tr("Writing %1 and the separator would damage the group in %2."),
                                            plan.group.text(), groups.join(Tr::tr(" and "))));
    }
    if (programs.values.raw(Role::StartMode) == 0)
        plan.notes << fill(Tr::tr("%1 is 0 (fixed setpoint). The program can start once it is 1, 2 or 3."),
                           model[Role::StartMode].name);
    return plan;
}

} // namespace

TimeUnit Programs::timeUnit() const
{
    return values.raw(Role::TimeUnit) == 0 ? TimeUnit::Seconds : TimeUnit::Minutes;
}

std::set<int> programSettingAddresses(const Model &model)
{
    return addressesOf(model,
                       {Role::Run, Role::StartMode, Role::FirstSegment, Role::Segment, Role::TimeUnit, Role::WaitBand,
                        Role::Repeats, Role::EndMode, Role::LowLimit, Role::HighLimit, Role::Mode});
}

Task<Result<Programs>> readPrograms(Device device, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    std::set<int> addresses = segmentAddresses(*device.model, 1, device.model->segmentCount());
    addresses.merge(programSettingAddresses(*device.model));
    RS_CO_LET(values, co_await readValues(device, addresses, kBulk, progress));
    const Memory memory = memoryIn(values);
    co_return Programs{values, groupsIn(memory), groupFrom(memory, values.raw(Role::FirstSegment).value_or(0))};
}

Task<Result<Programs>> readSelectedProgram(Device device, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(values, co_await readValues(device, programSettingAddresses(*device.model), kBulk, progress));
    const int first = values.raw(Role::FirstSegment).value_or(0);
    RS_CO_LET(group, co_await readGroup(device, first, device.model->segmentCount(), progress));
    co_return Programs{values, {group}, group};
}

Task<Result<Group>> readGroup(Device device, int first, int most, Progress progress)
{
    const int atOnce = std::max(1, device.model->maxSegmentRead / 3);
    Group group{first, {}};
    Values values(device.model);
    for (int number = first; number < first + most; ++number) {
        if (!segmentIn(values, number)) {
            const std::set<int> addresses = segmentAddresses(*device.model, number, number + atOnce - 1);
            RS_CO_TRY(co_await refresh(device, values, addresses, kBulk, progress.quiet()));
        }
        const Segment segment = segmentIn(values, number).value_or(Segment());
        if (segment.isSeparator())
            break;
        group.segments.push_back(segment);
    }
    co_return group;
}

Task<Result<DownloadPlan>> planDownload(Device device, Recipe recipe, DownloadOptions options, Progress progress)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(programs, co_await readPrograms(device, progress));
    co_return atStation(device.station, planFor(programs, recipe, options, device.trustInferred));
}

Task<Result<>> download(Device device, DownloadPlan plan, Progress progress)
{
    if (plan.stopsProgram) {
        WritePath stopper(device);
        RS_CO_TRY(co_await stopper.stop());
    }
    WritePath path(device);
    Result<WritePlan> written = co_await path.apply(plan.changes, progress);
    if (written)
        co_return {};
    if (path.hasWritten())
        written.error().advice += ' ' + fill(Tr::tr("The download broke off, so the group in %1 may be half written. "
                                                    "Download it again before you start it."),
                                             plan.group.text());
    written.error().advice = written.error().advice.trimmed();
    co_return fail(written.error());
}

} // namespace rampsoak
