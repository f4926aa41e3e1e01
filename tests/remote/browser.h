// Chromium at a phone's size, steered over its DevTools socket.
#pragma once

#include "support/servers.h"

#include <QJsonDocument>
#include <QProcess>
#include <QWebSocket>

#include <csignal>
#include <unistd.h>

namespace rampsoak::testing {

class Browser
{
public:
    Browser()
    {
        // Its sandbox does not start as root, in a chroot or in most containers. It opens only our own page.
        const QStringList arguments{"--headless",
                                    "--no-sandbox",
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--no-first-run",
                                    "--no-proxy-server",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-sync",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                                    "--disable-dev-shm-usage",
                                    "--remote-debugging-port=0",
                                    "--user-data-dir=" + m_folder.path(),
                                    "about:blank"};
        m_process.setStandardErrorFile(QProcess::nullDevice());
        m_process.setChildProcessModifier([] { ::setpgid(0, 0); });
        m_process.start(programPath("chromium"), arguments);
        QByteArrayList place;
        QFile file(m_folder.filePath("DevToolsActivePort"));
        await([&] {
            file.close();
            return file.open(QFile::ReadOnly) && (place = file.readAll().split('\n')).size() > 1;
        });
        QObject::connect(&m_socket, &QWebSocket::textMessageReceived, &m_socket, [this](const QString &text) {
            const QJsonObject message = QJsonDocument::fromJson(text.toUtf8()).object();
            m_answers[message["id"].toInt()] = message["result"].toObject();
            if (message["method"] == "Network.requestWillBeSent")
                requests << message["params"]["request"]["url"].toString();
            if (message["method"] == "Runtime.exceptionThrown")
                exceptions << text;
        });
        m_socket.open(QUrl("ws://127.0.0.1:" + place.value(0) + place.value(1)));
        await([&] { return m_socket.state() == QAbstractSocket::ConnectedState; });
        const QJsonValue page = call("Target.createTarget", {{"url", "about:blank"}}).value("targetId");
        m_session =
            call("Target.attachToTarget", {{"targetId", page}, {"flatten", true}}).value("sessionId").toString();
        call("Network.enable");
        call("Runtime.enable");
        call("Emulation.setDeviceMetricsOverride",
             {{"width", 360}, {"height", 740}, {"deviceScaleFactor", 2}, {"mobile", true}});
    }
    ~Browser()
    {
        // Its helpers would outlive it, and go on writing into the folder while that is removed.
        if (m_process.processId() > 0)
            ::kill(-static_cast<pid_t>(m_process.processId()), SIGKILL);
        m_process.waitForFinished();
        std::ignore = QTest::qWaitFor([this] { return QDir(m_folder.path()).removeRecursively(); }, 30'000);
    }
    Q_DISABLE_COPY_MOVE(Browser)

    QJsonObject call(const QString &method, const QJsonObject &parameters = {})
    {
        const int id = ++m_lastId;
        QJsonObject message{{"id", id}, {"method", method}, {"params", parameters}};
        if (!m_session.isEmpty())
            message["sessionId"] = m_session;
        m_socket.sendTextMessage(QJsonDocument(message).toJson());
        await([&] { return m_answers.contains(id); });
        return m_answers.take(id);
    }
    QJsonValue evaluate(const QString &expression)
    {
        return call("Runtime.evaluate", {{"expression", expression}, {"returnByValue", true}}).value("result")["value"];
    }
    /// What can be read on it.
    QString text() { return evaluate("document.body.innerText").toString(); }
    bool comesTo(const QString &condition)
    {
        for (const QDeadlineTimer limit(90'000); !limit.hasExpired(); QTest::qWait(100)) {
            if (evaluate(condition).toBool())
                return true;
        }
        return false;
    }
    bool shows(const QString &part) { return comesTo(fill("document.body.innerText.includes(`%1`)", part)); }

    QStringList requests;
    QStringList exceptions;

private:
    static void await(const std::function<bool()> &condition)
    {
        if (!QTest::qWaitFor(condition, 120'000))
            qFatal("Chromium does not answer.");
    }

    Folder m_folder;
    QProcess m_process;
    QWebSocket m_socket;
    QString m_session;
    int m_lastId = 0;
    QMap<int, QJsonObject> m_answers;
};

} // namespace rampsoak::testing
