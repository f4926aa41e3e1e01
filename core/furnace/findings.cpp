#include "furnace/findings.h"

#include "furnace/heatwork.h"

namespace rampsoak::furnace {

namespace {

QString troubleOf(const Prediction &prediction, const Scenario &scenario, std::size_t index)
{
    const StepOutcome &outcome = prediction.steps[index];
    const Step &step = scenario.recipe.steps[index];
    const auto degrees = [&](double value) { return fill("%1 %2", plainNumber(value, 0), toString(scenario.unit)); };
    const bool isSoak = scenario.recipe.rateOf(index) == 0;
    if (prediction.stuckIn == index)
        return fill(
            Tr::tr("PV is not expected to come within the wait band of %1, so the program would wait here for ever."),
            degrees(step.target));
    if (isSoak && outcome.minutes > 0 && outcome.minutesAtTemperature < 0.9 * outcome.plannedMinutes)
        return fill(Tr::tr("The soak is expected to get %1 of its %2 within the tolerance."),
                    durationText(outcome.minutesAtTemperature), durationText(outcome.plannedMinutes));
    if (const double over = index > 0 ? overshootAfter(prediction, scenario.recipe, index - 1) : 0;
        over > scenario.recipe.soakTolerance)
        return fill(Tr::tr("PV is expected to run %1 %2 past the soak's temperature, which is beyond its tolerance and "
                           "fails the run."),
                    plainNumber(over, 1), toString(scenario.unit));
    if (outcome.limit == StepOutcome::Heating && !isSoak)
        return fill(Tr::tr("The furnace cannot heat this fast: PV is expected to fall %1 behind."),
                    degrees(outcome.below));
    if (outcome.limit == StepOutcome::Cooling)
        return fill(Tr::tr("The furnace cannot cool this fast: PV is expected to stay up to %1 above SV."),
                    degrees(outcome.above));
    return {};
}

} // namespace

std::vector<Finding> findingsOn(const Prediction &prediction, const Scenario &scenario)
{
    std::vector<Finding> findings;
    if (!prediction.isTrusted())
        findings.push_back(
            {Finding::Note, {}, Tr::tr("The prediction is not to be trusted.") + ' ' + prediction.doubts.join(' ')});
    if (prediction.isTuningAssumed)
        findings.push_back({Finding::Note,
                            {},
                            Tr::tr("The history does not show how the controller is tuned, so the prediction takes it "
                                   "to be tuned as advised.")});
    for (std::size_t index = 0; index < prediction.steps.size(); ++index) {
        if (const QString text = troubleOf(prediction, scenario, index); !text.isEmpty())
            findings.push_back(
                {Finding::Warning, index, prediction.isTrusted() ? text : fill(Tr::tr("Uncertain: %1"), text)});
    }
    return findings;
}

QStringList warningsOn(const Prediction &prediction, const Scenario &scenario)
{
    QStringList texts;
    for (const Finding &finding : findingsOn(prediction, scenario)) {
        if (finding.step)
            texts << fill(Tr::tr("Step %1: %2"), *finding.step + 1, finding.text);
    }
    return texts;
}

bool hasTooFastRamp(const Prediction &prediction, const Recipe &recipe)
{
    for (std::size_t index = 0; index < prediction.steps.size(); ++index) {
        if (recipe.rateOf(index).value_or(0) != 0 && (prediction.steps[index].limit != StepOutcome::None ||
                                                      overshootAfter(prediction, recipe, index) > recipe.soakTolerance))
            return true;
    }
    return false;
}

QString Rating::energyText(double fullPowerHours) const
{
    const double energy = kilowatts * fullPowerHours;
    if (kilowatts <= 0)
        return {};
    return fill(price > 0 ? Tr::tr("about %1 kWh, costing %2 %3") : Tr::tr("about %1 kWh"),
                plainNumber(energy, energy < 100 ? 1 : 0), QString::number(energy * price, 'f', 2),
                currency.simplified())
        .trimmed();
}

QString Rating::coneText(const std::vector<Point> &curve, TemperatureUnit unit) const
{
    const std::optional<QString> cone = showsCones ? coneOf(curve, unit) : std::nullopt;
    return cone ? fill(Tr::tr("about cone %1 (an estimate)"), *cone) : QString();
}

QString summaryOf(const Prediction &prediction, const Scenario &scenario, const Rating &rating)
{
    if (prediction.stuckIn)
        return fill(Tr::tr("Predicted: it never gets past step %1"), *prediction.stuckIn + 1);
    QStringList parts{durationText(prediction.minutes)};
    if (prediction.waitingMinutes >= 1)
        parts << fill(Tr::tr("of which %1 waiting for PV"), durationText(prediction.waitingMinutes));
    if (prediction.coolingMinutes)
        parts << fill(Tr::tr("then %1 of free cooling"), durationText(*prediction.coolingMinutes));
    parts << rating.energyText(prediction.fullPowerHours) << rating.coneText(prediction.pv, scenario.unit);
    parts.removeAll(QString());
    return fill(prediction.isTrusted() ? Tr::tr("Predicted: %1") : Tr::tr("Predicted, but not to be trusted: %1"),
                parts.join(Tr::tr(", ")));
}

} // namespace rampsoak::furnace
