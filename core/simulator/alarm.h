// One alarm of a simulated instrument, in any of the modes of either family.
#pragma once

#include "simulator/program_engine.h"

namespace rampsoak::sim {

class Alarm
{
public:
    explicit Alarm(const AlarmChannel &channel) : m_channel(channel) {}

    /// `pv` is nothing while the sensor is broken.
    void advance(double seconds, std::optional<double> pv, Store &store, const ProgramEngine &program);
    /// A new approach begins: at power-on, and when a program starts.
    void rearm();
    [[nodiscard]] bool isOn() const { return m_on; }

private:
    [[nodiscard]] bool isBeyond(AlarmKind kind, double pv, const Store &store) const;

    AlarmChannel m_channel;
    bool m_on = false;
    bool m_hasBeenClear = false;
    std::optional<double> m_soaked; ///< Seconds since PV first reached SV.
};

} // namespace rampsoak::sim
