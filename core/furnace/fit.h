// Fits the model to stretches of a log, by least squares on the simulated temperature.
#pragma once

#include "base/progress.h"
#include "furnace/stretch.h"

namespace rampsoak::furnace {

struct Fit {
    Physics physics;
    std::vector<Circumstances> circumstances; ///< For each stretch. The last firing's power is 1.
    int disturbances = 0;
};

/// Marks in `stretches` what no heating explains, such as an opened door.
Result<Fit> fitPhysics(std::vector<Stretch> &stretches, const Progress &progress);

/// Yields how many there were.
int markDisturbances(const Physics &physics, Stretch &stretch, const Circumstances &circumstances);
/// With the physics as they are. The power is left at 1 unless it is asked for.
Circumstances fitCircumstances(const Physics &physics, const Stretch &stretch, bool withPower);

/// Of the ticks that are compared.
class SquaredErrors
{
public:
    void add(const Physics &physics, const Stretch &stretch, const Circumstances &circumstances);
    [[nodiscard]] double rms() const { return m_seconds > 0 ? std::sqrt(m_sum / m_seconds) : 0; }
    [[nodiscard]] double worst() const { return m_worst; }

private:
    double m_sum = 0;
    double m_seconds = 0;
    double m_worst = 0;
};

} // namespace rampsoak::furnace
