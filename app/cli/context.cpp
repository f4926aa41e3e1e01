#include "context.h"

#include "engine/names.h"
#include "history/network_share.h"

#include <algorithm>

namespace rampsoak::cli {

QString textOf(const history::Notice &notice)
{
    return notice.source ? stationTitle(notice.source->name, notice.source->station) + ": " + notice.text : notice.text;
}

Context::Context(Options given, Catalog models, Progress shown)
    : options(std::move(given)), catalog(std::move(models)), progress(std::move(shown))
{}

Result<Workspace> Context::workspace() const
{
    if (!options.port && options.workspace.isEmpty())
        return fail(
            ErrorKind::Input, Tr::tr("No port is given."),
            Tr::tr(
                "Add --port with a serial device, tcp://host:502, rtu+tcp://host:4001 or demo, or add --workspace."));
    RS_LET(chosen,
           options.port ? Result<Workspace>(Workspace{{{{}, {*options.port}}}}) : readWorkspace(options.workspace));
    if (!options.port && !options.bus.isEmpty()) {
        QStringList names;
        std::erase_if(chosen.buses, [&](const BusConfig &bus) {
            names << quoted(bus.name);
            return bus.name.compare(options.bus, Qt::CaseInsensitive) != 0;
        });
        if (chosen.buses.empty())
            return fail(ErrorKind::Input, fill(Tr::tr("The workspace has no bus %1."), quoted(options.bus)),
                        fill(Tr::tr("It has: %1."), names.join(", ")));
    }
    if (chosen.buses.empty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 has no bus."), options.workspace));
    if (!options.model.isEmpty())
        RS_TRY(catalog.find(options.model));

    for (BusConfig &bus : chosen.buses) {
        BusSettings &settings = bus.settings;
        settings.line = {options.baud.value_or(settings.line.baud), options.format.value_or(settings.line.format)};
        settings.timeout = options.timeout.value_or(settings.timeout);
        settings.gap = options.gap.value_or(settings.gap);
        bus.unlisted = {.model = options.model, .trustInferred = options.trustInferred};
        for (const StationConfig &demo : options.port == Port() ? demoBus().stations : std::vector<StationConfig>())
            bus.stations.push_back({demo.station, demo.name});
        for (StationConfig &station : bus.stations) {
            station.model = options.model.isEmpty() ? station.model : options.model;
            station.trustInferred = station.trustInferred || options.trustInferred;
        }
    }
    return chosen;
}

Result<Workspace> Context::workspaceAsSaved()
{
    if (options.workspace.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("This is a setting of a workspace."), Tr::tr("Add --workspace."));
    RS_LET(saved, readWorkspace(options.workspace));
    m_asSaved = saved;
    return saved;
}

Task<Result<>> Context::save(Workspace changed)
{
    const std::vector<engine::Surveyed> all = co_await engines();
    const QString plant = engine::plantKeyOf(changed, options.workspace, options.dataFolder);
    for (const engine::Surveyed &one : all) {
        if (!one.visit || (*one.visit)->engine().state.plant != plant)
            continue;
        const engine::Wish change = engine::Amend{m_asSaved, changed};
        RS_CO_TRY(co_await (*one.visit)->askWithin(change, engine::kLongestAnswer));
        note(fill(Tr::tr("The change is now in use by %1."), (*one.visit)->engine().title()));
        co_return {};
    }
    RS_CO_TRY(saveWorkspace(options.workspace, changed));
    note(Tr::tr("It applies when the window or record next opens this workspace."));
    co_return {};
}

void Context::warnOfShare() const
{
    if (const QString warning = history::shareWarning(options.dataFolder); !warning.isEmpty())
        warn("rampsoak-cli", warning);
}

Result<std::vector<std::shared_ptr<BusHost>>> Context::hosts()
{
    if (m_hosts.empty()) {
        RS_LET(chosen, workspace());
        for (const BusConfig &bus : chosen.buses) {
            m_hosts.push_back(std::make_shared<BusHost>(
                bus, catalog, options.dataFolder, nullptr,
                HostOptions{.notices = [](const history::Notice &notice) { note(textOf(notice)); },
                            .isMonitorOnly = chosen.monitorOnly || options.dryRun,
                            .identity = m_identity}));
        }
    }
    return m_hosts;
}

Result<std::vector<Target>> Context::targets(Intent intent)
{
    if (intent == Intent::Write)
        warnOfShare();
    RS_TRY(hosts());
    std::vector<BusConfig> buses;
    std::ranges::transform(m_hosts, std::back_inserter(buses), &BusHost::config);
    RS_LET(all, places(buses, intent));
    std::vector<Target> chosen;
    for (const auto &[bus, station] : all)
        chosen.push_back({m_hosts.at(bus), station});
    return chosen;
}

Result<std::vector<std::pair<std::size_t, int>>> Context::places(const std::vector<BusConfig> &buses,
                                                                 Intent intent) const
{
    std::vector<std::pair<std::size_t, int>> chosen;
    if (buses.size() == 1 && (options.port || !options.stations.empty())) {
        for (const int station : options.stations.empty() ? std::vector{1} : options.stations)
            chosen.emplace_back(0, station);
        return chosen;
    }
    for (std::size_t bus = 0; bus < buses.size(); ++bus) {
        for (const StationConfig &station : buses[bus].stations) {
            if (options.stations.empty() || std::ranges::count(options.stations, station.station) > 0)
                chosen.emplace_back(bus, station.station);
        }
    }
    for (const int station : options.stations) {
        const auto count = std::ranges::count(chosen, station, &std::pair<std::size_t, int>::second);
        if (count == 0)
            return fail(ErrorKind::Input, fill(Tr::tr("No bus of the workspace has station %1."), station));
        if (count > 1 && intent == Intent::Write)
            return fail(ErrorKind::Input, fill(Tr::tr("Several buses have a station %1."), station),
                        Tr::tr("Add --bus."));
    }
    if (chosen.empty())
        return fail(ErrorKind::Input, Tr::tr("The workspace has no station."));
    if (intent == Intent::Write && options.stations.empty() && chosen.size() > 1)
        return fail(ErrorKind::Input, Tr::tr("The workspace has several stations."), Tr::tr("Choose with --station."));
    return chosen;
}

QString Context::key(const Target &target) const
{
    return m_hosts.size() > 1 ? fill("%1/%2", target.host->config().name, target.station)
                              : QString::number(target.station);
}

void Context::succeed(const Target &target, const QJsonObject &json)
{
    m_json[key(target)] = json;
}

void Context::failAt(const Target &target, const Error &error)
{
    m_json[key(target)] = QJsonObject{{"error", error.text()}};
    const QString bus = m_hosts.size() > 1 ? target.host->config().name : QString();
    if (!m_reported.contains(bus + error.text()))
        m_exit = std::max(m_exit, report(error, bus));
    m_reported << bus + error.text();
}

Exit Context::finish() const
{
    if (options.json)
        printJson(m_json);
    return m_exit;
}

} // namespace rampsoak::cli
