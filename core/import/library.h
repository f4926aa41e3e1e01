// The folder of saved recipes.
#pragma once

#include "base/access_level.h"
#include "recipe/recipe.h"

namespace rampsoak {

inline constexpr int kMostLibraryFiles = 2000;

/// Where recipes are looked for and saved.
QString libraryFolderOf(const QString &dataFolder);
void setLibraryFolder(const QString &dataFolder, const QString &folder);
QStringList recipeFilesIn(const QString &folder);

/// An operator may fire only what the library of one of these data folders holds, just as it is there.
Result<> checkMayFire(const Identity &identity, const Recipe &recipe, const QStringList &dataFolders);

} // namespace rampsoak
