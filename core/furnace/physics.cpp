#include "furnace/physics.h"

#include <algorithm>

namespace rampsoak::furnace {

namespace {

constexpr double kZeroCelsius = 273.15;
constexpr double kScale = 1000;

double absolute(double temperature)
{
    return std::max(temperature + kZeroCelsius, 0.0) / (kScale + kZeroCelsius);
}

/// A first-order lag over one step.
struct Decay {
    Decay(double seconds, double timeConstant)
    {
        // As exact as exp() for short steps, as stable for long ones, and several times as fast.
        const double x = seconds / timeConstant;
        const double series = 1 + (x * (0.5 + (x / 6)));
        left = 1 / (1 + (x * series));
        mean = series * left;
    }

    /// Behind an input that moves in a straight line.
    [[nodiscard]] double next(double value, double from, double to) const
    {
        return value + ((1 - left) * (from - value)) + ((1 - mean) * (to - from));
    }

    double left = 0; ///< Of a difference, at the end of the step.
    double mean = 0; ///< And on average over it.
};

Decay decayOf(const Store &store, double seconds, double temperature)
{
    return {seconds, Physics::quickened(store.seconds, store.quickening, temperature)};
}

/// Yields the share of full power that they give off, on average over the step.
double advanceElements(Heat &heat, const Physics &physics, double seconds, double power)
{
    const double lag = Physics::quickened(physics.elementSeconds, physics.elementQuickening, heat.chamber);
    const double before = heat.elements;
    heat.elements = (power * lag) + ((before - (power * lag)) * Decay(seconds, lag).left);
    return power - ((heat.elements - before) / seconds);
}

} // namespace

double Physics::lossAt(double temperature) const
{
    const double rise = (temperature - ambient) / kScale;
    const double hot = absolute(temperature) * absolute(temperature);
    const double cold = absolute(ambient) * absolute(ambient);
    return (rise * (conduction + (convection * std::abs(rise)))) + (radiation * ((hot * hot) - (cold * cold)));
}

double Physics::lossSlopeAt(double temperature) const
{
    const double hot = absolute(temperature);
    return ((conduction + (2 * convection * std::abs(temperature - ambient) / kScale)) / kScale) +
           (4 * radiation * hot * hot * hot / (kScale + kZeroCelsius));
}

double Physics::capacityAt(double temperature) const
{
    return 1 + (capacityRise * std::max(temperature - ambient, 0.0) / kScale);
}

double Physics::quickened(double seconds, double quickening, double temperature)
{
    const double hot = absolute(temperature);
    return seconds / (1 + (quickening * hot * hot * hot));
}

void Heat::settleElements(const Physics &physics, double power)
{
    elements = power * Physics::quickened(physics.elementSeconds, physics.elementQuickening, chamber);
}

void Heat::advance(const Physics &physics, double seconds, double power)
{
    const double own = physics.capacityAt(chamber);
    const double step = seconds / own;
    const double given = physics.heating * advanceElements(*this, physics, seconds, power);
    const std::array decays{decayOf(physics.stores[0], seconds, (chamber + stores[0]) / 2),
                            decayOf(physics.stores[1], seconds, (chamber + stores[1]) / 2),
                            decayOf(physics.stores[2], seconds, (chamber + stores[2]) / 2)};
    // The balance of energy, solved for the chamber's rise.
    double energy = step * (given - physics.lossAt(chamber));
    double capacity = 1 + (step * physics.lossSlopeAt(chamber) / 2);
    for (std::size_t index = 0; index < stores.size(); ++index) {
        const double share = physics.stores[index].share * physics.capacityAt(stores[index]) / own;
        energy -= share * (1 - decays[index].left) * (chamber - stores[index]);
        capacity += share * (1 - decays[index].mean);
    }
    const double next = chamber + (energy / capacity);
    for (std::size_t index = 0; index < stores.size(); ++index)
        stores[index] = decays[index].next(stores[index], chamber, next);
    sensed = Decay(seconds, physics.sensorSeconds).next(sensed, chamber, next);
    chamber = next;
}

void Heat::follow(const Physics &physics, double seconds, double power, double pv)
{
    advanceElements(*this, physics, seconds, power);
    // The chamber is ahead of its sensor. Part of the last lead is kept, or the sensor's noise would be magnified.
    const double kept = Decay(seconds, physics.sensorSeconds).left;
    const double next =
        pv + (kept * (chamber - sensed)) + ((1 - kept) * physics.sensorSeconds * (pv - sensed) / seconds);
    for (std::size_t index = 0; index < stores.size(); ++index)
        stores[index] =
            decayOf(physics.stores[index], seconds, (chamber + stores[index]) / 2).next(stores[index], chamber, next);
    chamber = next;
    sensed = pv;
}

} // namespace rampsoak::furnace
