// What the window knows of a station beyond its polls: its learned furnace, its last run, and P, I and D around an
// auto-tune.
#pragma once

#include "furnace/findings.h"
#include "live/last_run.h"
#include "plant/bus_host.h"
#include "report/outlook.h"

namespace rampsoak::ui {

struct KnownFurnace {
    std::optional<furnace::Furnace> furnace;
    furnace::Rating rating;
    QString problem; ///< Why it could not be read or learned.
    QString basis;   ///< Its files and its last run, as they were then.
};

struct Insight {
    std::shared_ptr<const KnownFurnace> furnace; ///< Null until it has been looked for.
    std::optional<history::Outlook> outlook;
    std::optional<LastRun> lastRun; ///< Only one that has ended lately, with no program since.

    std::optional<Values> beforeTuning;
    std::optional<Values> afterTuning;
    bool isReading = false;
};

/// For each full status. It starts at most one read.
void updateInsight(const std::shared_ptr<Insight> &insight, BusHost &host, const StationState &state);

Task<Result<Values>> readTuning(Device device);
/// "P1 2.0 %, I1 150 s, D1 25 s", or with `after`, "P1 2.0 → 3.1 %, …".
QString tuningText(const Values &before, const std::optional<Values> &after = {});

} // namespace rampsoak::ui
