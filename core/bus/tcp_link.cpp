#include "bus/tcp_link.h"

#include "bus/stream_link.h"

#include <QNetworkProxy>
#include <QTcpSocket>

#ifdef Q_OS_WIN
#include <winsock2.h>
using NativeSocket = SOCKET;
#else
#include <sys/socket.h>
using NativeSocket = int;
#endif

namespace rampsoak {

namespace {

std::unique_ptr<Framing> framingFor(const Port &port)
{
    if (port.kind == Port::ModbusTcp)
        return std::make_unique<MbapFraming>();
    return std::make_unique<RtuFraming>();
}

/// A gateway that has been heard from this lately is taken to be there.
constexpr Duration kLongestQuiet = 5s;
constexpr Duration kStraightAfter = 250ms;

/// Gateways close connections that are idle, and some close each one after its reply. That is no break: the link
/// connects again for the next request, and is lost only if that fails.
class TcpLink final : public StreamLink
{
public:
    TcpLink(Clock &clock, const BusSettings &settings)
        : StreamLink(clock, std::make_unique<QTcpSocket>(), framingFor(settings.port),
                     settings.port.kind == Port::ModbusTcp ? settings.gap : settings.silence()),
          m_clock(clock), m_port(settings.port), m_heardAt(clock.now()), m_redial(clock, [this] { dial(); })
    {}
    ~TcpLink() override
    {
        setListener(nullptr);
        QObject::disconnect(&socket(), nullptr, &socket(), nullptr);
        // Otherwise the kernel goes on trying to deliver a write that the user was told had failed.
        const linger discard{1, 0};
        if (m_unheard > 0 && socket().socketDescriptor() >= 0)
            ::setsockopt(static_cast<NativeSocket>(socket().socketDescriptor()), SOL_SOCKET, SO_LINGER,
                         reinterpret_cast<const char *>(&discard), sizeof discard);
        socket().abort();
    }

    void open() override
    {
        QObject::connect(&socket(), &QTcpSocket::connected, &socket(), [this] { connected(); });
        QObject::connect(&socket(), &QTcpSocket::errorOccurred, &socket(), [this] { closed(); });
        socket().setProxy(QNetworkProxy::NoProxy);
        dial();
    }

    void send(const Request &request) override
    {
        m_writeUnheard = (m_writeUnheard && m_unheard > 0) || request.isWrite();
        ++m_unheard;
        m_pending = request;
        m_stage = Stage::Waiting;
        m_closings = 0;
        if (m_wire == Wire::Closed || (m_wire == Wire::Up && m_closesEach && m_replies > 0))
            redial();
        else if (m_wire == Wire::Up)
            StreamLink::send(request);
    }

    /// A gateway that restarts closes nothing, so long silence is the only sign of it.
    bool abandon() override
    {
        StreamLink::abandon();
        m_stage = Stage::Idle;
        return m_unheard < 3 || (!m_writeUnheard && m_clock.now() - m_heardAt < kLongestQuiet);
    }

private:
    enum class Wire : std::uint8_t { Dialling, Up, Closed };
    enum class Stage : std::uint8_t { Idle, Waiting, Sent };

    [[nodiscard]] QTcpSocket &socket() const { return *qobject_cast<QTcpSocket *>(&device()); }

    void push() override
    {
        m_stage = Stage::Sent;
        socket().flush();
    }

    void heard() override
    {
        m_heardAt = m_clock.now();
        m_unheard = 0;
        m_hasServed = true;
        if (m_stage == Stage::Sent) {
            m_stage = Stage::Idle;
            ++m_replies;
        }
    }

    /// Not at once, as this may be running inside one of the socket's signals.
    void redial()
    {
        m_wire = Wire::Dialling;
        m_redial.start({});
    }

    void dial()
    {
        m_isDialled = true;
        m_replies = 0;
        socket().abort();
        socket().connectToHost(m_port.name, m_port.tcpPort);
    }

    void connected()
    {
        m_wire = Wire::Up;
        m_isDialled = false;
        socket().setSocketOption(QAbstractSocket::LowDelayOption, 1);
        if (!std::exchange(m_wasUp, true))
            listener().linkOpened();
        else if (m_stage == Stage::Waiting)
            StreamLink::send(m_pending);
    }

    void closed()
    {
        if (m_isDialled) {
            lose();
            return;
        }
        if (m_wire != Wire::Up) // The end of a connection that is being replaced anyway.
            return;
        m_wire = Wire::Closed;
        m_closesEach = m_closesEach || (m_replies == 1 && m_clock.now() - m_heardAt < kStraightAfter);
        if (m_stage == Stage::Idle)
            return;
        StreamLink::abandon();
        const bool isRepeated = ++m_closings > 1;
        if (isRepeated && (!m_hasServed || m_clock.now() - m_heardAt > kLongestQuiet)) {
            lose();
            return;
        }
        // A write that has gone out is never sent again from here. It times out, and is read back.
        const bool maySend = !isRepeated && (m_stage == Stage::Waiting || !m_pending.isWrite());
        m_stage = maySend ? Stage::Waiting : Stage::Idle;
        redial();
    }

    void lose()
    {
        const QString what =
            m_wasUp ? Tr::tr("The connection to %1 was lost: %2.") : Tr::tr("There is no connection to %1: %2.");
        listener().linkLost({ErrorKind::Link, fill(what, m_port.text(), socket().errorString()),
                             Tr::tr("Check the address, the network and the gateway's power.")});
    }

    Clock &m_clock;
    Port m_port;
    Wire m_wire = Wire::Dialling;
    bool m_isDialled = false; ///< The socket's next signal is about the new connection.
    bool m_wasUp = false;
    bool m_hasServed = false;
    bool m_closesEach = false;
    int m_replies = 0; ///< On this connection.
    Request m_pending;
    Stage m_stage = Stage::Idle;
    int m_closings = 0; ///< During this request.
    TimePoint m_heardAt;
    int m_unheard = 0; ///< Requests since the last byte came in.
    bool m_writeUnheard = false;
    Timer m_redial;
};

} // namespace

LinkFactory tcpLinks(Clock &clock, BusSettings settings)
{
    return [&clock, settings = std::move(settings)]() -> Result<std::unique_ptr<Link>> {
        return std::make_unique<TcpLink>(clock, settings);
    };
}

} // namespace rampsoak
