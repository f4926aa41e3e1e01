#include "station/download.h"

#include "bus/shown_state.h"
#include "station/cautions.h"
#include "station/time_steps.h"
#include "station/unfinished.h"

#include <QFile>

namespace rampsoak {

namespace {

/// Lays the user's word on the time unit over the one that is kept.
Result<> settleTimeUnit(Values &values, std::optional<TimeUnit> given)
{
    const Parameter *setting = values.model().find(Role::TimeUnit);
    if (setting == nullptr || values.raw(*setting) != 0) {
        if (given == TimeUnit::Seconds)
            return fail(setting != nullptr ? ErrorKind::State : ErrorKind::Input,
                        Tr::tr("The controller counts its program in minutes, not seconds."),
                        Tr::tr("A download never changes the unit, as that would rescale every group."));
        if (setting == nullptr || values.raw(*setting) == 1 || given)
            return {};
    } else if (given || values.confirmedTimeUnit()) {
        values.confirmTimeUnit(given ? given : values.confirmedTimeUnit());
        return {};
    }
    return fail(ErrorKind::TimeUnit,
                fill(Tr::tr("%1 reads %2, which may mean that the program counts in seconds. A wrong unit is a 60-fold "
                            "error, so check C-T on the controller's panel."),
                     setting->name, values.number(*setting)));
}

void addSegment(std::vector<Change> &changes, const SegmentSlot &slot, const Segment &segment)
{
    changes.push_back({slot.target, double(segment.target) / slot.target->scale});
    changes.push_back({slot.time, double(segment.time) / slot.time->scale});
    changes.push_back({slot.output, double(segment.output) / slot.output->scale});
}

struct Fitting {
    Compiled compiled;
    Group group;
    Placement placement;
};

Result<Fitting> fitWith(const Programs &programs, const Recipe &recipe, const DownloadOptions &options,
                        const Destination &destination)
{
    const Compiled compiled = compile(recipe, destination);
    RS_TRY(compiled.status(recipe));
    const Memory memory = memoryIn(programs.values);
    const bool hasSelection = programs.selected.first >= 1 && programs.selected.first <= std::ssize(memory);
    RS_LET(first, options.inFreeRoom
                      ? firstFreeRoom(memory, static_cast<int>(compiled.segments.size()))
                      : Result<int>(options.firstSegment.value_or(hasSelection ? programs.selected.first : 1)));
    const Group group{first, compiled.segments};
    RS_LET(placement, place(memory, group));
    return Fitting{compiled, group, placement};
}

/// A lead segment is not worth another group.
Result<Fitting> fit(const Programs &programs, const Recipe &recipe, const DownloadOptions &options,
                    const Traits &traits)
{
    Destination destination{programs.values, programs.values.timeUnit(), options.unit, true,
                            traits.timesInTenths == Seen::No};
    Result<Fitting> roomy = fitWith(programs, recipe, options, destination);
    if (roomy && roomy->placement.damaged.empty())
        return roomy;
    destination.hasSlotToSpare = false;
    Result<Fitting> tight = fitWith(programs, recipe, options, destination);
    if (tight && (!roomy || tight->placement.damaged.size() < roomy->placement.damaged.size()))
        return tight;
    if (!roomy && tight.error().text() != roomy.error().text())
        roomy.error().what += ' ' + Tr::tr("One of them is a lead segment from 0 to the recipe's start, without which "
                                           "the first step would not run as it is drawn.");
    return roomy;
}

/// The group that holds the recipe already, or else free room, rather than a group that somebody has keyed in.
Result<Fitting> fitToStart(const Programs &programs, const Recipe &recipe, DownloadOptions options,
                           const Traits &traits)
{
    Result<Fitting> usual = fit(programs, recipe, options, traits);
    if (options.firstSegment || options.inFreeRoom)
        return usual;
    options.inFreeRoom = true;
    const Result<Fitting> apart = fit(programs, recipe, options, traits);
    options.inFreeRoom = false;
    for (const Group &group : programs.groups) {
        options.firstSegment = group.first;
        if (Result<Fitting> there = fit(programs, recipe, options, traits); there && there->group == group)
            return there;
    }
    if (!programs.unfinished.empty()) { // Most likely this very recipe, whose download broke off.
        const auto broken = std::ranges::find_if(
            programs.groups, [&](const Group &group) { return isUnfinished(group, programs.unfinished); });
        options.firstSegment = broken == programs.groups.end() ? *programs.unfinished.begin() : broken->first;
        if (Result<Fitting> there = fit(programs, recipe, options, traits); there && there->placement.damaged.empty())
            return there;
    }
    const bool isReplaceable =
        programs.selected.segments.empty() || !programs.courseOf(programs.selected).origin.steps.empty();
    return !apart || (usual && usual->placement.damaged.empty() && isReplaceable) ? usual : apart;
}

/// Adds the changes of STA, WB, RE and END, and yields the station with them made.
Values addSharedChanges(DownloadPlan &plan, const DownloadOptions &options)
{
    const RunSettings before = RunSettings::in(plan.found);
    RunSettings &after = plan.settings = before.with(plan.course.origin.settings);
    after.startMode = options.isToStart && before.startMode == 0 ? 2 : before.startMode;
    Values changed = plan.found;
    const auto add = [&](Role role, double from, double to, const QString &effect) {
        const Parameter &parameter = changed.model()[role];
        if (std::abs(from - to) < kTolerance)
            return;
        changed.set(parameter, static_cast<Raw>(std::lround(to * parameter.scale)));
        plan.changes.push_back({&parameter, to});
        plan.shared.push_back(
            {{&parameter, from, to, plan.found.number(parameter), changed.number(parameter)}, effect});
    };
    add(Role::StartMode, before.startMode, after.startMode,
        fill(Tr::tr("It gives up its fixed setpoint of %1, and will heat only while a program runs."),
             changed.text(changed.model()[Role::Sv], options.unit)));
    add(Role::WaitBand, before.waitBand, after.waitBand, after.waitText(toString(options.unit)));
    add(Role::Repeats, before.repeats, after.repeats, after.repeatText());
    add(Role::EndMode, before.holdsEnd ? 1 : 0, after.holdsEnd ? 1 : 0, after.endText());
    return changed;
}

void addRemarks(DownloadPlan &plan, const Recipe &recipe, const Compiled &compiled, const DownloadOptions &options)
{
    const Values &values = plan.found;
    const Values changed = addSharedChanges(plan, options);
    plan.preview = previewOf(plan.course, plan.settings, values.value(Role::Pv), options.unit);
    plan.warnings = plan.preview.warnings;
    for (const Caution &caution :
         options.isToStart ? std::vector<Caution>() : cautionsOn(values, changed, options.unit))
        plan.warnings << caution.text;
    plan.rounding = compiled.rounding;
    if (!plan.rounding.isEmpty())
        plan.warnings.prepend(plan.rounding);
    for (const Finding &finding : compiled.findings)
        (finding.severity == Finding::Note ? plan.notes : plan.warnings) << finding.placed(recipe);
    if (plan.course.hasLead())
        plan.notes << fill(Tr::tr("Segment %1 is a lead, which takes SV from 0 to the recipe's start at %2 %3."),
                           plan.group.first, plan.course.origin.start, toString(options.unit));
    if (values.raw(Role::TimeUnit) == 0 && !options.timeUnit)
        plan.warnings << fill(Tr::tr("CT reads 0, and the times are written in %1, as was confirmed for this station. "
                                     "If C-T or the controller has been changed since, confirm the unit again."),
                              toString(values.timeUnit()));
    if (plan.settings.startMode == 0)
        plan.notes << fill(Tr::tr("%1 is 0 (fixed setpoint). The program can start once it is 1, 2 or 3."),
                           values.model()[Role::StartMode].name);
}

Result<> checkConsent(const DownloadPlan &plan, const DownloadOptions &options)
{
    if (plan.stopsProgram && !options.stop)
        return fail(ErrorKind::Running,
                    Tr::tr("A program is running, and segments can be written only while it is stopped."));
    if (!plan.rounding.isEmpty() && !options.allowRounding)
        return fail(ErrorKind::Rounding, plan.rounding);
    if (plan.damaged.empty() || options.allowDamage)
        return {};
    QStringList groups;
    for (const Group &group : plan.damaged)
        groups << group.text();
    return fail(ErrorKind::Damage, fill(Tr::tr("Writing %1 and the separator would damage the group in %2."),
                                        plan.group.text(), groups.join(Tr::tr(" and "))));
}

Result<DownloadPlan> planFor(Programs programs, const Recipe &recipe, const DownloadOptions &options,
                             const Device &device)
{
    const Model &model = programs.values.model();
    RS_TRY(settleTimeUnit(programs.values, options.timeUnit));
    RS_LET(fitting, options.isToStart ? fitToStart(programs, recipe, options, device.traits->get())
                                      : fit(programs, recipe, options, device.traits->get()));
    DownloadPlan plan{
        .found = programs.values,
        .group = fitting.group,
        .course = {toRecipe(fitting.group.segments, model, programs.values.timeUnit()), fitting.compiled.origin},
        .before = memoryIn(programs.values),
        .after = fitting.placement.memory,
        .damaged = fitting.placement.damaged,
        .stopsProgram = programs.values.isRunning() == true};
    addRemarks(plan, recipe, fitting.compiled, options);
    plan.warnings = programs.outputWarnings() + plan.warnings;
    if (!options.isToStart && QFile::exists(device.planFile))
        plan.warnings << Tr::tr("A start is planned for it, which is not made if this changes its program.");
    for (const Group &group : programs.groups) {
        if (group.first == plan.group.first) {
            plan.replaced = group;
            plan.replacedName = programs.courseOf(group).origin.name;
        }
    }
    for (int number = plan.group.first; number <= model.segmentCount(); ++number) {
        if (number <= plan.group.last() + 1 || plan.after[number - 1] != plan.before[number - 1])
            addSegment(plan.changes, model.segments[number - 1], plan.after[number - 1]);
    }
    plan.changes.push_back({&model[Role::FirstSegment], double(plan.group.first)});

    Values stopped = programs.values;
    stopped.set(model[Role::Run], 0);
    RS_LET(writes, planWrites(stopped, plan.changes, device.trustInferred));
    plan.segments = segmentsWrittenBy(writes);
    plan.differing = static_cast<int>(writes.differing.size());
    RS_TRY(checkConsent(plan, options));
    return plan;
}

/// Ahead of the writes, so that no run of the group can be judged without them.
Result<> keepFacts(const Device &device, const DownloadPlan &plan)
{
    Traits traits = device.traits->get();
    traits.timeUnit = plan.found.confirmedTimeUnit();
    if (traits != device.traits->get())
        RS_TRY(device.traits->set(traits));
    return rememberGroup(device, {plan.group.segments, plan.course.origin});
}

/// `unfinished` are the segments that were marked so before the download.
Task<Result<>> takeBack(Device device, DownloadPlan plan, std::set<int> unfinished, Progress progress)
{
    for (Change &change : plan.changes)
        change.asFound = plan.found.raw(*change.parameter);
    WritePath path(device);
    RS_CO_TRY(co_await applyToSegments(device, path, plan.changes, plan.segments, progress));
    co_return settleUnfinished(device, plan.changes, unfinished);
}

} // namespace

QString SharedChange::text() const
{
    return fill(Tr::tr("%1 %2 → %3: %4"), difference.parameter->name, difference.firstText, difference.secondText,
                effect);
}

Registers DownloadPlan::written() const
{
    Registers registers = shown();
    for (const Role role : {Role::Pv, Role::Sv, Role::Segment})
        registers.erase(found.model()[role].address);
    registers[found.model()[Role::Run].address] = 0;
    for (const Change &change : changes)
        registers[change.parameter->address] = static_cast<Raw>(std::lround(change.value * change.parameter->scale));
    return registers;
}

Registers DownloadPlan::shown() const
{
    // Of the segments, those that are written and their two neighbours decide what is replaced or damaged.
    const int last = std::max(group.last(), replaced.value_or(group).last()) + 2;
    Registers registers = shownWithPv(found);
    std::erase_if(registers, [&](const auto &entry) {
        const int segment = found.model().at(entry.first)->segment;
        return segment > 0 && (segment < group.first - 1 || segment > last);
    });
    return registers;
}

Task<Result<DownloadPlan>> planDownload(Device device, Recipe recipe, DownloadOptions options, Progress progress)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(programs, co_await readPrograms(device, progress));
    forgetIfTimesDiffer(device, programs.values);
    co_return atStation(device.station, planFor(programs, recipe, options, device));
}

Task<Result<>> download(Device device, DownloadPlan plan, Progress progress)
{
    device.needs = AccessLevel::Operator;
    RS_CO_TRY(co_await checkUnchanged(device, progress));
    RS_CO_TRY(atStation(device.station, keepFacts(device, plan)));
    device.shown.clear();
    if (plan.stopsProgram) {
        WritePath stopper(device);
        RS_CO_TRY(co_await stopper.stop());
    }
    RS_CO_LET(unfinished, unfinishedSegments(device));
    const bool wasRounded = device.traits->get().timesInTenths == Seen::No;
    WritePath path(device);
    Result<WritePlan> written = co_await applyToSegments(device, path, plan.changes, plan.segments, progress);
    if (written)
        co_return {};
    if (written.error().kind == ErrorKind::Rounding && !wasRounded) {
        const Result<> takenBack = co_await takeBack(device, plan, unfinished, progress);
        if (takenBack)
            co_return failAt(
                device.station, ErrorKind::Changed,
                Tr::tr("The unit turned out to keep whole times only, so its old segments were put back."));
    }
    if (path.writeCount() > 0)
        written.error().advice += ' ' + fill(Tr::tr("The download broke off, so the group in %1 may be half written. "
                                                    "It cannot be started from here until it is downloaded again."),
                                             plan.group.text());
    written.error().advice = written.error().advice.trimmed();
    co_return fail(written.error());
}

Task<Result<>> selectGroup(Device device, int first)
{
    device.needs = AccessLevel::Operator;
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
    RS_CO_TRY(co_await takeLease(device));
    RS_CO_LET(now, co_await readGroup(device, group.first, device.model->segmentCount(), progress));
    if (now != group)
        co_return failAt(device.station, ErrorKind::Changed,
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
