// Tells a sensor that cannot be believed, though its reading is in range. In the units of trend.h. No I/O.
#pragma once

#include "watch/trend.h"

#include <cstdint>

namespace rampsoak::history {

enum class SensorFault : std::uint8_t { None, Shorted, Frozen, DropsOut };

class SensorWatch
{
public:
    /// `trend` has the readings so far that were believed. Yields whether this one is.
    bool add(const furnace::LogRow &reading, const Trend &trend);
    /// For a reading that an earlier watch had stopped believing, when PV had last been `trusted`.
    void resume(const furnace::LogRow &trusted, const furnace::LogRow &stuck);
    /// Something else has shown that PV should have moved by now.
    void noteFrozen() { m_isFrozen = true; }

    [[nodiscard]] SensorFault fault() const;
    /// Whether PV is a number that says nothing of the furnace.
    [[nodiscard]] bool isImplausible() const { return m_fallen > 0 || m_isFrozen; }
    [[nodiscard]] const furnace::LogRow &trusted() const { return m_trusted; }
    /// For how long PV has not changed at all.
    [[nodiscard]] double stillSeconds() const { return m_last.seconds - m_changedAt; }
    [[nodiscard]] int dropouts() const { return static_cast<int>(m_dropouts.size()); }

private:
    bool isFallen(const furnace::LogRow &reading);
    bool isWild(const furnace::LogRow &reading, const Trend &trend);
    void followChanges(const furnace::LogRow &reading, double resolution);
    [[nodiscard]] bool shouldHaveMoved(const Trend &trend) const;

    furnace::LogRow m_last; ///< That had a PV.
    furnace::LogRow m_trusted;
    double m_floor = -INFINITY; ///< No furnace can have cooled further than this above the room.
    int m_fallen = 0;           ///< Readings in a row that are below it.
    double m_lowest = 0;        ///< Of those.
    int m_missed = 0;           ///< Readings in a row that were missing or wild.
    double m_leaptAt = -INFINITY;
    std::deque<double> m_dropouts;
    bool m_dropsOut = false;
    double m_changedAt = 0;
    int m_stillReadings = 0;
    double m_lastStep = 0;
    double m_lastBend = 0;
    double m_flicker = 0; ///< The share of the recent readings that showed noise.
    bool m_isFrozen = false;
};

} // namespace rampsoak::history
