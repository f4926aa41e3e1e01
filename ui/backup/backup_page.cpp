#include "backup/backup_page.h"

#include "access/sign_in.h"
#include "backup/backup_dialogs.h"
#include "backup/backup_keeper.h"
#include "backup/checklist_dialog.h"
#include "backup/plant_backup.h"
#include "base/text_file.h"
#include "history/timeline.h"
#include "plant/background.h"

#include <QFileInfo>
#include <QMenu>
#include <QTimer>

namespace rampsoak::ui {

namespace {

QString fileFilter()
{
    return BackupPage::tr("Backups (*.json)");
}

QString suggestedName(const QDateTime &time)
{
    return time.toLocalTime().toString("'backup-'yyyy-MM-dd-HHmm'.json'");
}

/// Yields the user's file if there is one, and else the kept one.
Result<QString> store(const BackupLibrary &library, Backup backup, const QString &path)
{
    library.carryPanelItems(backup, path);
    const Result<QString> kept = library.keep(backup);
    return path.isEmpty() ? kept : saveBackup(path, backup);
}

} // namespace

BackupPage::BackupPage(Plant &plant)
    : m_plant(plant), m_list(new BackupList(plant)), m_timeline(new TimelineView(plant)),
      m_restores(new RestoreView(plant, *m_bar)), m_banner(new UnfinishedBanner(plant, *m_restores, *m_bar))
{
    m_tabs->setObjectName("backupViews");
    m_tabs->addTab(makeListTab(), tr("Backups"));
    m_tabs->addTab(m_differences, tr("Differences"));
    m_tabs->addTab(m_timeline, tr("Timeline"));
    m_tabs->addTab(m_restores, tr("Last restore"));
    m_schedule->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout *top =
        row({command(tr("&Back up…"), "backUp", tr("Backup"), [this] { return takeBackup(); }),
             command(tr("&Open a file…"), "openBackupFile", tr("Backup"), [this] { return openFile(); }),
             command(tr("&Schedule…"), "schedule", tr("Backup"), [this] { return schedule(); }), m_schedule,
             command(tr("&Undo the last restore…"), "undoRestore", tr("Undo"), [this] { return m_restores->undo(); })});
    top->setStretch(3, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_banner);
    layout->addLayout(top);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_bar);

    connect(&plant, &Plant::updated, this, &BackupPage::refresh);
    connect(&plant, &Plant::written, m_differences, &DifferenceView::hideIfLive);
    connect(&plant, &Plant::backupsChanged, this, [this] {
        if (isVisible())
            m_list->reload();
    });
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &BackupPage::refresh);
    connect(m_list, &BackupList::loaded, this, [this] {
        m_timeline->present(m_list->all());
        m_hasSnapshots = QFileInfo::exists(m_plant.dataFolder() + "/snapshots");
    });
    connect(m_differences, &DifferenceView::restoreWanted, this,
            [this](const std::vector<DifferenceView::Ticked> &ticked) {
                follow(restoreTicked(ticked), m_plant, *m_bar, tr("Restore"));
            });
    connect(m_timeline, &TimelineView::restoreWanted, this, &BackupPage::restoreAsBefore);
    connect(m_restores, &RestoreView::reported, this, [this] {
        m_hasSnapshots = true;
        m_tabs->setCurrentWidget(m_restores);
    });
    connect(m_banner, &UnfinishedBanner::changed, this, &BackupPage::unfinishedChanged);
    QTimer::singleShot(0, m_banner, &UnfinishedBanner::check); // Once the whole window listens.
}

QPushButton *BackupPage::command(const QString &text, const char *name, const QString &source,
                                 const std::function<Work()> &work)
{
    return m_buttons[name] = button(text, name, [=, this] { follow(work(), m_plant, *m_bar, source); });
}

QPushButton *BackupPage::makeMore(QWidget &tab)
{
    auto *more = new QPushButton(tr("More"));
    more->setObjectName("moreOfBackup");
    more->setMenu(new QMenu(more));
    more->menu()->setToolTipsVisible(true);
    const auto add = [&](const QString &text, const char *name, const QString &source, Work (BackupPage::*work)()) {
        QAction *action = more->menu()->addAction(text, QKeySequence::mnemonic(text), this,
                                                  [=, this] { follow((this->*work)(), m_plant, *m_bar, source); });
        action->setObjectName(name);
        tab.addAction(m_rare[name] = action);
    };
    add(tr("Compare with o&ne station…"), "compareWithOne", tr("Comparison"), &BackupPage::compareWithOne);
    add(tr("No&te and panel settings…"), "backupDetails", tr("Backup"), &BackupPage::editDetails);
    add(tr("Panel chec&klist…"), "panelChecklist", tr("Backup"), &BackupPage::checklist);
    add(tr("Make it the r&eference"), "markReference", tr("Backup"), &BackupPage::markReference);
    add(tr("Save a cop&y…"), "saveCopy", tr("Backup"), &BackupPage::saveCopy);
    m_rare.at("markReference")->setToolTip(tr("A station that drifts from the reference raises an alarm."));
    return more;
}

QWidget *BackupPage::makeListTab()
{
    auto *tab = new QWidget;
    auto *side = new QVBoxLayout;
    side->addWidget(command(tr("&Restore…"), "restore", tr("Restore"), [this] { return restore(); }));
    side->addSpacing(8);
    side->addWidget(command({}, "compare", tr("Comparison"), [this] { return compare(); }));
    m_buttons["compare"]->setToolTip(tr("Select two backups to compare them with each other."));
    side->addWidget(makeMore(*tab));
    side->addStretch();
    auto *layout = new QHBoxLayout(tab);
    layout->addWidget(m_list, 1);
    layout->addLayout(side);
    return tab;
}

void BackupPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    m_list->reload();
    m_banner->check();
}

void BackupPage::open(const QString &path)
{
    m_tabs->setCurrentIndex(0);
    m_list->open(path);
}

void BackupPage::refresh()
{
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    const bool isFree = !m_bar->isRunning() && !m_plant.isWriting();
    const qsizetype count = isFree && !m_list->isLoading() ? rows.size() : 0;
    const bool hasStations = !m_plant.targets().empty();
    const auto enable = [this](const char *name, bool on) { m_buttons.at(name)->setEnabled(on); };
    enable("backUp", isFree && hasStations);
    enable("undoRestore", isFree && hasStations && m_hasSnapshots && m_plant.mayWrite());
    enable("restore", count == 1 && m_plant.busCount() > 0 && m_plant.mayWrite());
    enable("compare", count == 2 || (count == 1 && m_plant.busCount() > 0));
    m_differences->allowRestore(isFree && hasStations && m_plant.mayWrite());
    m_rare.at("compareWithOne")->setEnabled(isFree && hasStations);
    for (const char *name : {"backupDetails", "panelChecklist", "markReference", "saveCopy"})
        m_rare.at(name)->setEnabled(count == 1);
    m_buttons.at("compare")->setText(rows.size() == 2 ? tr("&Compare the two") : tr("&Compare with the plant"));
    const bool isReference = rows.size() == 1 && m_list->isReference(m_list->all().at(rows.front().row()));
    m_rare.at("markReference")->setText(isReference ? tr("No longer the r&eference") : tr("Make it the r&eference"));
    m_schedule->setText(scheduleText(m_plant.backupSettings()));
}

Result<Backup> BackupPage::chosen() const
{
    const std::vector<KeptBackup> selected = m_list->selected();
    return selected.empty() ? fail(ErrorKind::Input, tr("Select a backup first.")) : selected.front().backup;
}

Work BackupPage::takeBackup()
{
    const std::optional<BackupOrder> order = co_await askForBackup(this, m_plant);
    if (!order)
        co_return QString();
    QString path;
    if (order->toFile) {
        path = co_await pickFileToSave(this, tr("Back up"), fileFilter(), suggestedName(QDateTime::currentDateTime()));
        if (path.isEmpty())
            co_return QString();
        RS_CO_TRY(checkCanSave(path));
    }
    const Job job(m_plant, *m_bar, Job::Reads, tr("Backing up"));
    RS_CO_LET(backup, co_await backUp(order->targets, job.progress()));
    backup.note = order->note;
    const auto storing =
        inBackground([library = m_plant.backupLibrary(), read = backup, path] { return store(library, read, path); });
    RS_CO_LET(saved, co_await storing);
    m_tabs->setCurrentIndex(0);
    if (path.isEmpty())
        m_list->reload(saved);
    else
        m_list->open(saved);
    m_plant.checkDrift();
    const QString text =
        fill(tr("Saved %1 of %2 stations in %3."), backup.stations.size(), order->targets.size(), saved);
    if (backup.missing.empty())
        co_return text;
    co_return fail(ErrorKind::NoAnswer, text, missingText(backup));
}

Work BackupPage::openFile()
{
    const QString path = co_await pickFileToOpen(this, tr("Open a backup"), fileFilter());
    if (path.isEmpty())
        co_return QString();
    const auto reading = inBackground([path, catalog = m_plant.catalog()] { return readBackup(path, catalog); });
    RS_CO_TRY(co_await reading);
    open(path);
    co_return QString();
}

Work BackupPage::schedule()
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    const std::optional<int> minutes = co_await askForSchedule(this, m_plant.backupSettings().everyMinutes);
    if (!minutes)
        co_return QString();
    m_plant.setBackupSettings({*minutes, m_plant.backupSettings().reference});
    co_return scheduleText(m_plant.backupSettings());
}

Result<QString> BackupPage::showDifferences(std::vector<Comparison> comparisons, const DifferenceView::Sides &sides)
{
    const auto unread = std::ranges::count_if(comparisons, [](const Comparison &one) { return one.error.has_value(); });
    const QString summary = m_differences->present(std::move(comparisons), sides);
    m_tabs->setCurrentWidget(m_differences);
    if (unread > 0)
        return fail(ErrorKind::NoAnswer, fill(tr("Stations that could not be read: %1."), unread));
    return summary;
}

Work BackupPage::compare()
{
    RS_CO_LET(backup, chosen());
    const QString first = history::dateText(backup.created);
    if (const std::vector<KeptBackup> selected = m_list->selected(); selected.size() == 2) {
        RS_CO_LET(newer, Result<Backup>(selected.back().backup));
        co_return showDifferences(compareBackups(backup, newer), {first, history::dateText(newer.created)});
    }
    std::vector<Pairing> pairings;
    std::vector<Comparison> unplaced;
    for (const SavedStation &saved : backup.stations) {
        if (const std::shared_ptr<BusHost> host = hostFor(backup, saved.label, m_plant.hosts()))
            pairings.push_back({{host, saved.label.station}, saved});
        else
            unplaced.push_back({saved.label, {}, tr("Its bus is not in this workspace.")});
    }
    const Job job(m_plant, *m_bar, Job::Reads, tr("Comparing"));
    RS_CO_LET(comparisons, co_await compareWithLive(pairings, job.progress()));
    comparisons.insert(comparisons.end(), unplaced.begin(), unplaced.end());
    co_return showDifferences(comparisons, {first, tr("Now"), true});
}

Work BackupPage::compareWithOne()
{
    const std::vector<SavedStation> saved = chosen().value_or(Backup()).stations;
    std::optional<ReferenceOrder> order = co_await askForReference(this, m_plant, saved);
    if (!order)
        co_return QString();
    const Job job(m_plant, *m_bar, Job::Reads, tr("Comparing"));
    if (order->live) {
        const std::vector<Target> one{*order->live};
        RS_CO_LET(backup, co_await backUp(one, job.progress()));
        order->saved = backup.stations.front();
        std::erase(order->targets, *order->live);
    }
    std::vector<Pairing> pairings;
    for (const Target &target : order->targets)
        pairings.push_back({target, order->saved.value()});
    RS_CO_LET(comparisons, co_await compareWithLive(pairings, job.progress()));
    co_return showDifferences(comparisons, {order->saved.value().label.title(false), tr("Now"), true, true});
}

Work BackupPage::restore()
{
    RS_CO_LET(backup, chosen());
    co_return co_await m_restores->restoreFrom(backup, m_plant.selectedTarget());
}

Work BackupPage::restoreTicked(std::vector<DifferenceView::Ticked> ticked)
{
    RestoreOrder order;
    for (const auto &[station, saved, names] : ticked) {
        const std::optional<Target> target = targetAt(station, m_plant.hosts());
        if (!target)
            co_return fail(ErrorKind::Input, fill(tr("%1 is not in this workspace."), station.title(true)),
                           tr("Use Restore on the list of backups, which lets you choose its place."));
        order.pairings.push_back({*target, saved, names});
    }
    RS_CO_LET(outcome, co_await m_restores->run(order));
    if (m_differences->isLive()) { // The user goes on with the differences that are left.
        for (Pairing &pairing : order.pairings)
            pairing = {pairing.target, pairing.saved};
        const Job job(m_plant, *m_bar, Job::Reads, tr("Comparing"));
        const Result<std::vector<Comparison>> fresh = co_await compareWithLive(order.pairings, job.progress());
        if (!fresh)
            co_return outcome;
        const QString left = m_differences->renew(*fresh);
        outcome = outcome.isEmpty() ? outcome : outcome + ' ' + left;
    }
    if (outcome.isEmpty() || !m_restores->hasRemarks())
        m_tabs->setCurrentWidget(m_differences);
    co_return outcome;
}

void BackupPage::restoreAsBefore(const StationLabel &label, const QDateTime &created)
{
    const auto kept = std::ranges::find_if(m_list->all(), [&](const KeptBackup &one) {
        return one.backup && one.backup->created == created &&
               std::ranges::any_of(one.backup->stations, [&](const SavedStation &saved) {
                   return saved.label.isAt(label) && !saved.snapshot.edited;
               });
    });
    if (kept != m_list->all().end())
        follow(m_restores->restoreFrom(*kept->backup, targetAt(label, m_plant.hosts())), m_plant, *m_bar,
               tr("Restore"));
}

Work BackupPage::checklist()
{
    RS_CO_LET(backup, chosen());
    co_await showChecklist(*m_bar, backup.stations);
    co_return QString();
}

Work BackupPage::editDetails()
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    RS_CO_LET(backup, chosen());
    const QString path = m_list->selected().front().path;
    const std::optional<Backup> edited = co_await askForDetails(this, backup);
    if (!edited)
        co_return QString();
    // A file and its kept copy are one backup to the user, and later backups take the panel items from the copy.
    for (const KeptBackup &kept : m_list->all()) {
        const bool isTwin = kept.backup && kept.backup->created == backup.created && !kept.backup->isEdited() &&
                            !backup.isEdited() &&
                            std::ranges::none_of(compareBackups(*kept.backup, backup), &Comparison::differs);
        if (kept.path == path || isTwin)
            RS_CO_TRY(writeBackup(kept.path, *edited));
    }
    m_list->reload();
    co_return fill(tr("Saved %1."), path);
}

Work BackupPage::markReference()
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    BackupSettings settings = m_plant.backupSettings();
    settings.reference.clear();
    if (const std::vector<KeptBackup> selected = m_list->selected();
        selected.empty() || !m_list->isReference(selected.front())) {
        RS_CO_LET(backup, chosen());
        RS_CO_LET(name, m_plant.backupLibrary().keepReference(backup));
        settings.reference = name;
    }
    m_plant.setBackupSettings(settings);
    m_list->reload(m_plant.backupLibrary().pathOf(settings.reference));
    co_return settings.reference.isEmpty() ? tr("There is no reference.")
                                           : tr("The plant is compared with the reference now, and then every hour.");
}

Work BackupPage::saveCopy()
{
    RS_CO_LET(backup, chosen());
    const QString path = co_await pickFileToSave(this, tr("Save a copy"), fileFilter(), suggestedName(backup.created));
    if (path.isEmpty())
        co_return QString();
    RS_CO_LET(saved, saveBackup(path, backup));
    co_return fill(tr("Saved %1."), saved);
}

} // namespace rampsoak::ui
