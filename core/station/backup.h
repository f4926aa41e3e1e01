// One station's settings and programs: taking them, comparing them, and putting them back.
#pragma once

#include "bus/write_path.h"

namespace rampsoak {

struct Snapshot {
    Values values;
    bool running = false; ///< SV was the program's then, and no setting.
    bool edited = false;  ///< Its file was changed by hand, so its values are checked like typed ones.
};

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

struct RestorePlan {
    Snapshot current;
    std::vector<Difference> writes; ///< From the present value to the saved one.
    QStringList notes;
    bool stopsProgram = false;
    std::vector<Change> changes;
    std::set<int> segments; ///< Those that differ.
};

/// Writes nothing. Fails for another model, for a value that cannot be written, and for a running program unless
/// `mayStop`.
Task<Result<RestorePlan>> planRestore(Device device, Snapshot saved, TemperatureUnit unit, bool mayStop,
                                      Progress progress = {});
/// Ends by reading everything again and comparing.
Task<Result<>> restore(Device device, RestorePlan plan, Progress progress = {});

} // namespace rampsoak
