// A controller's program memory: segments as the registers hold them, and the groups that they form.
#pragma once

#include "model/values.h"

namespace rampsoak {

struct Segment {
    Raw target = 0;
    Raw time = 0;
    Raw output = 0;

    /// A separator is all zero. The output limit is left out of the test, as the panel may leave one behind and a
    /// jump to 0 in no time is of no use.
    [[nodiscard]] bool isSeparator() const { return target == 0 && time == 0; }
    bool operator==(const Segment &) const = default;
};

/// Segments count from 1, as on the panel: segment n is at index n - 1.
using Memory = std::vector<Segment>;

struct Group {
    int first = 1;
    std::vector<Segment> segments;

    [[nodiscard]] int last() const { return first + static_cast<int>(segments.size()) - 1; }
    [[nodiscard]] bool contains(int segment) const { return segment >= first && segment <= last(); }
    /// "segments 3–7"
    [[nodiscard]] QString text() const;
    bool operator==(const Group &) const = default;
};

/// The registers of segments `first` to `last`, as far as the model has them.
std::set<int> segmentAddresses(const Model &model, int first, int last);
/// Nothing if the model has no such segment, or it has not been read.
std::optional<Segment> segmentIn(const Values &values, int number);
/// Every segment must have been read.
Memory memoryIn(const Values &values);

std::vector<Group> groupsIn(const Memory &memory);
/// What runs from `first`: empty if that is a separator.
Group groupFrom(const Memory &memory, int first);

struct Placement {
    Memory memory;
    std::vector<Group> damaged; ///< As they were. The group that began at the same segment is replaced, not damaged.
};

/// Puts a group and its separator into memory, and clears what is left of the group that it replaces.
Result<Placement> place(const Memory &memory, const Group &group);

/// The first segment at which `count` segments fit without touching any group.
Result<int> firstFreeRoom(const Memory &memory, int count);

} // namespace rampsoak
