// What will run if a group is started with the furnace as it is now: the curve, and the same in words.
#pragma once

#include "recipe/course.h"
#include "recipe/run_curve.h"

namespace rampsoak {

struct Preview {
    std::vector<Point> curve;        ///< SV, with its repeats and without any waiting.
    std::optional<double> firstRate; ///< Degrees an hour, of the first of the recipe's steps to run.
    QString opening;                 ///< How it begins, and how long it lasts.
    QString ending;                  ///< "It runs 4 times, then holds 600 °C". Empty while RE and END are 0.
    QStringList warnings;            ///< Where the furnace will not do what the recipe's curve shows.
};

/// With STA = 0, it is what will run once that is 2. With no `pv`, the furnace is taken to be at the recipe's start.
Preview previewOf(const Course &course, RunSettings settings, std::optional<double> pv, TemperatureUnit unit);

} // namespace rampsoak
