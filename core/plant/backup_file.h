// A plant's backup, and the file that keeps it. docs/file-formats.md describes it.
#pragma once

#include "base/json_file.h"
#include "station/backup.h"

namespace rampsoak {

struct StationLabel {
    QString bus; ///< Empty where the bus had no name.
    int station = 0;
    QString name;
};

struct SavedStation {
    StationLabel label;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    Snapshot snapshot;
};

struct MissingStation {
    StationLabel label;
    QString reason;
};

struct Backup {
    QDateTime created;
    std::vector<SavedStation> stations;
    std::vector<MissingStation> missing; ///< Chosen, but they could not be read.
};

inline constexpr JsonFormat kBackupFormat{"rampsoak-backup", 1, 64 << 20};

Result<Backup> readBackup(const QString &path, const Catalog &catalog);
/// Yields the path that it used: a backup with stations missing goes beside an existing file, never over it.
Result<QString> saveBackup(const QString &path, const Backup &backup);

} // namespace rampsoak
