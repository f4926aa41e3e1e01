// Run control from the window, wherever its keys are. Each names the station and the effect first.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

/// The group that the controller has selected. With STA = 0, it offers to change that.
Work askToStart(Plant &plant, JobBar &bar, Target target, const std::optional<history::LabelChange> &labels = {});
/// "Batch B-17, operator Night shift."
QString labelsText(const history::LabelChange &labels);
Work askToPause(Plant &plant, JobBar &bar, Target target, bool pause);
/// Asks only if it cannot be told whether the program is paused.
Work togglePause(Plant &plant, JobBar &bar, Target target, bool pause);
Work askToJump(Plant &plant, JobBar &bar, Target target, int segment);
Work askToExtend(Plant &plant, JobBar &bar, Target target, double minutes);
Work askToSkip(Plant &plant, JobBar &bar, Target target);
Work askToStop(Plant &plant, JobBar &bar, Target target);

} // namespace rampsoak::ui
