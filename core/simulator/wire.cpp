#include "simulator/wire.h"

#include <algorithm>

namespace rampsoak::sim {

Wire::Wire(Clock &clock, LineSettings settings, Output output)
    : m_clock(clock), m_settings(settings), m_output(std::move(output)), m_timer(clock, [this] { deliver(); })
{}

bool Wire::garble(TimePoint start, TimePoint end)
{
    bool any = false;
    for (Transmission &other : m_pending) {
        if (other.start < end && start < other.end)
            any = other.garbled = true;
    }
    return any;
}

Wire::Passage Wire::occupy(qsizetype bytes)
{
    const TimePoint now = m_clock.now();
    m_shortSilences += now < m_replyEnd + m_settings.silence() ? 1 : 0;
    const TimePoint start = std::max(now, std::max(m_replyEnd, m_masterEnd) + m_settings.silence());
    m_masterEnd = start + m_settings.timeFor(bytes);
    return {m_masterEnd, garble(start, m_masterEnd)};
}

void Wire::transmit(TimePoint start, const QByteArray &bytes, bool inPieces)
{
    const TimePoint end = start + m_settings.timeFor(bytes.size());
    const bool garbled = garble(start, end);
    m_pending.insert(std::ranges::upper_bound(m_pending, end, {}, &Transmission::end),
                     {start, end, bytes, inPieces, garbled});
    m_timer.startAt(m_pending.front().end);
}

void Wire::deliver()
{
    Transmission next = m_pending.front();
    m_pending.pop_front();
    if (!m_pending.empty())
        m_timer.startAt(m_pending.front().end);
    for (qsizetype i = 0; next.garbled && i < next.bytes.size(); i += 2)
        next.bytes[i] = static_cast<char>(~next.bytes[i]);
    m_replyEnd = next.end;
    m_output(next.bytes, next.inPieces);
}

} // namespace rampsoak::sim
