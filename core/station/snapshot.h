// One station's settings and programs: taking them, and comparing them. Putting them back is in restore.h.
#pragma once

#include "bus/device.h"

namespace rampsoak {

struct Snapshot {
    Values values;
    bool running = false;     ///< SV was the program's then, and no setting.
    bool edited = false;      ///< Its file was changed by hand or damaged, so its values are checked like typed ones.
    std::set<int> unfinished; ///< Segments whose writing had broken off.
};

/// What takeSnapshot() reads.
std::set<int> snapshotAddresses(const Model &model);
/// Reads those of the addresses that Device::readAhead lacks.
Task<Result<Values>> readWithAhead(Device device, std::set<int> addresses, Progress progress);
/// Every register that is not process state, or nothing.
Task<Result<Snapshot>> takeSnapshot(Device device, Progress progress = {});

struct Difference {
    const Parameter *parameter = nullptr;
    std::optional<double> first;
    std::optional<double> second;
    QString firstText;
    QString secondText;
};

/// For two snapshots of one model.
std::vector<Difference> differences(const Snapshot &first, const Snapshot &second, TemperatureUnit unit);
/// The differences that somebody made, the segments last. It leaves out the SV that the last program left behind.
std::vector<Difference> changesBetween(const Snapshot &first, const Snapshot &second, TemperatureUnit unit);

/// "P1 2.0 % → 9.0 %, I1 150 s → 90 s, and 3 more"
QString summaryOf(const std::vector<Difference> &differences);

} // namespace rampsoak
