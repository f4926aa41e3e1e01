// A short name for any bytes.
#pragma once

#include <QByteArray>

namespace rampsoak {

/// The first hexadecimal digits of the SHA-256. They end up in file names, files and topics, so they must never change.
QByteArray shortDigest(const QByteArray &bytes, qsizetype digits);

} // namespace rampsoak
