// Real mail and web servers on loopback, in a process of their own. inbox.py describes them.
#pragma once

#include "support/servers.h"

#include <QJsonDocument>
#include <QProcess>

namespace rampsoak::testing {

class Inbox
{
public:
    explicit Inbox(const QByteArray &certifiedFor = "IP:127.0.0.1")
    {
        qputenv("no_proxy", "*");
        makeCertificate(folder, certifiedFor);
        // Debian's aiosmtpd is for Debian's Python, whichever is first on the PATH.
        m_process.start("/usr/bin/python3", {RAMPSOAK_SOURCE "/tests/support/inbox.py", folder.path()});
        while (!m_process.canReadLine()) {
            if (!m_process.waitForReadyRead(60'000))
                qFatal("The inbox did not start: %s", m_process.readAllStandardError().constData());
        }
        m_ports = QJsonDocument::fromJson(m_process.readLine()).object();
    }
    ~Inbox()
    {
        m_process.kill();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Inbox)

    [[nodiscard]] int port(const QString &kind) const { return m_ports[kind].toInt(); }
    [[nodiscard]] QString url(const QString &kind, const QString &path) const
    {
        return fill("%1://127.0.0.1:%2/%3", kind, port(kind), path);
    }
    [[nodiscard]] QString authority() const { return folder.filePath("authority.crt"); }

    /// All that has come, in order.
    [[nodiscard]] QList<QJsonObject> messages() const
    {
        QList<QJsonObject> all;
        QFile file(folder.filePath("inbox.jsonl"));
        for (const QByteArray &line : file.open(QFile::ReadOnly) ? file.readAll().split('\n') : QByteArrayList()) {
            if (const QJsonDocument json = QJsonDocument::fromJson(line); json.isObject())
                all << json.object();
        }
        return all;
    }
    [[nodiscard]] QString lastHeader(const QString &name) const
    {
        return messages().value(messages().size() - 1).value("headers")[name].toString();
    }
    [[nodiscard]] QString lastText() const { return messages().value(messages().size() - 1).value("text").toString(); }
    /// See answers.json in inbox.py.
    void answer(const QJsonObject &answers) const
    {
        std::ignore = folder.put("answers.json", QJsonDocument(answers).toJson());
    }

    Folder folder;

private:
    QProcess m_process;
    QJsonObject m_ports;
};

} // namespace rampsoak::testing
