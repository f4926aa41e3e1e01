#include "backup/restore_dialog.h"

#include "history/timeline.h"

#include <QStringListModel>
#include <QWheelEvent>

namespace rampsoak::ui {

namespace {

/// The plant's stations, and the saved ones that the workspace does not list any more.
std::vector<Target> targetsFor(const Plant &plant, const Backup &backup)
{
    std::vector<Target> targets = plant.targets();
    for (const SavedStation &saved : backup.stations) {
        const Target target{hostFor(backup, saved.label, plant.hosts()), saved.label.station};
        if (target.host && std::ranges::count(targets, target) == 0)
            targets.push_back(target);
    }
    return targets;
}

/// Scrolling the list must not give a station another's settings on the way.
class SteadyBox final : public QComboBox
{
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

QTreeWidgetItem *addChoice(Table &table, const QString &text, QTreeWidgetItem *parent)
{
    QTreeWidgetItem *item = table.addRow({text}, parent);
    item->setFlags(item->flags() | Qt::ItemIsAutoTristate);
    item->setCheckState(0, Qt::Checked);
    return item;
}

} // namespace

RestoreDialog::RestoreDialog(QWidget *parent, const Plant &plant, Backup backup, const std::optional<Target> &first)
    : Form(parent, tr("Restore"), tr("Show the plan")), m_backup(std::move(backup)),
      m_stations(new StationChoice(plant, targetsFor(plant, m_backup), {tr("Gets the settings of")})),
      m_settings(new Table({tr("Settings")}))
{
    addSources(plant);
    addSettings();
    m_stations->tick([&](const Target &target) { return target == first; });
    m_mayStop->setObjectName("mayStop");
    body().addWidget((new Label(fill(tr("Restore from the backup of %1"), history::dateText(m_backup.created))))
                         ->scaled(1.15, true));
    explain((m_backup.note.simplified() + ' ' + missingText(m_backup)).trimmed());
    auto *left = new QVBoxLayout;
    QHBoxLayout *top = row({labelFor(tr("Settings &from"), m_forAll), m_forAll});
    top->setStretch(1, 1);
    left->addLayout(top);
    left->addWidget(m_stations, 1);
    auto *both = new QHBoxLayout;
    both->addLayout(left, 7);
    both->addWidget(m_settings, 3);
    body().addLayout(both, 1);
    body().addWidget(m_mayStop);
    body().addWidget(m_problem->wrapped());
    fit(156, 30);
    connect(m_stations, &StationChoice::changed, this, &RestoreDialog::refresh);
    connect(m_settings, &QTreeWidget::itemChanged, this, &RestoreDialog::refresh);
    refresh();
}

void RestoreDialog::addSources(const Plant &plant)
{
    QStringList titles;
    for (const SavedStation &saved : m_backup.stations)
        titles << fill("%1, %2", saved.label.title(!m_backup.isOfOneBus()), saved.snapshot.values.model().name);
    auto *saved = new QStringListModel(titles, this);
    const Hosts hosts = plant.hosts();
    for (const Target &target : m_stations->targets()) {
        const auto own = std::ranges::find_if(m_backup.stations, [&](const SavedStation &one) {
            return one.label.station == target.station && hostFor(m_backup, one.label, hosts) == target.host;
        });
        m_own.push_back(own == m_backup.stations.end() ? -1 : static_cast<int>(own - m_backup.stations.begin()));
        QTreeWidgetItem *item = m_stations->table().topLevelItem(static_cast<int>(m_sources.size()));
        QComboBox *source = m_sources.emplace_back(new SteadyBox);
        source->setObjectName(fill("source%1", m_sources.size()));
        source->setAccessibleName(fill(tr("Saved station for %1"), item->text(0)));
        source->setPlaceholderText(tr("not in this backup"));
        source->setModel(saved);
        m_stations->table().setItemWidget(item, 1, source);
        connect(source, &QComboBox::activated, this, [item] { item->setCheckState(0, Qt::Checked); });
    }
    setSources(-1);
    for (QComboBox *source : m_sources)
        connect(source, &QComboBox::currentIndexChanged, this, &RestoreDialog::refresh);
    m_forAll->setObjectName("sourceForAll");
    m_forAll->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_forAll->addItems(QStringList(tr("each station's own")) + titles);
    connect(m_forAll, &QComboBox::currentIndexChanged, this, [this](int index) { setSources(index - 1); });
}

void RestoreDialog::setSources(int saved)
{
    for (std::size_t index = 0; index < m_sources.size(); ++index)
        m_sources[index]->setCurrentIndex(saved < 0 ? m_own[index] : saved);
}

void RestoreDialog::addSettings()
{
    m_settings->setObjectName("chosenSettings");
    m_settings->setAccessibleName(tr("Settings"));
    m_settings->setRootIsDecorated(true);
    std::set<const Model *> models;
    for (const SavedStation &saved : m_backup.stations) {
        const Model &model = saved.snapshot.values.model();
        if (!models.insert(&model).second)
            continue;
        QTreeWidgetItem *top = addChoice(*m_settings, fill(tr("Everything of the %1"), model.name), nullptr);
        for (const ParameterGroup &group : restorableGroups(model)) {
            QTreeWidgetItem *heading = addChoice(*m_settings, group.title, top);
            for (const Parameter *parameter : group.parameters)
                m_items[parameter] = addChoice(*m_settings, fill("%1  %2", parameter->name, parameter->title), heading);
        }
    }
    m_settings->topLevelItem(0)->setExpanded(models.size() == 1);
}

Chosen RestoreDialog::chosenFor(const Model &model) const
{
    std::set<QString> names;
    bool isAll = true;
    for (const Parameter &parameter : model.parameters()) {
        if (const auto item = m_items.find(&parameter);
            item != m_items.end() && item->second->checkState(0) == Qt::Checked)
            names.insert(parameter.name);
        else if (item != m_items.end())
            isAll = false;
    }
    return isAll ? Chosen() : names;
}

RestoreOrder RestoreDialog::order() const
{
    RestoreOrder order{{}, m_mayStop->isChecked()};
    for (int index = 0; index < std::ssize(m_sources); ++index) {
        if (!m_stations->isTicked(index) || m_sources[index]->currentIndex() < 0)
            continue;
        const SavedStation &saved = m_backup.stations.at(m_sources[index]->currentIndex());
        order.pairings.push_back({m_stations->targets()[index], saved, chosenFor(saved.snapshot.values.model())});
    }
    return order;
}

void RestoreDialog::refresh()
{
    QStringList lacking;
    for (int index = 0; index < std::ssize(m_sources); ++index) {
        if (m_stations->isTicked(index) && m_sources[index]->currentIndex() < 0)
            lacking << m_stations->targets()[index].title();
    }
    m_problem->setText(
        flagged(fill(tr("Choose whose settings these get, or untick them: %1."), lacking.mid(0, 6).join(", "))));
    m_problem->setHidden(lacking.isEmpty());
    allow(lacking.isEmpty() && !m_stations->ticked().empty());
}

} // namespace rampsoak::ui
