// Writes a stretch of the history as CSV, in constant memory.
#pragma once

#include "base/progress.h"
#include "history/reader.h"

#include <QLocale>

class QSaveFile;

namespace rampsoak::history {

inline constexpr qint64 kExcelRows = 1'048'575;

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
/// Puts the file in its place unless it has no rows, and says what a reader of it should know.
Result<Exported> finishExport(QSaveFile &file, bool isWritten, qint64 rows, const Timeline &timeline, Period period);

} // namespace rampsoak::history
