#include "engine/running_bus.h"

#include "plant/planned_start.h"
#include "plant/workspace_merge.h"

namespace rampsoak::engine {

bool RunningBus::mayGoOnWith(const BusSettings &settings) const
{
    return m_isLent || isSameLink(settings, m_asked) || isSameLink(settings, m_config.settings);
}

void RunningBus::configure(const BusConfig &config)
{
    const BusSettings settings = m_host ? m_config.settings : config.settings;
    m_config = config;
    m_config.settings = settings;
    for (std::map<int, StationState> *states : {&m_polled, &m_read})
        std::erase_if(*states, [&](const auto &entry) { return !config.lists(entry.first); });
    if (m_host)
        m_host->setStations(config.name, config.stations);
}

void RunningBus::connect(const Catalog &catalog, const QString &dataFolder, const BusHost::ReportSink &sink,
                         const HostOptions &options)
{
    m_isLent = false;
    m_last = {};
    m_polled.clear();
    m_asked = m_config.settings;
    m_host = std::make_shared<BusHost>(
        m_config, catalog, dataFolder,
        [this, sink](const BusReport &report) {
            keep(report);
            sink(report);
        },
        options);
    m_lineKey = m_host->line().key;
    m_opened = m_host->config().settings;
    if (m_asked.adapter.isKnown()) // A scan or a change of the line must open the very same adapter.
        m_config.settings.adapter = m_host->line().adapter;
}

void RunningBus::setCatalog(const Catalog &catalog)
{
    m_read.clear(); // What was read under the old map may mean something else now.
    m_polled.clear();
    if (m_host)
        m_host->setCatalog(catalog);
}

void RunningBus::lend()
{
    m_isLent = true;
    m_host.reset();
    std::map<int, history::Watched> planned; // Those starts are still made once the port is back.
    for (const auto &[station, watched] : m_last.watched)
        planned[station] = {.start = watched.start, .isFiring = watched.isFiring};
    m_last = {.counts = m_last.counts,
              .link = Connection::State::Down,
              .problem = Tr::tr("A window has the port for a scan or a change of the line, so nothing is recorded."),
              .watched = planned};
    const UtcTime now = utcNow();
    for (auto &[station, state] : m_polled)
        state = {.station = station,
                 .time = now,
                 .presence = Presence::Offline,
                 .model = state.model,
                 .problem = m_last.problem};
}

void RunningBus::keep(const BusReport &report)
{
    m_last = report;
    m_last.log.clear();
    for (const StationState &state : std::exchange(m_last.states, {})) {
        if (!m_config.lists(state.station))
            continue;
        m_polled[state.station] = state;
        if (state.status)
            m_read[state.station] = state;
    }
}

BusReport RunningBus::recap() const
{
    BusReport report = m_last;
    report.isRecap = true;
    for (const auto &[station, state] : m_polled) {
        if (!state.status && m_read.contains(station))
            report.states.push_back(m_read.at(station));
        report.states.push_back(state);
    }
    return report;
}

QStringList RunningBus::alarms() const
{
    QStringList texts;
    for (const auto &[station, watched] : m_last.watched) {
        for (const auto &alarm : watched.alarms)
            texts << fill(Tr::tr("%1: %2"),
                          station == history::kWholeBus ? m_config.name
                                                        : stationTitle(m_config.station(station).name, station),
                          alarm.second);
    }
    return texts;
}

QStringList RunningBus::starts() const
{
    QStringList texts;
    for (const auto &[station, watched] : m_last.watched) {
        if (const std::optional<history::PendingStart> &start = watched.start)
            texts << fill(Tr::tr("%1 at %2"), stationTitle(m_config.station(station).name, station),
                          startTimeText(start->at));
    }
    return texts;
}

std::vector<web::StationView> RunningBus::views() const
{
    std::vector<web::StationView> all;
    for (const StationConfig &config : m_config.stations) {
        const int station = config.station;
        all.push_back({m_config.name, m_lineKey, m_config.settings.port.kind == Port::Demo, config,
                       m_polled.contains(station) ? m_polled.at(station) : StationState(),
                       m_read.contains(station) ? std::optional(m_read.at(station)) : std::nullopt,
                       m_last.watched.contains(station) ? m_last.watched.at(station) : history::Watched()});
    }
    return all;
}

QStringList RunningBus::heating() const
{
    QStringList titles;
    for (const auto &[station, watched] : m_last.watched) {
        if (watched.isFiring)
            titles << stationTitle(m_config.station(station).name, station);
    }
    return titles;
}

QStringList RunningBus::firing() const
{
    QStringList titles;
    for (const auto &[station, state] : m_read) {
        if (state.status && state.status->values.isRunning() == true)
            titles << stationTitle(m_config.station(station).name, station);
    }
    return titles;
}

} // namespace rampsoak::engine
