#include "recipe/recipe.h"

#include "model/values.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

double toTenths(double value)
{
    return std::round(value * 10) / 10;
}

} // namespace

void Recipe::resolve()
{
    for (std::size_t index = 0; index < steps.size(); ++index) {
        Step &step = steps[index];
        step.rate = step.isByRate() ? std::clamp(step.rate, kSlowestRate, kFastestRate) : 0;
        if (step.kind == StepKind::Soak)
            step.target = from(index);
        else if (step.kind == StepKind::Jump || step.kind == StepKind::FreeCooling)
            step.minutes = 0;
        else if (step.isByRate())
            step.minutes = 60 * std::abs(step.target - from(index)) / step.rate;
    }
}

double Recipe::startTemperature() const
{
    return start.value_or(roomTemperature(unit));
}

double Recipe::from(std::size_t index) const
{
    return index == 0 ? startTemperature() : steps.at(index - 1).target;
}

std::optional<double> Recipe::rateOf(std::size_t index) const
{
    const Step &step = steps.at(index);
    return step.minutes > 0 ? std::optional(60 * (step.target - from(index)) / step.minutes) : std::nullopt;
}

std::vector<Point> Recipe::curve() const
{
    std::vector<Point> points{{0, startTemperature()}};
    for (const Step &step : steps)
        points.push_back({points.back().minutes + step.minutes, step.target});
    return points;
}

double Recipe::peak() const
{
    return steps.empty() ? startTemperature() : std::ranges::max(steps, {}, &Step::target).target;
}

std::optional<double> Recipe::coolsTo() const
{
    return !steps.empty() && steps.back().kind == StepKind::FreeCooling ? std::optional(steps.back().target)
                                                                        : std::nullopt;
}

QString Recipe::unitText() const
{
    return unit ? toString(*unit) : "°";
}

void nameKinds(Recipe &recipe)
{
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        Step &step = recipe.steps[index];
        // A first step must keep its target if another start is assumed later.
        if (step.kind == StepKind::RampByTime && index > 0 && step.target == recipe.from(index))
            step.kind = StepKind::Soak;
        else if (step.kind == StepKind::RampByTime && step.minutes == 0)
            step.kind = StepKind::Jump;
    }
}

double roomTemperature(std::optional<TemperatureUnit> unit)
{
    return unit == TemperatureUnit::Fahrenheit ? 70 : 20;
}

double convertTemperature(double value, TemperatureUnit from, TemperatureUnit to)
{
    if (from == to)
        return value;
    return to == TemperatureUnit::Celsius ? (value - 32) / 1.8 : (value * 1.8) + 32;
}

Recipe inUnit(Recipe recipe, TemperatureUnit unit)
{
    const TemperatureUnit old = recipe.unit.value_or(unit);
    const double start = recipe.startTemperature();
    recipe.unit = unit;
    if (old == unit) {
        recipe.resolve();
        return recipe;
    }
    const double factor = unit == TemperatureUnit::Celsius ? 1 / 1.8 : 1.8;
    const auto converted = [&](double value) {
        return std::clamp(toTenths(convertTemperature(value, old, unit)), -Recipe::kHottest, Recipe::kHottest);
    };
    recipe.start = converted(start);
    recipe.soakTolerance = toTenths(recipe.soakTolerance * factor);
    if (std::optional<double> &band = recipe.settings.waitBand)
        band = std::min(toTenths(*band * factor), WantedSettings::kWidestBand);
    recipe.allowances.wildRate = std::min(toTenths(recipe.allowances.wildRate * factor), Allowances::kLargest);
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        Step &step = recipe.steps[index];
        step.target = converted(step.target);
        const double rate = std::abs(recipe.rateOf(index).value_or(0));
        step.rate = rate > 0 ? rate : step.rate * factor;
    }
    recipe.resolve();
    return recipe;
}

double totalMinutes(const Recipe &recipe)
{
    return recipe.curve().back().minutes;
}

QString durationText(double minutes)
{
    const qint64 whole = std::llround(minutes);
    if (whole < 60)
        return fill(Tr::tr("%1 min"), plainNumber(minutes, 1));
    return fill(Tr::tr("%1 h %2 min"), whole / 60, QString::number(whole % 60).rightJustified(2, '0'));
}

QString kindText(StepKind kind)
{
    return QStringList{Tr::tr("ramp by time"), Tr::tr("ramp per hour"), Tr::tr("ramp per minute"),
                       Tr::tr("soak"),         Tr::tr("jump"),          Tr::tr("free cooling")}
        .at(static_cast<int>(kind));
}

QString rateText(const Recipe &recipe, std::size_t index)
{
    const double rate = recipe.rateOf(index).value_or(0);
    if (rate == 0)
        return {};
    if (recipe.steps[index].kind == StepKind::RampPerMinute)
        return fill(Tr::tr("%1 %2/min"), plainNumber(rate / 60, 2), recipe.unitText());
    return fill(Tr::tr("%1 %2/h"), plainNumber(rate, std::abs(rate) < 1 ? 2 : 1), recipe.unitText());
}

QStringList stepCells(const Recipe &recipe, std::size_t index)
{
    const Step &step = recipe.steps.at(index);
    if (step.kind == StepKind::FreeCooling)
        return {QString::number(index + 1),
                kindText(step.kind),
                fill("%1 %2", step.target, recipe.unitText()),
                "—",
                {},
                Tr::tr("off"),
                "—"};
    return {QString::number(index + 1),
            kindText(step.kind),
            fill("%1 %2", step.target, recipe.unitText()),
            fill(Tr::tr("%1 min"), plainNumber(step.minutes, step.minutes < 1 ? 3 : 1)),
            rateText(recipe, index),
            fill("%1 %", step.outputLimit),
            durationText(recipe.curve().at(index + 1).minutes)};
}

QStringList stepHeadings()
{
    return {Tr::tr("Step"), Tr::tr("Kind"),   Tr::tr("Target"), Tr::tr("Time"),
            Tr::tr("Rate"), Tr::tr("Output"), Tr::tr("Elapsed")};
}

} // namespace rampsoak
