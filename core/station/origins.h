// Remembers, on disk, the recipe that each downloaded group was made from.
#pragma once

#include "bus/device.h"
#include "recipe/course.h"
#include "recipe/program.h"

namespace rampsoak {

/// A group is known by its segments, so it keeps its recipe when a restore brings it back.
struct KnownGroup {
    std::vector<Segment> segments;
    Origin origin;
};

/// The newest first.
Result<std::vector<KnownGroup>> knownGroups(const Device &device);
/// It takes the place of one with the same segments. The oldest are dropped in the end.
Result<> rememberGroup(const Device &device, const KnownGroup &group);

} // namespace rampsoak
