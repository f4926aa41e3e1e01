// What a soak's record may lack, or have wrong, and still pass.
#pragma once

#include "base/task.h"
#include "recipe/recipe.h"

class QWidget;

namespace rampsoak::ui {

/// Yields nothing if the user cancels.
Pending<std::optional<Allowances>> editAllowances(QWidget *parent, const Recipe &recipe);

} // namespace rampsoak::ui
