// The control loop of a simulated instrument: PID, on/off, and auto-tune by the relay method.
#pragma once

#include <optional>

namespace rampsoak::sim {

struct Tuning {
    double band = 0;       ///< Degrees. 0 selects on/off control.
    double integral = 0;   ///< Seconds. 0 is off.
    double derivative = 0; ///< Seconds.
    double hysteresis = 0; ///< Degrees, for on/off control.
};

struct OutputLimits {
    double low = 0;
    double high = 100;
};

/// Acts to raise `pv`. For cooling, give it both temperatures negated.
class Pid
{
public:
    double output(double seconds, double sv, double pv, const Tuning &tuning, OutputLimits limits);
    /// Follows an output that is set elsewhere, so that taking over makes no bump.
    void track(double output, double pv);

private:
    double m_integral = 0;
    double m_slope = 0;
    std::optional<double> m_lastPv;
    bool m_on = false;
};

/// Switches the output fully about SV, and works out a tuning from the swing that follows.
class AutoTune
{
public:
    double output(double seconds, double sv, double pv, OutputLimits limits);
    [[nodiscard]] const std::optional<Tuning> &result() const { return m_result; }

private:
    bool m_on = true;
    int m_cycles = 0;
    double m_period = 0;
    double m_lowest = 0;
    double m_highest = 0;
    std::optional<Tuning> m_result;
};

} // namespace rampsoak::sim
