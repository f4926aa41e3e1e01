// Furnaces whose physics is neither the simulator's nor the learned model's: radiating elements, a wall in layers whose
// bricks conduct and hold more when hot, a load, a noisy sensor and a controller of their own.
#pragma once

#include "furnace/log.h"
#include "recipe/recipe.h"

#include <functional>

namespace rampsoak::testing {

inline constexpr double kShopTemperature = 21;

/// In watts, joules, metres and seconds.
struct OtherFurnace {
    const char *name = "";
    double watts = 0;
    double elementCapacity = 0;
    double chamberCapacity = 0;
    double loadCapacity = 0;
    double area = 0;
    double thickness = 0;
    double conductivity = 0; ///< Of the wall when cold.
    double density = 0;
    double sensorSeconds = 0;
    int deadSeconds = 0;
    double band = 0;
    double integral = 0;
    double derivative = 0;
    double peak = 0;    ///< Of its ordinary firing.
    double perHour = 0; ///< Likewise.

    /// Up in two ramps with a soak between them, a soak at the top, and a controlled cooling.
    [[nodiscard]] Recipe ordinary() const;
    /// One ramp that is `factor` times as fast, and a soak.
    [[nodiscard]] Recipe faster(double factor) const;
};

class Bricks
{
public:
    explicit Bricks(const OtherFurnace &design);

    /// By one second, with the door open by that share. Yields what the sensor reads.
    double advance(double watts, double door);

private:
    OtherFurnace m_design;
    double m_elements = kShopTemperature;
    double m_chamber = kShopTemperature;
    double m_load = kShopTemperature;
    double m_sensed = kShopTemperature;
    std::array<double, 6> m_layers{};
};

/// From a small muffle to a slow pottery kiln.
const std::vector<OtherFurnace> &otherFurnaces();

struct OtherFiring {
    double power = 1;
    double coolingHours = 4;
    int everySeconds = 5;
    bool hasWholeDegrees = false; ///< The controller sees PV so too.
    double doorAt = -1;           ///< The door is open for three minutes from these seconds on.
};

furnace::Log fire(const OtherFurnace &design, const Recipe &recipe, const OtherFiring &firing = {});
/// As "seconds,pv,sv,mv".
QByteArray csvOf(const furnace::Log &log);

double worstLagIn(const furnace::Log &log);
/// Degrees times seconds, while a program ran.
double summedErrorIn(const furnace::Log &log);

} // namespace rampsoak::testing
