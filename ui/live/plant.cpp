// The workspace and the selection. plant_news.cpp has what passes between the window and the engine.
#include "live/plant.h"

#include "plant/workspace_merge.h"

namespace rampsoak::ui {

Plant::Plant(Catalog catalog, QString homeFolder, QString engineProgram)
    : m_catalog(std::move(catalog)), m_models(modelsStamp(modelFolderIn(homeFolder))),
      m_homeFolder(std::move(homeFolder)), m_engineProgram(std::move(engineProgram))
{
    m_watch.callOnTimeout(this, &Plant::watchBuses);
    followStanding();
}

Plant::~Plant()
{
    Q_EMIT aboutToCloseBus();
    blockSignals(true);
    if (m_attachment)
        m_attachment->leave();
    m_buses.clear();
    // Reads that were under way have failed by now, and their coroutines end only on hearing of it.
    QCoreApplication::sendPostedEvents(QCoreApplication::instance(), QEvent::MetaCall);
}

void Plant::open(const engine::WantedPlant &wanted)
{
    Q_EMIT aboutToCloseBus();
    m_isBehind = false;
    if (const std::shared_ptr<engine::Attachment> old = std::exchange(m_attachment, nullptr))
        old->leave();
    m_buses.clear();
    m_workspace = {.monitorOnly = wanted.workspace.monitorOnly};
    m_wanted = wanted;
    m_path = wanted.path;
    m_wasAttached = false;
    m_attachment = engine::Attachment::begin(
        wanted, m_engineProgram, {[this](const engine::News &news) { hear(news); }, [this] { followPhase(); }});
    followStanding();
    m_watch.start(LiveBus::kWatchPeriod);
    show(wanted.workspace, {0, 0});
    Q_EMIT engineChanged();
}

Result<> Plant::saveAs(const QString &path)
{
    RS_TRY(identity().require(AccessLevel::Engineer));
    RS_TRY(saveWorkspace(path, m_workspace));
    if (engine() != nullptr && engine()->state.isForWindow) {
        m_wanted.path = m_path = path;
        tell(engine::KeepIn{path});
        Q_EMIT structureChanged();
    }
    return {};
}

Result<> Plant::checkBus(int index, const BusConfig &config) const
{
    Workspace changed = m_workspace;
    (index < 0 ? changed.buses.emplace_back() : changed.buses.at(index)) = config;
    return checkWorkspace(changed);
}

void Plant::setBus(int index, const BusConfig &config)
{
    Workspace wanted = m_workspace;
    (index < 0 ? wanted.buses.emplace_back() : wanted.buses.at(index)) = config;
    change(wanted, index < 0 ? Selection{busCount(), 0} : m_selection);
}

void Plant::renumber(Selection place, int address)
{
    LiveBus &bus = *m_buses.at(place.bus);
    BusConfig config = bus.config;
    std::ranges::find(config.stations, place.station, &StationConfig::station)->station = address;
    auto entry = bus.stations.extract(place.station); // It is the same furnace, so it keeps its trend.
    entry.key() = address;
    entry.mapped().state = {};
    bus.stations.insert(std::move(entry));
    m_selection = {place.bus, address};
    setBus(place.bus, config);
}

void Plant::removeBus(int index)
{
    Workspace wanted = m_workspace;
    wanted.buses.erase(wanted.buses.begin() + index);
    change(wanted, {0, 0});
}

void Plant::returnPort(int index, const std::vector<WriteRecord> &writes)
{
    tell(engine::GiveBack{bus(index).config.name, writes});
}

void Plant::setMonitorOnly(bool monitorOnly)
{
    if (monitorOnly == isMonitorOnly())
        return;
    engine::Amend wish{m_workspace, m_workspace};
    wish.wanted.monitorOnly = monitorOnly;
    if (monitorOnly)
        showMonitorOnly(true);
    tell(wish);
}

void Plant::setBackupSettings(const BackupSettings &settings)
{
    Workspace wanted = m_workspace;
    wanted.backups = settings;
    change(wanted, m_selection);
}

void Plant::setBroker(const std::optional<publish::Broker> &broker)
{
    Workspace wanted = m_workspace;
    wanted.mqtt = broker;
    change(wanted, m_selection);
}

void Plant::change(const Workspace &wanted, Selection selection)
{
    if (const Result<> allowed = identity().require(AccessLevel::Engineer); !allowed) {
        Q_EMIT refused(allowed.error());
        return;
    }
    if (m_attachment && phase() == Phase::Lost) {
        Q_EMIT refused(engine::noEngineError());
        return;
    }
    const engine::Amend wish{m_workspace, wanted};
    show(wanted, selection);
    tell(wish);
}

/// Selects `selection`, or the nearest thing that exists.
void Plant::show(const Workspace &workspace, Selection selection)
{
    const Workspace before = m_workspace;
    const auto counterpart = [](const BusConfig &bus, const Workspace &own, const Workspace &other) {
        return counterpartOf(bus, own.buses, other.buses);
    };
    if (std::ranges::any_of(before.buses, [&](const BusConfig &bus) { return !counterpart(bus, before, workspace); }))
        Q_EMIT aboutToCloseBus();
    std::vector<std::optional<std::size_t>> places;
    for (const BusConfig &config : workspace.buses) {
        const std::optional<std::size_t> place = counterpart(config, workspace, before);
        places.push_back(std::ranges::count(places, place) == 0 ? place : std::nullopt);
        if (places.back())
            connectBus(*m_buses.at(place.value_or(0)), config);
    }
    std::vector<std::unique_ptr<LiveBus>> buses;
    for (const std::optional<std::size_t> &place : places) {
        buses.push_back(place ? std::move(m_buses.at(*place)) : std::make_unique<LiveBus>());
        if (!place)
            connectBus(*buses.back(), workspace.buses.at(buses.size() - 1));
    }
    m_buses = std::move(buses);
    m_workspace = workspace;
    m_workspace.monitorOnly = before.monitorOnly; // It has showMonitorOnly() to itself.

    const Selection old = m_selection;
    m_selection = selection.bus >= 0 && selection.bus < busCount() ? selection : Selection();
    if (const LiveBus *bus = selectedBus(); bus != nullptr && !bus->stations.contains(selection.station))
        m_selection.station = bus->stations.empty() ? 0 : bus->stations.begin()->first;
    if (before.buses != workspace.buses || m_selection != old || before.buses.empty()) {
        Q_EMIT structureChanged();
        Q_EMIT selectionChanged();
    }
    if (before.backups != workspace.backups || before.buses.empty())
        Q_EMIT backupsChanged();
    Q_EMIT updated();
}

void Plant::connectBus(LiveBus &bus, const BusConfig &config)
{
    const bool goesOn = bus.host && isSameLink(bus.config.settings, config.settings);
    bus.configure(config);
    if (goesOn) {
        bus.host->setStations(config.name, config.stations);
        return;
    }
    if (bus.host)
        Q_EMIT aboutToCloseBus();
    const history::NoticeSink notices = [self = QPointer(this)](const history::Notice &notice) {
        onMainThread([self, notice] {
            if (self)
                self->announce(engine::toldOf(notice));
        });
    };
    bus.connect(std::make_shared<BusHost>(
        config, m_catalog, m_dataFolder, nullptr,
        HostOptions{.notices = notices, .isMonitorOnly = isMonitorOnly(), .follows = true, .identity = identity()}));
}

void Plant::showMonitorOnly(bool monitorOnly)
{
    if (std::exchange(m_workspace.monitorOnly, monitorOnly) == monitorOnly)
        return;
    for (const std::shared_ptr<BusHost> &host : hosts())
        host->setMonitorOnly(monitorOnly);
    Q_EMIT happened(
        {tr("Workspace"), monitorOnly ? tr("Monitor only: nothing is written.") : tr("Writing is allowed again.")});
    Q_EMIT updated();
}

void Plant::select(Selection selection)
{
    if (std::exchange(m_selection, selection) == selection)
        return;
    Q_EMIT selectionChanged();
    Q_EMIT updated();
}

const LiveBus *Plant::selectedBus() const
{
    return m_selection.bus >= 0 ? &bus(m_selection.bus) : nullptr;
}

const LiveStation *Plant::selectedStation() const
{
    const LiveBus *bus = selectedBus();
    return bus != nullptr && bus->stations.contains(m_selection.station) ? &bus->stations.at(m_selection.station)
                                                                         : nullptr;
}

const Status *Plant::selectedStatus() const
{
    const LiveStation *station = selectedStation();
    return station != nullptr && station->state.status ? &*station->state.status : nullptr;
}

TemperatureUnit Plant::selectedUnit() const
{
    return selectedBus() != nullptr ? selectedBus()->config.station(m_selection.station).unit
                                    : TemperatureUnit::Celsius;
}

std::optional<Target> Plant::selectedTarget() const
{
    if (selectedStation() == nullptr)
        return std::nullopt;
    return Target{selectedBus()->host, m_selection.station};
}

QStringList Plant::firing(std::optional<int> ofBus) const
{
    QStringList running;
    for (int index = 0; index < busCount(); ++index) {
        const LiveBus &live = bus(index);
        for (const auto &[number, station] : live.stations) {
            // The demo plant's runs end with it.
            if (ofBus.value_or(index) == index && !live.isSimulated() && station.lastGood && station.lastGood->status &&
                station.lastGood->status->values.isRunning() == true)
                running << StationLabel{live.config.name, number, live.config.station(number).name}.title(busCount() >
                                                                                                          1);
        }
    }
    return running;
}

std::vector<std::shared_ptr<BusHost>> Plant::hosts() const
{
    Hosts all;
    for (const auto &bus : m_buses)
        all.push_back(bus->host);
    return all;
}

} // namespace rampsoak::ui
