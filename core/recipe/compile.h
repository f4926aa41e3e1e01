// Checks a recipe against a controller, turns it into that controller's segments, and back.
#pragma once

#include "recipe/course.h"
#include "recipe/program.h"

namespace rampsoak {

/// What is known of the controller. Limits and settings that have not been read are not checked against.
struct Destination {
    Values values;
    TimeUnit timeUnit = TimeUnit::Minutes;
    std::optional<TemperatureUnit> unit;
    bool hasSlotToSpare = true; ///< For a lead segment.
    bool keepsWholeTimes = false;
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
    Origin origin;
    QString rounding; ///< What became of the times on a unit that keeps whole ones. Empty if they stay as they are.

    /// The first error.
    [[nodiscard]] Result<> status(const Recipe &recipe) const;
};

/// A group's first segment rises from 0. So a short lead segment takes SV to the recipe's start, or with no slot for
/// one, the first step is lengthened until its slope is right. A recipe that starts at 0 needs neither.
/// A step that is too long for one segment is split, and times are rounded so that the error never adds up.
Compiled compile(const Recipe &recipe, const Destination &destination);

/// A step for each segment, from 0.
Recipe toRecipe(const std::vector<Segment> &segments, const Model &model, TimeUnit unit);

} // namespace rampsoak
