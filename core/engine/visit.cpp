#include "engine/visit.h"

#include "engine/names.h"

#ifdef Q_OS_UNIX
#include <csignal>
#endif

namespace rampsoak::engine {

namespace {

constexpr Duration kLongestGreeting = 2s;
constexpr std::chrono::milliseconds kLongestConnect{100};

Error aboutEngine(qint64 process, ErrorKind kind, const QString &sentence)
{
    return {kind, fill(Tr::tr("The engine (process %1): %2"), process, sentence)};
}

} // namespace

Task<Result<VisitPtr>> Visit::open(qint64 process)
{
    const auto visit = std::make_shared<Visit>(process);
    RS_CO_TRY(visit->connect());
    const Wish greeting = Greet();
    RS_CO_TRY(co_await visit->askWithin(greeting, kLongestGreeting));
    co_return visit;
}

Result<> Visit::connect()
{
    auto socket = std::make_unique<QLocalSocket>();
    sharing::prepare(*socket);
    socket->connectToServer(engineNameOf(m_engine.process));
    // A local socket connects or fails at once, unless the engine hangs with a full queue.
    if (!socket->waitForConnected(static_cast<int>(kLongestConnect.count())))
        return fail(socket->error() == QLocalSocket::SocketTimeoutError
                        ? aboutEngine(m_engine.process, ErrorKind::NoAnswer, Tr::tr("It does not answer."))
                        : aboutEngine(m_engine.process, ErrorKind::Link, Tr::tr("It has ended.")));
    m_peer = sharing::peerOf(*socket);
    m_engine.user = m_peer.user;
    const auto ended = [this](const QString &fault) {
        const QString reason = m_farewell ? m_farewell->refusal : fault;
        if (!fault.isEmpty() && !m_farewell)
            m_farewell = Farewell{fault};
        end(reason.isEmpty() ? aboutEngine(m_engine.process, ErrorKind::Link, Tr::tr("It has ended."))
                             : aboutEngine(m_engine.process, ErrorKind::State, reason));
    };
    m_channel.emplace(socket.release(), sharing::Channel::Limits{kLargestEngineMessage, 2 * kLargestEngineMessage},
                      sharing::Channel::Listener{[this](const QJsonObject &json) { return hear(json); }, ended});
    return {};
}

Pending<Result<>> Visit::ask(const Wish &wish)
{
    const Pending<Result<>> pending;
    if (!m_channel) {
        pending.finish(fail(m_end));
        return pending;
    }
    m_isWatching = m_isWatching || std::holds_alternative<Watch>(wish);
    m_waiting[++m_lastId] = pending;
    m_channel->send(sharing::encode(askedJson({m_lastId, wish})));
    return pending;
}

Task<Result<>> Visit::askWithin(Wish wish, Duration longest)
{
    const VisitPtr self = shared_from_this();
    const auto isAnswered = std::make_shared<bool>();
    QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(longest), [isAnswered, weak = weak_from_this()] {
        // One more turn of the event loop, as this program may be the one that was held up.
        QTimer::singleShot(kLongestConnect, [isAnswered, weak] {
            if (const VisitPtr visit = weak.lock(); visit && !*isAnswered)
                visit->end(aboutEngine(visit->m_engine.process, ErrorKind::NoAnswer, Tr::tr("It does not answer.")));
        });
    });
    const Pending<Result<>> pending = ask(wish);
    const Result<> outcome = co_await Pending<Result<>>(pending);
    *isAnswered = true;
    co_return outcome;
}

void Visit::close()
{
    m_listener = {};
    end({ErrorKind::Cancelled, Tr::tr("Cancelled.")});
}

void Visit::end(const Error &error)
{
    if (!m_channel)
        return;
    const VisitPtr self = shared_from_this();
    m_channel.reset();
    m_end = error;
    std::exchange(m_listener, {}).ended(m_farewell);
    for (const auto &entry : std::exchange(m_waiting, {}))
        entry.second.finish(fail(error));
}

Result<> Visit::hear(const QJsonObject &json)
{
    const VisitPtr self = shared_from_this();
    if (needsCatalog(json) && m_models != m_engine.state.models) // Under another map, a register would be misread.
        return {};
    RS_LET(news, newsIn(json, m_catalog));
    if (const auto *state = std::get_if<EngineState>(&news)) {
        if (!sharing::isBelieved(m_peer, m_engine.process, state->dataFolder))
            return fail(ErrorKind::State, fill(Tr::tr("It belongs to the user %1."), m_peer.user));
        m_engine.state = *state;
        followModels();
    }
    if (const auto *standing = std::get_if<access::Standing>(&news))
        m_standing = *standing;
    if (const auto *answer = std::get_if<Answer>(&news)) {
        if (const auto waiting = m_waiting.extract(answer->id))
            waiting.mapped().finish(answer->outcome);
    } else if (const auto *farewell = std::get_if<Farewell>(&news)) {
        m_farewell = *farewell;
    } else {
        const auto heard = m_listener.heard; // It may replace the listener.
        heard(news);
    }
    return {};
}

void Visit::followModels()
{
    const QString folder = modelFolderIn(m_engine.state.dataFolder);
    if (!m_isWatching || m_models == m_engine.state.models)
        return;
    if (modelsStamp(folder) != m_engine.state.models) { // The files have changed since the engine read them.
        std::ignore = ask(ReloadModels());
    } else if (const Result<Catalog> catalog = Catalog::withUserModels(folder)) {
        m_catalog = *catalog;
        m_models = m_engine.state.models;
    }
}

Result<> killEngine(qint64 process)
{
#ifdef Q_OS_UNIX
    // Its socket proves that the number is still the engine's. It times out where its queue is full.
    QLocalSocket socket;
    sharing::prepare(socket);
    socket.connectToServer(engineNameOf(process));
    const bool isEngine = socket.waitForConnected(static_cast<int>(kLongestConnect.count()))
                              ? sharing::peerOf(socket).process == process
                              : socket.error() == QLocalSocket::SocketTimeoutError;
    if (isEngine && ::kill(static_cast<pid_t>(process), SIGKILL) == 0)
        return {};
#endif
    return fail(ErrorKind::State, fill(Tr::tr("The process %1 cannot be ended from here."), process),
                Tr::tr("Its own user or an administrator can end it."));
}

Task<std::vector<Surveyed>> surveyEngines()
{
    std::vector<std::pair<qint64, Task<Result<VisitPtr>>>> opening;
    for (const qint64 process : engineProcesses())
        opening.emplace_back(process, Visit::open(process));
    std::vector<Surveyed> engines;
    for (auto &entry : opening) {
        const Result<VisitPtr> visit = co_await std::move(entry.second);
        if (visit || visit.error().kind != ErrorKind::Link)
            engines.push_back({entry.first, visit});
    }
    co_return engines;
}

} // namespace rampsoak::engine
