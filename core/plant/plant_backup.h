// Backup, comparison and restore of many stations on any number of buses. For the main thread.
#pragma once

#include "plant/backup_file.h"
#include "plant/bus_host.h"

namespace rampsoak {

/// A station that cannot be read is listed as missing. It fails if none can be read.
Task<Result<Backup>> backUp(std::vector<Target> targets, Progress progress = {});

struct Pairing {
    Target target;
    SavedStation saved;
};

/// Finds each saved station's bus by name. A backup of one bus also fits a plant of one bus, whatever their names.
/// With `stations`, only those; with `from`, that saved station is paired with each of them.
Result<std::vector<Pairing>> pairUp(const Backup &backup, const std::vector<std::shared_ptr<BusHost>> &hosts,
                                    const std::vector<int> &stations = {}, std::optional<int> from = {});

struct Comparison {
    StationLabel label;
    std::vector<Difference> differences;
    QString mismatch;           ///< They differ as a whole: another model, or the station is on one side only.
    std::optional<Error> error; ///< The live station could not be read.

    [[nodiscard]] bool differs() const { return !differences.empty() || !mismatch.isEmpty(); }
};

/// The saved values come first, the live ones second.
Task<Result<std::vector<Comparison>>> compareWithLive(std::vector<Pairing> pairings, Progress progress = {});
std::vector<Comparison> compareBackups(const Backup &first, const Backup &second);

struct StationRestore {
    Target target;
    RestorePlan plan;
};

/// Checks every station, and writes nothing.
Task<Result<std::vector<StationRestore>>> planRestores(std::vector<Pairing> pairings, bool mayStop,
                                                       Progress progress = {});
/// First saves what will be overwritten as a backup in `dataFolder`, and yields its path. Ends at the first failure.
Task<Result<QString>> restoreAll(std::vector<StationRestore> restores, QString dataFolder, Progress progress = {});

} // namespace rampsoak
