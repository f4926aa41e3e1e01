// Changing one value from the window: check it, say what will happen, and write it if the user agrees.
#pragma once

#include "common/job.h"

namespace rampsoak::ui {

Work setValue(Plant &plant, JobBar &bar, Target target, QString name, QString text);

} // namespace rampsoak::ui
