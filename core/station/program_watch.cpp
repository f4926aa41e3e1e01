#include "station/program_watch.h"

#include "recipe/program.h"

#include <cmath>

namespace rampsoak {

namespace {

constexpr Duration kMargin = 1s;
constexpr Duration kLongestWatch = 60s;

bool mayBeWaiting(const Values &values)
{
    const double band = values.value(Role::WaitBand).value_or(0);
    const std::optional<Segment> segment = segmentIn(values, values.raw(Role::Segment).value_or(0));
    if (band <= 0 || (segment && segment->target != values.raw(Role::Sv)))
        return false;
    // At the very edge of the band, the instrument's finer PV may be on either side.
    const std::optional<double> pv = values.value(Role::Pv);
    return !pv || std::abs(*pv - values.value(Role::Sv).value_or(0)) > band - 0.05;
}

} // namespace

QString keyOf(ProgramState state)
{
    return QStringList{"fixed", "stopped", "running", "waiting", "paused", "unknown"}.at(static_cast<int>(state));
}

std::optional<Duration> ProgramWatch::longestStillness(const Values &values)
{
    // Times are taken as minutes whatever CT reads: that register is inferred, and minutes is the slower case.
    const Model &model = values.model();
    double seconds = INFINITY;
    if (const Parameter *countdown = model.find(Role::Countdown); countdown != nullptr && values.raw(*countdown) > 0)
        seconds = 60.0 / countdown->scale;
    if (const std::optional<Segment> segment = segmentIn(values, values.raw(Role::Segment).value_or(0))) {
        // What is left of the ramp, over the whole of its time, is slower than the ramp can be.
        const int left = std::abs(segment->target - values.raw(Role::Sv).value_or(segment->target));
        if (left > 0)
            seconds = std::min(seconds, 2 * 60.0 * segment->time / model.segments.front().time->scale / left);
    }
    if (seconds > toSeconds(kLongestWatch))
        return std::nullopt;
    return fromSeconds(std::max(seconds, 0.0)) + kMargin;
}

ProgramState ProgramWatch::update(TimePoint now, const Values &values)
{
    if (values.isRunning() != true || values.raw(Role::Run) == 2) {
        *this = {};
        if (values.isRunning() == false)
            return values.raw(Role::StartMode) == 0 ? ProgramState::FixedSetpoint : ProgramState::Stopped;
        return values.raw(Role::Run) == 2 ? ProgramState::Paused : ProgramState::Unknown;
    }

    const std::array position{values.raw(Role::Segment), values.raw(Role::Countdown), values.raw(Role::Sv)};
    const bool moved = std::exchange(m_position, position) != position && m_stillSince;
    const bool waiting = mayBeWaiting(values);
    if (moved || waiting || !m_stillSince) {
        m_stillSince = now;
        m_hasMoved = moved;
    }
    if (waiting && !moved)
        return ProgramState::Waiting;
    const std::optional<Duration> limit = longestStillness(values);
    if (now - *m_stillSince > limit.value_or(kMargin))
        return limit ? ProgramState::Paused : ProgramState::Unknown;
    return m_hasMoved ? ProgramState::Running : ProgramState::Unknown;
}

} // namespace rampsoak
