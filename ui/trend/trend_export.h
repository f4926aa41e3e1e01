// Saves what a trend shows, as a picture or as samples.
#pragma once

#include "live/job.h"
#include "trend/history_plot.h"

namespace rampsoak::ui {

enum class TrendFile : std::uint8_t { Columns, Samples, Picture };

/// The samples are those in view, or between the cursors.
Work exportTrend(Plant &plant, JobBar &bar, HistoryClient &history, HistoryPlot &plot, TrendFile kind);

} // namespace rampsoak::ui
