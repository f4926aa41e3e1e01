// Tells a silent bus from a silent station, so that a pulled cable is one alarm. No I/O.
#pragma once

#include "station/poller.h"

namespace rampsoak::history {

class ContactWatch
{
public:
    void add(int station) { m_stations.try_emplace(station); }
    void remove(int station) { m_stations.erase(station); }
    /// For each poll. Yields true when the bus's alarm comes on, and false when it goes off.
    std::optional<bool> update(const StationState &state, Duration delay);

    /// Whether the station's silence is its own: it is alone on the bus, or another has answered since it began.
    [[nodiscard]] bool isOwnSilence(int station) const;
    [[nodiscard]] bool isLost() const { return m_isLost; }
    [[nodiscard]] int stationCount() const { return static_cast<int>(m_stations.size()); }

private:
    struct Contact {
        std::optional<Duration> silentSince;
        bool isOffline = false;
    };

    std::map<int, Contact> m_stations;
    std::optional<Duration> m_lastAnswer;
    std::optional<Duration> m_changingSince;
    bool m_isLost = false;
};

} // namespace rampsoak::history
