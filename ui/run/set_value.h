// Changing one value from the window: check it, say what will happen, and write it if the user agrees.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

/// `remark` is added to the question.
Work setValue(Plant &plant, JobBar &bar, Target target, QString name, QString text, QString remark = {});

/// Flagged where it moves heat. Empty if there is nothing to add to the parameter's help.
QString describeEffect(const Parameter &parameter, const Values &after);
/// Each is flagged.
QStringList describeCautions(const Values &before, const Values &after, TemperatureUnit unit);

} // namespace rampsoak::ui
