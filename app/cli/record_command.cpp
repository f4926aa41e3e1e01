#include "commands.h"

#include "engine/engine_server.h"
#include "history/timeline.h"

#include <QTimer>

namespace rampsoak::cli {

namespace {

constexpr Duration kDefaultInterval = 1s;

struct Tally {
    qint64 samples = 0;
    qint64 gaps = 0;
};

/// With just the stations to record.
Result<Workspace> partToRecord(const Context &context, Workspace workspace)
{
    RS_LET(places, context.places(workspace.buses, Intent::Read));
    std::vector<BusConfig> buses = workspace.buses;
    for (BusConfig &bus : buses)
        bus.stations.clear();
    for (const auto &[bus, station] : places) {
        StationConfig &config = buses.at(bus).stations.emplace_back(workspace.buses.at(bus).station(station));
        RS_LET(rules, within("--alarms", config.alarms.with(context.options.alarms)));
        config.alarms = rules;
    }
    if (!context.options.stations.empty())
        std::erase_if(buses, [](const BusConfig &bus) { return bus.stations.empty(); });
    for (BusConfig &bus : buses) {
        bus.name = bus.name.isEmpty() ? bus.settings.port.text() : bus.name;
        bus.unlisted = {};
    }
    workspace.buses = buses;
    return workspace;
}

void tell(const history::Notice &notice)
{
    note(history::dateText(QDateTime::currentDateTime()) + "  " + textOf(notice));
}

/// Until the time is over, a signal comes, or the engine is stopped over its socket.
Task<> serve(const Context &context, engine::Engine &engine, engine::EngineServer::Purpose purpose)
{
    const Duration longest = context.options.duration.value_or(Duration::max());
    const engine::EngineServer server(engine, purpose);
    const Pending<bool> over;
    QTimer watch;
    watch.callOnTimeout([&, start = steadyNow()] {
        if (context.progress.isCancelled() || server.isOver() || steadyNow() - start >= longest) {
            watch.stop();
            onMainThread([over] { over.finish(true); });
        }
    });
    watch.start(50ms);
    co_await over;
}

/// Counts what the buses read, and tells of their links.
engine::Engine::ReportSink counterFor(std::map<QString, Tally> &tallies, bool namesBus)
{
    return [&tallies, namesBus, problems = std::map<QString, QString>()](const BusConfig &bus,
                                                                         const BusReport &report) mutable {
        const QString prefix = namesBus ? bus.name + '/' : QString();
        if (std::exchange(problems[bus.name], report.problem) != report.problem)
            note(history::dateText(QDateTime::currentDateTime()) + "  " + prefix +
                 (report.problem.isEmpty() ? Tr::tr("Connected again.") : report.problem));
        for (const StationState &state : report.states) {
            Tally &tally = tallies[prefix + QString::number(state.station)];
            ++(state.status ? tally.samples : tally.gaps);
        }
    };
}

Result<> announceHistories(const Workspace &workspace, const QString &dataFolder)
{
    std::set<QString> paths;
    for (const BusConfig &bus : workspace.buses)
        paths.insert(history::historyPath(dataFolder, bus.settings.port.kind == Port::Demo));
    for (const QString &path : paths) {
        // A full disk is no reason not to watch the furnaces. The recorder raises an alarm, and keeps trying.
        if (const auto database = history::Database::open(path);
            !database && database.error().kind != ErrorKind::NoRoom)
            return fail(database.error());
        note(fill(Tr::tr("Recording to %1. Ctrl+C ends it."), path));
    }
    return {};
}

} // namespace

Outcome runEngineCommand(Context &context)
{
    engine::Engine engine(context.catalog,
                          {.dataFolder = context.options.dataFolder, .log = tell, .givesDemoAPast = true});
    co_await serve(context, engine, engine::EngineServer::Purpose::ForWindow);
    co_return engine.isFailing() ? Exit::Failed : Exit::Done;
}

Outcome recordCommand(Context &context)
{
    RS_CO_LET(chosen, context.workspace());
    RS_CO_LET(workspace, partToRecord(context, chosen));
    const Options &options = context.options;
    context.warnOfShare();
    RS_CO_TRY(announceHistories(workspace, options.dataFolder));

    std::map<QString, Tally> tallies;
    const auto polled =
        std::ranges::count_if(workspace.buses, [](const BusConfig &bus) { return !bus.stations.empty(); });
    engine::Engine engine(context.catalog, {options.dataFolder, options.interval.value_or(kDefaultInterval), tell,
                                            counterFor(tallies, polled > 1)});
    // What options have changed or left out must never be saved over the file.
    const bool isAsSaved = context.workspaceAsSaved().value_or(Workspace()) == workspace;
    engine.start(workspace, isAsSaved ? options.workspace : QString());
    co_await serve(context, engine, engine::EngineServer::Purpose::Record);

    QJsonObject json;
    std::vector<QStringList> rows;
    for (const auto &[key, tally] : tallies) {
        json[key] = QJsonObject{{"samples", tally.samples}, {"gaps", tally.gaps}};
        rows.push_back(
            {key, fill(Tr::tr("%1 samples"), tally.samples), fill(Tr::tr("%1 polls with no answer"), tally.gaps)});
    }
    if (options.json)
        printJson(json);
    else
        printTable(rows);
    const bool hasRead = std::ranges::any_of(tallies, [](const auto &entry) { return entry.second.samples > 0; });
    if (!hasRead)
        co_return fail(ErrorKind::NoAnswer, Tr::tr("No station answered."));
    co_return engine.isFailing() ? Exit::Failed : Exit::Done;
}

} // namespace rampsoak::cli
