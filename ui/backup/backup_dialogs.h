// The Backups page's small dialogs. Each yields nothing if the user cancels.
#pragma once

#include "live/plant.h"

class QWidget;

namespace rampsoak::ui {

struct BackupOrder {
    std::vector<Target> targets;
    QString note;
    bool toFile = false;
};
Pending<std::optional<BackupOrder>> askForBackup(QWidget *parent, const Plant &plant);

struct ReferenceOrder {
    std::vector<Target> targets;
    std::optional<SavedStation> saved; ///< The reference is one of these two.
    std::optional<Target> live;
};
Pending<std::optional<ReferenceOrder>> askForReference(QWidget *parent, const Plant &plant,
                                                       const std::vector<SavedStation> &saved);

/// Yields the minutes between backups, or 0.
Pending<std::optional<int>> askForSchedule(QWidget *parent, int minutes);

/// Yields the backup with its note and its panel items as they were typed.
Pending<std::optional<Backup>> askForDetails(QWidget *parent, const Backup &backup);

} // namespace rampsoak::ui
