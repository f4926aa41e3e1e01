// What every reader of a recipe takes and yields.
#pragma once

#include "recipe/quantities.h"
#include "recipe/recipe.h"

namespace rampsoak {

/// The user's word on what a file leaves open. A reader that needs one and lacks it fails with ErrorKind::WhichUnit or
/// ErrorKind::WhichTimes; it never guesses.
struct ImportOptions {
    std::optional<TemperatureUnit> unit;
    std::optional<TimeStyle> times;
    std::optional<double> start;
};

struct Imported {
    Recipe recipe;
    QStringList remarks;         ///< What the reader left out, rounded or assumed.
    bool isOurs = false;         ///< In one of our own formats, so nothing was interpreted.
    bool isStartImplied = false; ///< A table of targets and times gave none, so it starts at 0.
};

/// Gives the recipe its unit and start from the file and the options, and resolves it. Foreign targets are rounded to
/// 0.1.
Result<Imported> completed(Imported imported, const ImportOptions &options);

} // namespace rampsoak
