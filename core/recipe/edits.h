// The changes that an editor makes to a recipe. Each leaves it resolved and within the limits of a recipe file.
#pragma once

#include "recipe/recipe.h"

namespace rampsoak {

/// Keeps as much of the curve as the new kind allows.
void setKind(Recipe &recipe, std::size_t index, StepKind kind);
/// A soak that is given another target becomes a ramp.
void setTarget(Recipe &recipe, std::size_t index, double target);
/// A ramp or a jump that is given a time becomes a ramp by time.
void setMinutes(Recipe &recipe, std::size_t index, double minutes);
/// `kind` says whether the rate is shown per hour or per minute.
void setRate(Recipe &recipe, std::size_t index, double perHour, StepKind kind);

/// Point 0 is the start, and point n the end of step n. Later steps keep their times or rates. Raising the end of a
/// soak raises the whole soak.
void movePoint(Recipe &recipe, std::size_t point, Point to);
/// Splits the step that it falls in, or adds one at the end. Yields the index of the step that ends at it.
std::size_t addPoint(Recipe &recipe, Point point);

/// A likely next step, for a place before `index`.
Step stepToAdd(const Recipe &recipe, std::size_t index);
/// As many of them as there is room for.
void insertSteps(Recipe &recipe, std::size_t index, const std::vector<Step> &steps);
void removeSteps(Recipe &recipe, std::size_t first, std::size_t count);
/// By one place. Does nothing at the ends.
void moveSteps(Recipe &recipe, std::size_t first, std::size_t count, bool up);

/// The least of 1, 2 or 5 times a power of ten that is at least `coarseness`, and at least 0.1.
double gridStep(double coarseness);
/// The nearest number on that grid.
double snapped(double value, double coarseness);

} // namespace rampsoak
