#include "furnace/prediction.h"

#include "base/text.h"
#include "furnace/closed_loop.h"
#include "recipe/edits.h"

#include <algorithm>

namespace rampsoak::furnace {

namespace {

/// As a share of the range that was seen.
constexpr double kFurthestBeyond = 0.1;
/// The mains and the load alone change a firing by this much.
constexpr double kLeastUncertainty = 0.05;

double rangeSeen(const Furnace &furnace)
{
    return furnace.highest - furnace.lowest;
}

double beyondSeen(const Furnace &furnace, const Scenario &scenario)
{
    return std::max(0.0, Degrees{scenario.unit}.in(scenario.recipe.peak()) - furnace.highest) / rangeSeen(furnace);
}

QStringList doubtsOn(const Furnace &furnace, const Scenario &scenario, const Prediction &prediction)
{
    const Degrees degrees{scenario.unit};
    QStringList doubts{furnace.doubt()};
    if (beyondSeen(furnace, scenario) > kFurthestBeyond)
        doubts << fill(Tr::tr("The recipe goes up to %1, and the furnace has been seen only up to %2."),
                       degrees.text(degrees.in(scenario.recipe.peak())), degrees.text(furnace.highest));
    const double start = prediction.pv.empty() ? HUGE_VAL : degrees.in(prediction.pv.front().temperature);
    if (furnace.lowest - start > std::max(rangeSeen(furnace) / 2, 50.0))
        doubts << fill(Tr::tr("The firing begins at %1, and the furnace has been seen only from %2 upwards."),
                       degrees.text(start), degrees.text(furnace.lowest));
    if (60 * prediction.minutes >= kLongestPrediction)
        doubts << fill(Tr::tr("Only the first %1 days are predicted."), kLongestPrediction / 86'400);
    doubts.removeAll(QString());
    return doubts;
}

/// NaN beyond its end.
double temperatureAt(const std::vector<Point> &curve, double minutes)
{
    const auto next = std::ranges::upper_bound(curve, minutes, {}, &Point::minutes);
    if (next == curve.begin() || next == curve.end())
        return NAN;
    return std::lerp((next - 1)->temperature, next->temperature,
                     (minutes - (next - 1)->minutes) / (next->minutes - (next - 1)->minutes));
}

double uncertaintyOf(const Furnace &furnace, const Scenario &scenario)
{
    return std::min(0.5, std::max(kLeastUncertainty, 4 * furnace.rms / rangeSeen(furnace)) +
                             (beyondSeen(furnace, scenario) / 2));
}

void setRampMinutes(Recipe &recipe, std::size_t index, double minutes)
{
    const double rise = std::abs(recipe.steps[index].target - recipe.from(index));
    const double perHour = 60 * rise / minutes;
    const double grid = gridStep(perHour / 50);
    if (recipe.steps[index].isByRate() && perHour > grid)
        setRate(recipe, index, grid * std::floor(perHour / grid), recipe.steps[index].kind);
    else
        setMinutes(recipe, index, std::ceil(minutes));
}

} // namespace

std::vector<Point> Prediction::trustedSv() const
{
    if (!isTrusted() || stuckIn || waitingMinutes < 1)
        return {};
    return {sv.begin(), std::ranges::upper_bound(sv, minutes, {}, &Point::minutes)};
}

Scenario scenarioAt(const Recipe &recipe, const Values &station, TemperatureUnit unit)
{
    return {recipe, unit, RunSettings::in(station).with(recipe.settings), station.value(Role::Pv),
            ControlSettings::in(station)};
}

Prediction predict(const Furnace &furnace, const Scenario &scenario)
{
    Prediction prediction = runClosedLoop(furnace, scenario);
    prediction.doubts = doubtsOn(furnace, scenario, prediction);
    prediction.isTuningAssumed = !scenario.pid && !furnace.controller;
    prediction.low = prediction.high = prediction.pv;
    const double uncertainty = uncertaintyOf(furnace, scenario);
    for (const double strength : {1 - uncertainty, 1 + uncertainty}) {
        const std::vector<Point> other = runClosedLoop(furnace, scenario, strength).pv;
        for (std::size_t index = 0; index < prediction.pv.size(); ++index) {
            const double temperature = temperatureAt(other, prediction.pv[index].minutes);
            prediction.low[index].temperature = std::fmin(prediction.low[index].temperature, temperature);
            prediction.high[index].temperature = std::fmax(prediction.high[index].temperature, temperature);
        }
    }
    return prediction;
}

Recipe slowedFor(const Furnace &furnace, Scenario scenario)
{
    constexpr int kMostDoublings = 7;
    constexpr int kHalvings = 7;
    const Prediction first = runClosedLoop(furnace, scenario);
    const double uncertainty = uncertaintyOf(furnace, scenario);
    Recipe recipe = scenario.recipe;
    scenario.settings.repeats = 0;
    bool hasSlowed = false; // Then the furnace gets to temperatures that it did not reach before.
    for (std::size_t index = 0; index < first.steps.size(); ++index) {
        const double minutes = recipe.steps[index].minutes;
        const double rate = recipe.rateOf(index).value_or(0);
        if (rate == 0)
            continue;
        const auto follows = [&](double tried, double strength) {
            scenario.recipe = recipe;
            scenario.recipe.steps.resize(index + 1);
            scenario.recipe.steps[index].minutes = tried;
            const Prediction run = runClosedLoop(furnace, scenario, strength);
            return run.steps[index].limit == StepOutcome::None && 60 * run.minutes < kLongestPrediction;
        };
        if (first.steps[index].limit == StepOutcome::None && (!hasSlowed || follows(minutes, 1)))
            continue;
        const double strength = rate > 0 ? 1 - uncertainty : 1 + uncertainty;
        double tooShort = minutes;
        int doublings = 0;
        for (; doublings < kMostDoublings && !follows(2 * tooShort, strength); ++doublings)
            tooShort *= 2;
        if (doublings == kMostDoublings || follows(minutes, strength))
            continue;
        double enough = 2 * tooShort;
        for (int halving = 0; halving < kHalvings; ++halving) {
            const double middle = (tooShort + enough) / 2;
            (follows(middle, strength) ? enough : tooShort) = middle;
        }
        setRampMinutes(recipe, index, enough);
        hasSlowed = true;
    }
    return recipe;
}

} // namespace rampsoak::furnace
