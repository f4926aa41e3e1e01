#include "simulator/program_engine.h"

namespace rampsoak::sim {

bool ProgramEngine::isSeparator(int segment) const
{
    if (segment < 1 || segment > m_store.model().segmentCount())
        return true;
    const SegmentSlot &candidate = m_store.model().segments[segment - 1];
    return m_store.raw(*candidate.time) == 0 && (m_readings.zeroTimeEndsGroup || m_store.raw(*candidate.target) == 0);
}

double ProgramEngine::secondsPerUnit() const
{
    return m_store.get(Role::TimeUnit, 1) == 0 && !m_readings.alwaysMinutes ? 1 : 60;
}

void ProgramEngine::start(double pv)
{
    const int first = m_store.whole(Role::FirstSegment);
    if (m_store.whole(Role::StartMode) == 0 || isSeparator(first))
        return;
    m_phase = Phase::Running;
    m_paused = false;
    m_first = first;
    m_lastFinished = 0;
    m_repeatsLeft = m_store.whole(Role::Repeats);
    const bool fromPv = m_store.whole(Role::StartMode) >= 2;
    m_sv = fromPv && m_readings.firstSegmentFromPv ? pv : 0;
    enter(first);
    if (fromPv && !m_readings.firstSegmentFromPv)
        enterAt(pv);
    m_enteredAt = m_sv;
    publish();
}

/// Moves on to the point of the opening rise that matches PV, or to its top if the furnace is hotter than that.
void ProgramEngine::enterAt(double pv)
{
    while (pv > m_store.get(*slot().target) && !isSeparator(m_segment + 1) &&
           m_store.get(*m_store.model().segments[m_segment].target) > m_store.get(*slot().target)) {
        m_sv = m_store.get(*slot().target);
        enter(m_segment + 1);
    }
    const double target = m_store.get(*slot().target);
    if (target > m_sv && pv > m_sv) {
        const double reached = std::min(pv, target);
        m_secondsLeft *= (target - reached) / (target - m_sv);
        m_sv = reached;
    }
}

void ProgramEngine::takeUp(int segment, double sv, std::optional<double> left)
{
    start(0);
    if (m_phase != Phase::Running)
        return;
    m_sv = sv;
    jump(segment);
    if (left)
        setCountdown(*left);
}

void ProgramEngine::stop()
{
    if (m_phase != Phase::Idle)
        m_store.put(Role::Sv, 0);
    m_phase = Phase::Idle;
    m_paused = false;
    m_lastFinished = 0;
    publish();
}

void ProgramEngine::togglePause()
{
    m_paused = m_phase == Phase::Running && !m_paused;
}

void ProgramEngine::jump(int segment)
{
    bool inGroup = m_phase == Phase::Running && segment >= m_first;
    for (int number = m_first; inGroup && number <= segment; ++number)
        inGroup = !isSeparator(number);
    if (inGroup)
        enter(segment);
    publish();
}

void ProgramEngine::setCountdown(double left)
{
    m_secondsLeft = std::max(0.0, left) * secondsPerUnit();
    publish();
}

void ProgramEngine::enter(int segment)
{
    m_segment = segment;
    m_secondsLeft = std::max(0.0, m_store.get(*slot().time)) * secondsPerUnit();
    m_isSoak = m_store.get(*slot().target) == m_sv;
    m_enteredAt = m_sv;
    m_shownCountdown = -1;
}

void ProgramEngine::next()
{
    m_lastFinished = m_segment;
    if (!isSeparator(m_segment + 1)) {
        enter(m_segment + 1);
    } else if (m_repeatsLeft-- > 0) {
        enter(m_first);
    } else {
        m_phase = Phase::Ended;
        m_store.put(Role::Sv, m_store.whole(Role::EndMode) == 0 ? 0 : m_sv);
    }
}

void ProgramEngine::advance(double seconds, double pv)
{
    while (m_phase == Phase::Running && !m_paused) {
        const double target = m_store.get(*slot().target);
        const double band = m_store.get(Role::WaitBand);
        if ((m_isSoak || m_readings.bandHoldsRamps) && band > 0 && std::abs(pv - m_sv) > band)
            break;
        if (seconds < m_secondsLeft) {
            m_sv += (target - m_sv) * seconds / m_secondsLeft;
            m_secondsLeft -= seconds;
            break;
        }
        seconds -= m_secondsLeft;
        m_sv = target;
        next();
    }
    publish();
}

bool ProgramEngine::allowsOutput() const
{
    return m_store.whole(Role::StartMode) == 0 || m_phase == Phase::Running || isHolding();
}

double ProgramEngine::outputLimit() const
{
    return m_phase == Phase::Running ? m_store.get(*slot().output) : 100;
}

void ProgramEngine::publish()
{
    const bool running = m_phase == Phase::Running;
    const bool showsRun = running || (isHolding() && m_readings.runsWhileHolding);
    const double left = running ? m_secondsLeft / secondsPerUnit() : 0;
    const double countdown = m_readings.countdownInWholeUnits ? std::ceil(left) : std::round(10 * left) / 10;
    m_store.put(Role::Run, showsRun ? 1 : 0);
    m_store.put(Role::Segment, showsRun ? m_segment : 0);
    m_store.put(Role::Countdown, countdown);
    if (running)
        m_store.put(Role::Sv, shownSv(std::exchange(m_shownCountdown, countdown) != countdown));
}

double ProgramEngine::shownSv(bool hasCountdownStepped) const
{
    switch (m_isSoak ? Readings::Sv::Tenths : m_readings.svInRamp) {
    case Readings::Sv::WholeDegrees:
        return std::round(m_sv);
    case Readings::Sv::WithCountdown:
        return hasCountdownStepped ? m_sv : m_store.get(Role::Sv);
    case Readings::Sv::Still:
        return m_enteredAt;
    case Readings::Sv::Tenths:
        break;
    }
    return m_sv;
}

} // namespace rampsoak::sim
