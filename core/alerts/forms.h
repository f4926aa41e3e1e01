// What each kind of channel is sent. Users' text stays text in all of them. No I/O.
#pragma once

#include "alerts/alert.h"
#include "alerts/settings.h"

namespace rampsoak::alerts {

struct Posting {
    QByteArrayList headers;
    QByteArray body;
};

/// As RFC 2047 has it, in words that `between` joins. Whatever the text, the result is printable ASCII.
QByteArray encodedWords(const QString &text, const QByteArray &between);

Posting postingOf(const Alert &alert, const Settings &settings);
/// Its body is the text, which goes with any certificate into a MIME message.
Posting mailOf(const Alert &alert, const Settings &settings);

} // namespace rampsoak::alerts
