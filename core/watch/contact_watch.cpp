#include "watch/contact_watch.h"

#include <algorithm>

namespace rampsoak::history {

std::optional<bool> ContactWatch::update(const StationState &state, Duration delay)
{
    Contact &contact = m_stations[state.station];
    if (state.status || state.presence == Presence::UnknownDevice) {
        contact = {};
        m_lastAnswer = state.uptime;
    } else {
        contact = {contact.silentSince.value_or(state.uptime), state.presence == Presence::Offline};
    }
    const bool isSilent =
        m_stations.size() > 1 &&
        std::ranges::all_of(m_stations, [](const auto &one) { return one.second.silentSince.has_value(); }) &&
        std::ranges::any_of(m_stations,
                            [this](const auto &one) { return one.second.isOffline && !isOwnSilence(one.first); });
    if (isSilent == m_isLost) {
        m_changingSince.reset();
        return std::nullopt;
    }
    m_changingSince = m_changingSince.value_or(state.uptime);
    if (state.uptime - *m_changingSince < delay)
        return std::nullopt;
    m_changingSince.reset();
    return m_isLost = isSilent;
}

bool ContactWatch::isOwnSilence(int station) const
{
    const auto found = m_stations.find(station);
    return m_stations.size() == 1 || (found != m_stations.end() && m_lastAnswer > found->second.silentSince);
}

} // namespace rampsoak::history
