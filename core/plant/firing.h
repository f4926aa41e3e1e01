// A firing as one piece of work: check, download, verify, start and label.
#pragma once

#include "history/run.h"
#include "station/download.h"
#include "station/run_control.h"

namespace rampsoak {

struct Fired {
    QString text;
    bool isLabelled = false; ///< The history has the run with its labels.
};

/// Writes nothing. It fails wherever the download or the start is known to, and where the furnace would not follow.
Task<Result<DownloadPlan>> planFiring(Device device, Recipe recipe, DownloadOptions options, Progress progress = {});
/// No other program can change the station between the download and the start.
Task<Result<Fired>> fire(Device device, DownloadPlan plan, history::LabelChange labels, Progress progress = {});
/// For the group that the controller has selected.
Task<Result<Fired>> fireSelected(Device device, StartPlan plan, history::LabelChange labels);

} // namespace rampsoak
