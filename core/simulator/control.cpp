#include "simulator/control.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rampsoak::sim {

double Pid::output(double seconds, double sv, double pv, const Tuning &tuning, OutputLimits limits)
{
    constexpr double kSlopeFilter = 3;
    m_slope += (((pv - m_lastPv.value_or(pv)) / seconds) - m_slope) * -std::expm1(-seconds / kSlopeFilter);
    m_lastPv = pv;
    const double error = sv - pv;
    if (tuning.band <= 0) {
        m_on = error > (m_on ? 0 : tuning.hysteresis);
        return m_on ? limits.high : limits.low;
    }

    const double gain = 100 / tuning.band;
    const double wanted = (gain * (error - (tuning.derivative * m_slope))) + m_integral;
    const bool windingUp = (wanted >= limits.high && error > 0) || (wanted <= limits.low && error < 0);
    if (tuning.integral <= 0)
        m_integral = 0;
    else if (!windingUp)
        m_integral = std::clamp(m_integral + (gain * error * seconds / tuning.integral), 0.0, 100.0);
    return std::clamp(wanted, limits.low, limits.high);
}

void Pid::track(double output, double pv)
{
    m_integral = output;
    m_lastPv = pv;
    m_slope = 0;
}

double AutoTune::output(double seconds, double sv, double pv, OutputLimits limits)
{
    constexpr int kCyclesToSettle = 2;
    m_period += seconds;
    m_lowest = std::min(m_lowest, pv);
    m_highest = std::max(m_highest, pv);
    if (m_on && pv > sv) {
        if (++m_cycles > kCyclesToSettle) {
            // Ziegler and Nichols' rule for little overshoot, from the gain at which the loop would oscillate.
            const double ultimateGain = 4 * (limits.high - limits.low) / (std::numbers::pi * (m_highest - m_lowest));
            m_result = Tuning{100 / (ultimateGain / 3), m_period, m_period / 8};
        }
        m_period = 0;
        m_lowest = m_highest = pv;
    }
    m_on = pv <= sv;
    return m_on ? limits.high : limits.low;
}

} // namespace rampsoak::sim
