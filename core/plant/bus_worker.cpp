#include "plant/bus_worker.h"

#include "base/digest.h"
#include "history/plant_log.h"
#include "plant/demo_recipes.h"
#include "plant/links.h"
#include "sharing/relay_link.h"
#include "simulator/demo_plant.h"
#include "station/trial_record.h"

#include <QDir>

namespace rampsoak {

namespace {

constexpr Duration kReportPeriod = 100ms;
constexpr Duration kBetweenPutBacks = 10s;
/// For each lone command that has the port, or for an engine that is still opening it.
constexpr Duration kLongestWaitForPort = 10s;
constexpr Duration kBetweenTriesForPort = 20ms;

} // namespace

BusWorker::BusWorker(BusConfig config, KnownLine line, const Catalog &catalog, const QString &dataFolder,
                     BusHost::ReportSink sink, const HostOptions &options)
    : m_config(std::move(config)), m_line(std::move(line)),
      m_catalog(std::make_shared<Catalog>(catalogFor(m_config.settings.port, catalog))),
      m_guidance(options.follows ? std::optional(Guidance()) : std::nullopt),
      m_bus(m_clock, m_config.settings, links(options), sink ? RelayFactory() : sharing::relayThrough),
      m_recorder(m_bus, {history::historyPath(dataFolder, isDemo()), options.interval, isDemo() ? sim::kDemoSpeed : 1,
                         options.notices}),
      m_poller(
          m_bus, *m_catalog, [this](const StationState &state) { observe(state); }, options.interval,
          [this](Device &device) { device = placeOf(device.station); }),
      m_notices(options.notices), m_sink(std::move(sink)), m_reportTimer(m_clock, [this] { report(); })
{
    // The demo plant starts afresh each time, so nothing of it is kept.
    m_folder = isDemo() ? m_scratch.emplace().path() : dataFolder;
    if (isDemo() && !options.follows)
        nameDemoGroups();
    m_bus.setMonitorOnly(options.isMonitorOnly);
    m_bus.setIdentity(options.identity);
    m_bus.setAuditor([this](const WriteRecord &record) { audit(record); });
    if (!m_sink)
        return;
    m_tap = m_bus.tap([this](const LogEntry &entry) { m_report.log.push_back(entry); });
    keepStarts();
    setStations(m_config.name, m_config.stations);
    offerLine(options);
    m_reportTimer.start(kReportPeriod);
}

BusWorker::~BusWorker()
{
    m_server.reset(); // First, so that a client's write in flight ends as unknown and not as cancelled.
    m_bus.close();
}

void BusWorker::keepStarts()
{
    m_starts.emplace(
        m_bus,
        StartKeeper::Owner{
            .fileOf = [this](int station) { return planFileOf(station); },
            .deviceOf = [this](int station) { return m_poller.device(station); },
            .alarmsOf = [this](int station) { return m_recorder.watched()[station].alarms; },
            .setAlarm = [this](int station, const QString &text) { setAlarm(station, history::kNotStarted, text); },
            .log =
                [this](int station, const history::Remark &remark) {
                    describe(station);
                    m_recorder.remark(station, remark);
                }});
}

void BusWorker::offerLine(const HostOptions &options)
{
    const auto startable = [this] {
        std::set<int> stations;
        for (const StationConfig &station : m_bus.isMonitorOnly() ? std::vector<StationConfig>() : m_config.stations)
            stations.insert(station.station);
        return stations;
    };
    m_server.emplace(
        m_bus, sharing::Offer{
                   .view = {QDir(m_folder).absolutePath(), m_line.key, m_config.settings.line},
                   .catalog = m_catalog,
                   .audit = [this](const WriteRecord &record) { audit(record); },
                   .released =
                       [this](int station) {
                           std::ignore = placeOf(station);
                           m_starts.value().checkSoon(station);
                       },
                   .identify = options.identify,
                   .stopping = [this](int station, const QString &user) { m_starts.value().noteStop(station, user); },
                   .startable = startable});
}

void BusWorker::setMonitorOnly(bool monitorOnly)
{
    m_bus.setMonitorOnly(monitorOnly);
    if (m_starts)
        m_starts->setStations(m_config);
}

/// Without these files its groups merely have no names.
void BusWorker::nameDemoGroups()
{
    sim::Line line(m_clock, {});
    if (!sim::addDemoPlant(line))
        return;
    for (const auto &entry : sim::demoNames()) {
        for (const KnownGroup &group : demoRecipes(entry.first, line.find(entry.first)->store()))
            std::ignore = rememberGroup(placeOf(entry.first), group);
    }
}

LinkFactory BusWorker::links(const HostOptions &options)
{
    if (!options.follows)
        return linksFor(m_clock, m_config.settings, options.devices);
    return [this]() -> Result<std::unique_ptr<Link>> {
        const PortHolder holder = m_guidance.value_or(Guidance()).holder;
        if (holder.claim.isEmpty())
            return holder.busy.what.isEmpty() ? fail(ErrorKind::Link, Tr::tr("The bus is not connected yet."))
                                              : fail(holder.busy);
        return sharing::relayThrough(m_clock, holder);
    };
}

void BusWorker::audit(const WriteRecord &record)
{
    if (Relay *relay = m_bus.connection().relay()) {
        relay->settle(record);
        return;
    }
    if (!m_starts && !isDemo() && record.parameter->role == Role::Run) {
        std::ignore = cancelPlan(planFileOf(record.station), m_bus.identity().actor());
        leaveStopMark(claimNameOf(m_config.settings), record.station);
    }
    // After a stop or a new start, the program that would not stop is over, though no poll may have seen that.
    if (record.parameter->role == Role::Run && record.outcome == WriteOutcome::Verified)
        QFile::remove(failedStopFileOf(record.station));
    describe(record.station);
    m_recorder.audit(record, QFileInfo::exists(trialFileOf(record.station)));
    m_recorder.noteRunControl(record, orderFileOf(record.station));
}

void BusWorker::setStations(const QString &busName, const std::vector<StationConfig> &stations)
{
    BusConfig config = m_config;
    config.name = busName;
    config.stations = stations;
    if (m_starts) // First, while a station that goes still has its name in the log.
        m_starts->setStations(config);
    m_config = config;
    for (const auto &entry : m_recorder.watched()) {
        if (!m_config.lists(entry.first))
            m_recorder.forget(entry.first);
    }
    std::erase_if(m_failedStops, [&](const auto &entry) { return !m_config.lists(entry.first); });
    if (!m_sink)
        return;
    std::map<int, ModelPtr> polled;
    for (const StationConfig &station : stations) {
        describe(station.station);
        m_recorder.expect(station.station);
        polled[station.station] = m_catalog->find(station.model).value_or(nullptr);
    }
    m_poller.setStations(polled);
}

void BusWorker::setCatalog(const Catalog &catalog)
{
    *m_catalog = catalogFor(m_config.settings.port, catalog);
    m_poller.setCatalog(*m_catalog);
}

void BusWorker::setAlarm(int station, const QString &subject, const QString &text)
{
    describe(station);
    m_recorder.setAlarm(station, subject, text);
}

void BusWorker::setFurnace(int station, const std::optional<furnace::Physics> &physics)
{
    if (m_config.lists(station))
        m_recorder.watchOf(station).setFurnace(physics);
}

void BusWorker::noteFailedStop(int station, const Error &error)
{
    const QString user = m_bus.identity().actor();
    if (!isRefusedStop(error) &&
        leaveFailedStop(failedStopFileOf(station), {QDateTime::currentDateTime(), user, error.what}) &&
        m_bus.connection().relay() != nullptr)
        return;
    // An engine may not hear of it. The user has the error in any case.
    const QString title = stationTitle(m_config.station(station).name, station);
    std::ignore = history::logEvents(m_folder, {fill(Tr::tr("A stop of %1 has failed. %2"), title, error.what)}, user);
}

void BusWorker::followFailedStop(const StationState &state)
{
    if (!m_config.lists(state.station))
        return;
    FailedStopWatch &watch = m_failedStops[state.station];
    if (const std::optional<FailedStop> stop = watch.update(state, failedStopFileOf(state.station)))
        m_recorder.remark(state.station,
                          {.text = fill(Tr::tr("A stop has failed. %1"), stop->reason), .user = stop->user});
    m_recorder.setAlarm(state.station, history::kNotStopped, watch.alarmText());
}

Task<> BusWorker::withDevice(int station, CallOptions options, std::function<void(const Result<Device> &)> work)
{
    Result<Device> device = co_await find(station, options.ahead);
    if (device && !options.leavesTrial)
        co_await putBackAfterTrial(*device);
    if (device) {
        const Relay *relay = m_bus.connection().relay();
        // A window's workspace is its engine's.
        device->isStartable =
            m_guidance ? !m_bus.isMonitorOnly() : relay != nullptr && relay->view().startable.contains(station);
        device->user = m_bus.identity().name;
        device->shown = options.shown;
        device->work = std::make_shared<std::shared_ptr<Lease>>();
    }
    work(device);
}

void BusWorker::observe(const StationState &state)
{
    const std::optional<Device> device = m_poller.device(state.station);
    m_recorder.observe(state, device);
    m_report.states.push_back(state);
    if (m_starts) {
        m_starts->observe(state);
        followFailedStop(state);
    }
    if (device && state.isFull && m_clock.now() >= m_trialLookedFor[state.station] + kBetweenPutBacks) {
        m_trialLookedFor[state.station] = m_clock.now();
        putBackAfterTrial(*device);
    }
}

void BusWorker::report()
{
    // The demo plant has no port to claim, and its folder is its own.
    m_report.offer = m_server->follow(isDemo() ? "rampsoak-demo-" + shortDigest(m_folder.toUtf8(), 16) : m_bus.claim());
    m_report.counts = m_bus.counts();
    m_report.watched = m_recorder.watched();
    for (const auto &[station, start] : m_starts.value().pending())
        m_report.watched[station].start = start;
    for (const StationConfig &config : m_config.stations)
        m_recorder.watchOf(config.station).setStartPlanned(m_report.watched[config.station].start.has_value());
    m_report.link = m_bus.connection().state();
    m_report.isPortBusy = m_bus.isPortBusy();
    m_report.isLeased = m_bus.isLeased();
    if (m_report.link == Connection::State::Down)
        m_report.problem = m_bus.connection().error().text();
    m_sink(std::exchange(m_report, {}));
    m_reportTimer.start(kReportPeriod);
}

/// The user agreed to this along with the trial.
Task<> BusWorker::putBackAfterTrial(Device device)
{
    if (!device.recognised || !hasBrokenOffTrial(device)) {
        tellOfTrial(device.station, {}, {});
        co_return;
    }
    Result<QString> outcome = QString();
    if (!m_bus.isMonitorOnly())
        outcome = co_await settleTrial(device, Afterwards::PutBackIfUntouched);
    if (m_bus.isClosed())
        co_return;
    if (outcome)
        tellOfTrial(device.station, outcome->isEmpty() ? brokenOffTrialText() : QString(), *outcome);
    else if (outcome.error().kind == ErrorKind::Trial)
        tellOfTrial(device.station, outcome.error().what, {});
    else
        tellOfTrial(device.station, brokenOffTrialText() + ' ' + outcome.error().what, {});
}

/// A station that is left with an output limit of 0 spoils its next firing, so a recording makes the problem an alarm.
void BusWorker::tellOfTrial(int station, const QString &problem, const QString &success)
{
    if (m_sink && m_config.lists(station))
        setAlarm(station, history::kTrialBrokeOff, problem);
    const QString news = m_sink || problem.isEmpty() ? success : problem;
    if (std::exchange(m_trialNews[station], news) != news && !news.isEmpty())
        m_notices({history::Notice::Plain, std::make_shared<history::Source>(sourceOf(station)), news});
}

history::Source BusWorker::sourceOf(int station) const
{
    const StationConfig config = m_config.station(station);
    const QString port = m_config.settings.port.text();
    return {m_line.key,  station,         config.unit, port, m_config.name.isEmpty() ? port : m_config.name,
            config.name, m_line.sharedKey};
}

/// All programs on a line use the holder's files.
QString BusWorker::fileOf(int station, const QString &folder, const QString &ending) const
{
    const Relay *relay = m_bus.connection().relay();
    return fill("%1/%2/%3-%4%5", relay != nullptr ? relay->view().dataFolder : m_folder, folder,
                relay != nullptr ? relay->view().lineKey : m_line.key, station, ending);
}

/// With its files, and its traits read afresh. All devices of one station share those.
Device BusWorker::placeOf(int station)
{
    Device device{&m_bus, station};
    device.unfinishedFile = fileOf(station, "unfinished", ".json");
    device.downloadsFile = fileOf(station, "stations", ".downloads.json");
    device.orderFile = orderFileOf(station);
    device.planFile = planFileOf(station);
    device.trialFile = trialFileOf(station);
    device.traits = m_traits.try_emplace(station, device.traits).first->second;
    device.traits->open(fileOf(station, "stations", ".traits.json"));
    return device;
}

/// A lone command does not offer its line, so another command waits a while for it to end.
Task<Result<>> BusWorker::awaitLine()
{
    const auto isUnguided = [this] {
        return m_guidance && m_guidance->holder.claim.isEmpty() && m_guidance->holder.busy.what.isEmpty();
    };
    for (const TimePoint asked = m_clock.now(); isUnguided() && m_clock.now() - asked < kLongestWaitForPort;)
        RS_CO_TRY(co_await m_bus.sleep(kBetweenTriesForPort));
    if (m_guidance) // The engine may be back since the last try.
        m_bus.retryNow();
    RS_CO_TRY(co_await m_bus.waitForLink());
    while (!m_sink && m_bus.isPortBusy()) {
        const TimePoint since = m_busySince.try_emplace(m_bus.connection().error().what, m_clock.now()).first->second;
        if (m_clock.now() - since > kLongestWaitForPort)
            break;
        RS_CO_TRY(co_await m_bus.sleep(kBetweenTriesForPort));
        m_bus.retryNow();
        RS_CO_TRY(co_await m_bus.waitForLink());
    }
    if (m_bus.connection().state() == Connection::State::Down)
        co_return fail(m_bus.connection().error());
    co_return {};
}

Task<Result<Device>> BusWorker::find(int station, ReadAhead ahead)
{
    const StationConfig config = m_config.station(station);
    std::optional<Device> device = m_poller.device(station);
    if (!device && m_identified.contains(station))
        device = m_identified.at(station);
    if (!device) {
        RS_CO_LET(named, config.model.isEmpty() ? Result<ModelPtr>() : m_catalog->find(config.model));
        RS_CO_TRY(co_await awaitLine());
        device = placeOf(station);
        if (m_guidance && m_guidance->live.contains(station)) {
            device->model = m_guidance->live.at(station);
            device->recognised = true;
        } else {
            const ReadOptions options;
            RS_CO_LET(found, co_await identify(*device, *m_catalog, named, options, ahead));
            device = found;
            found.readAhead.clear();
            if (!m_sink && !m_guidance)
                m_identified[station] = found;
        }
    }
    device->trustInferred = config.trustInferred;
    co_return *device;
}

} // namespace rampsoak
