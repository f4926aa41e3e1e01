// A furnace as a controller meets it: elements that take time to heat, losses that grow with temperature, and a
// sensor that lags.
#pragma once

namespace rampsoak::sim {

struct FurnaceDesign {
    double ambient = 25;
    double hottest = 1400;      ///< Where full power would end, in degrees.
    double timeConstant = 2400; ///< Seconds. With `hottest`, it gives the fastest rise: 34° a minute.
    double elementLag = 25;
    double sensorLag = 8;
};

class Furnace
{
public:
    explicit Furnace(const FurnaceDesign &design = {});

    /// `power` is from 0 to 1, and negative where the output drives a cooler.
    void advance(double seconds, double power);
    /// As if it had stood at this temperature for long.
    void settleAt(double temperature);
    /// Its losses become so many times the usual, and its sensor sees that share of its rise.
    void disturb(double losses, double seen);

    [[nodiscard]] double sensed() const { return m_sensed; }
    /// The power that holds the present temperature.
    [[nodiscard]] double losses() const;

private:
    FurnaceDesign m_design;
    double m_elements = 0;
    double m_chamber;
    double m_sensed;
    double m_lossFactor = 1;
    double m_seenShare = 1;
};

} // namespace rampsoak::sim
