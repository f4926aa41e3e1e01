// Changing a station's address or a line's baud rate and format, and following the stations to their new settings.
#pragma once

#include "station/scan.h"

namespace rampsoak {

/// Reads only. Fails unless the model can be moved and nothing answers at `address`.
Task<Result<>> checkAddress(Device device, int address, Progress progress = {});
/// Succeeds once the station answers at `address`. Otherwise the error says where it is.
Task<Result<>> changeAddress(Device device, int address, Progress progress = {});

/// Whether registers set the model's line, and can set it to this.
Result<> checkLine(const Model &model, LineSettings line);

struct LineChange {
    BusSettings settings;
    LineSettings wanted;
    std::vector<int> stations; ///< The first goes alone, and the others follow only if it arrives.
    std::function<void(const WriteRecord &)> auditor;
};

struct LineOutcome {
    LineSettings line; ///< At which the first station answers now, for the bus to take.
    std::vector<int> moved;
    std::map<int, QString> problems; ///< By station.
};

/// It opens the port itself, several times. It fails only where nothing was written.
Task<Result<LineOutcome>> changeLine(Clock &clock, LinkMaker links, Catalog catalog, LineChange change,
                                     Progress progress = {});

} // namespace rampsoak
