// Shows how a foreign file or a pasted table is understood, and asks what it leaves open.
#pragma once

#include "base/task.h"
#include "recipe/import.h"

class QWidget;

namespace rampsoak::ui {

using RecipeSource = std::function<Result<Imported>(const ImportOptions &)>;

/// Yields nothing if the user cancels.
Pending<std::optional<Recipe>> previewImport(QWidget *parent, const QString &title, RecipeSource source);

} // namespace rampsoak::ui
