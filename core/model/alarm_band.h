// Where on the temperature scale an alarm is on, for the modes that watch PV.
#pragma once

#include "model/values.h"

namespace rampsoak {

struct AlarmBand {
    std::vector<Range> on; ///< An open end is infinite.
    double hysteresis = 0; ///< Once on, it stays on this far beyond them.
    bool standby = false;  ///< It is silent on the first approach.
    bool followsSv = false;

    /// Nothing where it depends on the way that PV has come.
    [[nodiscard]] std::optional<bool> isOnAt(double pv) const;
};

/// The channel's value, mode and hysteresis.
std::set<int> alarmAddresses(const AlarmChannel &channel);

/// Nothing for a mode that watches something else, or while a register is not known.
std::optional<AlarmBand> bandOf(const Values &values, const AlarmChannel &channel);

} // namespace rampsoak
