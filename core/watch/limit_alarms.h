// The alarms on limits that somebody has set: the controller's own, its range, and the rules of the workspace. No I/O.
#pragma once

#include "station/status.h"
#include "watch/alarm_latch.h"

namespace rampsoak::history {

/// The most that the controller may give now.
double fullOutput(const Values &values);

class LimitAlarms
{
public:
    /// What a status is judged with.
    struct Context {
        AlarmLatch &alarms;
        const AlarmRules &rules;
        const Status &status;
        TemperatureUnit unit;
        Duration now;
        /// SV has moved away from PV, which follows as best it can. That alone harms no load.
        bool isCatchingUp = false;
    };

    static void judgeRange(const Context &context);
    void judgeOthers(const Context &context);
    /// The condition that the wait band has held the program for as long as the rules allow.
    static Condition waitCondition(const Context &context);
    void forgetClimb() { m_climb.reset(); }

private:
    struct Climb {
        Duration since;
        double pv = 0;
    };

    void judgeRise(const Context &context);

    std::optional<Climb> m_climb;
};

} // namespace rampsoak::history
