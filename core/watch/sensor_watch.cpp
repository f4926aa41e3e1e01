#include "watch/sensor_watch.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace rampsoak::history {

namespace {

/// Time constants of cooling. A gas quench begins about as quickly as the first, and goes on like the second. No
/// furnace is much slower than the last.
constexpr double kQuickestCooling = 40;
constexpr double kQuickCooling = 400;
constexpr double kSlowestCooling = 8 * 3600;
/// A reading has fallen if it is less than this share as far above the room as the quickest cooling would leave it.
constexpr double kFallenShare = 0.65;
constexpr double kLeastFall = 20;

constexpr double kDropoutSeconds = 300;
/// More than a soak is usually allowed.
constexpr std::size_t kDropoutsForAlarm = 5;
constexpr double kWildDegrees = 25;
constexpr double kLongestFalseLeap = 60;

constexpr double kShortestStandstill = 120;

} // namespace

SensorFault SensorWatch::fault() const
{
    constexpr double kLongestDropout = 3;
    const bool isShorted = m_fallen >= 2 && m_last.seconds - m_trusted.seconds > kLongestDropout;
    return m_dropsOut   ? SensorFault::DropsOut
           : isShorted  ? SensorFault::Shorted
           : m_isFrozen ? SensorFault::Frozen
                        : SensorFault::None;
}

void SensorWatch::resume(const furnace::LogRow &trusted, const furnace::LogRow &stuck)
{
    m_last = m_trusted = trusted;
    m_last.seconds = stuck.seconds;
    m_floor = trusted.pv - kRoomTemperature;
    m_lowest = stuck.pv;
    m_isFrozen = stuck.pv == trusted.pv;
    m_fallen = m_isFrozen ? 0 : 2;
    m_changedAt = trusted.seconds;
}

bool SensorWatch::add(const furnace::LogRow &reading, const Trend &trend)
{
    while (!m_dropouts.empty() && m_dropouts.front() < reading.seconds - kDropoutSeconds)
        m_dropouts.pop_front();
    m_dropsOut = m_dropouts.size() >= (m_dropsOut ? 1 : kDropoutsForAlarm);
    if (std::isnan(reading.pv)) {
        ++m_missed;
        return false;
    }
    const bool isMissed = isFallen(reading) || isWild(reading, trend);
    if (!isMissed)
        followChanges(reading, trend.resolution());
    m_last = reading;
    if (isMissed) {
        ++m_missed;
        return false;
    }
    if (std::exchange(m_missed, 0) > 0)
        m_dropouts.push_back(reading.seconds);
    // A reading that leaps up and soon comes back has not fallen.
    if (reading.seconds - m_leaptAt > kLongestFalseLeap)
        m_floor = std::fmax(m_floor, reading.pv - kRoomTemperature);
    m_isFrozen = m_stillReadings > 0 && (m_isFrozen || shouldHaveMoved(trend));
    m_trusted = reading;
    return !m_isFrozen;
}

/// A shorted thermocouple reads the temperature of the short, which is mostly the room's.
bool SensorWatch::isFallen(const furnace::LogRow &reading)
{
    const double seconds = reading.seconds - m_last.seconds;
    const double above = reading.pv - kRoomTemperature;
    // While it is not believed, the furnace may be heating unseen, or cooling as slowly as any.
    if (m_fallen == 0)
        m_floor *= std::exp(-std::min(seconds / kQuickestCooling, 1 + (seconds / kQuickCooling)));
    else if (!(reading.mv > kOutputOff))
        m_floor *= std::exp(-seconds / kSlowestCooling);
    m_lowest = m_fallen > 0 ? std::min<double>(m_lowest, reading.pv) : reading.pv;
    // A short in the room stays at the room's temperature, so a reading that leaves it has been mended.
    const bool hasRisen = m_lowest < kWarm && reading.pv > m_lowest + kLeastFall;
    const bool hasFallen =
        m_floor > kLeastFall && above < kFallenShare * m_floor && above < m_floor - kLeastFall && !hasRisen;
    m_floor = !hasFallen && m_fallen > 0 ? above : m_floor;
    m_fallen = hasFallen ? m_fallen + 1 : 0;
    return hasFallen;
}

/// A leap that lasts is believed.
bool SensorWatch::isWild(const furnace::LogRow &reading, const Trend &trend)
{
    constexpr double kLongestLeap = 4;
    const double seconds = reading.seconds - m_trusted.seconds;
    const double slope = trend.isEmpty() ? 0 : trend.now().slope;
    if (!(std::abs(reading.pv - m_trusted.pv) > kWildDegrees + (seconds * (1 + (std::abs(slope) / 20)))))
        return false;
    if (m_missed == 0 || seconds < kLongestLeap)
        return true;
    m_missed = 0;
    m_leaptAt = reading.seconds;
    return false;
}

void SensorWatch::followChanges(const furnace::LogRow &reading, double resolution)
{
    constexpr double kFlickerReadings = 30;
    const double step = reading.pv - m_trusted.pv;
    const double bend = step - m_lastStep;
    // A steady PV near the edge of two steps flickers between those, and may come to rest. Noise goes further.
    const bool turns = step * m_lastStep < 0 && std::max(std::abs(step), std::abs(m_lastStep)) > 1.5 * resolution;
    const bool zigzags = bend * m_lastBend < 0 && std::abs(bend - m_lastBend) > 4.5 * resolution;
    m_lastStep = step;
    m_lastBend = bend;
    if (step == 0 && (m_isFrozen || reading.seconds - m_last.seconds < 3 * kShortestStandstill)) {
        ++m_stillReadings;
        return;
    }
    m_flicker *= std::pow(1 - (1 / kFlickerReadings), 1 + std::exchange(m_stillReadings, 0));
    m_flicker += turns || zigzags ? 1 / kFlickerReadings : 0;
    m_changedAt = reading.seconds;
}

/// A well-tuned furnace holds one reading for hours, so stillness alone proves nothing.
bool SensorWatch::shouldHaveMoved(const Trend &trend) const
{
    constexpr double kMissedTurns = 6;
    /// Steps of PV that it would have taken by its slope alone, and in answer to the output.
    constexpr double kMissedBySlope = 12;
    constexpr double kMissedByOutput = 3.5;
    constexpr double kLeastChange = 12;
    /// Degrees a minute for each % of output, in the heaviest furnace.
    constexpr double kLeastAnswer = 0.03;
    constexpr unsigned kQuickLags = 3;
    if (stillSeconds() < kShortestStandstill || m_stillReadings < 3 || trend.reach() <= 0 || m_last.pv < kWarm)
        return false;
    const double missedTurns = m_flicker * m_stillReadings;
    if ((missedTurns >= kMissedTurns && m_flicker > 0.15) || // Its noise has gone.
        (missedTurns >= 2 * kMissedTurns && m_flicker > 0.07 && trend.resolution() < 0.5))
        return true;
    const int ticks = std::min(int(stillSeconds() / Trend::kTickSeconds), trend.reach());
    const double minutes = double(ticks) / Trend::kTicksAMinute;
    const Trend::Tick &then = trend.ago(ticks);
    if (trend.highestOutputIn(ticks) == 0 && minutes >= 8 &&
        (then.pv - kRoomTemperature) * 60 * minutes / kSlowestCooling >= kMissedBySlope * trend.resolution())
        return true;
    if (std::abs(m_last.pv - m_last.sv) < std::max(0.8, 2.5 * trend.resolution()))
        return false;
    // The output that holds a furnace drifts as its walls soak.
    const double leastChange = (std::isnan(m_last.sv) && trend.resolution() > 0.5 ? 2 : 1) * (kLeastChange + minutes);
    // It must hold under each lag.
    return std::ranges::all_of(std::views::iota(0U, kQuickLags), [&](std::size_t lag) {
        const double change = ((trend.now().summedHeat[lag] - then.summedHeat[lag]) / ticks) - then.heat[lag];
        if (change * then.slope < 0 && std::abs(then.slope) > trend.resolution() / 4) // It was being braked.
            return false;
        const bool isDriven = std::abs(trend.now().heat[lag] - then.heat[lag]) >= leastChange;
        const double goingOn = std::abs(then.slope) * std::min(minutes, 3.0);
        if (isDriven)
            return goingOn + (kLeastAnswer * std::abs(change) * minutes) >= kMissedByOutput * trend.resolution();
        return change * std::copysign(1, then.slope) > 2 && goingOn >= kMissedBySlope * trend.resolution();
    });
}

} // namespace rampsoak::history
