#include "furnace/stretch.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <span>
#include <utility>

namespace rampsoak::furnace {

namespace {

constexpr double kColdestReading = -60;
constexpr double kHottestReading = 2400;
constexpr double kRoom = 25;
constexpr double kLongestSensorFault = 3600;
/// Across a longer gap, a straight line says too little of what the walls went through.
constexpr double kLongestBridgedGap = 1200;
constexpr double kLongestStraightGap = 2 * 3600;
constexpr double kLongestStretch = 48 * 3600;
constexpr int kMostTicks = 4000;

using Readings = std::span<const LogRow>;

double usualSpacing(const Log &log)
{
    std::vector<double> spacings;
    for (std::size_t index = 1; index < log.size(); index += 1 + (log.size() / 10'000))
        spacings.push_back(log[index].seconds - log[index - 1].seconds);
    if (spacings.empty())
        return 1;
    // Not the median, as a history keeps fewer readings while nothing changes.
    const auto usual = spacings.begin() + (std::ssize(spacings) * 9 / 10);
    std::ranges::nth_element(spacings, usual);
    return *usual;
}

/// No furnace moves so far in so short a time, and then straight back.
bool isJump(const LogRow &from, const LogRow &to)
{
    return std::abs(to.pv - from.pv) > 12 + std::min(to.seconds - from.seconds, 60.0);
}

/// Nothing if PV does not come back from the jump at `first`, which an opened door may then have made.
std::optional<std::size_t> endOfExcursion(const Log &log, const LogRow &before, std::size_t first)
{
    const LogRow *last = &log[first];
    for (std::size_t index = first + 1; index < log.size() && log[index].seconds - before.seconds < kLongestSensorFault;
         ++index) {
        if (std::isnan(log[index].pv))
            continue;
        if (isJump(*last, log[index]) && std::abs(log[index].pv - before.pv) < 0.5 * std::abs(last->pv - before.pv))
            return index;
        last = &log[index];
    }
    return std::nullopt;
}

/// A sensor that has stuck ends with a jump to the truth.
std::size_t startOfStandstill(const Log &log, std::size_t last)
{
    std::size_t first = last;
    while (first > 0 && log[first - 1].pv == log[last].pv)
        --first;
    return last - first >= 3 ? first + 1 : last + 1;
}

Stretch stretchOf(Readings readings, double longestSpacing)
{
    const double width = (readings.back().seconds - readings.front().seconds) / kMostTicks;
    Stretch stretch{readings.front().seconds, readings.front().pv, readings.front().pv, readings.front().pv};
    Tick tick;
    for (std::size_t index = 1; index < readings.size(); ++index) {
        const LogRow &last = readings[index - 1];
        const LogRow &now = readings[index];
        const double seconds = now.seconds - last.seconds;
        tick.seconds += seconds;
        tick.power += seconds * (seconds > longestSpacing ? now.mv : last.mv) / 100;
        tick.use = seconds > longestSpacing ? Tick::Followed : tick.use;
        if (tick.seconds < width || (std::isnan(now.pv) && (tick.use == Tick::Followed || tick.seconds < 2 * width)))
            continue;
        stretch.ticks.push_back(
            {tick.seconds, tick.power / tick.seconds, now.pv, std::isnan(now.pv) ? Tick::Blind : tick.use});
        stretch.lowest = std::fmin(stretch.lowest, now.pv);
        stretch.highest = std::fmax(stretch.highest, now.pv);
        tick = {};
    }
    return stretch;
}

/// Whether PV goes on across the gap before `after` as it went before and goes afterwards, as within a ramp or a soak.
bool isStraightAcross(const Log &log, std::size_t after)
{
    constexpr double kSlopeOver = 600;
    constexpr double kMostBend = 20; // A straight line is then some 10 degrees off at worst.
    const LogRow &from = log[after - 1];
    const LogRow &to = log[after];
    const auto earlier = std::ranges::lower_bound(log, from.seconds - kSlopeOver, {}, &LogRow::seconds);
    const auto later = std::ranges::upper_bound(log, to.seconds + kSlopeOver, {}, &LogRow::seconds) - 1;
    const auto bendOf = [&](const LogRow &first, const LogRow &second) {
        const double slope = (second.pv - first.pv) / (second.seconds - first.seconds);
        return std::abs((slope * (to.seconds - from.seconds)) - (to.pv - from.pv));
    };
    return to.seconds - from.seconds < kLongestStraightGap && bendOf(*earlier, from) < kMostBend &&
           bendOf(to, *later) < kMostBend;
}

/// Where the stretch that begins at `first` ends: at a long gap, or when the furnace is cold again.
std::size_t endOfStretch(const Log &log, std::size_t first, double longestGap)
{
    double highest = log[first].pv;
    std::size_t end = first + 1;
    for (; end < log.size(); ++end) {
        const LogRow &now = log[end];
        highest = std::fmax(highest, now.pv);
        const double cold = std::min<double>(log[first].pv, 2 * kRoom);
        const bool isOver = now.mv == 0 && highest > cold + 5 && now.pv < cold + (0.06 * (highest - cold));
        if (isOver || (now.seconds - log[end - 1].seconds > longestGap && !isStraightAcross(log, end)) ||
            now.seconds - log[first].seconds > kLongestStretch)
            break;
    }
    return end;
}

} // namespace

double Stretch::seconds() const
{
    return std::accumulate(ticks.begin(), ticks.end(), 0.0,
                           [](double sum, const Tick &tick) { return sum + tick.seconds; });
}

bool Stretch::isHeated() const
{
    return std::ranges::any_of(ticks, [](const Tick &tick) { return tick.power > 0; });
}

bool Stretch::startsWarm() const
{
    return firstPv - kRoom > std::max(10.0, 0.05 * (highest - kRoom));
}

int strikeSensorFaults(Log &log)
{
    int struck = 0;
    const auto strike = [&](std::size_t first, std::size_t end) {
        for (std::size_t index = first; index < end; ++index)
            struck += std::isnan(std::exchange(log[index].pv, NAN)) ? 0 : 1;
    };
    std::optional<std::size_t> last;
    for (std::size_t index = 0; index < log.size(); ++index) {
        if (log[index].pv < kColdestReading || log[index].pv > kHottestReading)
            strike(index, index + 1);
        if (std::isnan(log[index].pv))
            continue;
        if (last && log[index].seconds - log[*last].seconds < kLongestBridgedGap && isJump(log[*last], log[index])) {
            if (const std::optional<std::size_t> end = endOfExcursion(log, log[*last], index))
                strike(std::exchange(index, *end), *end);
            else
                strike(startOfStandstill(log, *last), index);
        }
        last = index;
    }
    return struck;
}

std::vector<Stretch> stretchesOf(const Log &whole)
{
    Log log;
    std::ranges::copy_if(whole, std::back_inserter(log), [](const LogRow &one) { return !std::isnan(one.mv); });
    const double longestSpacing = std::max(4 * usualSpacing(log), 20.0);
    const double longestGap = std::max(kLongestBridgedGap, longestSpacing);
    std::vector<Stretch> stretches;
    for (std::size_t first = 0; first + 1 < log.size();) {
        const bool isIdle = log[first + 1].mv == 0 && log[first].mv == 0 && log[first].pv < 4 * kRoom;
        if (std::isnan(log[first].pv) || isIdle) {
            ++first;
            continue;
        }
        const std::size_t end = endOfStretch(log, first, longestGap);
        if (Stretch stretch = stretchOf(Readings(log).subspan(first, end - first), longestSpacing);
            stretch.ticks.size() >= 10) {
            const double gap =
                stretches.empty() ? 0 : stretch.from - stretches.back().from - stretches.back().seconds();
            const bool goesOn = stretch.startsWarm() && gap > longestGap && gap < kLongestGapInFiring;
            stretch.firing = stretches.empty() ? 0 : stretches.back().firing + (goesOn ? 0 : 1);
            stretches.push_back(std::move(stretch));
        }
        first = end;
    }
    return stretches;
}

Heat heatAtStart(const Physics &physics, const Stretch &stretch, const Circumstances &circumstances)
{
    Heat heat = Heat::evenAt(stretch.firstPv);
    for (std::size_t index = 0; index < heat.stores.size(); ++index)
        heat.stores[index] = physics.ambient + (circumstances.warmth[index] * (stretch.firstPv - physics.ambient));
    heat.settleElements(physics, stretch.startsWarm() ? circumstances.power * stretch.ticks.front().power : 0);
    return heat;
}

void simulate(const Physics &physics, const Stretch &stretch, const Circumstances &circumstances,
              std::vector<double> &errors, double trackingSeconds)
{
    Heat heat = heatAtStart(physics, stretch, circumstances);
    errors.clear();
    for (const Tick &tick : stretch.ticks) {
        if (tick.use == Tick::Followed)
            heat.follow(physics, tick.seconds, circumstances.power * tick.power, tick.pv);
        else
            heat.advance(physics, tick.seconds, circumstances.power * tick.power);
        const double error = errors.emplace_back(tick.use == Tick::Compared ? heat.sensed - tick.pv : 0);
        if (trackingSeconds > 0) {
            const double correction = error * tick.seconds / (tick.seconds + trackingSeconds);
            heat.chamber -= correction;
            heat.sensed -= correction;
        }
    }
}

} // namespace rampsoak::furnace
