// Works out whether a program is paused, which no register tells, from whether its countdown or SV moves. Units may
// differ in how those move, so it says "paused" only where no kind of unit could be running. No I/O.
#pragma once

#include "station/status.h"

namespace rampsoak {

class ProgramWatch
{
public:
    /// `values` holds a freshly read status, its context and the running segment. `traits` gains what the unit is seen
    /// to do.
    Status update(TimePoint now, const Values &values, Traits &traits);

    /// For how long the program must stand still to be known as paused. Nothing where no time would prove that.
    static std::optional<Duration> proofOfPause(const Values &values, const Traits &traits);
    /// Whether a register may show that it runs.
    static bool canShowMovement(const Values &values);

private:
    struct Sighting {
        TimePoint time;
        std::optional<Raw> segment;
        std::optional<Raw> countdown;
        std::optional<Raw> sv;
    };

    void learnFromCountdown(const Sighting &now, const Values &values, Traits &traits);
    void learnFromSv(const Sighting &now, const Values &values, Traits &traits);
    void forgetIfMisled(const Sighting &now, const Values &values, Traits &traits) const;

    std::optional<Sighting> m_last;
    std::optional<TimePoint> m_movedAt;
    TimePoint m_stillSince;                  ///< With nothing else that could hold it.
    std::optional<TimePoint> m_svMovedAfter; ///< The sighting before its last step.
    int m_tenthsSeen = 0;
    bool m_wasPaused = false;
    Holding m_holding = Holding::No;
};

} // namespace rampsoak
