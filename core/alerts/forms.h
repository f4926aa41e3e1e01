// What each kind of channel is sent. Users' text stays text in all of them. No I/O.
#pragma once

#include "alerts/alert.h"
#include "alerts/envelope.h"
#include "alerts/settings.h"

namespace rampsoak::alerts {

struct Posting {
    QByteArrayList headers;
    QByteArray body;
    QUrl url;
};

/// As RFC 2047 has it, in words that `between` joins. Whatever the text, the result is printable ASCII.
QByteArray encodedWords(const QString &text, const QByteArray &between);

bool takesFiles(WebhookForm form);
/// A form that has chats goes to the envelope's one recipient. A signature is good for an hour from `now`.
Posting postingOf(const Alert &alert, const Settings &settings, const Envelope &envelope = {}, UtcTime now = utcNow());
/// Its body is the text, which goes with any certificate into a MIME message.
Posting mailOf(const Alert &alert, const Settings &settings, const Envelope &envelope);

} // namespace rampsoak::alerts
