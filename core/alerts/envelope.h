// What stays the same each time that one alert is tried, and who did not get it.
#pragma once

#include "base/clock.h"
#include "base/error.h"

#include <QUuid>

namespace rampsoak::alerts {

struct Envelope {
    QUuid id = QUuid::createUuid(); ///< By this a server can tell a second copy from a new message.
    UtcTime date = utcNow();
    QString onlyTo; ///< Empty for all the channel's recipients.
    /// RFC 5321 gives a mail server 10 minutes to acknowledge a message, and half of that to greet.
    std::chrono::seconds patience = 10min;
};

/// By recipient. One is for good where its kind is Rejected.
using Refusals = std::map<QString, Error>;

} // namespace rampsoak::alerts
