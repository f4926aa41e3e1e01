#include "recipe/edits.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

constexpr double kUsualMinutes = 30;
constexpr double kUsualRise = 100;

double withinReach(double temperature)
{
    return std::clamp(temperature, -Recipe::kHottest, Recipe::kHottest);
}

/// Gives a ramp by rate the rate that its target and time call for.
void deriveRate(Recipe &recipe, std::size_t index)
{
    Step &step = recipe.steps[index];
    const double rate = std::abs(recipe.rateOf(index).value_or(0));
    if (step.isByRate() && rate == 0)
        step.kind = StepKind::RampByTime;
    step.rate = rate;
}

} // namespace

void setKind(Recipe &recipe, std::size_t index, StepKind kind)
{
    Step &step = recipe.steps.at(index);
    if (step.minutes == 0)
        step.minutes = kUsualMinutes;
    step.kind = kind;
    if (kind == StepKind::FreeCooling) { // It has no output to limit, and nothing to do unless it goes down.
        step.outputLimit = Step().outputLimit;
        step.target = step.target < recipe.from(index) ? step.target : std::min(kUsualRise, recipe.from(index) / 2);
    }
    const double rate = std::abs(recipe.rateOf(index).value_or(0));
    step.rate = rate > 0 ? rate : kUsualRise;
    recipe.resolve();
}

void setTarget(Recipe &recipe, std::size_t index, double target)
{
    Step &step = recipe.steps.at(index);
    if (step.kind == StepKind::Soak && target != step.target)
        step.kind = StepKind::RampByTime;
    step.target = withinReach(target);
    recipe.resolve();
}

void setMinutes(Recipe &recipe, std::size_t index, double minutes)
{
    Step &step = recipe.steps.at(index);
    if (step.kind != StepKind::Soak && minutes != step.minutes)
        step.kind = StepKind::RampByTime;
    step.minutes = std::clamp(minutes, 0.0, Recipe::kLongestStep);
    recipe.resolve();
}

void setRate(Recipe &recipe, std::size_t index, double perHour, StepKind kind)
{
    recipe.steps.at(index).kind = kind;
    recipe.steps.at(index).rate = std::abs(perHour);
    recipe.resolve();
}

void movePoint(Recipe &recipe, std::size_t point, Point to)
{
    std::size_t level = point;
    while (level > 0 && recipe.steps.at(level - 1).kind == StepKind::Soak)
        --level;
    const double begin = point > 0 ? recipe.curve().at(point - 1).minutes : 0;
    if (level == 0)
        recipe.start = withinReach(to.temperature);
    else
        recipe.steps[level - 1].target = withinReach(to.temperature);
    if (point > 0) {
        recipe.steps[point - 1].minutes = std::clamp(to.minutes - begin, 0.0, Recipe::kLongestStep);
        deriveRate(recipe, point - 1);
    }
    recipe.resolve();
}

std::size_t addPoint(Recipe &recipe, Point point)
{
    const std::vector<Point> curve = recipe.curve();
    point.minutes = std::max(point.minutes, 0.0);
    const auto index = static_cast<std::size_t>(std::ranges::upper_bound(curve, point.minutes, {}, &Point::minutes) -
                                                curve.begin() - 1);
    if (recipe.steps.size() >= Recipe::kMostSteps)
        return std::min(index, recipe.steps.size() - 1);
    Step added{withinReach(point.temperature), std::min(point.minutes - curve[index].minutes, Recipe::kLongestStep)};
    if (index > 0 && added.target == curve[index].temperature)
        added.kind = StepKind::Soak;
    recipe.steps.insert(recipe.steps.begin() + static_cast<std::ptrdiff_t>(index), added);
    if (index + 1 < recipe.steps.size()) {
        Step &rest = recipe.steps[index + 1];
        recipe.steps[index].outputLimit = rest.outputLimit;
        rest.minutes -= added.minutes;
        if (rest.kind == StepKind::Soak && rest.target != added.target)
            rest.kind = StepKind::RampByTime;
        deriveRate(recipe, index + 1);
    }
    recipe.resolve();
    return index;
}

Step stepToAdd(const Recipe &recipe, std::size_t index)
{
    if (index > 0 && recipe.steps.at(index - 1).kind != StepKind::Soak)
        return {.minutes = kUsualMinutes, .kind = StepKind::Soak};
    return {withinReach(kUsualRise * (std::floor(recipe.from(index) / kUsualRise) + 1)), 2 * kUsualMinutes};
}

void insertSteps(Recipe &recipe, std::size_t index, const std::vector<Step> &steps)
{
    const auto count = static_cast<std::ptrdiff_t>(std::min(steps.size(), Recipe::kMostSteps - recipe.steps.size()));
    recipe.steps.insert(recipe.steps.begin() + static_cast<std::ptrdiff_t>(index), steps.begin(),
                        steps.begin() + count);
    recipe.resolve();
}

void removeSteps(Recipe &recipe, std::size_t first, std::size_t count)
{
    const auto begin = recipe.steps.begin() + static_cast<std::ptrdiff_t>(first);
    recipe.steps.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
    recipe.resolve();
}

void moveSteps(Recipe &recipe, std::size_t first, std::size_t count, bool up)
{
    const auto begin = recipe.steps.begin() + static_cast<std::ptrdiff_t>(first);
    const auto end = begin + static_cast<std::ptrdiff_t>(count);
    if (up && first > 0)
        std::rotate(begin - 1, begin, end);
    else if (!up && end != recipe.steps.end())
        std::rotate(begin, end, end + 1);
    recipe.resolve();
}

double gridStep(double coarseness)
{
    const double least = std::max(coarseness, 0.1);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    double grid = decade;
    for (const double factor : {2, 5, 10})
        grid = grid < least ? decade * factor : grid;
    return grid;
}

double snapped(double value, double coarseness)
{
    const double grid = gridStep(coarseness);
    return std::round(std::round(value / grid) * grid * 10) / 10;
}

} // namespace rampsoak
