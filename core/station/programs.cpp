#include "station/programs.h"

#include "model/pv_settings.h"
#include "station/unfinished.h"

namespace rampsoak {

namespace {

constexpr ReadOptions kBulk{Priority::Bulk};

} // namespace

Course Programs::courseOf(const Group &group) const
{
    const auto found = std::ranges::find(known, group.segments, &KnownGroup::segments);
    return {toRecipe(group.segments, values.model(), values.timeUnit()),
            found == known.end() ? Origin() : found->origin};
}

Preview Programs::preview(TemperatureUnit unit) const
{
    return previewOf(courseOf(selected), RunSettings::in(values), values.value(Role::Pv), unit);
}

QStringList Programs::outputWarnings() const
{
    if (values.raw(Role::OutputHigh) != 0)
        return {};
    return {
        fill(Tr::tr("The output limit %1 is 0, so the furnace will not heat."), values.model()[Role::OutputHigh].name)};
}

QString Programs::stepText(int segment) const
{
    const Course course = courseOf(selected);
    if (!selected.contains(segment) || course.origin.steps.empty())
        return {};
    const auto index = static_cast<std::size_t>(segment - selected.first);
    if (course.isLead(index))
        return fill(Tr::tr("Segment %1 is the lead, which takes SV back to the recipe's start."), segment);
    return course.stepOf(index) == segment
               ? QString()
               : fill(Tr::tr("Segment %1 is step %2 of the recipe."), segment, course.stepOf(index));
}

std::optional<Position> Programs::positionOf(const RunReading &reading, const Group &group, const Course &course) const
{
    if (!group.contains(reading.segment))
        return std::nullopt;
    Whereabouts whereabouts{static_cast<std::size_t>(reading.segment - group.first), reading.countdown,
                            reading.minutesInSegment, reading.sv, reading.svMoves};
    if (whereabouts.minutesLeft && values.timeUnit() == TimeUnit::Seconds)
        *whereabouts.minutesLeft /= 60;
    return positionIn(course.segments, whereabouts);
}

bool isUnfinished(const Group &group, const std::set<int> &unfinished)
{
    return unfinished.lower_bound(group.first) != unfinished.upper_bound(group.last() + 1);
}

Task<Result<Programs>> readProgramSettings(Device device, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    std::set<int> addresses = addressesOf(
        *device.model, {Role::Run,      Role::StartMode,    Role::FirstSegment, Role::Segment,    Role::TimeUnit,
                        Role::WaitBand, Role::Repeats,      Role::EndMode,      Role::LowLimit,   Role::HighLimit,
                        Role::Mode,     Role::OutputHigh,   Role::Input,        Role::Pv,         Role::Sv,
                        Role::Mv,       Role::Proportional, Role::Integral,     Role::Derivative, Role::Direction});
    addresses.merge(PvSettings::addresses(*device.model));
    RS_CO_LET(values, co_await readValues(device, addresses, kBulk, progress.quiet()));
    RS_CO_LET(unfinished, unfinishedSegments(device));
    // Without that file a group is still shown rightly, segment by segment. A download names the fault.
    co_return Programs{values,
                       {},
                       {values.raw(Role::FirstSegment).value_or(0), {}},
                       unfinished,
                       knownGroups(device).value_or(std::vector<KnownGroup>())};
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

} // namespace rampsoak
