// What the tests' servers on loopback share: finding their programs, ports and certificates.
#pragma once

#include "support/checks.h"

#include <QTcpServer>

namespace rampsoak::testing {

/// These end the test program where they fail.
QString programPath(const QString &name);
void runIn(const Folder &folder, const QString &program, const QStringList &arguments);
/// It stays taken for as long as the holder lives.
int freePort(QTcpServer &holder);

/// Makes NAME.key and NAME.crt, and yields the path of the second.
QString makeAuthority(const Folder &folder, const QString &name);
/// Makes server.key, and server.crt, which authority.crt has signed for a name such as "IP:127.0.0.1".
void makeCertificate(const Folder &folder, const QByteArray &certifiedFor);

} // namespace rampsoak::testing
