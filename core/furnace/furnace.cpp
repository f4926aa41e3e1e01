#include "furnace/furnace.h"

#include "base/text.h"

namespace rampsoak::furnace {

namespace {

constexpr double kWorstShareOfRange = 0.015;
constexpr double kAlwaysGoodRms = 1;
/// A furnace is disturbed now and then. More often than this, it is the model that is wrong.
constexpr int kMostDisturbancesInFiring = 6;
constexpr double kWidestSpacing = 180;
/// As a share of the range that was seen.
constexpr double kFurthestBeyond = 0.1;
/// A furnace that was learned from this or less has been seen from cold, whatever the weather.
constexpr double kWarmestRoom = 35;

/// The manuals do not say what P is a share of, so the evidence holds only while nothing that it may be has changed.
std::optional<double> degreesInPercent(const Furnace &furnace, const ControlSettings &now)
{
    if (!furnace.controller || !furnace.settings || furnace.settings->proportional <= 0 ||
        furnace.settings->span != now.span || furnace.settings->input != now.input)
        return std::nullopt;
    return furnace.controller->band / furnace.settings->proportional;
}

} // namespace

QString Furnace::doubt() const
{
    if (rms > std::max(kAlwaysGoodRms, kWorstShareOfRange * (highest - lowest)))
        return fill(Tr::tr("The model fits this furnace poorly: it is off by %1 RMS."),
                    Degrees{unit}.differenceText(rms));
    if (disturbances > kMostDisturbancesInFiring * firings)
        return fill(Tr::tr("The model fits this furnace poorly: %1 changes of PV had to be left out."), disturbances);
    if (hasOnlyRisen)
        return Tr::tr("The furnace has been seen only rising, or only briefly after that, so its losses are not known. "
                      "Learn it with its cooling.");
    if (isOutputTooQuick)
        return Tr::tr("The output changes faster than it was logged, so the heat that went in is not known. Log it "
                      "more often.");
    if (spacing > kWidestSpacing)
        return fill(Tr::tr("The readings lie %1 apart, which hides how the furnace answers."),
                    durationText(spacing / 60));
    return {};
}

bool Furnace::isAboveLearned(double celsius) const
{
    return celsius - highest > kFurthestBeyond * (highest - lowest);
}

bool Furnace::isBelowLearned(double celsius) const
{
    return lowest - std::max(celsius, kWarmestRoom) > kFurthestBeyond * (highest - lowest);
}

std::optional<Pid> Furnace::pidOf(const ControlSettings &other) const
{
    const std::optional<double> degrees = degreesInPercent(*this, other);
    if (!degrees || other.proportional <= 0)
        return std::nullopt;
    return Pid{*degrees * other.proportional, other.integral, other.derivative};
}

std::optional<ControlSettings> Furnace::advisedSettings(const ControlSettings &now) const
{
    const std::optional<double> degrees = degreesInPercent(*this, now);
    if (!degrees || !doubt().isEmpty())
        return std::nullopt;
    ControlSettings advised = now;
    advised.proportional = std::ceil(10 * advice.band / *degrees) / 10; // Upwards, as a wider band is the calmer.
    advised.integral = advice.integral;
    advised.derivative = advice.derivative;
    return advised;
}

QString Degrees::text(double celsius) const
{
    return fill("%1 %2", plainNumber(out(celsius), 0), toString(unit));
}

QString Degrees::differenceText(double celsius, int decimals) const
{
    return fill("%1 %2", plainNumber(factor() * celsius, decimals), toString(unit));
}

QString summaryOf(const Furnace &furnace)
{
    const Degrees degrees{furnace.unit};
    QStringList sentences{fill(Tr::tr("It was learned from %1 between %2 and %3, and is off by %4 RMS there."),
                               durationText(60 * furnace.hours), degrees.text(furnace.lowest),
                               degrees.text(furnace.highest), degrees.differenceText(furnace.rms))};
    if (furnace.disturbances > 0)
        sentences << fill(Tr::tr("Disturbances left out, such as an opened door: %1."), furnace.disturbances);
    if (furnace.sensorFaults > 0)
        sentences << fill(Tr::tr("Readings of a faulty sensor left out: %1."), furnace.sensorFaults);
    return sentences.join(' ');
}

} // namespace rampsoak::furnace
