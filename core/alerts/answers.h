// What a server's answer means, and how it may be shown. No I/O.
#pragma once

#include "alerts/settings.h"

#include <QUrl>

namespace rampsoak::alerts {

/// Whether a web server has taken what was sent in this form, which is Off for a heartbeat. Many refuse with the status
/// 200, and say so only in the body.
bool isTaken(WebhookForm form, int status, const QByteArray &body);

/// The answer as one short line, without whatever it repeats of a secret or of the address that was called.
QString printableAnswer(const QByteArray &answer, const Settings &settings, const QUrl &called);

} // namespace rampsoak::alerts
