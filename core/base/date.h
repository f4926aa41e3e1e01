// Reads a date and time as people type it.
#pragma once

#include "base/error.h"

#include <QDateTime>

namespace rampsoak {

/// "2026-12-21", "2026-12-21 08:30" or ISO 8601. It is local time unless it has a zone; one that the change to or from
/// daylight saving skips or repeats is refused.
Result<QDateTime> parseDate(const QString &text);

} // namespace rampsoak
