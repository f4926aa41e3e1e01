// Carries the labels of a run from the program that starts it to the one that records it. That may be another, with
// another data folder, so they go in a file beside the station's others.
#pragma once

#include "history/run.h"

namespace rampsoak::history {

/// Just before the start.
Result<> placeOrder(const QString &path, const RunOrder &order);
/// Nothing unless one was placed shortly before this start. An older one is of a start that never went out.
std::optional<RunOrder> orderFor(const QString &path, UtcTime start);

} // namespace rampsoak::history
