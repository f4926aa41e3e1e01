#include "simulator/server.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>

namespace rampsoak::sim {

namespace {

constexpr qsizetype kHeader = 6;
constexpr qsizetype kLongestBody = 254;

/// As a gateway it is a poor one, on purpose: it passes on any good frame as the answer to the newest request.
class TcpServer final : public Server
{
public:
    TcpServer(Line &line, TcpProtocol protocol) : m_line(line), m_protocol(protocol) {}
    ~TcpServer() override { m_line.attach({}); }

    Result<> start(quint16 port)
    {
        if (!m_server.listen(QHostAddress::LocalHost, port))
            return fail(ErrorKind::Link, fill("Port %1 cannot be served: %2.", port, m_server.errorString()));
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
        while (m_input.size() >= kHeader) {
            const qsizetype size = wordAt(m_input, 4);
            if (wordAt(m_input, 2) != 0 || size < 2 || size > kLongestBody) {
                m_client->abort();
                return;
            }
            if (m_input.size() < kHeader + size)
                return;
            m_transaction = wordAt(m_input, 0);
            const QByteArray body = m_input.mid(kHeader, size);
            m_input.remove(0, kHeader + size);
            m_line.receive(withCrc(body));
        }
    }

    [[nodiscard]] QByteArray repack(const QByteArray &frame) const
    {
        if (!hasValidCrc(frame))
            return {};
        QByteArray packet;
        appendWord(packet, m_transaction);
        appendWord(packet, 0);
        appendWord(packet, static_cast<int>(frame.size()) - 2);
        return packet + frame.chopped(2);
    }

    Line &m_line;
    TcpProtocol m_protocol;
    QTcpServer m_server;
    QPointer<QTcpSocket> m_client;
    QByteArray m_input;
    int m_transaction = 0;
};

} // namespace

Result<std::unique_ptr<Server>> serveTcp(Line &line, TcpProtocol protocol, quint16 port)
{
    auto server = std::make_unique<TcpServer>(line, protocol);
    RS_TRY(server->start(port));
    return server;
}

} // namespace rampsoak::sim
