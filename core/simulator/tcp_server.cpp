#include "simulator/server.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>

namespace rampsoak::sim {

namespace {

Result<> listenLocally(QTcpServer &server, quint16 port)
{
    if (!server.listen(QHostAddress::LocalHost, port))
        return fail(ErrorKind::Link, fill("Port %1 cannot be served: %2.", port, server.errorString()));
    return {};
}

/// As a gateway it is a poor one, on purpose: it passes on any good frame as the answer to the newest request.
class TcpServer final : public Server
{
public:
    TcpServer(Line &line, TcpProtocol protocol) : m_line(line), m_protocol(protocol) {}
    ~TcpServer() override { m_line.attach({}); }

    Result<> start(quint16 port)
    {
        RS_TRY(listenLocally(m_server, port));
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
        Line::Outlet outlet{[this](const QByteArray &bytes) {
            if (m_client && m_client->state() == QAbstractSocket::ConnectedState && m_client->write(bytes) > 0)
                m_client->flush();
        }};
        if (m_protocol == TcpProtocol::Modbus)
            outlet.repack = [this](const QByteArray &frame) { return repack(frame); };
        m_line.attach(outlet);
        return {};
    }

    [[nodiscard]] QString port() const override
    {
        return fill("%1://127.0.0.1:%2", m_protocol == TcpProtocol::Modbus ? "tcp" : "rtu+tcp", m_server.serverPort());
    }

private:
    void accept()
    {
        while (QTcpSocket *client = m_server.nextPendingConnection()) {
            delete m_client;
            m_client = client;
            m_input.clear();
            client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(client, &QTcpSocket::readyRead, &m_server, [this] { receive(); });
        }
    }

    void receive()
    {
        m_input += m_client->readAll();
        if (m_protocol == TcpProtocol::Rtu)
            m_line.receive(std::exchange(m_input, {}));
        for (Result<QByteArray> packet; (packet = takePacket(m_input)) != QByteArray();) {
            if (!packet) {
                m_client->abort();
                return;
            }
            m_transaction = wordAt(*packet, 0);
            m_line.receive(withCrc(bodyOf(*packet)));
        }
    }

    [[nodiscard]] QByteArray repack(const QByteArray &frame) const
    {
        return hasValidCrc(frame) ? packetOf(m_transaction, frame.chopped(2)) : QByteArray();
    }

    Line &m_line;
    TcpProtocol m_protocol;
    QTcpServer m_server;
    QPointer<QTcpSocket> m_client;
    QByteArray m_input;
    int m_transaction = 0;
};

/// One connection to a gateway. Its next request is taken only when the last one is done.
class GatewayClient final : public QObject
{
public:
    GatewayClient(QTcpSocket *socket, Gateway &gateway, const GatewayOptions &options, Clock &clock)
        : QObject(socket), m_socket(*socket), m_gateway(gateway), m_options(options),
          m_idle(clock, [this] { m_socket.disconnectFromHost(); })
    {
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        connect(socket, &QTcpSocket::readyRead, this, [this] { serve(); });
        connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        serve();
    }

private:
    void serve()
    {
        if (m_isWaiting || m_socket.state() != QAbstractSocket::ConnectedState)
            return;
        m_input += m_socket.readAll();
        const Result<QByteArray> packet = takePacket(m_input);
        if (!packet) {
            m_socket.abort();
        } else if (!packet->isEmpty()) {
            m_isWaiting = true;
            m_idle.stop();
            m_gateway.submit(*packet, [self = QPointer(this)](const QByteArray &reply) {
                if (self)
                    self->answer(reply);
            });
        } else if (m_options.idleLimit > 0s) {
            m_idle.start(m_options.idleLimit);
        }
    }

    void answer(const QByteArray &reply)
    {
        m_isWaiting = false;
        if (m_socket.state() == QAbstractSocket::ConnectedState && m_socket.write(reply) > 0)
            m_socket.flush();
        if (m_options.closesEach)
            m_socket.disconnectFromHost();
        else
            serve();
    }

    QTcpSocket &m_socket;
    Gateway &m_gateway;
    GatewayOptions m_options;
    QByteArray m_input;
    bool m_isWaiting = false;
    Timer m_idle;
};

class GatewayServer final : public Server
{
public:
    GatewayServer(Line &line, const GatewayOptions &options) : m_gateway(line, options)
    {
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this, &line, options] {
            while (QTcpSocket *socket = m_server.nextPendingConnection())
                new GatewayClient(socket, m_gateway, options, line.clock());
        });
    }

    Result<> start(quint16 port) { return listenLocally(m_server, port); }
    [[nodiscard]] QString port() const override { return fill("tcp://127.0.0.1:%1", m_server.serverPort()); }

private:
    Gateway m_gateway;
    QTcpServer m_server;
};

} // namespace

Result<std::unique_ptr<Server>> serveGateway(Line &line, const GatewayOptions &options, quint16 port)
{
    auto server = std::make_unique<GatewayServer>(line, options);
    RS_TRY(server->start(port));
    return server;
}

Result<std::unique_ptr<Server>> serveTcp(Line &line, TcpProtocol protocol, quint16 port)
{
    auto server = std::make_unique<TcpServer>(line, protocol);
    RS_TRY(server->start(port));
    return server;
}

} // namespace rampsoak::sim
