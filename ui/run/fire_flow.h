// From a recipe to a running, labelled firing, with one question.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

Work askToFire(Plant &plant, JobBar &bar, Target target, const Recipe &recipe, const history::LabelChange &labels);
/// Asks for the time first. The engine makes the start.
Work askToFireLater(Plant &plant, JobBar &bar, Target target, Recipe recipe, history::LabelChange labels);

} // namespace rampsoak::ui
