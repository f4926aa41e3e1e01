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
/// As that, for an engine's planned start. `lastWord` is asked just before the start goes out.
Task<Result<Fired>> fireAsPlanned(Device device, StartPlan plan, history::LabelChange labels,
                                  std::function<Result<>()> lastWord);

/// What PV is taken to be at a start that comes later: room temperature, unless it is lower now.
double cooledPv(const Values &values, TemperatureUnit unit);
/// Whoever is signed in is the operator. Another name that was typed stands before theirs.
history::LabelChange signedBy(const Identity &identity, history::LabelChange labels);
/// For a question about a start. Empty unless one is planned for the station.
QStringList warningsOfPlannedStart(const Device &device);

} // namespace rampsoak
