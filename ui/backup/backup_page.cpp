#include "backup/backup_page.h"

#include "base/text_file.h"
#include "common/dialogs.h"

namespace rampsoak::ui {

namespace {

QString fileFilter()
{
    return BackupPage::tr("Backups (*.json)");
}

QString introduction()
{
    return BackupPage::tr("A backup holds every setting and program that can be read over the bus.\n"
                          "Compare with one to see here what has changed since.");
}

QString titleOf(const StationLabel &label, bool withBus)
{
    return (withBus ? label.bus + ": " : QString()) + stationTitle(label.name, label.station);
}

Question restoreQuestion(const std::vector<StationRestore> &restores, bool withBus)
{
    Question question{
        {},
        {},
        {BackupPage::tr("Restore")},
        {BackupPage::tr("Station"), BackupPage::tr("Name"), BackupPage::tr("Now"), BackupPage::tr("Restored to")}};
    QStringList changed;
    QStringList stopped;
    QStringList notes;
    for (const auto &[target, plan] : restores) {
        const QString title = titleOf({target.host->config().name, target.station, target.config().name}, withBus);
        if (plan.writes.empty())
            continue;
        changed << title;
        if (plan.stopsProgram)
            stopped << title;
        for (const QString &note : plan.notes)
            notes << fill("%1: %2", title, note);
        for (const Difference &write : plan.writes)
            question.rows.push_back({title, write.parameter->name, write.firstText, write.secondText});
    }
    question.title = changed.size() == 1 ? fill(BackupPage::tr("Overwrite settings of %1?"), changed.first())
                                         : fill(BackupPage::tr("Overwrite settings of %1 stations?"), changed.size());
    question.paragraphs << BackupPage::tr(
        "The values below are written and read back. The present settings are saved first.");
    if (!stopped.isEmpty()) {
        question.paragraphs << flagged(
            fill(BackupPage::tr("This stops the running program of: %1."), stopped.join(", ")));
        question.answers = {BackupPage::tr("Stop and restore")};
    }
    constexpr qsizetype kNotesThatFit = 4;
    for (qsizetype index = notes.size() - 1; index >= kNotesThatFit; --index)
        question.rows.insert(question.rows.begin(), {flagged(notes.takeLast())});
    question.paragraphs << notes;
    return question;
}

} // namespace

BackupPage::BackupPage(Plant &plant)
    : m_plant(plant),
      m_backUp(button(tr("&Back up…"), "backUp", [this] { follow(backUpAll(), m_plant, *m_bar, tr("Backup")); })),
      m_compare(button(tr("&Compare with a backup…"), "compare",
                       [this] { follow(compare(), m_plant, *m_bar, tr("Comparison")); })),
      m_restore(
          button(tr("&Restore…"), "restore", [this] { follow(restoreFromFile(), m_plant, *m_bar, tr("Restore")); })),
      m_table(new Table({tr("Station"), tr("Name"), tr("In the backup"), tr("In the controller"), tr("Meaning")},
                        introduction()))
{
    m_all->setChecked(true);
    m_table->setObjectName("differences");
    m_table->fitColumns();
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(row({m_all, m_one, nullptr, m_backUp, m_compare, m_restore}));
    layout->addWidget(m_table, 1);
    layout->addWidget((new Label(tr("Items that are on a controller's panel only cannot be read, so no backup holds "
                                    "them. The Parameters page lists them."),
                                 Ink::Faint))
                          ->wrapped());
    layout->addWidget(m_bar);
    connect(&plant, &Plant::updated, this, &BackupPage::refresh);
    connect(&plant, &Plant::written, this, [this] {
        m_table->clear();
        m_table->setPlaceholder(introduction());
    });
}

void BackupPage::refresh()
{
    const bool free = !m_bar->isRunning() && (m_all->isChecked() || m_plant.selectedTarget());
    m_backUp->setEnabled(free && !m_plant.isWriting());
    m_compare->setEnabled(free && !m_plant.isWriting());
    m_restore->setEnabled(free && m_plant.mayWrite());
}

std::vector<Target> BackupPage::targets() const
{
    if (const std::optional<Target> one = m_plant.selectedTarget(); one && m_one->isChecked())
        return {*one};
    return m_plant.targets();
}

Result<std::vector<Pairing>> BackupPage::pairingsIn(const QString &path) const
{
    RS_LET(backup, readBackup(path, m_plant.catalog()));
    const std::optional<Target> one = m_plant.selectedTarget();
    if (m_all->isChecked() || !one)
        return pairUp(backup, m_plant.hosts());
    const auto isOfOtherBus = [&](const SavedStation &saved) {
        return saved.label.bus.compare(one->host->config().name, Qt::CaseInsensitive) != 0;
    };
    if (!std::ranges::all_of(backup.stations, isOfOtherBus))
        std::erase_if(backup.stations, isOfOtherBus);
    return pairUp(backup, {one->host}, {one->station});
}

Work BackupPage::backUpAll()
{
    const QString suggestion = QDateTime::currentDateTime().toString("'backup-'yyyy-MM-dd-HHmm'.json'");
    const QString path = co_await pickFileToSave(this, tr("Back up"), fileFilter(), suggestion);
    if (path.isEmpty())
        co_return QString();
    RS_CO_TRY(checkCanSave(path));
    const Job job(m_plant, *m_bar, Job::Reads, tr("Backing up"));
    RS_CO_LET(backup, co_await backUp(targets(), job.progress()));
    RS_CO_LET(saved, saveBackup(path, backup));
    const QString text = fill(tr("Saved %1 of %2 stations in %3."), backup.stations.size(),
                              backup.stations.size() + backup.missing.size(), saved);
    QStringList missing;
    for (const MissingStation &station : backup.missing)
        missing << titleOf(station.label, m_plant.busCount() > 1);
    if (missing.isEmpty())
        co_return text;
    co_return fail(ErrorKind::NoAnswer, text, fill(tr("These could not be read: %1."), missing.join(", ")));
}

Work BackupPage::compare()
{
    const QString path = co_await pickFileToOpen(this, tr("Compare with a backup"), fileFilter());
    if (path.isEmpty())
        co_return QString();
    m_table->clear();
    m_table->setPlaceholder(introduction());
    RS_CO_LET(pairings, pairingsIn(path));
    const Job job(m_plant, *m_bar, Job::Reads, tr("Comparing"));
    RS_CO_LET(comparisons, co_await compareWithLive(pairings, job.progress()));
    std::vector<QStringList> rows;
    for (const Comparison &one : comparisons) {
        const QString title = titleOf(one.label, m_plant.busCount() > 1);
        if (one.error || !one.mismatch.isEmpty())
            rows.push_back({title, {}, {}, {}, flagged(one.error ? one.error->what : one.mismatch)});
        for (const Difference &difference : one.differences)
            rows.push_back({title, difference.parameter->name, difference.firstText, difference.secondText,
                            difference.parameter->title});
    }
    m_table->setRows(rows);
    m_table->fitColumns();
    m_table->setPlaceholder(tr("No differences."));
    const auto unread = std::ranges::count_if(comparisons, [](const Comparison &one) { return one.error.has_value(); });
    const QString text = rows.empty() ? fill(tr("No differences from %1."), path)
                                      : fill(tr("Differences from %1: %2."), path, std::ssize(rows) - unread);
    if (unread == 0)
        co_return text;
    co_return fail(ErrorKind::NoAnswer, text, fill(tr("Stations that could not be read: %1."), unread));
}

Work BackupPage::restoreFromFile()
{
    const QString path = co_await pickFileToOpen(this, tr("Restore a backup"), fileFilter());
    if (path.isEmpty())
        co_return QString();
    RS_CO_LET(pairings, pairingsIn(path));
    const Job job(m_plant, *m_bar, Job::Writes, tr("Checking the backup"));
    RS_CO_LET(restores, co_await planRestores(pairings, true, job.progress()));
    const Question question = restoreQuestion(restores, m_plant.busCount() > 1);
    if (question.rows.empty())
        co_return fill(tr("Nothing to restore: the stations hold what %1 has."), path);
    if (co_await ask(this, question) != 0)
        co_return QString();
    RS_CO_LET(snapshot, co_await restoreAll(restores, m_plant.dataFolder(), job.progress()));
    co_return fill(tr("Restored and verified. The settings from before are in %1."), snapshot);
}

} // namespace rampsoak::ui
