// Checks a set of changes against the controllers' rules, and puts the writes in a safe order. No I/O.
#pragma once

#include "model/values.h"

namespace rampsoak {

struct Change {
    const Parameter *parameter = nullptr;
    double value = 0;
    /// In place of `value`: what such a controller itself held, which may lie outside the ranges that we know.
    std::optional<Raw> asFound;
};

struct WritePlan {
    Values before;
    Values after;
    Registers wanted;                         ///< Every register of the changes, differing or not.
    std::vector<const Parameter *> differing; ///< By stage, then by address.
};

/// What has to be read before planWrites() can judge the changes.
std::set<int> addressesToPlan(const Model &model, const std::vector<Change> &changes);

/// Each value is checked against the station as it will be after all the changes.
Result<WritePlan> planWrites(const Values &station, const std::vector<Change> &changes, bool trustInferred);

/// Fails for a register that is read-only, unknown, or inferred and not confirmed.
Result<> checkWritable(const Parameter &parameter, bool trustInferred);
/// Whether the parameter may be written only while the program is stopped.
bool needsStoppedProgram(const Parameter &parameter);

/// The model's, except for the values that must go ahead of the others:
/// - An unlock, as the lock may bar the rest.
/// - Leaving the fixed setpoint, which turns the output off. Until then a new SV would heat.
/// - SVSE = 1, as only an SV that is written after it is sure to outlast a power cut.
WriteStage stageOf(const Parameter &parameter, Raw raw);
/// Null where the model has no register for it.
const Parameter *lockOf(const Model &model);

struct Block {
    int address = 0;
    std::vector<Raw> values;
    bool operator==(const Block &) const = default;
};

/// The writes of one stage. A block holds only listed registers that differ, so none is worn needlessly.
std::vector<Block> blocksFor(const Values &station, const Registers &wanted, WriteStage stage, bool mayJoin = true);

} // namespace rampsoak
