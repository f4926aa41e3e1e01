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
    [[nodiscard]] RunSettings with(const WantedSettings &wanted) const;
    [[nodiscard]] QString waitText(const QString &unit) const;
    [[nodiscard]] QString repeatText() const;
    [[nodiscard]] QString endText() const;
    /// A sentence for each.
    [[nodiscard]] QStringList inWords(const QString &unit) const;
    bool operator==(const RunSettings &) const = default;
};

/// How many minutes of the group a start skips if the furnace is at `pv`. With STA 2 or 3 it enters the opening rise
/// where that meets PV, or at its top. `group` has a step for each segment, and starts from 0, here and below.
double entryMinutes(const Recipe &group, const RunSettings &settings, double pv);
/// SV from that many minutes into the group, with its repeats and without any waiting.
std::vector<Point> curveFrom(const Recipe &group, const RunSettings &settings, double minutes);

/// Also draws what follows the end: the last SV held, or 0.
std::vector<Point> withEnding(std::vector<Point> curve, const RunSettings &settings);

/// SV from now to the end, for a program that is in the step at `index` with that much of it left.
std::vector<Point> curveAhead(const Recipe &group, std::size_t index, double sv, double minutesLeft, int repeatsLeft);

/// What a poll tells of a running program's place.
struct Whereabouts {
    std::size_t step = 0;
    std::optional<double> minutesLeft;  ///< From the countdown, where there is one.
    std::optional<double> minutesSince; ///< Since the segment was seen to begin.
    double sv = 0;
    bool svMoves = false; ///< This unit's SV register is known to follow a ramp.
};

struct Position {
    double minutes = 0;  ///< On the group's curve.
    bool isExact = true; ///< Otherwise nothing in its segment shows the time, and it is the best that is known.
};

/// Nothing if the group has no such step.
std::optional<Position> positionIn(const Recipe &group, const Whereabouts &whereabouts);

} // namespace rampsoak
