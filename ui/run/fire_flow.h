// From a recipe to a running, labelled firing, with one question.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

Work askToFire(Plant &plant, JobBar &bar, Target target, const Recipe &recipe, const history::LabelChange &labels);

} // namespace rampsoak::ui
