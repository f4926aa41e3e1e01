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

class TcpLink final : public StreamLink
{
public:
    TcpLink(Clock &clock, const BusSettings &settings)
        : StreamLink(clock, std::make_unique<QTcpSocket>(), framingFor(settings.port),
                     settings.port.kind == Port::ModbusTcp ? settings.gap : settings.silence()),
          m_clock(clock), m_port(settings.port), m_heardAt(clock.now())
    {
        QObject::connect(&socket(), &QTcpSocket::readyRead, &socket(), [this] {
            m_heardAt = m_clock.now();
            m_unheard = 0;
        });
    }
    ~TcpLink() override
    {
        setListener(nullptr);
        // Otherwise the kernel goes on trying to deliver a write that the user was told had failed.
        const linger discard{1, 0};
        if (m_unheard > 0 && socket().socketDescriptor() >= 0)
            ::setsockopt(static_cast<NativeSocket>(socket().socketDescriptor()), SOL_SOCKET, SO_LINGER,
                         reinterpret_cast<const char *>(&discard), sizeof discard);
        socket().abort();
    }

    void open() override
    {
        QObject::connect(&socket(), &QTcpSocket::connected, &socket(), [this] {
            m_connected = true;
            socket().setSocketOption(QAbstractSocket::LowDelayOption, 1);
            listener().linkOpened();
        });
        QObject::connect(&socket(), &QTcpSocket::errorOccurred, &socket(), [this] {
            const QString what = m_connected ? Tr::tr("The connection to %1 was lost: %2.")
                                             : Tr::tr("There is no connection to %1: %2.");
            listener().linkLost({ErrorKind::Link, fill(what, m_port.text(), socket().errorString()),
                                 Tr::tr("Check the address, the network and the gateway's power.")});
        });
        socket().setProxy(QNetworkProxy::NoProxy);
        socket().connectToHost(m_port.name, m_port.tcpPort);
    }

    void send(const Request &request) override
    {
        m_writeUnheard = (m_writeUnheard && m_unheard > 0) || request.isWrite();
        ++m_unheard;
        StreamLink::send(request);
    }

    /// A gateway that restarts closes nothing, so long silence is the only sign of it.
    bool abandon() override
    {
        StreamLink::abandon();
        return m_unheard < 3 || (!m_writeUnheard && m_clock.now() - m_heardAt < 5s);
    }

private:
    [[nodiscard]] QTcpSocket &socket() const { return *qobject_cast<QTcpSocket *>(&device()); }
    void push() override { socket().flush(); }

    Clock &m_clock;
    Port m_port;
    TimePoint m_heardAt;
    int m_unheard = 0; ///< Requests since the last byte came in.
    bool m_writeUnheard = false;
    bool m_connected = false;
};

} // namespace

LinkFactory tcpLinks(Clock &clock, BusSettings settings)
{
    return [&clock, settings = std::move(settings)](LinkChoice) -> Result<std::unique_ptr<Link>> {
        return std::make_unique<TcpLink>(clock, settings);
    };
}

} // namespace rampsoak
