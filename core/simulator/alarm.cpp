#include "simulator/alarm.h"

namespace rampsoak::sim {

void Alarm::rearm()
{
    m_hasBeenClear = false;
    m_soaked.reset();
}

bool Alarm::isBeyond(AlarmKind kind, double pv, const Store &store) const
{
    const double limit = store.get(*m_channel.value);
    const double deviation = pv - store.get(Role::Sv);
    const double slack = m_on ? store.get(*m_channel.hysteresis) : 0;
    switch (kind) {
    case AlarmKind::DeviationHigh:
        return deviation > limit - slack;
    case AlarmKind::DeviationLow:
        return -deviation > std::abs(limit) - slack;
    case AlarmKind::OutsideBand:
        return std::abs(deviation) > std::abs(limit) - slack;
    case AlarmKind::InsideBand:
        return std::abs(deviation) <= std::abs(limit) + slack;
    case AlarmKind::AbsoluteHigh:
        return pv > limit - slack;
    case AlarmKind::AbsoluteLow:
        return pv < limit + slack;
    default:
        return false;
    }
}

void Alarm::advance(double seconds, std::optional<double> pv, Store &store, const ProgramEngine &program)
{
    const Choice *mode = m_channel.mode->choice(store.raw(*m_channel.mode).value_or(-1));
    const AlarmKind kind = mode != nullptr ? mode->alarm : AlarmKind::None;
    const double setting = store.get(*m_channel.value);
    switch (kind) {
    case AlarmKind::SegmentEnd:
        m_on = setting > 0 && program.lastFinished() == setting;
        break;
    case AlarmKind::ProgramEnd:
        m_on = program.phase() == ProgramEngine::Phase::Ended;
        break;
    case AlarmKind::Fault:
    case AlarmKind::NoFault:
        m_on = pv.has_value() == (kind == AlarmKind::NoFault);
        break;
    case AlarmKind::SoakTimer:
        if (m_soaked || (pv && *pv >= store.get(Role::Sv)))
            m_soaked = m_soaked.value_or(0) + seconds;
        m_on = m_soaked >= 60 * setting;
        break;
    default:
        const bool beyond = pv && isBeyond(kind, *pv, store);
        m_hasBeenClear = m_hasBeenClear || !beyond;
        m_on = beyond && (m_hasBeenClear || mode == nullptr || !mode->standby);
    }
    if (m_channel.lamp != nullptr)
        store.put(*m_channel.lamp, m_on ? 1 : 0);
}

} // namespace rampsoak::sim
