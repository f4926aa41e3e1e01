#include "watch/trend.h"

#include <algorithm>
#include <utility>

namespace rampsoak::history {

namespace {

/// The first slopes are those of an output that was not seen.
constexpr int kFirstTicks = Trend::kSlopeTicks + Trend::kTicksAMinute;
constexpr std::size_t kKeptTicks = (15 * Trend::kTicksAMinute) + kFirstTicks;
constexpr double kLongestSpacing = 330;
/// A gap up to this is bridged, however often the readings come otherwise.
constexpr double kShortGap = 45;

} // namespace

void Trend::add(const furnace::LogRow &reading)
{
    const double gap = reading.seconds - m_to.seconds;
    if (std::isnan(m_to.pv) || gap > kLongestSpacing || (spacing() > 0 && gap > std::max(kShortGap, 3 * spacing()))) {
        m_ticks.clear();
        m_to = reading;
        m_reached = reading.seconds;
        m_inTick = m_pvSum = m_mvSum = 0;
    }
    m_from = std::exchange(m_to, reading);
    m_onlySwitches = m_onlySwitches && (reading.mv <= 0 || reading.mv >= 100);
    if (const double step = std::abs(m_to.pv - m_from.pv); step > 0)
        m_resolution = std::clamp(step, 0.1, m_resolution);
}

bool Trend::advance()
{
    const double seconds = std::min(m_to.seconds - m_reached, kTickSeconds - m_inTick);
    if (seconds <= 0)
        return false;
    const double share = (m_reached + (seconds / 2) - m_from.seconds) / spacing();
    m_pvSum += seconds * std::lerp(double(m_from.pv), double(m_to.pv), share);
    m_mvSum += seconds * std::lerp(double(m_from.mv), double(m_to.mv), share);
    m_reached += seconds;
    m_inTick += seconds;
    if (m_inTick < kTickSeconds - 1e-3)
        return false;
    addTick(m_pvSum / m_inTick, m_mvSum / m_inTick);
    m_inTick = m_pvSum = m_mvSum = 0;
    return true;
}

void Trend::addTick(double pv, double mv)
{
    Tick tick{pv, mv};
    if (m_ticks.empty()) {
        m_halfway.fill(pv < kWarm ? 0 : mv);
        tick.heat = m_halfway;
        m_ticks.push_back(tick);
        return;
    }
    for (std::size_t lag = 0; lag < kLags.size(); ++lag) {
        const auto follow = [](double value, double input, double seconds) {
            return value + ((input - value) * kTickSeconds / (seconds + (kTickSeconds / 2)));
        };
        m_halfway[lag] = follow(m_halfway[lag], mv, kLags[lag][0]);
        tick.heat[lag] = follow(now().heat[lag], m_halfway[lag], kLags[lag][1]);
        tick.summedHeat[lag] = now().summedHeat[lag] + tick.heat[lag];
    }
    // Slowly and within bounds, so that a trouble does not pass for noise.
    const double bend = std::abs(pv - (2 * ago(1).pv) + ago(3).pv) / 2;
    m_scatter += (std::min(bend, (2 * m_scatter) + 0.2) - m_scatter) / 40;
    m_ticks.push_back(tick);
    if (m_ticks.size() > kKeptTicks)
        m_ticks.pop_front();
    constexpr double kSpread = kSlopeTicks * ((kSlopeTicks * kSlopeTicks) - 1) / 12.0;
    for (int back = 0; back < kSlopeTicks; ++back)
        m_ticks.back().slope += ago(back).pv * (((kSlopeTicks - 1) / 2.0) - back) * kTicksAMinute / kSpread;
}

int Trend::reach() const
{
    return static_cast<int>(m_ticks.size()) - kFirstTicks;
}

const Trend::Tick &Trend::ago(int ticks) const
{
    return m_ticks[m_ticks.size() - 1 - std::min<std::size_t>(ticks, m_ticks.size() - 1)];
}

double Trend::highestOutputIn(int ticks) const
{
    double highest = 0;
    for (int back = 0; back < ticks; ++back)
        highest = std::max(highest, ago(back).mv);
    return highest;
}

} // namespace rampsoak::history
