#include "shell/plant_tree.h"

#include <QHeaderView>

namespace rampsoak::ui {

namespace {

int stationOf(const QTreeWidgetItem *item)
{
    return item->data(0, Qt::UserRole).toInt();
}

void showStation(QTreeWidgetItem *item, const StationConfig &config, const LiveStation &station)
{
    const StationState &state = station.state;
    QStringList values{"—", "—"};
    bool abnormal = state.presence == Presence::Offline || state.presence == Presence::UnknownDevice;
    if (state.status) {
        const Values &read = state.status->values;
        values = {read.text(read.model()[Role::Pv], config.unit), read.text(read.model()[Role::Sv], config.unit)};
        abnormal = abnormal || !state.status->pvWarning().isEmpty() || state.status->hasAlarm() ||
                   !station.watched.alarms.empty();
    } else if (abnormal) {
        values = {state.presence == Presence::Offline ? PlantTree::tr("offline") : PlantTree::tr("unknown"), ""};
    }
    const QString name =
        config.name.isEmpty() ? stationTitle({}, config.station) : fill("%1  %2", config.station, config.name);
    item->setText(0, abnormal ? flagged(name) : name);
    item->setText(1, values[0]);
    item->setText(2, values[1]);
    setRowInk(item, abnormal ? std::optional(Ink::Trouble) : std::nullopt);
}

} // namespace

PlantTree::PlantTree(Plant &plant) : Table({tr("Station"), "PV", "SV"}), m_plant(plant)
{
    setObjectName("plant");
    setAccessibleName(tr("Buses and stations"));
    setIndentation(8);
    setItemsExpandable(false);
    alignRight({1, 2});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const int column : {1, 2})
        setColumnWidth(column, fontMetrics().horizontalAdvance("1888.8 °C") + 10);

    connect(&plant, &Plant::structureChanged, this, &PlantTree::rebuild);
    connect(&plant, &Plant::selectionChanged, this, &PlantTree::showSelection);
    connect(&plant, &Plant::updated, this, &PlantTree::refresh);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem *item) {
        if (item != nullptr)
            m_plant.select({indexOfTopLevelItem(item->parent() != nullptr ? item->parent() : item), stationOf(item)});
    });
}

void PlantTree::rebuild()
{
    const QSignalBlocker blocker(this);
    clear();
    for (int index = 0; index < m_plant.busCount(); ++index) {
        const LiveBus &bus = m_plant.bus(index);
        QTreeWidgetItem *item =
            addRow({bus.isSimulated() ? fill(tr("%1 (simulated)"), bus.config.name) : bus.config.name});
        QFont bold = font();
        bold.setBold(true);
        item->setFont(0, bold);
        item->setFirstColumnSpanned(true);
        for (const auto &entry : bus.stations)
            addRow({}, item)->setData(0, Qt::UserRole, entry.first);
    }
    expandAll();
    showSelection();
    refresh();
}

void PlantTree::showSelection()
{
    const QSignalBlocker blocker(this);
    QTreeWidgetItem *bus = topLevelItem(m_plant.selection().bus);
    QTreeWidgetItem *wanted = bus;
    for (int index = 0; bus != nullptr && index < bus->childCount(); ++index)
        wanted = stationOf(bus->child(index)) == m_plant.selection().station ? bus->child(index) : wanted;
    setCurrentItem(wanted);
}

void PlantTree::refresh()
{
    for (int index = 0; index < topLevelItemCount(); ++index) {
        const LiveBus &bus = m_plant.bus(index);
        for (int child = 0; child < topLevelItem(index)->childCount(); ++child) {
            QTreeWidgetItem *item = topLevelItem(index)->child(child);
            showStation(item, bus.config.station(stationOf(item)), bus.stations.at(stationOf(item)));
        }
    }
}

} // namespace rampsoak::ui
