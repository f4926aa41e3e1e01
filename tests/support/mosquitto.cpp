#include "support/mosquitto.h"

#include <QDeadlineTimer>
#include <QJsonDocument>
#include <QTcpServer>
#include <QThread>
#include <QUuid>

#include <mosquitto.h>

#include <set>

#ifdef Q_OS_LINUX
#include <csignal>

#include <sys/prctl.h>
#endif

namespace rampsoak::testing {

Mosquitto::Mosquitto() : Mosquitto(Options()) {}

Mosquitto::Mosquitto(const Options &options) : m_options(options)
{
    // Started by root, it would else become a user who cannot read the folder. For others the line has no effect.
    QByteArray config = "user root\nallow_anonymous true\nacl_file access\npersistence true\nmax_queued_messages 0\n"
                        "set_tcp_nodelay true\nlog_dest stderr\nlog_type error\nlog_type warning\nlog_type notice\n"
                        "log_type information\nlog_type subscribe\n";
    setAccess(options.access);
    if (!options.password.isEmpty()) {
        runIn(m_folder, "mosquitto_passwd", {"-c", "-b", "passwords", "line", options.password});
        config += "password_file passwords\n";
    }
    QByteArray tls;
    if (!options.certifiedFor.isEmpty()) {
        makeCertificate(m_folder, options.certifiedFor);
        tls = "certfile server.crt\nkeyfile server.key\n";
    }
    {
        QTcpServer first;
        QTcpServer second;
        m_subscriberPort = freePort(first);
        m_port = freePort(second);
    }
    config += fill("listener %1 127.0.0.1\nlistener %2 127.0.0.1\n", m_subscriberPort, m_port).toLatin1() + tls;
    m_process.setProgram(programPath("mosquitto"));
    m_process.setArguments({"-c", m_folder.put("mosquitto.conf", config)});
    m_process.setWorkingDirectory(m_folder.path());
    m_process.setStandardErrorFile(m_folder.filePath("log"), QIODevice::Append);
#ifdef Q_OS_LINUX
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); }); // Not left over by a crash.
#endif
    start();
}

Mosquitto::~Mosquitto()
{
    m_process.kill();
    m_process.waitForFinished(kMqttPatienceMs);
}

void Mosquitto::setAccess(const QByteArray &access) const
{
    // After a restart, Mosquitto 2.0.11 applies only patterns to a session whose client has not come back yet.
    std::ignore = m_folder.put("access", "pattern read #\n" + (access.isEmpty() ? "topic write #" : access) +
                                             "\nuser line\ntopic write #\n");
}

void Mosquitto::start()
{
    const auto starts = [this] { return log().count(" running\n"); };
    const qsizetype before = starts();
    m_process.start();
    for (const QDeadlineTimer deadline(kMqttPatienceMs); starts() == before;) {
        if (m_process.waitForFinished(10) || deadline.hasExpired())
            qFatal("Mosquitto did not start: %s", qPrintable(log()));
    }
}

void Mosquitto::stop()
{
    // A signal that comes just as it has started may be without effect.
    for (const QDeadlineTimer deadline(kMqttPatienceMs); m_process.state() != QProcess::NotRunning;) {
        m_process.terminate();
        if (!m_process.waitForFinished(500) && deadline.hasExpired())
            qFatal("Mosquitto did not stop: %s", qPrintable(log()));
    }
}

publish::Broker Mosquitto::broker() const
{
    const bool tls = !m_options.certifiedFor.isEmpty();
    return {.host = "127.0.0.1",
            .port = m_port,
            .tls = tls,
            .caFile = tls ? m_folder.filePath("authority.crt") : QString(),
            .user = m_options.password.isEmpty() ? "" : "line",
            .site = "pc"};
}

QString Mosquitto::log() const
{
    return QString::fromUtf8(contentOf(m_folder.filePath("log")));
}

Subscriber::Subscriber(const Mosquitto &broker, const QString &filter)
{
    [[maybe_unused]] static const int started = mosquitto_lib_init();
    m_handle = mosquitto_new(("subscriber-" + QUuid::createUuid().toByteArray(QUuid::Id128)).constData(), false, this);
    mosquitto_int_option(m_handle, MOSQ_OPT_TCP_NODELAY, 1);
    mosquitto_subscribe_callback_set(m_handle, [](mosquitto *, void *data, int, int, const int *) {
        static_cast<Subscriber *>(data)->m_isSubscribed = true;
    });
    mosquitto_message_callback_set(m_handle, [](mosquitto *, void *data, const mosquitto_message *message) {
        auto &self = *static_cast<Subscriber *>(data);
        const QByteArray payload(static_cast<const char *>(message->payload), message->payloadlen);
        const std::scoped_lock lock(self.m_mutex);
        self.m_received.push_back({QString::fromUtf8(message->topic), QJsonDocument::fromJson(payload).object(),
                                   message->qos, message->retain});
    });
    if (mosquitto_connect(m_handle, "127.0.0.1", broker.subscriberPort(), 60) != MOSQ_ERR_SUCCESS ||
        mosquitto_subscribe(m_handle, nullptr, filter.toUtf8().constData(), 1) != MOSQ_ERR_SUCCESS)
        qFatal("Cannot subscribe: %s", qPrintable(broker.log()));
    m_thread = std::thread([this] { listen(); });
    for (const QDeadlineTimer deadline(kMqttPatienceMs); !m_isSubscribed; QThread::msleep(2)) {
        if (deadline.hasExpired())
            qFatal("The subscription was not confirmed: %s", qPrintable(broker.log()));
    }
}

Subscriber::~Subscriber()
{
    m_isClosing = true;
    m_thread.join();
    mosquitto_destroy(m_handle);
}

/// The library's own thread would wait a whole second before it connects again.
void Subscriber::listen()
{
    constexpr int kPauseMs = 20;
    while (!m_isClosing) {
        if (mosquitto_loop(m_handle, kPauseMs, 1) != MOSQ_ERR_SUCCESS) {
            QThread::msleep(kPauseMs);
            mosquitto_reconnect(m_handle);
        }
    }
}

std::vector<Received> Subscriber::all() const
{
    const std::scoped_lock lock(m_mutex);
    return m_received;
}

std::vector<Received> Subscriber::of(const QString &type) const
{
    std::vector<Received> found;
    std::set<QString> ids;
    for (const Received &received : all()) {
        const QString id = received.json["id"].toString();
        if (received.json["type"] == type && (id.isEmpty() || ids.insert(id).second))
            found.push_back(received);
    }
    return found;
}

QString Subscriber::status() const
{
    const std::vector<Received> found = of("status");
    if (found.empty())
        return {};
    const QJsonObject &json = found.back().json;
    return QString(json["status"].toString() + ' ' + json["reason"].toString()).trimmed();
}

} // namespace rampsoak::testing
