// The one place where users' files are read, decoded and saved.
#pragma once

#include "base/error.h"

namespace rampsoak {

/// UTF-8, UTF-16 or UTF-32, with any line ends. A legacy code page is refused, as a guess would garble names and notes.
Result<QString> decodeText(const QByteArray &bytes);

/// Errors name the file.
Result<QByteArray> readFile(const QString &path, qint64 maxBytes);
Result<QString> readTextFile(const QString &path, qint64 maxBytes);

/// Replaces the file whole or not at all. On Unix, it then outlasts a power cut.
Result<> saveFile(const QString &path, const QByteArray &bytes);

/// For a file of the program's own, whose folder is made if need be.
Result<> saveDataFile(const QString &path, const QByteArray &bytes);

/// For a file of the data folder that only its owner may read, and the group where the folder is shared with one.
Result<> saveSecretFile(const QString &path, const QByteArray &bytes);

/// It changes whenever the file is saved, and is empty where there is no file.
QString stampOf(const QString &path);

/// Fails where saveFile() would, so that long work need not be done first.
Result<> checkCanSave(const QString &path);

} // namespace rampsoak
