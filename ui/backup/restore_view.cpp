#include "backup/restore_view.h"

#include "backup/checklist_dialog.h"
#include "backup/restore_plan.h"
#include "plant/background.h"

namespace rampsoak::ui {

RestoreView::RestoreView(Plant &plant, JobBar &bar)
    : m_plant(plant), m_bar(bar),
      m_table(new Table({tr("Station"), tr("Outcome")},
                        tr("After a restore, this shows how it came out for each station.")))
{
    m_table->setObjectName("restoreReport");
    m_table->setAccessibleName(tr("Last restore"));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_detail->wrapped());
    m_detail->hide();
    connect(m_table, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem *item) {
        m_detail->setText(item != nullptr ? item->text(1) : QString());
        m_detail->setVisible(item != nullptr);
    });
}

Work RestoreView::restoreFrom(Backup backup, std::optional<Target> first)
{
    auto *dialog = new RestoreDialog(this, m_plant, backup, first);
    const Pending<std::optional<RestoreOrder>> asking =
        dialog->await<RestoreOrder>([dialog] { return dialog->order(); });
    const std::optional<RestoreOrder> order = co_await asking;
    if (!order)
        co_return QString();
    co_return co_await run(*order);
}

Work RestoreView::undo()
{
    for (const QString &path : snapshotsToUndo(m_plant.dataFolder(), m_plant.catalog())) {
        const auto reading = inBackground([path, catalog = m_plant.catalog()] { return readBackup(path, catalog); });
        RS_CO_LET(snapshot, co_await reading);
        const RestoreOrder order{pairToUndo(snapshot, m_plant.hosts())};
        if (!order.pairings.empty())
            co_return co_await run(order);
    }
    co_return fail(ErrorKind::Input, tr("There is no restore of these stations to undo."));
}

Work RestoreView::run(RestoreOrder order)
{
    return untilAsShown([this, order](const QString &changed) { return runOnce(order, changed); });
}

Work RestoreView::runOnce(RestoreOrder order, QString changed)
{
    const Job job(m_plant, m_bar, Job::Writes, tr("Checking the stations"));
    RS_CO_LET(restores, co_await planRestores(order.pairings, order.mayStop, job.progress()));
    const bool writes = std::ranges::any_of(restores, [](const StationRestore &one) { return one.writeCount() > 0; });
    if (writes) {
        Question question = restoreQuestion(restores, m_plant.busCount() > 1);
        question.changed = changed;
        std::vector<SavedStation> sources;
        std::ranges::transform(order.pairings, std::back_inserter(sources), &Pairing::saved);
        RS_CO_TRY(job.progress().quiet().step({}, 0, 0));
        int answer = co_await ask(&m_bar, question);
        while (answer == 1) {
            co_await showChecklist(m_bar, sources);
            answer = co_await ask(&m_bar, question);
        }
        if (answer != 0)
            co_return QString();
        RS_CO_TRY(co_await checkAsConfirmed(restores, job.progress()));
    }
    RS_CO_LET(report, co_await restoreAll(restores, m_plant.dataFolder(), m_plant.catalog(), job.progress()));
    m_plant.checkDrift();
    present(report);
    const auto failed =
        std::ranges::find_if(report.stations, [](const RestoreOutcome &one) { return one.error.has_value(); });
    if (failed != report.stations.end()) {
        Error error = failed->failure();
        error.what.prepend(fill(tr("Not restored: %1 of %2 stations."), report.failures(), report.stations.size()) +
                           ' ' + failed->label.title(false) + ": ");
        error.station = 0;
        co_return fail(error);
    }
    co_return writes ? tr("Restored and verified.")
                     : tr("Nothing to restore: the stations hold these settings already.");
}

void RestoreView::present(const RestoreReport &report)
{
    m_table->clear();
    m_hasRemarks = false;
    for (const RestoreOutcome &one : report.stations) {
        const bool isAbnormal = one.error || !one.remark.isEmpty();
        m_hasRemarks = m_hasRemarks || isAbnormal;
        QTreeWidgetItem *item =
            m_table->addRow({one.label.title(m_plant.busCount() > 1), isAbnormal ? flagged(one.text()) : one.text()});
        item->setToolTip(1, tipFor(one.text()));
        setRowInk(item, one.error ? std::optional(Ink::Trouble) : std::nullopt);
    }
    m_table->fitColumns();
    if (!report.snapshot.isEmpty())
        m_table->addRow({fill(tr("The settings from before are in %1."), report.snapshot)})
            ->setFirstColumnSpanned(true);
    Q_EMIT reported();
}

} // namespace rampsoak::ui
