// The recipes in a folder, and the examples, with their curves and a search.
#pragma once

#include "base/task.h"
#include "recipe/recipe.h"

#include <QString>

class QWidget;

namespace rampsoak::ui {

/// Yields the chosen recipe's path, or an empty one. The folder is remembered in `dataFolder`.
Pending<QString> pickFromLibrary(QWidget *parent, const QString &title, const QString &dataFolder,
                                 bool mayChooseFolder);

/// Where recipes are looked for and saved. It exists after this call, if it can be made.
QString libraryFolder(const QString &dataFolder);

/// The files of that folder, and then the examples, whose paths begin with a colon.
QStringList libraryPaths(const QString &folder);
/// One of the recipes that come with the program, with its name and notes in the user's language.
Recipe translatedExample(Recipe recipe);

} // namespace rampsoak::ui
