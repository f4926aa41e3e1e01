#include "backup/timeline_view.h"

namespace rampsoak::ui {

TimelineView::TimelineView(const Plant &plant)
    : m_plant(plant),
      m_table(new Table({tr("When"), tr("Station"), tr("Change")},
                        tr("This shows what changed from each backup to the next. Take or schedule one."))),
      m_restore(button(tr("Restore as it was &before…"), "restoreBefore", [this] {
          if (const StationChange *change = current(); change != nullptr && change->after)
              Q_EMIT restoreWanted(change->label, *change->after);
      }))
{
    m_table->setObjectName("timeline");
    m_table->setAccessibleName(tr("Timeline"));
    m_table->setRootIsDecorated(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_table, 1);
    layout->addLayout(row({m_onlySelected, nullptr, m_restore}));
    connect(m_onlySelected, &QCheckBox::toggled, this, &TimelineView::showRows);
    connect(&plant, &Plant::selectionChanged, this, [this] {
        if (m_onlySelected->isChecked())
            showRows();
    });
    connect(&plant, &Plant::updated, this, [this] {
        m_restore->setEnabled(current() != nullptr && current()->after && m_plant.mayWrite() && !m_plant.isBusy());
    });
}

void TimelineView::present(const std::vector<KeptBackup> &backups)
{
    m_changes = timelineOf(backups);
    showRows();
}

void TimelineView::showRows()
{
    m_table->clear();
    const std::optional<Target> selected = m_onlySelected->isChecked() ? m_plant.selectedTarget() : std::nullopt;
    const Hosts hosts = m_plant.hosts();
    for (int index = 0; index < std::ssize(m_changes); ++index) {
        const StationChange &change = m_changes[index];
        const std::optional<Target> target = targetAt(change.label, hosts);
        if (selected && target != selected)
            continue;
        QTreeWidgetItem *item =
            m_table->addRow({change.whenText(), change.label.title(!target || m_plant.busCount() > 1), change.text});
        item->setData(0, Qt::UserRole, index);
        for (const Difference &one : change.differences)
            m_table
                ->addRow({{},
                          one.parameter->name,
                          fill("%1 → %2  (%3)", one.firstText, one.secondText, one.parameter->title)},
                         item)
                ->setData(0, Qt::UserRole, index);
    }
    m_table->fitColumns();
}

const StationChange *TimelineView::current() const
{
    const QTreeWidgetItem *item = m_table->currentItem();
    return item != nullptr ? &m_changes.at(item->data(0, Qt::UserRole).toInt()) : nullptr;
}

} // namespace rampsoak::ui
