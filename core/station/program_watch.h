// Works out whether a program is paused, which no register tells, from whether its countdown or SV moves. No I/O.
#pragma once

#include "model/values.h"

namespace rampsoak {

enum class ProgramState : std::uint8_t {
    FixedSetpoint, ///< STA is 0.
    Stopped,
    Running,
    Waiting, ///< The wait band holds the clock, so a pause would not show.
    Paused,
    Unknown, ///< Running or paused.
};

/// For scripts: never translated.
QString keyOf(ProgramState state);

class ProgramWatch
{
public:
    /// `values` holds freshly read progress registers, the settings, and the running segment.
    ProgramState update(TimePoint now, const Values &values);

    /// The longest that a program which is not paused can show no movement. Nothing if it can do so for long.
    static std::optional<Duration> longestStillness(const Values &values);

private:
    std::array<std::optional<Raw>, 3> m_position;
    std::optional<TimePoint> m_stillSince;
    bool m_hasMoved = false;
};

} // namespace rampsoak
