#include "station/program_watch.h"

#include "recipe/program.h"

#include <cmath>

namespace rampsoak {

namespace {

constexpr Duration kStillnessMargin = 1s;
// Times are taken as minutes whatever CT reads, as that is the slower case.
constexpr Duration kWholeStep = 60s;
constexpr Duration kTenthStep = 6s;
/// Two steps of SV within this time are not a minute apart.
constexpr Duration kUnderAMinute = 50s;

std::optional<Segment> runningSegment(const Values &values)
{
    return segmentIn(values, values.raw(Role::Segment).value_or(0));
}

/// After a jump, SV ramps to the target of a soak too.
bool isInSoak(const Values &values)
{
    const std::optional<Segment> segment = runningSegment(values);
    return segment && segment->target == values.raw(Role::Sv) && segment->target == targetBefore(values);
}

double minutesOf(const Segment &segment, const Values &values)
{
    return double(segment.time) / values.model().segments.front().time->scale;
}

/// In the register's own units.
int svStep(const Values &values, const Traits &traits)
{
    return traits.svInTenths == Seen::Yes ? 1 : values.model()[Role::Sv].scale;
}

Duration svPeriod(const Traits &traits)
{
    return traits.svMovesOften == Seen::Yes ? kTenthStep : kWholeStep;
}

/// How far PV is outside the wait band, by the SV that can be read. Nothing if there is no band.
std::optional<double> beyondBand(const Values &values)
{
    const double band = values.value(Role::WaitBand).value_or(0);
    if (band <= 0)
        return std::nullopt;
    // At the very edge of the band, the instrument's finer PV may be on either side.
    return std::abs(values.value(Role::Pv).value_or(INFINITY) - values.value(Role::Sv).value_or(0)) - band + 0.05;
}

/// The band may hold ramps too, and goes by the unit's inner SV, which its register may show late or not at all.
bool mayBeWaiting(const Values &values, const Traits &traits)
{
    const std::optional<double> beyond = beyondBand(values);
    if (!beyond || isInSoak(values))
        return beyond > 0;
    if (traits.bandHoldsRamps == Seen::No && runningSegment(values) &&
        runningSegment(values)->target != targetBefore(values))
        return false;
    const std::optional<Segment> segment = runningSegment(values);
    if (traits.svMoves != Seen::Yes || !segment)
        return true;
    const double rise = std::abs(segment->target - targetBefore(values).value_or(0));
    const double lag = rise * toSeconds(svPeriod(traits)) / std::max(1.0, 60 * minutesOf(*segment, values));
    return *beyond + ((svStep(values, traits) + lag) / values.model()[Role::Sv].scale) > 0;
}

/// The longest that a program whose clock runs can show no movement.
std::optional<Duration> longestStillness(const Values &values, const Traits &traits)
{
    std::optional<Duration> longest;
    if (values.raw(Role::Countdown) > 0)
        longest = traits.countdownInTenths == Seen::Yes ? kTenthStep : kWholeStep;
    const std::optional<Segment> segment = runningSegment(values);
    const int step = svStep(values, traits);
    const int left = segment ? std::abs(segment->target - values.raw(Role::Sv).value_or(segment->target)) - step : 0;
    if (traits.svMoves == Seen::Yes && left > 0) {
        // What is left of the ramp, over the whole of its time, is slower than the ramp can be.
        const double periods = 60 * minutesOf(*segment, values) * step / left / toSeconds(svPeriod(traits));
        const Duration bySv = svPeriod(traits) * std::max(1, static_cast<int>(std::ceil(periods)));
        longest = std::min(longest.value_or(bySv), bySv);
    }
    return longest ? std::optional(*longest + kStillnessMargin) : std::nullopt;
}

} // namespace

std::optional<Duration> ProgramWatch::proofOfPause(const Values &values, const Traits &traits)
{
    return mayBeWaiting(values, traits) ? std::nullopt : longestStillness(values, traits);
}

bool ProgramWatch::canShowMovement(const Values &values)
{
    return values.raw(Role::Countdown) > 0 || (!isInSoak(values) && holdingIn(values) == Holding::No);
}

void ProgramWatch::learnFromCountdown(const Sighting &now, const Values &values, Traits &traits)
{
    if (!now.countdown || !m_last->countdown)
        return;
    // A unit that falls in whole minutes may begin at a fraction, and somebody may set the countdown once.
    const int whole = values.model()[Role::Countdown].scale;
    const int fall = *m_last->countdown - *now.countdown;
    if (fall > 0 && fall % whole != 0 && *now.countdown % whole != 0)
        m_tenthsSeen += fall == 1 ? 2 : 1;
    if (m_tenthsSeen >= 2)
        traits.countdownInTenths = Seen::Yes;
}

void ProgramWatch::learnFromSv(const Sighting &now, const Values &values, Traits &traits)
{
    const std::optional<Segment> segment = runningSegment(values);
    if (!segment || !now.sv || !m_last->sv)
        return;
    // A register that stands still in a ramp also changes as a segment begins, and is not read together with its
    // number. So only a step from within the ramp to further within it counts.
    const int left = segment->target - *now.sv;
    const int step = *now.sv - *m_last->sv;
    if (left * step <= 0 || m_last->sv == targetBefore(values) || m_last->sv == 0)
        return;
    traits.svMoves = Seen::Yes;
    if (step % values.model()[Role::Sv].scale != 0)
        traits.svInTenths = Seen::Yes;
    const std::optional<TimePoint> earlier = std::exchange(m_svMovedAfter, m_last->time);
    if (earlier && now.time - *earlier < kUnderAMinute && values.timeUnit() == TimeUnit::Minutes)
        traits.svMovesOften = Seen::Yes;
}

/// A pause that ends in a coarse step may have been none: the unit has perhaps been swapped for one that differs.
void ProgramWatch::forgetIfMisled(const Sighting &now, const Values &values, Traits &traits) const
{
    const auto isCoarse = [&](Role role, std::optional<Raw> from, std::optional<Raw> to) {
        return from && to && std::abs(*from - *to) >= values.model()[role].scale;
    };
    const bool isFine =
        now.segment == m_last->segment && (now.countdown ? !isCoarse(Role::Countdown, m_last->countdown, now.countdown)
                                                         : !isCoarse(Role::Sv, m_last->sv, now.sv));
    for (Seen *seen : {&traits.countdownInTenths, &traits.svMoves, &traits.svInTenths, &traits.svMovesOften}) {
        if (m_wasPaused && !isFine && *seen == Seen::Yes)
            *seen = Seen::Unknown;
    }
}

Status ProgramWatch::update(TimePoint now, const Values &values, Traits &traits)
{
    // With no countdown, SV alone tells that the last ramp is over, and it may show the target all along.
    const bool isBlind = values.isRunning() == true && values.raw(Role::Segment) != 0 && !values.raw(Role::Countdown) &&
                         traits.svMoves != Seen::Yes;
    m_holding = isBlind ? Holding::No : holdingIn(values, m_holding);
    Status status{values, ProgramState::Unknown, m_holding, false, traits};
    if (values.isRunning() != true || values.raw(Role::Run) == 2) {
        *this = {};
        m_holding = status.holding;
        if (values.isRunning() == false)
            status.program = values.raw(Role::StartMode) == 0 ? ProgramState::FixedSetpoint : ProgramState::Stopped;
        else if (values.raw(Role::Run) == 2)
            status.program = ProgramState::Paused;
        return status;
    }

    const Sighting sighting{now, values.raw(Role::Segment), values.raw(Role::Countdown), values.raw(Role::Sv)};
    // Somebody has extended the step, which they may do on hold too.
    const bool isExtended = m_last && sighting.segment == m_last->segment && sighting.sv == m_last->sv &&
                            m_last->countdown && sighting.countdown > m_last->countdown;
    const bool moved = m_last && !isExtended &&
                       std::tie(sighting.segment, sighting.countdown, sighting.sv) !=
                           std::tie(m_last->segment, m_last->countdown, m_last->sv);
    if (moved) {
        m_movedAt = now;
        if (sighting.segment == m_last->segment) {
            learnFromCountdown(sighting, values, traits);
            learnFromSv(sighting, values, traits);
        } else {
            m_svMovedAfter.reset();
        }
        forgetIfMisled(sighting, values, traits);
        status.traits = traits;
    }
    const std::optional<Duration> proof = proofOfPause(values, traits);
    if (moved || !m_last || !proof || (isExtended && !m_wasPaused))
        m_stillSince = now;
    m_last = sighting;

    const Duration recent =
        std::min(longestStillness(values, traits).value_or(kStillnessMargin), kWholeStep + kStillnessMargin);
    if (!moved && isInSoak(values) && beyondBand(values) > 0 && !status.isHolding())
        status.program = ProgramState::Waiting;
    else if (proof && now - m_stillSince > *proof)
        status.program = ProgramState::Paused;
    else if (m_movedAt && now - *m_movedAt <= recent)
        status.program = ProgramState::Running;
    else // An SV that may not move says nothing of the band.
        status.isRampHeld = traits.bandHoldsRamps != Seen::No && beyondBand(values) > 0 && !status.isHolding() &&
                            (traits.svMoves == Seen::Yes || sighting.countdown);
    m_wasPaused = status.program == ProgramState::Paused;
    return status;
}

} // namespace rampsoak
