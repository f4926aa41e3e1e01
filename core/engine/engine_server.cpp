#include "engine/engine_server.h"

#include "base/users.h"
#include "engine/names.h"

#include <QDir>

namespace rampsoak::engine {

namespace {

constexpr Duration kServerTick = 250ms;
/// Of a visitor that has not said hello, or has a port. A window that runs says something every second.
constexpr Duration kLongestVisitorSilence = 10s;
/// For the first window to come, or one that was dropped to come back.
constexpr Duration kLongestLoneliness = 10s;

Failure notForOthers()
{
    return fail(ErrorKind::State, fill(Tr::tr("Only the user %1 may do that."), systemUser()),
                systemUser() == kServiceUser ? Tr::tr("Stop the service with: sudo systemctl stop rampsoak")
                                             : QString());
}

} // namespace

EngineServer::EngineServer(Engine &engine, Purpose purpose)
    : m_engine(engine), m_purpose(purpose), m_isStarted(purpose == Purpose::Record),
      m_presence(lockFolder() + '/' + engineNameOf(QCoreApplication::applicationPid()))
{
    sharing::prepare(m_server);
    m_server.setListenBacklogSize(kMostVisitors);
    QObject::connect(&m_server, &QLocalServer::newConnection, &m_server, [this] { accept(); });
    engine.setAudience({[this](const BusConfig &bus, const BusReport &report) {
                            if (windows() > 0)
                                broadcast(Reported{bus.name, bus.settings.port, report});
                        },
                        [this](const history::Notice &notice) { broadcast(toldOf(notice)); },
                        [this] {
                            claimPlant(plantKeyOf(m_engine.workspace(), m_engine.path(), m_engine.dataFolder()));
                            broadcast(state());
                        },
                        [this] { broadcast(BackedUp()); }});
    tick();
}

EngineServer::~EngineServer()
{
    close();
    m_engine.setAudience({});
    for (Visitor &visitor : m_visitors)
        send(visitor, Farewell());
}

/// The ports and the plant are free before any visitor hears of the end.
void EngineServer::close()
{
    m_isOver = true;
    m_tick.stop();
    m_slowWork.cancel();
    m_server.close();
    m_engine.close();
    m_plant.reset();
    m_presence.release();
}

void EngineServer::tick()
{
    m_tick.start(kServerTick);
    if (m_server.isListening() || m_server.listen(engineNameOf(QCoreApplication::applicationPid())))
        m_presence.take();
    if (m_isStarted && (!m_plant || !m_plant->isHeld()))
        claimPlant(plantKeyOf(m_engine.workspace(), m_engine.path(), m_engine.dataFolder()));
    const TimePoint now = m_clock.now();
    for (Visitor &visitor : m_visitors) {
        if ((!visitor.isGreeted || !visitor.borrowed.empty()) && now - visitor.heardAt > kLongestVisitorSilence)
            part(visitor, Tr::tr("This program said nothing for too long."));
        else if (visitor.isWindow)
            tellStanding(visitor);
    }
    m_visitors.remove_if([](const Visitor &visitor) { return !visitor.channel; });
    // A window goes by these when it is closed.
    std::pair<bool, QStringList> waitingAndStarts;
    for (const auto &bus : m_engine.buses()) {
        waitingAndStarts.first = waitingAndStarts.first || bus->isPortBusy();
        waitingAndStarts.second << bus->starts();
    }
    if (std::exchange(m_waitingAndStarts, waitingAndStarts) != waitingAndStarts)
        broadcast(state());
    if (m_purpose == Purpose::Record || windows() > 0 || m_engine.workspace().hasRealBus())
        m_neededAt = now;
    else if (now - m_neededAt > kLongestLoneliness)
        close();
}

void EngineServer::claimPlant(const QString &key)
{
    if (std::exchange(m_plantKey, key) != key || !m_plant)
        m_plant.emplace(lockFolder() + '/' + key);
    m_plant->take();
}

void EngineServer::accept()
{
    while (QLocalSocket *socket = m_server.nextPendingConnection()) {
        const auto countOf = [this](bool isAdmitted) {
            return static_cast<std::size_t>(std::ranges::count_if(m_visitors, [&](const Visitor &other) {
                return other.channel && other.objection.isEmpty() == isAdmitted;
            }));
        };
        const sharing::Peer peer = sharing::peerOf(*socket);
        const QString objection = sharing::objectionTo(peer, m_engine.dataFolder(), countOf(true), kMostVisitors);
        if (!objection.isEmpty() && countOf(false) >= kMostVisitors) {
            socket->deleteLater();
            continue;
        }
        Visitor &visitor = m_visitors.emplace_back();
        visitor.peer = peer;
        visitor.objection = objection;
        visitor.heardAt = m_clock.now();
        visitor.channel.emplace(
            socket, sharing::Channel::Limits(),
            sharing::Channel::Listener{[this, &visitor](const QJsonObject &json) { return hear(visitor, json); },
                                       [this, &visitor](const QString &fault) { part(visitor, fault); }});
    }
}

void EngineServer::part(Visitor &visitor, const QString &refusal)
{
    if (!refusal.isEmpty())
        send(visitor, Farewell{refusal});
    visitor.channel.reset();
    visitor.waiting.reset();
    std::ignore = grant(visitor, SignOut());
    for (const QString &bus : std::exchange(visitor.borrowed, {}))
        m_engine.takeBack(bus, {});
    if (std::exchange(visitor.isWindow, false)) {
        followLanguage();
        broadcast(state());
    }
}

/// That of the window that has been open longest, whose user must not find the alarms in another.
void EngineServer::followLanguage() const
{
    const auto oldest = std::ranges::find(m_visitors, true, &Visitor::isWindow);
    if (m_purpose == Purpose::ForWindow && oldest != m_visitors.end())
        installTexts(oldest->language);
}

Result<> EngineServer::hear(Visitor &visitor, const QJsonObject &json)
{
    if (!visitor.objection.isEmpty())
        return fail(ErrorKind::State, visitor.objection);
    RS_LET(asked, askedIn(json, m_engine.catalog()));
    if (std::holds_alternative<Greet>(asked.wish) == std::exchange(visitor.isGreeted, true))
        return fail(ErrorKind::Input, sharing::foreignMessageText());
    visitor.heardAt = m_clock.now();
    const Result<> allowed =
        m_isOver ? fail(ErrorKind::Link, Tr::tr("It has ended.")) : checkAllowed(visitor, asked.wish);
    const auto granted = [&]<class Kind>(const Kind &wish) {
        if constexpr (std::is_same_v<Kind, SignIn> || std::is_same_v<Kind, TestAlerts>)
            grantSlowly(visitor, asked);
        else
            send(visitor, Answer{asked.id, this->grant(visitor, wish)});
    };
    if (allowed)
        std::visit(granted, asked.wish);
    else
        send(visitor, Answer{asked.id, allowed});
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const Greet & /*wish*/)
{
    if (visitor.channel)
        visitor.channel->setLimits({kLargestEngineMessage, kMostUnread});
    send(visitor, state());
    tellStanding(visitor);
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const Watch &wish)
{
    RS_TRY(m_engine.reloadModels()); // The window reads the same files, and must read the registers alike.
    visitor.isWindow = true;
    visitor.language = wish.language;
    followLanguage();
    broadcast(state());
    for (const auto &bus : m_engine.buses())
        send(visitor, Reported{bus->config().name, bus->config().settings.port, bus->recap()});
    if (const std::optional<history::Notice> &trouble = m_engine.storageTrouble())
        send(visitor, toldOf(*trouble));
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const Start &wish)
{
    if (!visitor.peer.isOwnOrRoot || m_isStarted)
        return notForOthers();
    claimPlant(plantKeyOf(wish.workspace, wish.path, m_engine.dataFolder()));
    if (m_plant && m_plant->take() == ProcessLock::Outcome::Busy) { // Two windows have each started an engine.
        close();
        return fail(ErrorKind::State, Tr::tr("Another engine has this workspace."));
    }
    m_isStarted = true;
    m_engine.start(wish.workspace, wish.path);
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const Amend &wish)
{
    const Workspace before = m_engine.workspace();
    const Result<> changed = m_engine.change(wish.base, wish.wanted, nameOf(visitor));
    if (const bool isOn = m_engine.workspace().monitorOnly; isOn != before.monitorOnly)
        logDeed(visitor,
                isOn ? Tr::tr("%1 has turned \"Monitor only\" on.") : Tr::tr("%1 has turned \"Monitor only\" off."));
    else if (m_engine.workspace() != before)
        logDeed(visitor, Tr::tr("%1 has changed the workspace."));
    return changed;
}

/// Nobody may have the engine write a file that they could not write themselves.
Result<> EngineServer::grant(Visitor &visitor, const KeepIn &wish)
{
    return visitor.peer.isOwnOrRoot ? m_engine.keepIn(wish.path) : notForOthers();
}

Result<> EngineServer::grant(Visitor & /*visitor*/, const ReloadModels & /*wish*/)
{
    return m_engine.reloadModels();
}

Result<> EngineServer::grant(Visitor & /*visitor*/, const CheckDrift & /*wish*/)
{
    m_engine.checkDrift();
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const Borrow &wish)
{
    RS_TRY(m_engine.lend(wish.bus));
    visitor.borrowed.insert(wish.bus);
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const GiveBack &wish)
{
    std::vector<WriteRecord> writes = wish.writes;
    for (WriteRecord &write : writes)
        write.user = nameOf(visitor);
    if (visitor.borrowed.erase(wish.bus) > 0)
        m_engine.takeBack(wish.bus, writes);
    return {};
}

Result<> EngineServer::grant(Visitor &visitor, const Stop & /*wish*/)
{
    if (!visitor.peer.isOwnOrRoot)
        return notForOthers();
    logDeed(visitor, Tr::tr("%1 has stopped the engine."));
    close();
    return {};
}

Result<> EngineServer::grant(Visitor & /*visitor*/, const Ping & /*wish*/)
{
    return {};
}

EngineState EngineServer::state() const
{
    EngineState state{.workspace = m_engine.workspace(),
                      .path = m_engine.path(),
                      .dataFolder = QDir(m_engine.dataFolder()).absolutePath(),
                      .models = m_engine.models(),
                      .plant = m_plant && m_plant->isHeld() ? m_plantKey : QString(),
                      .isForWindow = m_purpose == Purpose::ForWindow,
                      .windows = windows(),
                      .since = m_since};
    for (const auto &bus : m_engine.buses()) {
        if (bus->config().settings.port.kind == Port::Demo)
            continue;
        state.lines << bus->line();
        state.firing << bus->firing();
        state.starts << bus->starts();
        state.alarms << bus->alarms();
        state.isWaiting = state.isWaiting || bus->isPortBusy();
    }
    return state;
}

int EngineServer::windows() const
{
    return static_cast<int>(std::ranges::count(m_visitors, true, &Visitor::isWindow));
}

void EngineServer::send(Visitor &visitor, const News &news)
{
    if (visitor.channel)
        visitor.channel->send(sharing::encode(newsJson(news)));
}

void EngineServer::broadcast(const News &news)
{
    const QByteArray bytes = sharing::encode(newsJson(news));
    for (Visitor &visitor : m_visitors) {
        if (visitor.isWindow && visitor.channel)
            visitor.channel->send(bytes);
    }
}

} // namespace rampsoak::engine
