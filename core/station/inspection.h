// Finds out by reading alone how a unit differs from the manuals: its traits, its response times, and values that do
// not fit the model's map.
#pragma once

#include "bus/device.h"
#include "model/segment_reads.h"

namespace rampsoak {

struct ResponseTimes {
    int answers = 0;
    int unanswered = 0;
    Duration fastest{};
    Duration median{};
    Duration slowest{};
};

struct Inspection {
    int station = 0;
    ModelPtr model; ///< The map that it was read under. Null if it could not be read at all.
    bool recognised = false;
    Traits traits;
    std::optional<SegmentReads> segmentReads;
    ResponseTimes response;
    Registers registers; ///< With the unlisted ones that read other than 0.
    QStringList misfits; ///< A sentence for each thing that does not fit the map.
    std::vector<LogEntry> frames;
    std::optional<Error> failure; ///< What ended it early. The rest holds what was found until then.

    /// A sentence for each finding, apart from the misfits.
    [[nodiscard]] QStringList inWords() const;
};

/// It never writes. A device of no known model is read under the likeliest map of the catalog. It fails only if it is
/// cancelled. The traits that it finds are kept with the station.
Task<Result<Inspection>> inspect(Device device, Catalog catalog, Progress progress = {});

/// The sentences for Inspection::misfits. No I/O.
QStringList misfitsIn(const Values &values);

} // namespace rampsoak
