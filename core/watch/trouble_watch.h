// Finds what is wrong with a furnace or its sensor from PV, SV and the output alone, live or in a log. In the units of
// trend.h. No I/O.
#pragma once

#include "watch/heat_watch.h"
#include "watch/power_watch.h"
#include "watch/sensor_watch.h"

namespace rampsoak::history {

class TroubleWatch
{
public:
    /// A trusted learned furnace makes it quicker and finer.
    void setFurnace(const std::optional<furnace::Physics> &physics);
    /// `isWaiting` says that the program goes on only when PV has come to SV.
    void add(const furnace::LogRow &reading, const Aim &aim, bool isWaiting);
    /// PV has a new scale, so what it read before says nothing.
    void forgetPast();

    [[nodiscard]] SensorWatch &sensor() { return m_sensor; }
    [[nodiscard]] const SensorWatch &sensor() const { return m_sensor; }
    [[nodiscard]] HeatWatch &heat() { return m_heat; }
    [[nodiscard]] const HeatWatch &heat() const { return m_heat; }
    [[nodiscard]] const Trend &trend() const { return m_trend; }
    /// The program has long been waiting for a PV that comes no nearer.
    [[nodiscard]] bool isStuck() const { return m_isStuck; }
    [[nodiscard]] double waitedMinutes() const { return double(m_waitedTicks) / Trend::kTicksAMinute; }

private:
    void followWait(const Aim &aim, bool isWaiting);

    Trend m_trend;
    SensorWatch m_sensor;
    HeatWatch m_heat;
    std::optional<PowerWatch> m_power;
    double m_weakAt = NAN;
    int m_waitedTicks = 0;
    bool m_isStuck = false;
};

} // namespace rampsoak::history
