// Writes a stretch of the history as CSV, in constant memory.
#pragma once

#include "base/progress.h"
#include "history/reader.h"

#include <QLocale>

namespace rampsoak::history {

struct ExportOptions {
    QString path;
    std::vector<SeriesInfo> series;
    Period period;
    QLocale locale; ///< It decides between decimal points and commas.
};

struct Exported {
    qint64 rows = 0;
    QStringList notes;
};

/// The file is replaced whole or not at all. It fails where there is no sample.
Result<Exported> exportCsv(Reader &reader, const ExportOptions &options, const Progress &progress = {});

} // namespace rampsoak::history
