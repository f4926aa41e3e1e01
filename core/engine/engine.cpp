#include "engine/engine.h"

#include "engine/certifier.h"
#include "engine/demo_past.h"
#include "engine/finding.h"
#include "history/plant_log.h"
#include "plant/workspace_merge.h"

#include <QDir>

namespace rampsoak::engine {

namespace {

constexpr Duration kEngineTick = 500ms;
/// A restore of several stations lets go of one before it takes the next.
constexpr Duration kQuietAfterLease = 2s;

} // namespace

Engine::Engine(Catalog catalog, Options options)
    : m_catalog(std::move(catalog)), m_options(std::move(options)),
      m_models(modelsStamp(modelFolderIn(m_options.dataFolder)))
{}

void Engine::start(const Workspace &workspace, const QString &path)
{
    m_file.open(path);
    apply(workspace);
    m_furnaceWatch.emplace(m_clock, m_options.dataFolder, [this] { return hosts(); });
    m_alerter.emplace(m_options.dataFolder, certifierOf(engineProgram(), m_options.dataFolder), notices());
    m_alerter->tick();
    m_vigil.emplace(m_options.dataFolder, *m_alerter, notices());
    m_page.emplace(m_options.dataFolder, m_options.interval, notices());
    m_tick.start(kEngineTick);
}

void Engine::close()
{
    m_tick.stop();
    m_page.reset();
    if (m_vigil) {
        followFirings();
        m_vigil->end();
    }
    m_vigil.reset();
    m_alerter.reset();
    for (const auto &bus : m_buses) {
        if (const QStringList starts = bus->starts();
            !starts.isEmpty() && bus->config().settings.port.kind != Port::Demo)
            m_options.log({history::Notice::Plain, nullptr, lossesOfStarts(starts).join(' ')});
    }
    m_furnaceWatch.reset();
    m_keeper.reset();
    m_buses.clear();
    m_publishers.follow({}); // After the buses, so that their last entries are sent.
}

void Engine::apply(const Workspace &workspace)
{
    const Workspace before = std::exchange(m_workspace, workspace);
    std::vector<std::unique_ptr<RunningBus>> buses;
    for (const BusConfig &config : workspace.buses) {
        const std::optional<std::size_t> index = counterpartOf(config, workspace.buses, before.buses);
        const bool goesOn = index && m_buses.at(*index) && m_buses.at(*index)->mayGoOnWith(config.settings);
        buses.push_back(goesOn ? std::move(m_buses.at(*index)) : std::make_unique<RunningBus>());
        buses.back()->configure(config);
    }
    m_buses = std::move(buses); // This frees the ports of the others, which a new bus may want.
    for (std::size_t index = 0; index < m_buses.size(); ++index) {
        RunningBus &bus = *m_buses[index];
        if (!bus.host() && !bus.isLent())
            connectBus(bus);
        else if (bus.host())
            bus.host()->setMonitorOnly(workspace.monitorOnly);
        m_workspace.buses[index] = bus.config();
    }
    m_publishers.follow(m_workspace);
    if (!m_keeper || workspace.backups != before.backups)
        startKeeper();
    else if (m_workspace.buses != before.buses)
        checkDrift();
    m_audience.changed();
}

void Engine::connectBus(RunningBus &bus)
{
    const auto counting = [sink = notices(), failing = m_failing,
                           isFailing = std::make_shared<bool>()](const history::Notice &notice) {
        const bool isLost = notice.kind == history::Notice::StorageLost;
        if (isLost || notice.kind == history::Notice::StorageBack)
            *failing += int(isLost) - int(std::exchange(*isFailing, isLost));
        sink(notice);
    };
    const auto sink = [this, &bus](const BusReport &report) {
        if (report.isLeased)
            m_leasedAt = m_clock.now();
        m_options.reports(bus.config(), report);
        m_audience.reported(bus.config(), report);
    };
    if (m_options.givesDemoAPast && bus.config().settings.port.kind == Port::Demo) {
        std::ignore =
            makeDemoPast(m_options.dataFolder, bus.config()); // The recorder tells of a history that cannot be saved.
        m_audience.backedUp();
    }
    bus.connect(
        m_catalog, m_options.dataFolder, sink,
        {.interval = m_options.interval,
         .notices = counting,
         .isMonitorOnly = m_workspace.monitorOnly,
         .identify = [gate = m_gate](const QStringList &tickets) { return gate->standingOf(tickets).identity; }});
}

history::NoticeSink Engine::notices()
{
    return [this, log = m_options.log, alive = std::weak_ptr(m_alive)](const history::Notice &notice) {
        log(notice);
        onMainThread([this, alive, notice] {
            if (alive.expired())
                return;
            if (notice.kind == history::Notice::StorageLost)
                m_storageTrouble = notice;
            else if (notice.kind == history::Notice::StorageBack && !isFailing())
                m_storageTrouble.reset();
            if (notice.kind == history::Notice::StorageLost && m_alerter)
                m_alerter->addUrgent(notice.text);
            m_audience.told(notice);
        });
    };
}

void Engine::startKeeper()
{
    const auto isWriting = [this] { return m_leasedAt && m_clock.now() - *m_leasedAt < kQuietAfterLease; };
    m_keeper = std::make_unique<BackupKeeper>(
        m_clock, BackupLibrary(m_options.dataFolder, m_catalog), m_workspace.backups,
        BackupKeeper::Owner{[this] { return hosts(); }, notices(), isWriting, [this] { m_audience.backedUp(); }});
}

void Engine::tick()
{
    m_tick.start(kEngineTick);
    followFile();
    followUsers();
    followFirings();
    for (const auto &bus : m_buses) {
        if (bus->isLent())
            m_audience.reported(bus->config(), bus->recap());
    }
    m_alerter.value().tick();
    m_page.value().tick([this] {
        std::vector<web::StationView> views;
        for (const auto &bus : m_buses)
            std::ranges::move(bus->views(), std::back_inserter(views));
        return views;
    });
}

void Engine::followFirings()
{
    QStringList firing;
    QStringList starts;
    for (const auto &bus : m_buses) {
        if (bus->config().settings.port.kind != Port::Demo) {
            firing << bus->heating();
            starts << bus->starts();
        }
    }
    m_vigil.value().follow(firing, starts);
}

/// Deleting the users' file is how a lost password is recovered from, and that too must leave a trace.
void Engine::followUsers()
{
    if (!std::exchange(m_hasUsers, m_gate->standingOf({}).hasUsers) || m_hasUsers)
        return;
    const QString text = Tr::tr("There are no users any more, so everybody may do everything.");
    std::ignore = history::logEvents(m_options.dataFolder, {text}, {});
    notices()({history::Notice::Plain, nullptr, text});
}

void Engine::followFile()
{
    const std::optional<Result<Workspace>> saved = m_file.readIfChanged();
    if (!saved)
        return;
    if (!*saved) {
        notices()({history::Notice::Alarm, nullptr,
                   saved->error().text() + ' ' + Tr::tr("The recording goes on with the workspace as it was.")});
        return;
    }
    // A change that could not be saved meanwhile, such as to monitor only, must not be undone by this.
    const Workspace merged =
        m_beforeUnsaved ? mergeWorkspace(*m_beforeUnsaved, m_workspace, **saved).value_or(**saved) : **saved;
    if (merged != m_workspace || m_beforeUnsaved)
        notices()({history::Notice::Plain, nullptr, fill(Tr::tr("%1 has changed, and is now in use."), path())});
    if (merged != m_workspace)
        apply(merged);
    m_beforeUnsaved = merged == **saved || m_file.save(m_workspace) ? std::nullopt : std::optional(**saved);
}

Result<> Engine::change(const Workspace &base, const Workspace &wanted, const QString &user)
{
    followFile();
    RS_LET(merged, mergeWorkspace(base, wanted, m_workspace));
    m_options.log({history::Notice::Plain, nullptr, fill(Tr::tr("%1 has changed the workspace."), user)});
    m_beforeUnsaved = m_beforeUnsaved.value_or(m_workspace);
    apply(merged);
    QDir().mkpath(m_options.dataFolder); // The first workspace is saved there.
    Result<> saved = m_file.save(m_workspace);
    if (saved)
        m_beforeUnsaved.reset();
    else
        saved.error().advice = Tr::tr("The change is in use, but is not saved.");
    return saved;
}

Result<> Engine::keepIn(const QString &path)
{
    WorkspaceFile file;
    file.open(path);
    RS_TRY(file.save(m_workspace));
    m_file = file;
    m_beforeUnsaved.reset();
    m_audience.changed();
    return {};
}

Result<> Engine::reloadModels()
{
    const QString folder = modelFolderIn(m_options.dataFolder);
    const QString stamp = modelsStamp(folder);
    if (stamp == m_models)
        return {};
    RS_LET(catalog, Catalog::withUserModels(folder));
    m_catalog = catalog;
    m_models = stamp;
    for (const auto &bus : m_buses)
        bus->setCatalog(m_catalog);
    startKeeper();
    m_audience.changed();
    return {};
}

void Engine::checkDrift()
{
    if (m_keeper)
        m_keeper->checkSoon();
}

Result<> Engine::lend(const QString &busName)
{
    RunningBus *bus = busNamed(busName);
    if (bus == nullptr)
        return fail(ErrorKind::Input, fill(Tr::tr("The workspace has no bus %1."), quoted(busName)));
    if (bus->isLent() || bus->recap().isLeased)
        return fail(ErrorKind::State, Tr::tr("Other work on a controller is under way."),
                    Tr::tr("Try again when that is done."));
    bus->lend();
    m_audience.reported(bus->config(), bus->recap());
    return {};
}

void Engine::takeBack(const QString &busName, const std::vector<WriteRecord> &writes)
{
    RunningBus *bus = busNamed(busName);
    if (bus == nullptr)
        return;
    if (bus->isLent())
        connectBus(*bus);
    bus->host()->audit(writes);
}

RunningBus *Engine::busNamed(const QString &name) const
{
    const auto found = std::ranges::find(m_buses, name, [](const auto &bus) { return bus->config().name; });
    return found == m_buses.end() ? nullptr : found->get();
}

Hosts Engine::hosts() const
{
    Hosts running;
    for (const auto &bus : m_buses) {
        if (bus->host())
            running.push_back(bus->host());
    }
    return running;
}

} // namespace rampsoak::engine
