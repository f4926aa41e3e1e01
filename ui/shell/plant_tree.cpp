#include "shell/plant_tree.h"

#include "plant/planned_start.h"
#include "widgets/icons.h"

#include <QHeaderView>

namespace rampsoak::ui {

namespace {

constexpr int kStationRole = Qt::UserRole;
constexpr int kIconRole = Qt::UserRole + 1;

int stationOf(const QTreeWidgetItem *item)
{
    return item->data(0, kStationRole).toInt();
}

/// An icon that is set anew repaints its row, even if it is the same.
void showIcon(QTreeWidgetItem *item, const QString &icon, std::optional<Ink> ink)
{
    if (item->data(0, kIconRole) == icon)
        return;
    item->setData(0, kIconRole, icon);
    item->setIcon(0, lineIcon(icon, ink));
}

void showStation(QTreeWidgetItem *item, const StationConfig &config, const LiveStation &station)
{
    const StationState &state = station.state;
    const bool isLost = state.presence == Presence::Offline || state.presence == Presence::UnknownDevice;
    const bool abnormal = isLost || !station.alarms().isEmpty();
    const FiringWords words = state.status ? station.words(*state.status, config.unit) : FiringWords();
    const QString name =
        config.name.isEmpty() ? stationTitle({}, config.station) : fill("%1  %2", config.station, config.name);
    item->setText(0, name);
    item->setToolTip(0,
                     tipFor(name + '\n' + (station.watched.start ? pendingText(*station.watched.start) : words.doing)));
    if (state.status)
        item->setText(1, state.status->values.text(state.status->values.model()[Role::Pv], config.unit));
    else
        item->setText(1, !isLost                               ? "—"
                         : state.presence == Presence::Offline ? PlantTree::tr("offline")
                                                               : PlantTree::tr("unknown"));
    if (abnormal)
        showIcon(item, "triangle-alert", Ink::Trouble);
    else if (station.watched.start)
        showIcon(item, "clock", Ink::Caution);
    else if (words.icon.isEmpty())
        showIcon(item, "dot", Ink::Faint);
    else
        showIcon(item, words.icon, std::nullopt);
    setRowInk(item, abnormal ? std::optional(Ink::Trouble) : std::nullopt);
}

} // namespace

PlantTree::PlantTree(Plant &plant) : Table({tr("Station"), "PV"}), m_plant(plant)
{
    setObjectName("plant");
    setAccessibleName(tr("The plant, its buses and their stations"));
    setIndentation(0);
    setItemsExpandable(false);
    setHeaderHidden(true);
    setFrameShape(NoFrame);

    setIconSize({20, 16});
    setRowPadding(11);
    alignRight({1});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    setColumnWidth(1, fontMetrics().horizontalAdvance("1888.8 °C") + 10);

    connect(&plant, &Plant::structureChanged, this, &PlantTree::rebuild);
    connect(&plant, &Plant::selectionChanged, this, &PlantTree::showSelection);
    m_timer.callOnTimeout(this, &PlantTree::refresh);
    m_timer.start(500ms);
    connect(this, &QTreeWidget::currentItemChanged, this, &PlantTree::choose);
}

void PlantTree::choose(QTreeWidgetItem *item)
{
    if (item == nullptr)
        return;
    const int bus = indexOfTopLevelItem(item->parent() != nullptr ? item->parent() : item) - 1;
    m_scope = bus < 0 ? Scope::Plant : stationOf(item) == 0 ? Scope::Bus : Scope::Station;
    const Scope scope = m_scope;
    if (scope == Scope::Station || (scope == Scope::Bus && bus != m_plant.selection().bus))
        m_plant.select({bus, stationOf(item)});
    Q_EMIT chosen(scope);
}

void PlantTree::setScope(Scope scope)
{
    m_scope = scope;
    showSelection();
}

void PlantTree::rebuild()
{
    const QSignalBlocker blocker(this);
    clear();
    const auto addHeading = [this](const QString &text, const QString &icon) {
        QTreeWidgetItem *item = addRow({text});
        QFont bold = font();
        bold.setBold(true);
        item->setFont(0, bold);
        item->setIcon(0, lineIcon(icon));
        item->setFirstColumnSpanned(true);
        return item;
    };
    addHeading(tr("Plant"), "factory");
    for (int index = 0; index < m_plant.busCount(); ++index) {
        const LiveBus &bus = m_plant.bus(index);
        QTreeWidgetItem *item =
            addHeading(bus.isSimulated() ? fill(tr("%1 (simulated)"), bus.config.name) : bus.config.name, "cable");
        for (const auto &entry : bus.stations)
            addRow({}, item)->setData(0, kStationRole, entry.first);
    }
    expandAll();
    showSelection();
    refresh();
}

void PlantTree::showSelection()
{
    const QSignalBlocker blocker(this);
    QTreeWidgetItem *wanted = topLevelItem(m_scope == Scope::Plant ? 0 : m_plant.selection().bus + 1);
    const QTreeWidgetItem *bus = m_scope == Scope::Station ? wanted : nullptr;
    for (int index = 0; bus != nullptr && index < bus->childCount(); ++index)
        wanted = stationOf(bus->child(index)) == m_plant.selection().station ? bus->child(index) : wanted;
    setCurrentItem(wanted);
}

void PlantTree::refresh()
{
    for (int index = 0; index + 1 < topLevelItemCount(); ++index) {
        const LiveBus &bus = m_plant.bus(index);
        const QTreeWidgetItem *heading = topLevelItem(index + 1);
        for (int child = 0; child < heading->childCount(); ++child) {
            QTreeWidgetItem *item = heading->child(child);
            showStation(item, bus.config.station(stationOf(item)), bus.stations.at(stationOf(item)));
        }
    }
}

} // namespace rampsoak::ui
