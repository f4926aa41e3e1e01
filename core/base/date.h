// Dates and times as people type and read them.
#pragma once

#include "base/error.h"

#include <QDateTime>

namespace rampsoak {

/// "2026-12-21", "2026-12-21 08:30" or ISO 8601. It is local time unless it has a zone; one that the change to or from
/// daylight saving skips or repeats is refused.
Result<QDateTime> parseDate(const QString &text);

/// As parseDate(), but it must have a time of day. That alone, such as "05:30", is the next such time after `now`.
Result<QDateTime> parseComingTime(const QString &text, const QDateTime &now);

/// "2026-12-21 08:30", in local time.
QString minuteText(const QDateTime &date);

} // namespace rampsoak
