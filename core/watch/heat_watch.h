// Holds PV against the output, knowing nothing of the furnace but that more output never cools it and less never heats
// it. In the units of trend.h. No I/O.
#pragma once

#include "watch/trend.h"

#include <cstdint>

namespace rampsoak::history {

enum class HeatFault : std::uint8_t {
    None,
    Stalled,  ///< At full output, it comes no nearer to SV.
    Weak,     ///< It gets less from its output than it did.
    Cold,     ///< It falls, or stays cold, though the output should heat it.
    Unbidden, ///< It heats though the output should not.
};

/// What the controller is out to do.
struct Aim {
    double sv = NAN; ///< NaN in manual mode, and when it is idle.
    double tolerance = 5;
    double fullOutput = 100;
    /// With no program, its door is opened for loads while it heats.
    bool isLoadedHot = false;
};

class HeatWatch
{
public:
    /// For each tick. `surplus` is by how many % of full power a learned furnace is surely off, or else 0.
    void update(const Trend &trend, const Aim &aim, double surplus);
    /// An earlier watch had found it, and last read that PV.
    void resume(HeatFault fault, double pv);

    [[nodiscard]] HeatFault fault() const { return m_fault; }

private:
    struct Finding {
        HeatFault fault = HeatFault::None;
        double from = 0;
        int patience = 0; ///< The ticks for which it must last.
    };

    void followDoor(const Trend &trend);
    [[nodiscard]] Finding find(const Trend &trend, const Aim &aim, double surplus) const;
    [[nodiscard]] std::optional<double> unbiddenRise(const Trend &trend, const Aim &aim) const;
    [[nodiscard]] bool isRecovering(const Trend &trend) const;
    [[nodiscard]] bool isOver(const Trend &trend, const Aim &aim, double surplus);

    HeatFault m_fault = HeatFault::None;
    double m_from = 0;         ///< The PV that it has come from.
    double m_highestSince = 0; ///< Since the fault was found.
    HeatFault m_suspected = HeatFault::None;
    int m_suspectedTicks = 0;
    int m_soundTicks = 0;
    bool m_wasInProgram = false;
    int m_firingTicks = 0;           ///< Since the output came on, or a program began.
    double m_beforeDoor = -INFINITY; ///< Hot walls can bring PV back up to this once the door is shut.
    int m_sinceDoor = 0;
    double m_highest = -INFINITY; ///< Since the output was last on.
    int m_sinceHighest = 0;
    double m_steepestFall = 0; ///< Since then.
    double m_heatGiven = 0;    ///< Minutes of full output, in a cold furnace, since PV last rose.
    double m_coldAt = 0;
};

} // namespace rampsoak::history
