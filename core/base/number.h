// Reads numbers as people type them, with a decimal point or a decimal comma.
#pragma once

#include "base/error.h"

namespace rampsoak {

/// The decimal mark that `text` proves by itself: ',' for "12,5", but nothing for "1,250" or "12".
std::optional<QChar> provenDecimalMark(const QString &text);

/// `decimalMark` settles a number such as "1,250", which is refused as ambiguous without it.
Result<double> parseNumber(const QString &text, std::optional<QChar> decimalMark = std::nullopt);

} // namespace rampsoak
