// A real Mosquitto on loopback, and a subscriber that keeps all that it is sent.
#pragma once

#include "publish/broker.h"
#include "support/servers.h"

#include <QJsonObject>
#include <QProcess>

#include <atomic>
#include <mutex>
#include <thread>

struct mosquitto;

namespace rampsoak::testing {

/// For the QTRY macros: only a failure waits this long.
inline constexpr int kMqttPatienceMs = 60'000;

class Mosquitto
{
public:
    struct Options {
        /// With one, port() speaks TLS. It is what the certificate is for, as in "IP:127.0.0.1" or "DNS:a.invalid".
        QByteArray certifiedFor;
        QString password;  ///< With one, the user "line" has it.
        QByteArray access; ///< The lines of an ACL file, for clients with no user name. Reading is always allowed.
    };

    /// It is running when this returns.
    Mosquitto();
    explicit Mosquitto(const Options &options);
    ~Mosquitto();
    Q_DISABLE_COPY_MOVE(Mosquitto)

    /// The ports, the sessions and the retained messages outlast a stop.
    void start();
    void stop();
    /// For the next start.
    void setAccess(const QByteArray &access) const;

    [[nodiscard]] int port() const { return m_port; }
    /// Never with TLS.
    [[nodiscard]] int subscriberPort() const { return m_subscriberPort; }
    /// Settings that reach it, with the site "pc".
    [[nodiscard]] publish::Broker broker() const;
    /// It has a line for each connection and each subscription.
    [[nodiscard]] QString log() const;

private:
    Options m_options;
    Folder m_folder;
    int m_port = 0;
    int m_subscriberPort = 0;
    QProcess m_process;
};

struct Received {
    QString topic;
    QJsonObject json;
    int qos = 0;
    bool isRetained = false; ///< It was there before the subscription.
};

/// It has a lasting session, as a historian would, so that it misses nothing while the broker restarts. It needs no
/// event loop.
class Subscriber
{
public:
    /// It has subscribed when this returns.
    explicit Subscriber(const Mosquitto &broker, const QString &filter = "#");
    ~Subscriber();
    Q_DISABLE_COPY_MOVE(Subscriber)

    [[nodiscard]] std::vector<Received> all() const;
    /// Those of one "type", in order of arrival, without the repeats of an "id".
    [[nodiscard]] std::vector<Received> of(const QString &type) const;
    /// The latest: "online", "offline stopped" or "offline lost". Empty if there was none.
    [[nodiscard]] QString status() const;

private:
    void listen();

    mutable std::mutex m_mutex;
    std::vector<Received> m_received;
    std::atomic<bool> m_isSubscribed = false;
    std::atomic<bool> m_isClosing = false;
    mosquitto *m_handle = nullptr;
    std::thread m_thread;
};

} // namespace rampsoak::testing
