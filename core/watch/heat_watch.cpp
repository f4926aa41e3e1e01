#include "watch/heat_watch.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace rampsoak::history {

namespace {

constexpr int kMinuteTicks = Trend::kTicksAMinute;
constexpr int kWallTicks = 120 * kMinuteTicks;
/// Nearer to SV than this, nothing is urgent.
constexpr double kOffSv = 5;
constexpr double kHottestRoom = 42;
constexpr double kLeastExcess = 3;
/// A controller that has moved its output by this much is fighting something.
constexpr double kLeastAnswer = 15;
/// A lower limit on the output is there to hold the furnace back.
constexpr double kLeastFull = 50;

/// The heat from one tick up to now. For a fall of PV, what counts is the output that was withheld.
struct Comparison {
    double mostShare = 0; ///< Of what it was at that tick, on average, under the lag that makes this the largest.
    double mostMore = -INFINITY; ///< Likewise, in % of full output.
    double eased = 0;            ///< By how much it had just been lowered. PV's slope is then in a dip.
    double answer = 0;           ///< By how much it has been lowered since, as a controller does that fights the move.
};

Comparison compare(const Trend &trend, int ticks, double way)
{
    const Trend::Tick &then = trend.ago(ticks);
    const auto seen = [way](double heat) { return way > 0 ? heat : 100 - heat; };
    // Heat from before the trend began dies away no faster than this.
    const double decays = ticks * Trend::kTickSeconds / (Trend::kLags.back()[0] + Trend::kLags.back()[1]);
    Comparison result{.mostShare = -std::expm1(-decays) / decays,
                      .answer = way * (then.heat.front() - trend.now().heat.front())};
    for (std::size_t lag = 0; lag < Trend::kLags.size(); ++lag) {
        const double mean = seen((trend.now().summedHeat[lag] - then.summedHeat[lag]) / ticks);
        // Its slope is of the time before it.
        const double before =
            std::min(seen(then.heat[lag]), seen(trend.ago(ticks + (Trend::kSlopeTicks / 2)).heat[lag]));
        result.mostShare = std::max(result.mostShare, mean / (before + 0.01));
        result.mostMore = std::max(result.mostMore, mean - before);
        result.eased = std::max(result.eased, way * (then.heat[lag] - then.heat.front()));
    }
    return result;
}

struct Move {
    int ticks = 0;
    double excess = 0; ///< Degrees a minute that nothing explains.
    Comparison heat;

    /// With no controller to answer it, a move must be brisk, or the walls may have made it.
    [[nodiscard]] bool standsOutByHand() const { return excess >= 2 && heat.eased < 3; }
    [[nodiscard]] bool isGlaring() const { return excess >= 2 && excess * ticks / kMinuteTicks >= 8; }
};

/// With no more heat than at some earlier tick, a furnace climbs no faster than it did then, and that climb dies away
/// with the heat. Yields the PV of a tick since which it has climbed further all the same. With `way` at -1, the same
/// for a fall. No climb counts below `level`.
std::optional<double> unexplainedMove(const Trend &trend, double way, double level, int reach,
                                      const std::function<bool(const Move &)> &counts)
{
    constexpr int kLongestLook = 12 * kMinuteTicks;
    constexpr double kSlack = 1.15;
    constexpr double kMostSwing = 20;
    const int shortest = std::max(kMinuteTicks, int(4 * trend.spacing() / Trend::kTickSeconds));
    double later = -INFINITY;
    for (int ticks = 0; ticks <= std::min(kLongestLook, reach); ticks += 2) {
        const Trend::Tick &then = trend.ago(ticks);
        later = std::max(later, way * then.heat.front());
        if (later > (way * then.heat.front()) + kMostSwing) // The output has been switched back since.
            break;
        const double moved = (way * trend.now().pv) - std::max(way * then.pv, level);
        if (ticks < shortest || moved < kLeastExcess)
            continue;
        const Comparison heat = compare(trend, ticks, way);
        // The slope is of the time before that tick, and may have been growing.
        const double slope = way * then.slope;
        const double grown = std::max(0.0, slope - (way * trend.ago(ticks + Trend::kSlopeTicks).slope)) / 2;
        const double minutes = double(ticks) / kMinuteTicks;
        const double explained =
            kSlack * heat.mostShare * std::max(0.0, slope + grown + (trend.scatter() / 2)) * minutes;
        if (heat.mostMore <= 1 && moved > explained + kLeastExcess + trend.scatter() &&
            counts({ticks, (moved - explained) / minutes, heat}))
            return then.pv;
    }
    return std::nullopt;
}

/// However a furnace was falling, its lag takes it only so much further once the output is full.
std::optional<double> plungeAtFullOutput(const Trend &trend, const Aim &aim, int reach)
{
    constexpr double kLargestShare = 0.06;
    constexpr double kLargestDip = 8;
    int ticks = 0;
    while (ticks < reach && trend.ago(ticks).mv >= std::max(kLeastFull, 0.95 * aim.fullOutput))
        ++ticks;
    const double from = trend.ago(ticks).pv;
    const bool hasPlunged = from - trend.now().pv > kLargestDip + (kLargestShare * (from - kRoomTemperature));
    return hasPlunged && trend.now().slope < 0 ? std::optional(from) : std::nullopt;
}

std::optional<double> fallUnderHeat(const Trend &trend, const Aim &aim, int reach)
{
    const double heat = trend.now().heat.front();
    if (heat < 10 || trend.latestOutput() < std::min(heat, trend.now().mv) - 20)
        return std::nullopt;
    if (const std::optional<double> from = plungeAtFullOutput(trend, aim, reach))
        return from;
    return unexplainedMove(trend, -1, -INFINITY, reach, [&](const Move &move) {
        if (std::isnan(aim.sv))
            return move.standsOutByHand() || (move.isGlaring() && move.excess > 0.007 * trend.now().pv);
        const double leastExcess = move.heat.answer >= 2 * kLeastAnswer ? 0.25 : 0.5;
        if (move.excess < (aim.sv - trend.now().pv > kLeastExcess ? leastExcess : 1.2))
            return false;
        const bool wasFull = trend.ago(move.ticks).heat.front() >= 95;
        return wasFull || (move.heat.answer >= kLeastAnswer && move.heat.eased < 15) ||
               (heat >= 0.95 * aim.fullOutput && (move.standsOutByHand() || move.isGlaring()));
    });
}

/// A furnace that is too slow for its ramp falls behind little by little. One that loses an element does so at once.
std::optional<double> suddenSlowing(const Trend &trend, const Aim &aim, int reach)
{
    constexpr double kSlowed = 0.5;
    if (!(aim.sv - trend.now().pv > aim.tolerance))
        return std::nullopt;
    const bool isFull = trend.now().heat[0] >= 0.95 * aim.fullOutput;
    for (int ticks = kMinuteTicks; ticks <= std::min(8 * kMinuteTicks, reach - Trend::kSlopeTicks); ticks += 2) {
        const Trend::Tick &then = trend.ago(ticks);
        const double slope = std::min(then.slope, trend.ago(ticks + Trend::kSlopeTicks).slope);
        const double expected = kSlowed * slope * ticks / kMinuteTicks;
        if (slope <= 0 || trend.riseIn(ticks) > expected - 1 - trend.scatter())
            continue;
        if (const Comparison withheld = compare(trend, ticks, -1);
            withheld.mostMore <= 1 && withheld.eased < 15 && (isFull || withheld.answer >= kLeastAnswer))
            return then.pv;
    }
    return std::nullopt;
}

/// A learned furnace may be wrong, so PV and the controller must agree with what it finds.
bool bearsOutSurplus(const Trend &trend, const Aim &aim)
{
    const Trend::Tick &now = trend.now();
    const double slope = 2 * trend.riseIn(kMinuteTicks / 2);
    const bool isAhead = std::isnan(aim.sv) ? slope > 2 + (2 * trend.scatter()) : now.pv - aim.sv > 2.5;
    return now.pv > kWarm && isAhead && !trend.mayMissPulses() &&
           slope > std::max(0.0, trend.ago(2 * kMinuteTicks).slope) + trend.scatter() &&
           now.heat[0] <= trend.ago(4 * kMinuteTicks).heat[0] + 3 &&
           trend.highestOutputIn(3 * kMinuteTicks) <= trend.ago(4 * kMinuteTicks).heat[0] + 50;
}

bool bearsOutDeficit(const Trend &trend, const Aim &aim)
{
    const Trend::Tick &now = trend.now();
    const Trend::Tick &before = trend.ago(8 * kMinuteTicks);
    const bool isOutputOn = now.heat[0] > 10 && std::min(now.mv, trend.latestOutput()) > now.heat[0] / 2;
    const bool isMadeUpFor =
        now.heat[0] > (1.15 * before.heat[1]) + 2 && now.slope < before.slope + 1 + trend.scatter();
    const bool falls = trend.riseIn(kMinuteTicks) < -1 - trend.scatter();
    return now.pv > kWarm && !(aim.sv < now.pv - 1) && isOutputOn && (isMadeUpFor || falls);
}

/// A welded relay keeps a furnace near the hottest that it can be, where it hardly climbs.
bool failsToCool(const Trend &trend, const Aim &aim)
{
    constexpr int kTicks = 14 * kMinuteTicks;
    constexpr double kHot = 300;
    return trend.reach() >= kTicks && trend.now().pv > kHot && !(trend.now().pv - aim.sv <= kOffSv) &&
           trend.riseIn(3 * kMinuteTicks) > 0 && trend.riseIn(kTicks) > 0 &&
           trend.highestOutputIn(kTicks) <= kOutputOff;
}

bool isStalled(const Trend &trend, const Aim &aim)
{
    constexpr int kTicks = 10 * kMinuteTicks;
    constexpr double kLeastRise = 1.5;
    const double mean = (trend.now().summedHeat[0] - trend.ago(kTicks).summedHeat[0]) / kTicks;
    return trend.reach() >= kTicks && aim.sv - trend.now().pv > aim.tolerance && aim.fullOutput >= kLeastFull &&
           mean >= 0.98 * aim.fullOutput && trend.riseIn(kTicks) < kLeastRise;
}

} // namespace

void HeatWatch::update(const Trend &trend, const Aim &aim, double surplus)
{
    const Trend::Tick &now = trend.now();
    followDoor(trend);
    const bool isInProgram = !aim.isLoadedHot && !std::isnan(aim.sv);
    const bool hasBegun = !std::exchange(m_wasInProgram, isInProgram) && isInProgram;
    m_firingTicks =
        hasBegun ? -Trend::kSlopeTicks : std::min(m_firingTicks + 1, now.heat[0] <= kOutputOff ? 0 : kWallTicks);
    if (hasBegun && m_fault < HeatFault::Unbidden && trend.reach() > 0) // Somebody has dealt with it.
        m_fault = HeatFault::None;
    const bool staysCold = now.pv < kHottestRoom && now.pv < m_coldAt + 1 + trend.scatter() &&
                           now.heat[0] > kOutputOff && !(aim.sv - now.pv <= kOffSv);
    m_heatGiven = staysCold ? m_heatGiven + (now.mv / 100 / kMinuteTicks) : 0;
    m_coldAt = staysCold ? std::min(m_coldAt, now.pv) : now.pv;

    const Finding found = trend.reach() > 0 ? find(trend, aim, surplus) : Finding();
    m_suspectedTicks = std::exchange(m_suspected, found.fault) == found.fault ? m_suspectedTicks + 1 : 0;
    if (found.fault > m_fault && m_suspectedTicks >= found.patience) {
        m_fault = found.fault;
        m_from = found.from;
        m_highestSince = now.pv;
    }
    m_soundTicks =
        m_fault != HeatFault::None && isOver(trend, aim, surplus) && found.fault < m_fault ? m_soundTicks + 1 : 0;
    if (m_soundTicks >= 2 * kMinuteTicks)
        m_fault = HeatFault::None;
}

void HeatWatch::resume(HeatFault fault, double pv)
{
    m_fault = fault;
    m_from = m_highestSince = pv;
}

/// An opened door shows as a fall that the output does not account for.
void HeatWatch::followDoor(const Trend &trend)
{
    constexpr int kHalfMinute = kMinuteTicks / 2;
    /// Of its height above the room, in a minute. Losing its heat alone, no furnace falls so fast.
    constexpr double kSteepShare = 0.09;
    /// Degrees a minute for each % of output, in the lightest furnace.
    constexpr double kQuickestAnswer = 1.5;
    const Trend::Tick &now = trend.now();
    const Trend::Tick &before = trend.ago(kHalfMinute + 2);
    const double fall = -2 * trend.riseIn(kHalfMinute);
    const bool isSudden = fall > (1.5 * std::max(0.0, -before.slope)) + 2 + (4 * trend.scatter());
    const double cut = std::max(0.0, now.heat[2] - now.mv);
    const bool isByCut = cut > 3 && fall < std::min(kQuickestAnswer * cut, kSteepShare * (now.pv - kRoomTemperature));
    if (isSudden && !isByCut) {
        m_beforeDoor = std::max(m_beforeDoor, trend.ago(kMinuteTicks).pv);
        m_sinceDoor = 0;
    } else if (++m_sinceDoor > kWallTicks) {
        m_beforeDoor = -INFINITY;
    }
    if (now.pv >= m_highest || (now.mv > kOutputOff && now.heat[0] > 3 && !isSudden) || ++m_sinceHighest > kWallTicks) {
        m_highest = now.pv;
        m_sinceHighest = 0;
        m_steepestFall = 0;
    }
    m_steepestFall = std::max(m_steepestFall, fall - (2 * trend.scatter()));
}

/// A door that was opened just as the heat went off may have gone unnoticed. The rise after it soon dies away.
bool HeatWatch::isRecovering(const Trend &trend) const
{
    // Shutting a door brings PV up no faster than opening it took PV down.
    if (m_steepestFall > 0 && trend.riseIn(kMinuteTicks) > (1.3 * m_steepestFall) + 1 + trend.scatter())
        return false;
    if (trend.now().pv <= m_beforeDoor)
        return true;
    if (trend.now().pv >= m_highest)
        return false;
    const auto riseAt = [&](int minute) {
        return trend.riseIn((minute + 1) * kMinuteTicks) - trend.riseIn(minute * kMinuteTicks);
    };
    const double last = riseAt(0);
    const int minutes = last >= 0.35 * m_steepestFall ? 3 : 5;
    for (int minute = 1; minute < minutes; ++minute) {
        if (riseAt(minute) < 0.2 * last || last < 0.6 * riseAt(minute))
            return true;
    }
    return last < 0.8 || trend.riseIn(minutes * kMinuteTicks) < 4 + (3 * trend.scatter());
}

std::optional<double> HeatWatch::unbiddenRise(const Trend &trend, const Aim &aim) const
{
    constexpr double kLeastSlope = 0.4;
    const Trend::Tick &now = trend.now();
    if (now.pv - aim.sv <= kOffSv || now.slope < kLeastSlope || trend.riseIn(kMinuteTicks / 2) < now.slope / 6 ||
        isRecovering(trend))
        return std::nullopt;
    return unexplainedMove(
        trend, 1, now.pv > m_beforeDoor ? m_beforeDoor : -INFINITY, trend.reach(), [&](const Move &move) {
            if (trend.highestOutputIn(move.ticks) <= kOutputOff)
                return true;
            if (std::isnan(aim.sv))
                return move.standsOutByHand();
            return (move.heat.answer >= kLeastAnswer || now.heat.front() <= kOutputOff) && move.heat.eased < 15;
        });
}

HeatWatch::Finding HeatWatch::find(const Trend &trend, const Aim &aim, double surplus) const
{
    constexpr int kLoadingTicks = 5 * kMinuteTicks / 2;
    constexpr double kHeatThatShows = 3;
    /// A model errs most while the elements and the walls first come up.
    constexpr int kWarmingTicks = 25 * kMinuteTicks;
    const Trend::Tick &now = trend.now();
    const double lately = trend.ago(2 * kMinuteTicks).pv;
    const int patience = std::max(4, int((trend.mayMissPulses() ? 4 : 1.5) * trend.spacing() / Trend::kTickSeconds));
    // What an open door did before this firing says nothing against it.
    const int reach = std::min(trend.reach(), m_firingTicks);
    const bool hasDeficit = surplus < 0 && m_firingTicks > kWarmingTicks && bearsOutDeficit(trend, aim);
    const int coldPatience = aim.isLoadedHot ? kLoadingTicks : 0;
    if (surplus > 0 && bearsOutSurplus(trend, aim) && !isRecovering(trend))
        return {HeatFault::Unbidden, lately, int(trend.spacing() / Trend::kTickSeconds)};
    if (const std::optional<double> from = unbiddenRise(trend, aim))
        return {HeatFault::Unbidden, *from, patience};
    if (failsToCool(trend, aim) && now.pv > m_beforeDoor && now.pv >= m_highest - trend.scatter())
        return {HeatFault::Unbidden, lately};
    if (m_heatGiven >= kHeatThatShows)
        return {HeatFault::Cold, m_coldAt};
    if (hasDeficit && lately - now.pv > kOffSv && !(aim.sv - now.pv <= kOffSv))
        return {HeatFault::Cold, lately, coldPatience};
    if (const std::optional<double> from = fallUnderHeat(trend, aim, reach)) {
        // A door takes less from a furnace in a minute than a sensor that slides out, and it soon comes back.
        const bool isPlunge = -trend.riseIn(kMinuteTicks) > 0.3 * (*from - kRoomTemperature);
        if (!aim.isLoadedHot || now.slope < std::max(2.0, 0.05 * (*from - now.pv)))
            return {HeatFault::Cold, *from, std::max(patience, isPlunge ? 0 : coldPatience)};
    }
    if (hasDeficit)
        return {HeatFault::Weak, lately, aim.isLoadedHot ? 4 * kLoadingTicks : kMinuteTicks / 2};
    if (const std::optional<double> from = suddenSlowing(trend, aim, reach))
        return {HeatFault::Weak, *from, std::max(patience, coldPatience)};
    return {isStalled(trend, aim) ? HeatFault::Stalled : HeatFault::None, now.pv};
}

bool HeatWatch::isOver(const Trend &trend, const Aim &aim, double surplus)
{
    const Trend::Tick &now = trend.now();
    m_highestSince = std::max(m_highestSince, now.pv);
    if (m_fault == HeatFault::Unbidden) // A welded relay takes a furnace to where it rises no further.
        return (now.pv < m_highestSince - kOffSv && now.slope <= 0 && !(now.pv - aim.sv > kOffSv)) ||
               (now.pv - aim.sv <= kOffSv && now.heat[0] > 10 && surplus <= 0);
    if (now.heat[0] <= kOutputOff && std::isnan(aim.sv)) // A stop mends nothing, and it may be hotter than it reads.
        return m_fault != HeatFault::Cold || now.pv < kWarm;
    return surplus >= 0 && (std::isnan(aim.sv) ? now.pv > m_from + 1 : aim.sv - now.pv <= aim.tolerance);
}

} // namespace rampsoak::history
