#include "web/doorway.h"

#include <QRegularExpression>
#include <QSslSocket>

namespace rampsoak::web {

namespace {

/// The status to refuse the request with, or nothing.
std::optional<QByteArray> objectionToRequest(const QByteArray &head)
{
    static const QRegularExpression form(R"(\A[A-Z]+ /[!-~]* HTTP/1\.[01]\r\n(?:[-\w]+:[^\r\n]*\r\n)*\r\n\z)");
    static const QRegularExpression hasMore(
        R"(\r\n(?:content-length:(?! *0\r)|transfer-encoding:|upgrade:|connection:.*upgrade))",
        QRegularExpression::CaseInsensitiveOption);
    const QString text = QString::fromLatin1(head);
    if (!form.match(text).hasMatch())
        return "400 Bad Request";
    if (!head.startsWith("GET "))
        return "405 Method Not Allowed\r\nAllow: GET";
    if (hasMore.match(text).hasMatch())
        return "400 Bad Request";
    return std::nullopt;
}

} // namespace

Doorway::Doorway(std::optional<QSslConfiguration> tls) : m_tls(std::move(tls))
{
    setListenBacklogSize(kMostConnections);
    m_second.setSingleShot(true);
    m_second.callOnTimeout([this] {
        m_newThisSecond = 0;
        setMaxPendingConnections(1);
        resumeAccepting();
    });
}

Doorway::~Doorway()
{
    while (!m_open.empty())
        delete m_open.begin()->first;
}

void Doorway::incomingConnection(qintptr descriptor)
{
    if (!m_second.isActive())
        m_second.start(1s);
    if (++m_newThisSecond >=
        kMostNewASecond) // Unlike a pause, this also ends the round of accepting that is under way.
        setMaxPendingConnections(0);
    QTcpSocket *socket = m_tls ? new QSslSocket(this) : new QTcpSocket(this);
    socket->setReadBufferSize(kLargestRequest + 1);
    socket->setSocketDescriptor(descriptor);
    const QHostAddress peer = socket->peerAddress();
    if (std::ssize(m_open) >= kMostConnections ||
        std::ranges::count_if(m_open, [&](const auto &one) { return one.second == peer; }) >= kMostFromOneAddress) {
        delete socket;
        return;
    }
    m_open[socket] = peer;
    connect(socket, &QObject::destroyed, this, [this, socket] { m_open.erase(socket); });
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    // Not at once, as the server has to connect to this very signal.
    connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { look(*socket); }, Qt::QueuedConnection);
    QTimer::singleShot(kLongestWaitForRequest, socket, [socket] {
        if (socket->state() == QAbstractSocket::ConnectedState)
            socket->deleteLater();
    });
    QTimer::singleShot(kLongestConnection, socket, &QObject::deleteLater);
    if (auto *secure = qobject_cast<QSslSocket *>(socket); secure != nullptr && m_tls) {
        secure->setSslConfiguration(*m_tls);
        secure->startServerEncryption();
    }
}

void Doorway::look(QTcpSocket &socket)
{
    if (socket.state() != QAbstractSocket::ConnectedState)
        return;
    const QByteArray request = socket.peek(kLargestRequest + 1);
    const bool isTooLarge = request.size() > kLargestRequest;
    const qsizetype end = request.indexOf("\r\n\r\n");
    if (end < 0 && !isTooLarge)
        return;
    const std::optional<QByteArray> objection =
        isTooLarge ? "431 Request Header Fields Too Large" : objectionToRequest(request.left(end + 4));
    disconnect(&socket, &QTcpSocket::readyRead, nullptr, nullptr);
    if (objection) {
        socket.write("HTTP/1.1 " + *objection + "\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
    } else {
        addPendingConnection(&socket);
        Q_EMIT socket.readyRead(); // The server answers within this call.
        disconnect(&socket, &QTcpSocket::readyRead, nullptr, nullptr);
    }
    socket.disconnectFromHost();
}

} // namespace rampsoak::web
