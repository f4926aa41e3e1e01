// Downloads a recipe to one station or many: choose, check all, show what will change, and write.
#pragma once

#include "live/job.h"
#include "station/download.h"

namespace rampsoak::ui {

Work downloadRecipe(Plant &plant, JobBar &bar, Recipe recipe);

/// Plans a download, or with `options.isToStart` a firing. It asks for the time unit where that is not known.
Task<Result<DownloadPlan>> planAsking(Target target, Recipe recipe, DownloadOptions options, Progress progress,
                                      QWidget *parent);
/// Each change to the settings of all groups, flagged, and then those settings as they will be.
QStringList describeSettings(const DownloadPlan &plan, TemperatureUnit unit);

/// The alarms that speak against a firing and, where the furnace has been learned, the steps that it is not expected to
/// follow.
QStringList predictedWarnings(const Plant &plant, const Target &target, const Recipe &recipe, const Values &values);

} // namespace rampsoak::ui
