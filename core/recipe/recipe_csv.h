// Recipes as CSV with the header target,minutes,output_limit, however a spreadsheet saved it.
#pragma once

#include "base/error.h"
#include "recipe/recipe.h"

namespace rampsoak {

inline constexpr qint64 kLargestRecipeFile = 1 << 20;
inline constexpr std::size_t kMostRecipeSteps = 1000;

Result<Recipe> parseRecipeCsv(const QString &text);
Result<Recipe> readRecipeFile(const QString &path);

QByteArray formatRecipeCsv(const Recipe &recipe);
/// Refuses a name that promises another format.
Result<> saveRecipeFile(const QString &path, const Recipe &recipe);

} // namespace rampsoak
