#include "watch/trouble_watch.h"

#include <algorithm>

namespace rampsoak::history {

void TroubleWatch::setFurnace(const std::optional<furnace::Physics> &physics)
{
    if (!physics)
        m_power.reset();
    else if (!m_power || m_power->physics() != *physics)
        m_power.emplace(*physics);
}

void TroubleWatch::forgetPast()
{
    m_trend = {};
    m_sensor = {};
}

void TroubleWatch::add(const furnace::LogRow &reading, const Aim &aim, bool isWaiting)
{
    constexpr double kStillSeconds = 180;
    if (!m_sensor.add({reading.seconds, reading.pv, float(aim.sv), reading.mv}, m_trend) || std::isnan(reading.mv))
        return;
    m_trend.add(reading);
    while (m_trend.advance()) {
        m_heat.update(m_trend, aim, m_power ? m_power->update(m_trend) : 0);
        followWait(aim, isWaiting);
    }
    // A furnace that loses power does not stand quite still.
    const double still = m_sensor.stillSeconds();
    m_weakAt = m_heat.fault() == HeatFault::Weak ? std::fmin(m_weakAt, reading.seconds) : NAN;
    if (still >= std::max(kStillSeconds, 3 * m_trend.spacing()) && still > reading.seconds - m_weakAt + 30 &&
        m_trend.now().heat[0] > m_trend.ago(int(still / Trend::kTickSeconds)).heat[0] + 10)
        m_sensor.noteFrozen();
}

void TroubleWatch::followWait(const Aim &aim, bool isWaiting)
{
    constexpr int kLook = 10 * Trend::kTicksAMinute;
    /// Of the way that is left. Any slower, and the wait would take a whole shift.
    constexpr double kLeastShare = 0.02;
    m_waitedTicks = isWaiting ? m_waitedTicks + 1 : 0;
    const double left = aim.sv - m_trend.now().pv;
    const double gained = std::copysign(1, left) * m_trend.riseIn(kLook);
    m_isStuck = m_waitedTicks >= kLook &&
                (m_isStuck || (m_trend.reach() >= kLook && gained < std::max(0.3, kLeastShare * std::abs(left))));
}

} // namespace rampsoak::history
