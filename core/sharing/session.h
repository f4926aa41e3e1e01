// The holder's end of one client's connection: its orders, its leases, and the audit of its writes.
#pragma once

#include "bus/bus.h"
#include "sharing/channel.h"
#include "sharing/protocol.h"

namespace rampsoak::sharing {

/// What a line's holder gives its sessions.
struct Offer {
    HolderView view;
    std::shared_ptr<const Catalog> catalog; ///< The holder may change what it points to.
    std::function<void(const WriteRecord &)> audit;
    /// A client is done with the station, and may have changed its files.
    std::function<void(int station)> released;
    /// Who has these tickets.
    std::function<Identity(const QStringList &)> identify = [](const QStringList &) { return Identity(); };
    /// A client has asked for a stop, which may yet fail.
    std::function<void(int station, const QString &user)> stopping = [](int, const QString &) {};
    /// As HolderView::startable.
    std::function<std::set<int>()> startable = [] { return std::set<int>(); };
};

class Session : public std::enable_shared_from_this<Session>
{
public:
    /// A client that says nothing for this long, while it has a lease or has not said hello, is taken to hang.
    static constexpr Duration kLongestSilence = 10s;

    /// It takes over the socket.
    Session(Bus &bus, Offer offer, QLocalSocket *socket, QString user);
    ~Session();
    Q_DISABLE_COPY_MOVE(Session)

    [[nodiscard]] bool isOver() const { return !m_channel.isOpen(); }
    /// It says so in answer to the first message, as a client whose hello meets a closed socket would never read it.
    void refuse(const QString &reason) { m_refusal = reason; }
    /// Frees its stations at once. A write of its own that is still queued never goes out.
    void end(const QString &reason = {});

private:
    struct Held {
        std::shared_ptr<Lease> lease;
        int epoch = 0;     ///< Of the bus, so that no write from before a break goes out after it.
        Identity identity; ///< As it was at the start, so that a sign-out does not break work off half done.
    };

    Result<> hear(const QJsonObject &json);
    Result<> handle(const ClientMessage &message);
    static Task<> exchange(std::shared_ptr<Session> self, Exchange wish);
    static Task<> lease(std::shared_ptr<Session> self, LeaseWish wish);
    void release(int station);
    void noteWrite(const Order &order, const Moment &moment, const QString &user);
    void settle(const std::function<bool(const WriteRecord &)> &which, WriteOutcome outcome,
                Toggle toggle = Toggle::Unsaid);
    void reply(int id, const Relayed &outcome);
    void send(const HolderMessage &message);
    void watch();

    Bus &m_bus;
    Offer m_offer;
    Channel m_channel;
    QString m_user;
    QString m_refusal;
    bool m_isGreeted = false;
    int m_waiting = 0; ///< Orders and wishes that have no reply yet.
    std::set<std::shared_ptr<Bus::Trail>> m_trails;
    std::map<int, Held> m_leases;
    std::vector<WriteRecord> m_unsettled;
    std::set<int> m_touched;
    Timer m_silence;
};

} // namespace rampsoak::sharing
