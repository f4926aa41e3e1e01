// The backups that are kept in the data folder, and what they tell of each station's past. It works on files, so the
// window calls it in the background.
#pragma once

#include "backup/backup_file.h"

namespace rampsoak {

struct KeptBackup {
    QString path;
    Result<Backup> backup;
};

class BackupLibrary
{
public:
    static constexpr int kMostListed = 500;

    BackupLibrary(const QString &dataFolder, Catalog catalog);

    /// The newest first, with the reference among them however old it is. Those of the demo plant's past are apart,
    /// so that they show only beside the demo plant.
    [[nodiscard]] std::vector<KeptBackup> list(const QString &reference = {}, bool withDemo = false) const;
    [[nodiscard]] QString pathOf(const QString &name) const { return m_folder + '/' + name; }
    [[nodiscard]] Result<Backup> read(const QString &name) const { return readBackup(pathOf(name), m_catalog); }

    /// Gives each station what was typed in for its panel items in the file at `replaced`, or else in the latest
    /// backup.
    void carryPanelItems(Backup &backup, const QString &replaced = {}) const;
    /// Yields the path.
    [[nodiscard]] Result<QString> keep(const Backup &backup) const;
    [[nodiscard]] Result<> keepOfDemo(const Backup &backup) const;
    /// `plant` tells one workspace's from another's. Of those in a row that hold the same, only the first and the last
    /// stay, so that the folder grows with the changes and not with time.
    [[nodiscard]] Result<QString> keepScheduled(const Backup &backup, const QString &plant) const;
    [[nodiscard]] std::optional<QDateTime> lastScheduled(const QString &plant) const;
    /// Keeps a copy that nothing replaces, and yields its name.
    [[nodiscard]] Result<QString> keepReference(const Backup &backup) const;

private:
    /// The newest first.
    [[nodiscard]] QStringList names(const QString &kind) const;
    [[nodiscard]] Result<QString> save(const Backup &backup, const QString &kind) const;

    QString m_folder;
    Catalog m_catalog;
};

bool isScheduled(const KeptBackup &kept);
bool isOfDemoPast(const KeptBackup &kept);

struct StationChange {
    StationLabel label;
    std::optional<QDateTime> after; ///< When it was last seen as it had been; nothing for its first backup.
    QDateTime seen;
    std::vector<Difference> differences; ///< They point into the catalog's models.
    QString text;

    /// "2026-01-30 08:00 – 2026-01-31 08:00"
    [[nodiscard]] QString whenText() const;
};

/// The newest first. A station's first backup is an entry too. An edited one is no witness, and is passed over.
std::vector<StationChange> timelineOf(const std::vector<KeptBackup> &backups);

} // namespace rampsoak
