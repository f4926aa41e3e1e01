// Writes pens of the history side by side as CSV: a row for each moment, and a column for each pen.
#pragma once

#include "report/export.h"

namespace rampsoak::history {

struct WideOptions {
    QString path;
    std::vector<std::pair<SeriesInfo, Channel>> pens;
    Period period;
    QLocale locale;
    std::optional<Instant> step; ///< Between rows. Unless given, the finest of a few that Excel can open.
};

/// Stations are polled in turn, so each cell has the last reading up to its row's time, and is empty within a gap.
Result<Exported> exportWide(Reader &reader, const WideOptions &options, const Progress &progress = {});

} // namespace rampsoak::history
