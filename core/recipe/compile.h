// Turns a recipe into the segments of one controller, and back.
#pragma once

#include "recipe/program.h"
#include "recipe/recipe.h"

namespace rampsoak {

enum class TimeUnit : std::uint8_t { Seconds, Minutes };

struct Compiled {
    std::vector<Segment> segments;
    QStringList notes; ///< Where the segments differ from the recipe, or may surprise.
};

/// `station` supplies the model and the setpoint limits. A step that is too long for one segment is split, and times
/// are rounded so that the error never adds up.
Result<Compiled> compile(const Recipe &recipe, const Values &station, TimeUnit unit);

Recipe toRecipe(const std::vector<Segment> &segments, const Model &model, TimeUnit unit);

double totalMinutes(const Recipe &recipe);
/// "3 h 05 min"
QString durationText(double minutes);

} // namespace rampsoak
