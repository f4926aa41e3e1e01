#include "simulator/furnace.h"

#include <algorithm>
#include <cmath>

namespace rampsoak::sim {

Furnace::Furnace(const FurnaceDesign &design) : m_design(design), m_chamber(design.ambient), m_sensed(design.ambient) {}

double Furnace::losses() const
{
    constexpr double kRadiated = 0.3; // The share of radiation at the hottest; the rest is conducted.
    const double rise = (m_chamber - m_design.ambient) / (m_design.hottest - m_design.ambient);
    return ((1 - kRadiated) * rise) + (kRadiated * std::pow(std::max(rise, 0.0), 4));
}

void Furnace::advance(double seconds, double power)
{
    m_elements += (power - m_elements) * -std::expm1(-seconds / m_design.elementLag);
    m_chamber += (m_elements - (m_lossFactor * losses())) * (m_design.hottest - m_design.ambient) * seconds /
                 m_design.timeConstant;
    m_sensed +=
        (std::lerp(m_design.ambient, m_chamber, m_seenShare) - m_sensed) * -std::expm1(-seconds / m_design.sensorLag);
}

void Furnace::disturb(double losses, double seen)
{
    m_lossFactor = losses;
    m_seenShare = seen;
}

void Furnace::settleAt(double temperature)
{
    m_chamber = m_sensed = temperature;
    m_elements = losses();
}

} // namespace rampsoak::sim
