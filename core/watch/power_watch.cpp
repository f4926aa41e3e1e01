#include "watch/power_watch.h"

#include <algorithm>
#include <numeric>

namespace rampsoak::history {

namespace {

/// The walls of a furnace that is met hot have to settle in the model first.
constexpr int kSettlingTicks = 9 * Trend::kTicksAMinute;

} // namespace

double PowerWatch::update(const Trend &trend)
{
    const Trend::Tick &now = trend.now();
    if (m_states.empty() || &trend.ago(1) == &now) {
        *this = PowerWatch(m_physics);
        m_states.emplace_back(furnace::Heat::evenAt(now.pv)).settleElements(m_physics, now.mv / 100);
        return 0;
    }
    // The model is drawn towards PV, chamber and sensor alike.
    furnace::Heat heat = m_states.back();
    heat.advance(m_physics, Trend::kTickSeconds, (now.mv + trend.ago(1).mv) / 200);
    const double miss = (now.pv - heat.sensed) / 2;
    heat.sensed += miss;
    heat.chamber += miss;
    m_states.push_back(heat);
    if (std::ssize(m_states) > m_looks.back().ticks + 1)
        m_states.pop_front();
    constexpr double kKept = 1 - (1.0 / (20 * Trend::kTicksAMinute));
    const double step = now.heat[0] - trend.ago(Trend::kTicksAMinute).heat[0];
    m_stepUp = std::max(m_stepUp * kKept, step);
    m_stepDown = std::max(m_stepDown * kKept, -step);
    double surplus = 0;
    for (Look &look : m_looks) {
        const double seen = std::ssize(m_states) > look.ticks ? judge(look, trend) : 0;
        surplus = std::abs(seen) > std::abs(surplus) ? seen : surplus;
    }
    return surplus;
}

double PowerWatch::judge(Look &look, const Trend &trend) const
{
    constexpr double kLeastSurplus = 2;
    constexpr double kLeastMiss = 0.2;
    const int usualAgo = look.ticks + (2 * Trend::kTicksAMinute);
    furnace::Heat asked = m_states[m_states.size() - 1 - look.ticks];
    furnace::Heat more = asked;
    for (int back = look.ticks - 1; back >= 0; --back) {
        const double power = (trend.ago(back).mv + trend.ago(back + 1).mv) / 200;
        asked.advance(m_physics, Trend::kTickSeconds, power);
        more.advance(m_physics, Trend::kTickSeconds, power + 1);
    }
    const double degreesInPercent = (more.sensed - asked.sensed) / 100;
    look.surpluses.push_back((trend.now().pv - asked.sensed) / degreesInPercent);
    if (std::ssize(look.surpluses) <= usualAgo + Trend::kTicksAMinute)
        return 0;
    look.surpluses.pop_front();
    const double usual = std::accumulate(look.surpluses.begin(), look.surpluses.begin() + Trend::kTicksAMinute, 0.0) /
                         Trend::kTicksAMinute;
    const double change = look.surpluses.back() - usual;
    // The model errs most where the output has moved, above all the way that would explain the change.
    double swing = 0;
    for (int back = 0; back < usualAgo + (2 * Trend::kTicksAMinute); ++back) {
        const Trend::Tick &tick = trend.ago(back);
        swing = std::max({swing, std::abs(tick.heat[0] - trend.now().heat[0]), std::abs(tick.heat[0] - tick.heat[2])});
    }
    const double along = change > 0 ? m_stepUp : m_stepDown;
    // A firing of ramps has taught it little about steps of the output.
    const double modelError = 0.3 + (swing / 150);
    const double doubt = kLeastSurplus + (4 * look.usualChange) + (modelError * swing) + (along * along / 25) +
                         ((kLeastMiss + trend.scatter()) / degreesInPercent);
    look.usualChange += (std::min(std::abs(change), (2 * look.usualChange) + 2) - look.usualChange) / 120;
    const bool isSettled = trend.reach() >= kSettlingTicks;
    return isSettled && std::abs(change) > doubt && change * look.surpluses.back() > 0 ? change : 0;
}

} // namespace rampsoak::history
