// Opens an engine to the windows and commands on this computer. For the main thread.
#pragma once

#include "base/process_lock.h"
#include "engine/engine.h"
#include "engine/messages.h"
#include "sharing/channel.h"
#include "sharing/peer.h"

#include <list>

namespace rampsoak::engine {

class EngineServer
{
public:
    static constexpr std::size_t kMostVisitors = 32;
    /// About a minute of the reports of a full bus.
    static constexpr qint64 kMostUnread = 4 << 20;

    enum class Purpose : std::uint8_t {
        Record,    ///< The engine has been started.
        ForWindow, ///< The engine gets its workspace from a window. With no window and no real bus, it is over.
    };

    /// It admits those whom the engine's lines admit.
    EngineServer(Engine &engine, Purpose purpose);
    ~EngineServer();
    Q_DISABLE_COPY_MOVE(EngineServer)

    /// A visitor has stopped the engine, or it has nothing left to do.
    [[nodiscard]] bool isOver() const { return m_isOver; }

private:
    struct Visitor {
        sharing::Peer peer;
        QString objection;
        std::optional<sharing::Channel> channel;
        TimePoint heardAt;
        bool isGreeted = false;
        bool isWindow = false;
        Language language = Language::English;
        std::set<QString> borrowed;
        QStringList tickets;
        std::optional<access::Standing> standing; ///< As it was last told.
        /// It is there while a slow wish is being granted, which learns from it whether the visitor still is.
        std::shared_ptr<Visitor *> waiting;
    };

    void accept();
    Result<> hear(Visitor &visitor, const QJsonObject &json);
    Result<> grant(Visitor &visitor, const Greet &wish);
    Result<> grant(Visitor &visitor, const Watch &wish);
    Result<> grant(Visitor &visitor, const Start &wish);
    Result<> grant(Visitor &visitor, const Amend &wish);
    Result<> grant(Visitor &visitor, const KeepIn &wish);
    Result<> grant(Visitor &visitor, const ReloadModels &wish);
    Result<> grant(Visitor &visitor, const CheckDrift &wish);
    Result<> grant(Visitor &visitor, const Borrow &wish);
    Result<> grant(Visitor &visitor, const GiveBack &wish);
    Result<> grant(Visitor &visitor, const Stop &wish);
    static Result<> grant(Visitor &visitor, const Ping &wish);

    // In engine_access.cpp.
    Result<> checkAllowed(Visitor &visitor, const Wish &wish);
    Result<> grant(Visitor &visitor, const SignOut &wish);
    Task<> grantSlowly(Visitor &visitor, Asked asked);
    /// Where users are set up. `text` has a place for the name.
    void logDeed(const Visitor &visitor, const QString &text);
    void tellStanding(Visitor &visitor);
    [[nodiscard]] static QString nameOf(const Visitor &visitor);

    void part(Visitor &visitor, const QString &refusal);
    void followLanguage() const;
    void close();
    void tick();
    void claimPlant(const QString &key);

    [[nodiscard]] EngineState state() const;
    [[nodiscard]] int windows() const;
    static void send(Visitor &visitor, const News &news);
    void broadcast(const News &news);

    Engine &m_engine;
    Purpose m_purpose;
    SystemClock m_clock;
    UtcTime m_since = m_clock.utc();
    TimePoint m_neededAt = m_clock.now();
    bool m_isStarted;
    bool m_isOver = false;
    std::pair<bool, QStringList> m_waitingAndStarts; ///< As the windows were last told.
    Progress m_slowWork;
    ProcessLock m_presence;
    QString m_plantKey;
    std::optional<ProcessLock> m_plant;
    QLocalServer m_server;
    std::list<Visitor> m_visitors;
    Timer m_tick{m_clock, [this] { tick(); }};
};

} // namespace rampsoak::engine
