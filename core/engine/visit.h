// One connection to an engine. For the main thread.
#pragma once

#include "engine/sighting.h"
#include "sharing/channel.h"
#include "sharing/peer.h"

#include <QTimer>

namespace rampsoak::engine {

/// An engine may have to wait for the disk before it answers.
inline constexpr Duration kLongestAnswer = 30s;

class Visit;
using VisitPtr = std::shared_ptr<Visit>;

class Visit : public std::enable_shared_from_this<Visit>
{
public:
    struct Listener {
        std::function<void(const News &)> heard = [](const News &) {};
        /// With a Farewell where the engine has said one.
        std::function<void(const std::optional<Farewell> &)> ended = [](const std::optional<Farewell> &) {};
    };

    /// It fails with ErrorKind::NoAnswer where the engine hangs, and with ErrorKind::Link where there is none.
    static Task<Result<VisitPtr>> open(qint64 process);

    /// For open() alone.
    explicit Visit(qint64 process) : m_engine{process} {}
    ~Visit() = default;
    Q_DISABLE_COPY_MOVE(Visit)

    void listen(Listener listener) { m_listener = std::move(listener); }
    /// If the engine goes first, it is not known whether the wish was granted.
    Pending<Result<>> ask(const Wish &wish);
    /// As ask(), but an engine that hangs ends the visit.
    Task<Result<>> askWithin(Wish wish, Duration longest);
    /// Fails all that waits for an answer. The listener hears nothing more.
    void close();

    /// Whether every wish has its answer.
    [[nodiscard]] bool isIdle() const { return m_waiting.empty(); }
    [[nodiscard]] const Sighting &engine() const { return m_engine; }
    [[nodiscard]] const access::Standing &standing() const { return m_standing; }
    /// The engine's. It is read when the engine is first watched, and whenever the engine has read its own anew.
    [[nodiscard]] const Catalog &catalog() const { return m_catalog; }
    [[nodiscard]] const QString &models() const { return m_models; }

private:
    Result<> connect();
    Result<> hear(const QJsonObject &json);
    void followModels();
    void end(const Error &error);

    Sighting m_engine;
    access::Standing m_standing;
    sharing::Peer m_peer;
    std::optional<sharing::Channel> m_channel;
    Listener m_listener;
    Catalog m_catalog = Catalog::builtIn();
    QString m_models;
    bool m_isWatching = false;
    std::optional<Farewell> m_farewell;
    Error m_end;
    int m_lastId = 0;
    std::map<int, Pending<Result<>>> m_waiting;
};

/// For an engine that does not answer. What it has not yet saved of the history is lost.
Result<> killEngine(qint64 process);

struct Surveyed {
    qint64 process = 0;
    Result<VisitPtr> visit;
};

/// All engines on this computer, also those that refuse this user or do not answer.
Task<std::vector<Surveyed>> surveyEngines();

} // namespace rampsoak::engine
