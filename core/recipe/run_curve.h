// What a recipe becomes under the settings that all groups share, and where on it a running program is.
#pragma once

#include "model/values.h"
#include "recipe/recipe.h"

namespace rampsoak {

struct RunSettings {
    int startMode = 2;     ///< STA
    double waitBand = 0;   ///< WB
    int repeats = 0;       ///< RE
    bool holdsEnd = false; ///< END

    static RunSettings in(const Values &values);
    /// A sentence for each.
    [[nodiscard]] QStringList inWords(const QString &unit) const;
};

/// SV as the controller will move it if the furnace is at `pv`, without any waiting. Its first segment rises from 0,
/// and a start from PV enters that rise part of the way up, so the first step differs from the recipe's.
std::vector<Point> runCurve(const Recipe &recipe, const RunSettings &settings, double pv);

/// Also draws what follows the end: the last SV held, or 0.
std::vector<Point> withEnding(std::vector<Point> curve, const RunSettings &settings);

/// What a poll tells of a running program's place.
struct Whereabouts {
    std::size_t step = 0;
    std::optional<double> minutesLeft;  ///< From the countdown, where there is one.
    std::optional<double> minutesSince; ///< Since the segment was seen to begin.
    double sv = 0;
};

struct Position {
    double minutes = 0;  ///< On the group's curve.
    bool isExact = true; ///< Otherwise it is within a soak that has no countdown, and is the best that is known.
};

/// `group` has a step for each segment, and starts from 0. Nothing if it has no such step.
std::optional<Position> positionIn(const Recipe &group, const Whereabouts &whereabouts);

} // namespace rampsoak
