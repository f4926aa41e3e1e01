// The one place where users' files are read, decoded and saved.
#pragma once

#include "base/error.h"

namespace rampsoak {

/// What to do with bytes that are neither UTF-8, UTF-16 nor UTF-32.
enum class LegacyText : std::uint8_t {
    Refuse,  ///< The file holds names or notes, and a guessed code page would garble them.
    AsLatin1 ///< Only ASCII carries meaning in the file.
};

Result<QString> decodeText(const QByteArray &bytes, LegacyText legacy);

/// Errors name the file.
Result<QString> readTextFile(const QString &path, qint64 maxBytes, LegacyText legacy);

/// Replaces the file whole or not at all.
Result<> saveFile(const QString &path, const QByteArray &bytes);

/// Fails where saveFile() would, so that long work need not be done first.
Result<> checkCanSave(const QString &path);

} // namespace rampsoak
