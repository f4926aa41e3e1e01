#include "support/servers.h"

#include <QProcess>
#include <QStandardPaths>

namespace rampsoak::testing {

namespace {

const QStringList kNewKey{"-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-days", "2"};

} // namespace

QString programPath(const QString &name)
{
    QString path = QStandardPaths::findExecutable(name);
    if (path.isEmpty()) // A user's PATH lacks these.
        path = QStandardPaths::findExecutable(name, {"/usr/sbin", "/usr/local/sbin"});
    if (path.isEmpty())
        qFatal("%s is not installed", qPrintable(name));
    return path;
}

void runIn(const Folder &folder, const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.start(programPath(program), arguments);
    if (!process.waitForFinished(60'000) || process.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(program), process.readAllStandardError().constData());
}

int freePort(QTcpServer &holder)
{
    if (!holder.listen(QHostAddress::LocalHost))
        qFatal("No port is free");
    return holder.serverPort();
}

QString makeAuthority(const Folder &folder, const QString &name)
{
    runIn(folder, "openssl",
          QStringList{"req", "-x509", "-subj", "/CN=" + name, "-keyout", name + ".key", "-out", name + ".crt"} +
              kNewKey);
    return folder.filePath(name + ".crt");
}

void makeCertificate(const Folder &folder, const QByteArray &certifiedFor)
{
    makeAuthority(folder, "authority");
    runIn(folder, "openssl",
          QStringList{"req", "-x509", "-subj", "/CN=server", "-CA", "authority.crt", "-CAkey", "authority.key",
                      "-addext", "subjectAltName=" + QString(certifiedFor), "-addext", "basicConstraints=CA:FALSE",
                      "-keyout", "server.key", "-out", "server.crt"} +
              kNewKey);
}

} // namespace rampsoak::testing
