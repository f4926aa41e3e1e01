// Checks a recipe against a controller, turns it into that controller's segments, and back.
#pragma once

#include "recipe/program.h"
#include "recipe/recipe.h"

namespace rampsoak {

enum class TimeUnit : std::uint8_t { Seconds, Minutes };

/// What is known of the controller. Limits and settings that have not been read are not checked against.
struct Destination {
    Values values;
    TimeUnit timeUnit = TimeUnit::Minutes;
    std::optional<TemperatureUnit> unit;
};

struct Finding {
    enum Severity : std::uint8_t { Note, Warning, Error };
    Severity severity = Note;
    std::optional<std::size_t> step; ///< Its index; nothing for the recipe as a whole.
    QString text;

    /// With the line of the file, or the number of the step, ahead of it.
    [[nodiscard]] QString placed(const Recipe &recipe) const;
};

struct Compiled {
    std::vector<Segment> segments; ///< Of no use if there is an error.
    std::vector<Finding> findings;

    /// The first error.
    [[nodiscard]] Result<> status(const Recipe &recipe) const;
};

/// A step that is too long for one segment is split, and times are rounded so that the error never adds up.
Compiled compile(const Recipe &recipe, const Destination &destination);

Recipe toRecipe(const std::vector<Segment> &segments, const Model &model, TimeUnit unit);

} // namespace rampsoak
