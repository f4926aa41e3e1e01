// Holds PV against a learned furnace, and tells how much heat that shows beyond what the output asks for. In the units
// of trend.h. No I/O.
#pragma once

#include "furnace/physics.h"
#include "watch/trend.h"

namespace rampsoak::history {

class PowerWatch
{
public:
    explicit PowerWatch(const furnace::Physics &physics) : m_physics(physics) {}

    /// For each tick. Yields the surplus in % of full power, or 0 unless it is beyond what the model's own errors
    /// explain. It goes by the furnace's last minutes, so a heavier load or a worn element is none.
    double update(const Trend &trend);

    [[nodiscard]] const furnace::Physics &physics() const { return m_physics; }

private:
    /// One length of time to look back over. A short one is quick, and a long one sees through noise.
    struct Look {
        int ticks = 0;
        std::deque<double> surpluses; ///< At each of the last ticks.
        double usualChange = 0;
    };

    [[nodiscard]] double judge(Look &look, const Trend &trend) const;

    furnace::Physics m_physics;
    std::deque<furnace::Heat> m_states; ///< At each of the last ticks.
    /// The largest steps that the output has lately taken in a minute.
    double m_stepUp = 0;
    double m_stepDown = 0;
    std::array<Look, 4> m_looks{{{4}, {9}, {24}, {54}}};
};

} // namespace rampsoak::history
