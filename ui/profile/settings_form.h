// The wait band, the repeats and the end action that a recipe asks for.
#pragma once

#include "base/task.h"
#include "recipe/recipe.h"

class QWidget;

namespace rampsoak::ui {

/// Yields nothing if the user cancels.
Pending<std::optional<WantedSettings>> editWantedSettings(QWidget *parent, const Recipe &recipe);

} // namespace rampsoak::ui
