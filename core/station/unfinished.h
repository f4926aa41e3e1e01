// Remembers, on disk, the segments whose writing broke off, so that no later run starts a half-written group.
#pragma once

#include "bus/write_path.h"

namespace rampsoak {

Result<std::set<int>> unfinishedSegments(const Device &device);

/// Applies changes that may include segments; with `found`, as WritePath::applyOver() does. Those in `differing` count
/// as unfinished from before the first write until all is verified, which also covers a crash. Success also clears an
/// earlier mark from each segment that is whole among the changes. It fails with ErrorKind::Rounding on finding
/// that the unit keeps no tenths.
Task<Result<WritePlan>> applyToSegments(Device device, WritePath &path, std::vector<Change> changes,
                                        std::set<int> differing, Progress progress, std::optional<Values> found = {});

/// For changes that the station is known to hold: clears the mark from each segment that is whole among them, and then
/// marks `halfWritten`.
Result<> settleUnfinished(const Device &device, const std::vector<Change> &changes, std::set<int> halfWritten);

/// The numbers of the segments that the plan writes to.
std::set<int> segmentsWrittenBy(const WritePlan &plan);

} // namespace rampsoak
