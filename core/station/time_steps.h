// Tells whether a unit keeps its segment times in tenths or in whole units, and suits times to one that keeps whole
// ones.
#pragma once

#include "bus/write_path.h"

namespace rampsoak {

bool hasTimesWithTenths(const Values &values);
/// A time with tenths, in a unit that was known to keep none, means another unit: the old one's traits are dropped.
void forgetIfTimesDiffer(const Device &device, Values &values);

/// Writes a whole time and then one with tenths, and puts the old time back. The answer goes into the traits.
Task<Result<bool>> tryTenths(Device device, const Parameter &time);
/// All that the register may hold during tryTenths().
std::vector<Raw> timesOfTryTenths(const Parameter &time);

/// Whether the write path has failed because the unit keeps whole times, which then goes into the traits. Where a lock
/// would look the same, it takes tryTenths() to tell.
Task<bool> failedOnTenths(Device device, const WritePath &path);

/// Rounds the times of each group so that its total holds. Yields the numbers of the segments that it has changed.
std::set<int> roundTimes(Values &values);

} // namespace rampsoak
