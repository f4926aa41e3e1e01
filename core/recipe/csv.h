// Splits comma-separated text, and its semicolon and tab relatives, into cells.
#pragma once

#include "base/error.h"

#include <vector>

namespace rampsoak {

struct CsvRow {
    int line = 0;
    QStringList cells; ///< Trimmed, and without empty cells at the end.
};

/// Leaves out rows that are wholly empty. Fails on a quote that is never closed.
Result<std::vector<CsvRow>> splitCsv(const QString &text, QChar separator);

} // namespace rampsoak
