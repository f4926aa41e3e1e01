// Gives the demo plant a past: runs, alarms and backups, all worked out by the simulator and labelled so.
#pragma once

#include "plant/workspace.h"

namespace rampsoak::engine {

/// Does nothing where the demo plant has a history in that folder already. The past ends at the present.
Result<> makeDemoPast(const QString &dataFolder, const BusConfig &bus = demoBus());

} // namespace rampsoak::engine
