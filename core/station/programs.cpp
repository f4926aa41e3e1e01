#include "station/programs.h"

#include "station/unfinished.h"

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
    RS_LET(unit, confirmedUnit(programs, options.timeUnit));
    const Compiled compiled = compile(recipe, {programs.values, unit, options.unit});
    RS_TRY(compiled.status(recipe));
    const Memory memory = memoryIn(programs.values);
    const bool hasSelection = programs.selected.first >= 1 && programs.selected.first <= model.segmentCount();
    RS_LET(first, options.inFreeRoom
                      ? firstFreeRoom(memory, static_cast<int>(compiled.segments.size()))
                      : Result<int>(options.firstSegment.value_or(hasSelection ? programs.selected.first : 1)));
    DownloadPlan plan{
        programs.values.sharedModel(), {first, compiled.segments}, unit, RunSettings::in(programs.values), memory};
    plan.name = recipe.name;
    plan.soakTolerance = recipe.soakTolerance;
    for (const Finding &finding : compiled.findings)
        plan.notes << finding.placed(recipe);

    RS_LET(placement, place(memory, plan.group));
    plan.after = placement.memory;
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
    plan.segments = segmentsWrittenBy(writes);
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

Recipe Programs::recipeOf(const Group &group) const
{
    Recipe recipe = toRecipe(group.segments, values.model(), timeUnit());
    recipe.start = 0;
    return recipe;
}

std::optional<Position> Programs::positionOf(const RunReading &reading, const Group &group, const Recipe &recipe) const
{
    if (!group.contains(reading.segment))
        return std::nullopt;
    Whereabouts whereabouts{static_cast<std::size_t>(reading.segment - group.first), reading.countdown,
                            reading.minutesInSegment, reading.sv};
    if (whereabouts.minutesLeft && timeUnit() == TimeUnit::Seconds)
        *whereabouts.minutesLeft /= 60;
    return positionIn(recipe, whereabouts);
}

bool isUnfinished(const Group &group, const std::set<int> &unfinished)
{
    return unfinished.lower_bound(group.first) != unfinished.upper_bound(group.last() + 1);
}

Task<Result<Programs>> readProgramSettings(Device device, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    const std::set<int> addresses = addressesOf(
        *device.model, {Role::Run, Role::StartMode, Role::FirstSegment, Role::Segment, Role::TimeUnit, Role::WaitBand,
                        Role::Repeats, Role::EndMode, Role::LowLimit, Role::HighLimit, Role::Mode, Role::Input});
    RS_CO_LET(values, co_await readValues(device, addresses, kBulk, progress.quiet()));
    RS_CO_LET(unfinished, unfinishedSegments(device));
    co_return Programs{values, {}, {values.raw(Role::FirstSegment).value_or(0), {}}, unfinished};
}

Task<Result<Programs>> readPrograms(Device device, Progress progress)
{
    RS_CO_LET(programs, co_await readProgramSettings(device, progress));
    RS_CO_TRY(co_await refresh(device, programs.values,
                               segmentAddresses(*device.model, 1, device.model->segmentCount()), kBulk, progress));
    const Memory memory = memoryIn(programs.values);
    programs.groups = groupsIn(memory);
    programs.selected = groupFrom(memory, programs.selected.first);
    co_return programs;
}

Task<Result<Programs>> readSelectedProgram(Device device, Progress progress)
{
    RS_CO_LET(programs, co_await readProgramSettings(device, progress));
    RS_CO_LET(group, co_await readGroup(device, programs.selected.first, device.model->segmentCount(), progress));
    programs.selected = group;
    programs.groups.push_back(group);
    co_return programs;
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
    Result<WritePlan> written = co_await applyToSegments(device, path, plan.changes, plan.segments, progress);
    if (written && device.onDownloaded)
        device.onDownloaded(plan);
    if (written)
        co_return {};
    if (path.writeCount() > 0)
        written.error().advice += ' ' + fill(Tr::tr("The download broke off, so the group in %1 may be half written. "
                                                    "It cannot be started from here until it is downloaded again."),
                                             plan.group.text());
    written.error().advice = written.error().advice.trimmed();
    co_return fail(written.error());
}

Task<Result<>> selectGroup(Device device, int first)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(group, co_await readGroup(device, first, 1));
    if (group.segments.empty())
        co_return failAt(device.station, ErrorKind::State, fill(Tr::tr("There is no program at segment %1."), first));
    const std::vector<Change> changes(1, Change{&(*device.model)[Role::FirstSegment], double(first)});
    WritePath path(device);
    RS_CO_TRY(co_await path.apply(changes));
    co_return {};
}

Task<Result<>> deleteGroup(Device device, Group group, Progress progress)
{
    RS_CO_LET(now, co_await readGroup(device, group.first, device.model->segmentCount(), progress));
    if (now != group)
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("The group has changed since it was read, so it is not deleted."));
    std::vector<Change> changes;
    std::set<int> segments;
    for (int number = group.first; number <= group.last(); ++number) {
        addSegment(changes, device.model->segments[number - 1], {});
        segments.insert(number);
    }
    WritePath path(device);
    RS_CO_TRY(co_await applyToSegments(device, path, changes, segments, progress));
    co_return {};
}

} // namespace rampsoak
