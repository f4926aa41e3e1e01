#include "recipe/program.h"

#include <algorithm>

namespace rampsoak {

QString Group::text() const
{
    return segments.size() == 1 ? fill(Tr::tr("segment %1"), first) : fill(Tr::tr("segments %1–%2"), first, last());
}

std::set<int> segmentAddresses(const Model &model, int first, int last)
{
    std::set<int> addresses;
    for (int number = std::max(first, 1); number <= std::min(last, model.segmentCount()); ++number) {
        const SegmentSlot &slot = model.segments[number - 1];
        addresses.insert({slot.target->address, slot.time->address, slot.output->address});
    }
    return addresses;
}

std::optional<Segment> segmentIn(const Values &values, int number)
{
    if (number < 1 || number > values.model().segmentCount())
        return std::nullopt;
    const SegmentSlot &slot = values.model().segments[number - 1];
    const std::optional<Raw> target = values.raw(*slot.target);
    const std::optional<Raw> time = values.raw(*slot.time);
    const std::optional<Raw> output = values.raw(*slot.output);
    if (!target || !time || !output)
        return std::nullopt;
    return Segment{*target, *time, *output};
}

Memory memoryIn(const Values &values)
{
    Memory memory;
    for (int number = 1; number <= values.model().segmentCount(); ++number)
        memory.push_back(segmentIn(values, number).value_or(Segment()));
    return memory;
}

Group groupFrom(const Memory &memory, int first)
{
    if (first < 1 || first > std::ssize(memory))
        return {first, {}};
    const auto begin = memory.begin() + first - 1;
    return {first, {begin, std::ranges::find_if(begin, memory.end(), &Segment::isSeparator)}};
}

std::vector<Group> groupsIn(const Memory &memory)
{
    std::vector<Group> groups;
    for (int first = 1; first <= std::ssize(memory);) {
        const Group group = groupFrom(memory, first);
        if (!group.segments.empty())
            groups.push_back(group);
        first = group.last() + 2;
    }
    return groups;
}

Result<Placement> place(const Memory &memory, const Group &group)
{
    const int size = static_cast<int>(memory.size());
    if (group.first < 1 || group.first > size)
        return fail(ErrorKind::Input, fill(Tr::tr("There is no segment %1."), group.first),
                    fill(Tr::tr("Allowed: 1 to %1."), size));
    if (group.last() > size)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("The recipe needs %1 segments, and from segment %2 there is room for %3."),
                         group.segments.size(), group.first, size - group.first + 1));

    Placement placement{memory, {}};
    const std::vector<Group> before = groupsIn(memory);
    for (const Group &old : before) {
        if (old.first == group.first)
            std::fill_n(placement.memory.begin() + old.first - 1, old.segments.size(), Segment());
    }
    std::ranges::copy(group.segments, placement.memory.begin() + group.first - 1);
    if (group.last() < size)
        placement.memory[group.last()] = Segment();
    // Taking a group's separator damages it too: it would run on into the new one.
    for (const Group &old : before) {
        const bool overlaps = old.first <= group.last() + 1 && old.last() + 1 >= group.first;
        if (old.first != group.first && overlaps && groupFrom(placement.memory, old.first) != old)
            placement.damaged.push_back(old);
    }
    return placement;
}

Result<int> firstFreeRoom(const Memory &memory, int count)
{
    int first = 1;
    int most = 0;
    for (const Group &group : groupsIn(memory)) {
        const int room = group.first - 1 - first; // One slot is for the separator.
        if (room >= count)
            return first;
        most = std::max(most, room);
        first = group.last() + 2;
    }
    const int room = static_cast<int>(memory.size()) + 1 - first;
    if (room >= count)
        return first;
    return fail(
        ErrorKind::State,
        fill(Tr::tr("The recipe needs %1 segments, and the largest free room has %2."), count, std::max(most, room)),
        Tr::tr("Delete or replace a group."));
}

} // namespace rampsoak
