// What passes between the window and the engine.
#include "live/plant.h"

#include "engine/names.h"
#include "history/network_share.h"
#include "history/plant_log.h"
#include "plant/workspace_merge.h"
#include "trend/trend_data.h"

#include <QApplication>
#include <QThreadPool>

namespace rampsoak::ui {

const engine::Sighting *Plant::engine() const
{
    return m_attachment && m_attachment->visit() ? &m_attachment->visit()->engine() : nullptr;
}

void Plant::startEngine()
{
    if (m_attachment)
        m_attachment->startAnyway();
}

Pending<Result<>> Plant::ask(const engine::Wish &wish)
{
    if (m_attachment)
        return m_attachment->ask(wish);
    const Pending<Result<>> none;
    none.finish(fail(engine::noEngineError()));
    return none;
}

Task<> Plant::tell(engine::Wish wish)
{
    ++m_unanswered;
    const Pending<Result<>> answer = ask(wish);
    const Result<> outcome = co_await Pending<Result<>>(answer);
    --m_unanswered;
    if (!outcome && outcome.error().kind == ErrorKind::Cancelled) // The window has left that engine.
        co_return;
    if (!outcome) {
        Q_EMIT refused(outcome.error());
        Q_EMIT happened({tr("Workspace"), outcome.error().text(), true});
    }
    m_isBehind = true;
    catchUp();
}

void Plant::hear(const engine::News &news)
{
    if (const auto *reported = std::get_if<engine::Reported>(&news)) {
        take(*reported);
    } else if (const auto *told = std::get_if<engine::Told>(&news)) {
        announce(*told);
    } else if (std::holds_alternative<engine::BackedUp>(news)) {
        Q_EMIT backupsChanged();
    } else {
        followStanding();
        m_isBehind = true;
        catchUp();
        Q_EMIT engineChanged();
    }
}

void Plant::followStanding()
{
    const access::Standing standing =
        engine() != nullptr ? m_attachment->visit()->standing() : access::Gate(m_dataFolder).standingOf({});
    if (std::exchange(m_standing, standing) == standing)
        return;
    for (const std::shared_ptr<BusHost> &host : hosts())
        host->setIdentity(standing.identity);
    Q_EMIT standingChanged();
    Q_EMIT updated();
}

void Plant::log(const QStringList &texts)
{
    QThreadPool::globalInstance()->start([texts, folder = m_dataFolder, user = identity().actor()] {
        std::ignore = history::logEvents(folder, texts, user); // The recorder tells of a history that cannot be saved.
    });
    for (const QString &text : texts)
        Q_EMIT happened({tr("Plant"), text});
}

void Plant::take(const engine::Reported &news)
{
    const auto found = std::ranges::find_if(m_buses, [&](const auto &bus) {
        return bus->config.name == news.bus && bus->config.settings.port == news.port;
    });
    if (found == m_buses.end() || engine() == nullptr)
        return;
    LiveBus &bus = **found;
    const bool isFirst = !bus.isHeard;
    for (const Happening &happening : bus.take(news.report))
        Q_EMIT happened(happening);
    bus.guide(news.report.offer, engine()->process);
    if (isFirst && m_dataFolder == engine()->state.dataFolder)
        recallTrends(bus);
    for (const StationState &state : news.report.states) {
        if (state.isFull && bus.stations.contains(state.station))
            updateInsight(bus.stations.at(state.station).insight, *bus.host, state);
    }
    Q_EMIT updated();
}

void Plant::announce(const engine::Told &told)
{
    using history::Notice;
    const bool isAlarm = told.kind != Notice::Plain && told.kind != Notice::StorageBack;
    const Happening happening{told.source.isEmpty() ? tr("Plant") : told.source, told.text, isAlarm};
    Q_EMIT happened(happening);
    if (isAlarm)
        Q_EMIT alarmed(happening);
    if (told.kind != Notice::Plain && told.kind != Notice::Alarm)
        Q_EMIT storageChanged(happening);
}

/// Work and dialogs know their bus by its place, so what others have changed waits for them to end.
void Plant::catchUp()
{
    if (!m_isBehind || m_unanswered > 0 || engine() == nullptr)
        return;
    const engine::VisitPtr visit = m_attachment->visit();
    const engine::EngineState state = visit->engine().state;
    showMonitorOnly(state.workspace.monitorOnly);
    const bool isMoved = engine::canonicalPathOf(state.dataFolder) != engine::canonicalPathOf(m_dataFolder);
    const bool isRemapped = visit->models() != m_models && !visit->models().isEmpty();
    const bool differs = isMoved || isRemapped || workspaceJson(state.workspace) != workspaceJson(m_workspace);
    if (differs && (isBusy() || QApplication::activeModalWidget() != nullptr))
        return;
    m_isBehind = false;
    m_dataFolder = state.dataFolder;
    if (isMoved || isRemapped) {
        m_catalog = visit->catalog();
        m_models = visit->models();
        Q_EMIT aboutToCloseBus();
        for (const auto &bus : m_buses) {
            bus->forgetReadings();
            connectBus(*bus, BusConfig(bus->config));
        }
    }
    if (isMoved) {
        m_history.reset();
        Q_EMIT dataFolderChanged();
    }
    const bool isRenamed = std::exchange(m_path, state.path) != state.path;
    if (differs) {
        const std::optional<std::size_t> place =
            selectedBus() != nullptr ? counterpartOf(selectedBus()->config, m_workspace.buses, state.workspace.buses)
                                     : std::nullopt;
        show(state.workspace, place ? Selection{static_cast<int>(*place), m_selection.station} : Selection{0, 0});
    }
    if (isRenamed || isMoved || isRemapped) {
        Q_EMIT structureChanged();
        Q_EMIT selectionChanged();
        Q_EMIT backupsChanged();
    }
    warnOfShare();
    if (!std::exchange(m_wasAttached, true))
        Q_EMIT attached(remarkOn(visit->engine()));
    Q_EMIT engineChanged();
}

QString Plant::remarkOn(const engine::Sighting &found) const
{
    if (m_wanted.process == found.process || !m_wanted.workspace.hasRealBus() ||
        found.state.plant == engine::plantKeyOf(m_wanted.workspace, m_wanted.path, m_wanted.dataFolder) ||
        (found.state.isForWindow && found.state.path == m_wanted.path && !m_wanted.path.isEmpty()))
        return {};
    QStringList sentences{fill(tr("These lines are held by %1, so this window shows and changes its plant: %2."),
                               found.title(), found.plantText())};
    if (const QStringList missing = engine::missingFrom(found.state, m_wanted); !missing.isEmpty())
        sentences << fill(tr("It does not record: %1. Add them under Bus settings."), missing.join(", "));
    return sentences.join(' ');
}

void Plant::followPhase()
{
    followStanding();
    const QString problem = engineProblem();
    if (!problem.isEmpty()) {
        for (const auto &bus : m_buses)
            bus->lose(problem);
        const Happening happening{tr("Plant"), problem, true};
        if (std::exchange(m_toldProblem, problem) != problem)
            Q_EMIT happened(happening);
        if (phase() != Phase::Looking && m_workspace.hasRealBus())
            Q_EMIT alarmed(happening);
    } else {
        m_toldProblem.clear();
    }
    Q_EMIT engineChanged();
    Q_EMIT updated();
}

void Plant::watchBuses()
{
    catchUp();
    for (const auto &bus : m_buses) {
        if (!bus->isHeard && bus->forgetCancelledStarts())
            Q_EMIT updated();
        if (!bus->fallsSilent())
            continue;
        bus->lose(m_isBehind ? tr("This bus has been changed in another window.")
                             : tr("The engine has stopped reporting on this bus."));
        Q_EMIT updated();
    }
}

/// A history that cannot be read is told of by the recorder.
void Plant::recallTrends(const LiveBus &bus)
{
    using Recent = std::map<int, std::vector<history::Sample>>;
    if (!m_history)
        m_history.emplace(m_dataFolder);
    m_history->read(
        bus.isSimulated(),
        [line = bus.line, config = bus.config](history::Reader &reader) { return recentSamples(reader, line, config); },
        [this, host = std::weak_ptr(bus.host)](Result<Recent> recent) {
            const auto same = std::ranges::find(m_buses, host.lock(), [](const auto &one) { return one->host; });
            if (!recent || same == m_buses.end())
                return;
            for (auto &[number, station] : (*same)->stations) {
                station.trend.addEarlier((*recent)[number], station.wasLiveBefore);
            }
        });
}

void Plant::warnOfShare()
{
    if (const QString warning = history::shareWarning(m_dataFolder);
        std::exchange(m_shareWarning, warning) != warning && !warning.isEmpty())
        announce({history::Notice::StorageUnsafe, {}, warning});
}

} // namespace rampsoak::ui
