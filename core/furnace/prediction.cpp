#include "furnace/prediction.h"

#include "base/text.h"
#include "furnace/closed_loop.h"
#include "recipe/edits.h"

#include <algorithm>
#include <functional>

namespace rampsoak::furnace {

namespace {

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
    if (furnace.isAboveLearned(degrees.in(scenario.recipe.peak())))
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

/// The least time from `minutes` upwards that is enough, to within 1 %. Nothing if 128 times as long is not.
std::optional<double> shortestFrom(double minutes, const std::function<bool(double)> &isEnough)
{
    constexpr int kMostDoublings = 7;
    constexpr int kHalvings = 7;
    if (isEnough(minutes))
        return minutes;
    double tooShort = minutes;
    for (int doublings = 1; !isEnough(2 * tooShort); ++doublings) {
        if (doublings == kMostDoublings)
            return std::nullopt;
        tooShort *= 2;
    }
    double enough = 2 * tooShort;
    for (int halving = 0; halving < kHalvings; ++halving) {
        const double middle = (tooShort + enough) / 2;
        (isEnough(middle) ? enough : tooShort) = middle;
    }
    return enough;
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

double overshootAfter(const Prediction &prediction, const Recipe &recipe, std::size_t index)
{
    if (index + 1 >= std::min(prediction.steps.size(), recipe.steps.size()) || recipe.rateOf(index + 1) != 0 ||
        recipe.steps[index + 1].kind == StepKind::FreeCooling)
        return 0;
    const double rise = recipe.steps[index].target - recipe.from(index);
    const StepOutcome &soak = prediction.steps[index + 1];
    return rise > 0 ? soak.above : rise < 0 ? soak.below : 0;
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
    constexpr double kSafeShareOfTolerance = 0.9;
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
        const auto runIn = [&](double tried, double strength) {
            scenario.recipe = recipe;
            scenario.recipe.steps.resize(std::min(index + 2, recipe.steps.size()));
            scenario.recipe.steps[index].minutes = tried;
            return runClosedLoop(furnace, scenario, strength);
        };
        const auto keepsUp = [&](const Prediction &run) {
            return run.steps[index].limit == StepOutcome::None && 60 * run.steps[index].toMinutes < kLongestPrediction;
        };
        const auto settles = [&](const Prediction &run, double share) {
            return keepsUp(run) && overshootAfter(run, recipe, index) <= share * recipe.soakTolerance;
        };
        if (settles(hasSlowed ? runIn(minutes, 1) : first, 1))
            continue;
        const double strength = rate > 0 ? 1 - uncertainty : 1 + uncertainty;
        std::optional<double> enough =
            shortestFrom(minutes, [&](double tried) { return settles(runIn(tried, strength), kSafeShareOfTolerance); });
        if (!enough) // No rate cures a tuning that swings.
            enough = shortestFrom(minutes, [&](double tried) { return keepsUp(runIn(tried, strength)); });
        if (!enough || *enough == minutes)
            continue;
        setRampMinutes(recipe, index, *enough);
        hasSlowed = true;
    }
    return recipe;
}

} // namespace rampsoak::furnace
