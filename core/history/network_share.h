// Notices a data folder on a network share. SQLite's write-ahead log needs memory and locks that a share cannot give.
#pragma once

#include <QString>

namespace rampsoak::history {

/// `type` is as the system's table of mounts has it.
bool isNetworkFileSystem(const QByteArray &type);

/// What to tell the user. Empty for a local folder, which need not exist yet.
QString shareWarning(const QString &dataFolder);

/// The folder itself, or the nearest one above it that exists.
QString nearestExisting(const QString &folder);

} // namespace rampsoak::history
