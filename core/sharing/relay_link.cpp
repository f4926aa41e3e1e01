#include "sharing/relay_link.h"

#include "bus/bus.h"
#include "sharing/peer.h"
#include "sharing/protocol.h"

namespace rampsoak::sharing {

namespace {

/// A holder offers its line within a moment of taking it.
constexpr Duration kTimeToBeOffered = 400ms;
constexpr Duration kBetweenKnocks = 40ms;
constexpr Duration kLongestGreeting = 3s;
/// An order may wait behind a few that each take the longest timeout.
constexpr Duration kLongestReply = 45s;

class RelayLink final : public Relay
{
public:
    RelayLink(Clock &clock, PortHolder holder)
        : m_clock(clock), m_holder(std::move(holder)), m_began(clock.now()), m_knock(clock, [this] { knock(); }),
          m_watchdog(clock, [this] { lose(Tr::tr("It does not answer.")); })
    {
        prepare(m_socket);
        QObject::connect(&m_socket, &QLocalSocket::connected, &m_socket, [this] { greet(); });
        QObject::connect(&m_socket, &QLocalSocket::readyRead, &m_socket, [this] { receive(); });
        QObject::connect(&m_socket, &QLocalSocket::errorOccurred, &m_socket, [this] { closed(); });
    }
    ~RelayLink() override { QObject::disconnect(&m_socket, nullptr, &m_socket, nullptr); }
    Q_DISABLE_COPY_MOVE(RelayLink)

    void open() override
    {
        m_watchdog.start(kLongestGreeting);
        knock();
    }

    /// A write that is waiting may have gone out, and is logged so.
    bool abandon() override
    {
        m_isOver = true;
        m_watchdog.stop();
        m_knock.stop();
        for (const auto &[id, waiting] : std::exchange(m_waiting, {})) {
            Relayed outcome{fail(m_loss)};
            if (waiting.request && waiting.request->isWrite())
                outcome.log.push_back({.kind = LogEntry::Sent, .request = waiting.request});
            waiting.outcome.finish(outcome);
        }
        return false;
    }

    [[nodiscard]] const HolderView &view() const override { return m_view; }

    Pending<Relayed> exchange(const Order &order) override
    {
        const int id = ++m_lastId;
        return ask(id, Exchange{id, order}, order.request);
    }

    Task<Result<>> lease(int station, AccessLevel needs, QStringList tickets) override
    {
        const int id = ++m_lastId;
        const Pending<Relayed> pending = ask(id, LeaseWish{id, station, needs, tickets}, std::nullopt);
        const Relayed outcome = co_await Pending<Relayed>(pending);
        RS_CO_TRY(outcome.result);
        co_return {};
    }

    void release(int station) override { tell(Release{station}); }
    void settle(const WriteRecord &record) override
    {
        tell(Settlement{record.station, record.parameter->address, record.outcome, record.toggle});
    }

private:
    struct Waiting {
        Pending<Relayed> outcome;
        std::optional<Request> request; ///< Nothing for a lease.
    };

    void knock() { m_socket.connectToServer(m_holder.claim); }

    void greet()
    {
        m_isConnected = true;
        m_peer = peerOf(m_socket);
        tell(Hello());
    }

    void closed()
    {
        if (m_isConnected) {
            receive();
            lose(Tr::tr("It has ended."));
        } else if (m_clock.now() - m_began < kTimeToBeOffered) {
            m_knock.start(kBetweenKnocks);
        } else {
            lose({});
        }
    }

    void lose(const QString &reason)
    {
        if (std::exchange(m_isOver, true))
            return;
        m_loss = m_holder.busy;
        if (m_isWelcome)
            m_loss = {ErrorKind::Link,
                      fill(Tr::tr("The connection to the program that holds the port (process %1) was lost."),
                           m_holder.process) +
                          ' ' + reason};
        else if (!reason.isEmpty())
            m_loss.what += ' ' + reason;
        listener().linkLost(m_loss);
    }

    Pending<Relayed> ask(int id, const ClientMessage &message, const std::optional<Request> &request)
    {
        const Pending<Relayed> pending;
        m_waiting[id] = {pending, request};
        watch();
        tell(message);
        return pending;
    }

    void watch()
    {
        const bool wantsLease = std::ranges::any_of(m_waiting, [](const auto &entry) { return !entry.second.request; });
        if (m_waiting.empty())
            m_watchdog.stop();
        else
            m_watchdog.start(kLongestReply + (wantsLease ? Bus::kLongestLeaseWait : Duration()));
    }

    void tell(const ClientMessage &message)
    {
        if (m_isOver || m_socket.state() != QLocalSocket::ConnectedState)
            return;
        m_socket.write(encode(toJson(message)));
        m_socket.flush(); // The command may be about to end.
    }

    void receive()
    {
        if (m_isOver || m_socket.bytesAvailable() <= 0)
            return;
        const Result<std::vector<QJsonObject>> messages = m_reader.feed(m_socket.read(m_socket.bytesAvailable()));
        if (!messages)
            lose(messages.error().text());
        for (const QJsonObject &json : messages.value_or(std::vector<QJsonObject>())) {
            const Result<HolderMessage> message = holderMessageIn(json);
            if (!message)
                lose(message.error().text());
            else if (!m_isOver)
                handle(*message);
        }
    }

    void handle(const HolderMessage &message)
    {
        if (const auto *refusal = std::get_if<Refusal>(&message)) {
            lose(refusal->reason);
        } else if (const auto *reply = std::get_if<Reply>(&message)) {
            const auto entry = m_waiting.extract(reply->id);
            watch();
            if (entry)
                entry.mapped().outcome.finish(reply->outcome);
        } else if (!isBelieved(m_peer, m_holder.process, std::get<HolderView>(message).dataFolder)) {
            lose(fill(Tr::tr("It belongs to the user %1."), m_peer.user));
        } else if (!std::exchange(m_isWelcome, true)) {
            m_view = std::get<HolderView>(message);
            m_watchdog.stop();
            listener().linkOpened();
        }
    }

    Clock &m_clock;
    PortHolder m_holder;
    TimePoint m_began;
    QLocalSocket m_socket;
    MessageReader m_reader;
    Peer m_peer;
    HolderView m_view;
    bool m_isConnected = false;
    bool m_isWelcome = false;
    bool m_isOver = false;
    Error m_loss{ErrorKind::Cancelled, Tr::tr("The bus was closed.")};
    int m_lastId = 0;
    std::map<int, Waiting> m_waiting;
    Timer m_knock;
    Timer m_watchdog;
};

} // namespace

std::unique_ptr<Relay> relayThrough(Clock &clock, const PortHolder &holder)
{
    return std::make_unique<RelayLink>(clock, holder);
}

} // namespace rampsoak::sharing
