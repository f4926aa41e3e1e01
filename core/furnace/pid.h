// The controller, as predictions take it to be.
#pragma once

#include <algorithm>

namespace rampsoak::furnace {

/// It is taken to smooth PV's slope over this time.
inline constexpr double kSlopeSeconds = 5;

struct Pid {
    double band = 0;     ///< The error that alone moves the output by 100 %.
    double integral = 0; ///< 0 is off.
    double derivative = 0;

    bool operator==(const Pid &) const = default;
};

/// It does not wind up at its limits.
class PidState
{
public:
    /// It takes over from that output, with no bump at that error.
    PidState(const Pid &pid, double pv, double output = 0, double error = 0)
        : m_pid(pid), m_gain(100 / pid.band), m_integral(std::clamp(output - (m_gain * error), 0.0, 100.0)),
          m_lastPv(pv)
    {}

    /// In %, for the next `seconds`.
    double output(double seconds, double sv, double pv, double limit)
    {
        m_slope += (pv - m_lastPv - (m_slope * m_lastSeconds)) / (m_lastSeconds + kSlopeSeconds);
        m_lastPv = pv;
        m_lastSeconds = seconds;
        const double error = sv - pv;
        const double wanted = (m_gain * (error - (m_pid.derivative * m_slope))) + m_integral;
        if (m_pid.integral > 0 && (wanted < limit || error < 0) && (wanted > 0 || error > 0))
            m_integral = std::clamp(m_integral + (m_gain * error * seconds / m_pid.integral), 0.0, 100.0);
        return std::clamp(wanted, 0.0, limit);
    }

private:
    Pid m_pid;
    double m_gain;
    double m_integral;
    double m_lastPv;
    double m_lastSeconds = 0;
    double m_slope = 0;
};

} // namespace rampsoak::furnace
