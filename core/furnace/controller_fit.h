// Finds a controller's real band and times from how its output followed the error.
#pragma once

#include "furnace/furnace.h"
#include "furnace/log.h"

#include <span>

namespace rampsoak::furnace {

/// Nothing unless the log has SV, and a PID explains the output well.
std::optional<Pid> fitController(std::span<const LogRow> log);

/// The same, where its times are known.
std::optional<Pid> fitBand(std::span<const LogRow> log, double integral, double derivative);

/// A tuning under which the model follows the log's SV as the furnace did. It bears noise and coarse logs, but several
/// tunings may do that, so it is no evidence of a gain.
std::optional<Pid> fitByLoop(const Physics &physics, const Heat &start, std::span<const LogRow> whole,
                             const Pid &guess);

} // namespace rampsoak::furnace
