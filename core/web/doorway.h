// Lets through to the HTTP server only what is a whole, small request to read. Qt's server has no limits of its own.
#pragma once

#include "base/clock.h"

#include <QSslConfiguration>
#include <QTcpServer>
#include <QTimer>

namespace rampsoak::web {

/// Each connection carries one request.
class Doorway final : public QTcpServer
{
public:
    static constexpr int kMostConnections = 256;
    static constexpr int kMostFromOneAddress = 64;
    static constexpr int kMostNewASecond = 100;
    static constexpr qint64 kLargestRequest = 8192;
    static constexpr std::chrono::seconds kLongestWaitForRequest{5};
    static constexpr std::chrono::seconds kLongestConnection{30};

    explicit Doorway(std::optional<QSslConfiguration> tls);
    ~Doorway() override;
    Q_DISABLE_COPY_MOVE(Doorway)

private:
    void incomingConnection(qintptr descriptor) override;
    void look(QTcpSocket &socket);

    std::optional<QSslConfiguration> m_tls;
    std::map<QTcpSocket *, QHostAddress> m_open;
    int m_newThisSecond = 0;
    QTimer m_second;
};

} // namespace rampsoak::web
