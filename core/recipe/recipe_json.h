// Recipes as JSON: our own format, and the profiles of the kiln-controller project.
#pragma once

#include "base/json_file.h"
#include "recipe/import.h"

namespace rampsoak {

inline constexpr JsonFormat kRecipeFormat{"rampsoak-recipe", 3, 1 << 20};

/// Tells the two formats apart by their content.
Result<Imported> parseRecipeJson(const QString &text, const ImportOptions &options = {});

QByteArray formatRecipeJson(const Recipe &recipe);
/// Points of whole seconds and temperatures, the start first. It needs a unit, and holds no output limits.
Result<QByteArray> formatKilnProfile(const Recipe &recipe);

} // namespace rampsoak
