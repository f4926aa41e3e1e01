// The file of an inspection, for a bug report and for the simulator. docs/file-formats.md describes it.
#pragma once

#include "station/inspection.h"

namespace rampsoak {

inline constexpr JsonFormat kInspectionFormat{"rampsoak-inspection", 1, 64 << 20};

struct InspectedStation {
    QString bus;          ///< Empty where the bus has no name.
    BusSettings settings; ///< Of the port, only its kind is saved.
    Inspection inspection;
};

/// One station's findings, without its registers and frames.
QJsonObject findingsJson(const Inspection &inspection);

Result<> saveInspections(const QString &path, const std::vector<InspectedStation> &stations);
/// Yields the stations that could be read, without their frames and sentences.
Result<std::vector<InspectedStation>> readInspections(const QString &path, const Catalog &catalog);

} // namespace rampsoak
