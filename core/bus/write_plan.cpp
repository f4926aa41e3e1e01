#include "bus/write_plan.h"

#include <algorithm>

namespace rampsoak {

namespace {

bool isOneOf(const Parameter &parameter, std::initializer_list<Role> roles)
{
    return std::ranges::find(roles, parameter.role) != roles.end();
}

Result<> checkAllowedAtAll(const Parameter &parameter)
{
    if (parameter.readOnly)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is read-only."), parameter.name));
    if (parameter.role == Role::Run)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be set like a value."), parameter.name),
                    Tr::tr("Use the program's start, pause, resume and stop."));
    return {};
}

Result<> checkState(const Parameter &parameter, const Values &before, const Values &after)
{
    const Model &model = before.model();
    const bool running = before.isRunning().value_or(true);
    if (parameter.isLinkSetting())
        return fail(ErrorKind::Input, fill(Tr::tr("Changing %1 would cut the link."), parameter.name),
                    Tr::tr("Use Plant ▸ Change address or line in the window, or the controller's panel."));
    if (needsStoppedProgram(parameter) && running)
        return fail(ErrorKind::Running,
                    fill(Tr::tr("%1 cannot be changed while the program is running."), parameter.name));
    if (isOneOf(parameter, {Role::Segment, Role::Countdown}) && !running)
        return fail(ErrorKind::State,
                    fill(Tr::tr("%1 can be changed only while the program is running."), parameter.name));

    const bool setsOutput = isOneOf(parameter, {Role::Mv, Role::Mv1});
    if (setsOutput && after.raw(Role::Mode) != 0)
        return fail(ErrorKind::State, fill(Tr::tr("%1 can be set only in manual mode."), parameter.name),
                    fill(Tr::tr("Set %1 to 0 first."), model[Role::Mode].name));
    const bool goesManual = parameter.role == Role::Mode && after.raw(parameter) == 0;
    if ((setsOutput || goesManual) && after.raw(Role::ManualLock) != 0)
        return fail(ErrorKind::State, fill(Tr::tr("%1 forbids manual mode."), model[Role::ManualLock].name),
                    fill(Tr::tr("Set %1 to 0 first."), model[Role::ManualLock].name));
    return {};
}

/// Sets the changes in `after`, those first that the scale or range of others depends on.
Result<Registers> project(Values &after, std::vector<Change> changes)
{
    std::ranges::stable_sort(changes, {}, [](const Change &change) { return change.parameter->stage; });
    Registers wanted;
    for (const Change &change : changes) {
        const Parameter &parameter = *change.parameter;
        RS_TRY(checkAllowedAtAll(parameter));
        const Result<Raw> raw =
            change.asFound ? *change.asFound : toRaw(parameter.name, change.value, after.scale(parameter));
        if (!raw) // The range, where that is at fault too, says more.
            return fail(after.encode(parameter, change.value).error());
        if (!wanted.emplace(parameter.address, *raw).second)
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is given twice."), parameter.name));
        after.set(parameter, *raw);
    }
    return wanted;
}

} // namespace

Result<> checkWritable(const Parameter &parameter, bool trustInferred)
{
    if (parameter.readOnly)
        return checkAllowedAtAll(parameter);
    if (parameter.confidence == Confidence::Unknown)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("What %1 means is not known, so it is never written."), parameter.name));
    if (parameter.confidence == Confidence::Inferred && !trustInferred)
        return fail(ErrorKind::Inferred,
                    fill(Tr::tr("The register of %1 is inferred from an unclear manual, and is written only once you "
                                "have confirmed it."),
                         parameter.name));
    return {};
}

bool needsStoppedProgram(const Parameter &parameter)
{
    // A running program owns SV, and the others would redirect, stop or rescale it as a side effect.
    return parameter.segment > 0 || isOneOf(parameter, {Role::Sv, Role::FirstSegment, Role::StartMode, Role::TimeUnit});
}

WriteStage stageOf(const Parameter &parameter, Raw raw)
{
    if (parameter.stage == WriteStage::Lock && raw == 0)
        return WriteStage::Unlock;
    const bool goesEarly = isOneOf(parameter, {Role::StartMode, Role::SvKept}) && raw != 0;
    return goesEarly ? std::min(parameter.stage, WriteStage::AlarmMode) : parameter.stage;
}

const Parameter *lockOf(const Model &model)
{
    const auto found = std::ranges::find(model.parameters(), WriteStage::Lock, &Parameter::stage);
    return found == model.parameters().end() ? nullptr : &*found;
}

std::set<int> addressesToPlan(const Model &model, const std::vector<Change> &changes)
{
    std::set<int> addresses{model.signature.address};
    for (const Change &change : changes) {
        const Parameter &parameter = *change.parameter;
        addresses.merge(addressesToCheck(model, parameter));
        if (needsStoppedProgram(parameter) || isOneOf(parameter, {Role::Segment, Role::Countdown}))
            addresses.insert(model[Role::Run].address);
        if (isOneOf(parameter, {Role::Mv, Role::Mv1, Role::Mode}))
            addresses.insert({model[Role::Mode].address, model[Role::ManualLock].address});
    }
    return addresses;
}

Result<WritePlan> planWrites(const Values &station, const std::vector<Change> &changes, bool trustInferred)
{
    WritePlan plan{station, station, {}, {}};
    RS_LET(wanted, project(plan.after, changes));
    plan.wanted = wanted;
    for (const Change &change : changes) {
        const Parameter &parameter = *change.parameter;
        // The output of automatic control, and a program's SV, pass through any value by chance.
        const bool moving = isOneOf(parameter, {Role::Mv, Role::Mv1, Role::Sv});
        const bool differs = station.raw(parameter) != plan.after.raw(parameter);
        if (differs && !change.asFound)
            RS_TRY(plan.after.encode(parameter, change.value));
        if (differs)
            plan.differing.push_back(&parameter);
        else if (moving && !change.asFound)
            RS_TRY(checkState(parameter, station, plan.after));
    }
    std::ranges::sort(plan.differing, {},
                      [&](const Parameter *p) { return std::pair(stageOf(*p, wanted.at(p->address)), p->address); });
    for (const Parameter *parameter : plan.differing)
        RS_TRY(checkWritable(*parameter, trustInferred));
    for (const Parameter *parameter : plan.differing)
        RS_TRY(checkState(*parameter, station, plan.after));
    return plan;
}

std::vector<Block> blocksFor(const Values &station, const Registers &wanted, WriteStage stage, bool mayJoin)
{
    const Model &model = station.model();
    const bool joinable = mayJoin && (stage == WriteStage::Setting || stage == WriteStage::Segment);
    std::vector<Block> blocks;
    for (const auto &[address, raw] : wanted) {
        const Parameter *parameter = model.at(address);
        if (parameter == nullptr || stageOf(*parameter, raw) != stage || station.raw(*parameter) == raw)
            continue;
        const int size = blocks.empty() ? 0 : static_cast<int>(blocks.back().values.size());
        if (joinable && size > 0 && size < model.maxWrite && blocks.back().address + size == address)
            blocks.back().values.push_back(raw);
        else
            blocks.push_back({address, {raw}});
    }
    // A low limit that would pass the present high one goes after it.
    std::ranges::stable_partition(blocks, [&](const Block &block) {
        const QString &above = model.at(block.address)->below;
        return above.isEmpty() || station.hasWrapped(*model.find(above)) ||
               block.values.front() < station.raw(*model.find(above));
    });
    return blocks;
}

} // namespace rampsoak
