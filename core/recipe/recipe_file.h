// Reads a recipe in any format that we know, and saves it in one. docs/recipes.md describes them.
#pragma once

#include "recipe/import.h"

namespace rampsoak {

enum class RecipeFormat : std::uint8_t { Recipe, Csv, Tsv, Kiln };

/// A table or JSON, told apart by content.
Result<Imported> parseRecipe(const QString &text, const ImportOptions &options = {});
/// A recipe with no name of its own gets the file's.
Result<Imported> readRecipeFile(const QString &path, const ImportOptions &options = {});

/// .json, .kiln.json, .csv or .tsv
Result<RecipeFormat> formatForName(const QString &path);
/// Yields remarks on what the format cannot hold.
Result<QStringList> saveRecipeFile(const QString &path, const Recipe &recipe, RecipeFormat format);

} // namespace rampsoak
