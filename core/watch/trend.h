// The last quarter of an hour of a furnace in even ticks, with its output as elements of any lag would pass it on.
// As in core/furnace, everything is in °C, the furnace's own seconds, and % of full output.
#pragma once

#include "furnace/log.h"

#include <array>
#include <deque>
#include <optional>

namespace rampsoak::history {

inline constexpr double kRoomTemperature = 25;
/// Below this, a furnace is as good as cold.
inline constexpr double kWarm = 60;
/// An output up to this is off.
inline constexpr double kOutputOff = 1;

class Trend
{
public:
    static constexpr double kTickSeconds = 5;
    static constexpr int kTicksAMinute = 12;
    static constexpr int kSlopeTicks = 18;
    /// Nothing says how slowly a furnace answers, so a rule must hold for each of these: from bare wire in a small
    /// muffle to elements behind a retort. Each is two time constants in a row.
    static constexpr std::array<std::array<double, 2>, 5> kLags{{{15, 15}, {40, 35}, {90, 50}, {200, 70}, {360, 90}}};
    using ByLag = std::array<double, kLags.size()>;

    struct Tick {
        double pv = 0;
        double mv = 0;
        double slope = 0; ///< Degrees a minute, over the minute and a half up to it.
        ByLag heat{};
        ByLag summedHeat{};
    };

    /// The reading has a PV and an output. After a gap, the trend begins anew.
    void add(const furnace::LogRow &reading);
    /// Takes in the next tick that the last reading has completed, if there is one.
    bool advance();

    /// How many ticks back there is one with a slope. It is negative at first.
    [[nodiscard]] int reach() const;
    [[nodiscard]] bool isEmpty() const { return m_ticks.empty(); }
    [[nodiscard]] const Tick &now() const { return m_ticks.back(); }
    /// Or the oldest.
    [[nodiscard]] const Tick &ago(int ticks) const;
    [[nodiscard]] double riseIn(int ticks) const { return now().pv - ago(ticks).pv; }
    [[nodiscard]] double highestOutputIn(int ticks) const;
    [[nodiscard]] double latestOutput() const { return m_to.mv; }
    /// The finest step that PV has been seen to take, from a tenth to a whole degree.
    [[nodiscard]] double resolution() const { return m_resolution; }
    /// How far a tick's PV may be off, by its noise, a relay's ripple and its resolution.
    [[nodiscard]] double scatter() const { return (3 * m_scatter) + (m_resolution / 2); }
    /// Between the last two readings.
    [[nodiscard]] double spacing() const { return m_to.seconds - m_from.seconds; }
    /// The output only switches, and the readings are so far apart that it may have been on between them.
    [[nodiscard]] bool mayMissPulses() const { return m_onlySwitches && spacing() > 2 * kTickSeconds; }

private:
    void addTick(double pv, double mv);

    std::deque<Tick> m_ticks;
    furnace::LogRow m_from;
    furnace::LogRow m_to;
    double m_reached = 0; ///< Up to here, the readings are in the ticks or in these sums.
    double m_inTick = 0;
    double m_pvSum = 0;
    double m_mvSum = 0;
    ByLag m_halfway{}; ///< The output after the first time constant of each lag.
    double m_resolution = 1;
    double m_scatter = 0;
    bool m_onlySwitches = true;
};

} // namespace rampsoak::history
