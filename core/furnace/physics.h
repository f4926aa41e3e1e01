// The model: lagging elements heat a chamber, which loses heat to the room and trades it with three stores, and a
// lagging sensor reads the chamber.
#pragma once

#include <array>

namespace rampsoak::furnace {

/// A load or a layer of the wall, as the chamber feels it.
struct Store {
    double share = 1;      ///< Its heat capacity, where the chamber's is 1.
    double seconds = 1000; ///< How slowly it follows the chamber when cold.
    double quickening = 0; ///< It follows 1 + this times as fast at 1000 °C, as radiation takes over.

    bool operator==(const Store &) const = default;
};

/// Powers are in degrees a second of the bare chamber.
struct Physics {
    double heating = 1;      ///< At full output.
    double conduction = 0;   ///< The losses at 1000° above the room that grow with that rise,
    double convection = 0;   ///< with its square,
    double radiation = 0;    ///< and with the fourth power of the absolute temperature.
    double capacityRise = 0; ///< All heat capacities are 1 + this times as large 1000° above the room.
    std::array<Store, 3> stores;
    double elementSeconds = 10;
    double elementQuickening = 0;
    double sensorSeconds = 10;
    double ambient = 25;

    [[nodiscard]] double lossAt(double temperature) const;
    /// How fast the losses grow with the temperature.
    [[nodiscard]] double lossSlopeAt(double temperature) const;
    [[nodiscard]] double capacityAt(double temperature) const;
    /// A time constant at that temperature.
    static double quickened(double seconds, double quickening, double temperature);

    bool operator==(const Physics &) const = default;
};

/// The state of a furnace.
struct Heat {
    double elements = 0; ///< The heat that they have yet to give off, in seconds of full power.
    double chamber = 25;
    std::array<double, 3> stores{25, 25, 25};
    double sensed = 25;

    /// As after a long time at this temperature, but with the elements off.
    static Heat evenAt(double temperature)
    {
        return {0, temperature, {temperature, temperature, temperature}, temperature};
    }

    /// As after some time at that share of full power.
    void settleElements(const Physics &physics, double power);
    /// `power` is a share of full power. It is stable for a step of any length.
    void advance(const Physics &physics, double seconds, double power);
    /// For a time in which the sensor is believed and the model is not: the stores follow what it read.
    void follow(const Physics &physics, double seconds, double power, double pv);
};

} // namespace rampsoak::furnace
