// Recipes as tables, however a spreadsheet saved them: by time, or by rate and hold.
#pragma once

#include "recipe/import.h"

namespace rampsoak {

Result<Imported> parseRecipeTable(const QString &text, const ImportOptions &options = {});

/// With the header target,minutes,output_limit. It holds no name, unit or start temperature.
QByteArray formatRecipeCsv(const Recipe &recipe, char separator = ',');

} // namespace rampsoak
