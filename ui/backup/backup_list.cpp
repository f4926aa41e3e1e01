#include "backup/backup_list.h"

#include "history/timeline.h"
#include "plant/background.h"

#include <QFileInfo>
#include <QPointer>

namespace rampsoak::ui {

BackupList::BackupList(const Plant &plant)
    : Table({tr("Taken"), tr("Holds"), tr("Kind"), tr("Note")},
            tr("No backup is kept yet. A backup holds every setting and program that can be read over the bus.\nChoose "
               "Back up, or open a file.")),
      m_plant(plant)
{
    setObjectName("backups");
    setAccessibleName(tr("Backups"));
    setSelectionMode(QAbstractItemView::ExtendedSelection);
    fitColumns();
}

void BackupList::open(const QString &path)
{
    const QString whole = QFileInfo(path).absoluteFilePath();
    m_opened.removeAll(whole);
    m_opened << whole;
    reload(whole);
}

void BackupList::reload(const QString &wanted)
{
    m_wanted = wanted.isEmpty() ? m_wanted : wanted;
    QThreadPool::globalInstance()->start([self = QPointer(this), serial = ++m_asked, library = m_plant.backupLibrary(),
                                          catalog = m_plant.catalog(), reference = m_plant.backupSettings().reference,
                                          withDemo = m_plant.workspace().hasDemo(), opened = m_opened] {
        std::vector<KeptBackup> backups = library.list(reference, withDemo);
        for (const QString &path : opened) {
            if (std::ranges::count(backups, path, &KeptBackup::path) == 0)
                backups.insert(backups.begin(), {path, readBackup(path, catalog)});
        }
        onMainThread([self, serial, backups] {
            if (!self || serial != self->m_asked)
                return;
            const std::vector<KeptBackup> before = self->selected();
            self->clear();
            self->m_backups = backups;
            self->m_shown = serial;
            const QString chosen = std::exchange(self->m_wanted, {});
            self->showRows(chosen.isEmpty() && !before.empty() ? before.back().path : chosen);
        });
    });
}

void BackupList::showRows(const QString &wanted)
{
    for (const KeptBackup &kept : m_backups) {
        const QString kind = isReference(kept)              ? tr("reference")
                             : m_opened.contains(kept.path) ? QFileInfo(kept.path).fileName()
                             : isOfDemoPast(kept)           ? tr("simulated")
                             : isScheduled(kept)            ? tr("scheduled")
                                                            : tr("by hand");
        const Result<Backup> &backup = kept.backup;
        const bool isAbnormal = !backup || backup->isEdited() || !backup->missing.empty();
        const QString holds = backup ? contentsText(*backup) : tr("cannot be read");
        QTreeWidgetItem *item = addRow(
            {backup ? history::dateText(backup->created) : QString(), isAbnormal ? flagged(holds) : holds, kind,
             backup ? (backup->note.simplified() + ' ' + missingText(*backup)).trimmed() : backup.error().text()});
        item->setToolTip(2, tipFor(kept.path));
        item->setToolTip(3, tipFor(item->text(3)));
        setRowInk(item, isAbnormal ? std::optional(backup ? Ink::Caution : Ink::Trouble) : std::nullopt);
        if (topLevelItemCount() == 1 || kept.path == wanted)
            setCurrentItem(item, 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
    fitColumns();
    Q_EMIT loaded();
}

std::vector<KeptBackup> BackupList::selected() const
{
    std::vector<KeptBackup> chosen;
    for (const QModelIndex &index : selectionModel()->selectedRows())
        chosen.push_back(m_backups.at(index.row()));
    std::ranges::sort(chosen, {},
                      [](const KeptBackup &kept) { return kept.backup ? kept.backup->created : QDateTime(); });
    return chosen;
}

bool BackupList::isReference(const KeptBackup &kept) const
{
    return kept.path == m_plant.backupLibrary().pathOf(m_plant.backupSettings().reference);
}

} // namespace rampsoak::ui
