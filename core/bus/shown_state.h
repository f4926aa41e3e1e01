// A confirmation belongs to the state that it showed. This is that state, and the check that it still holds. No I/O.
#pragma once

#include "model/values.h"

namespace rampsoak {

/// The run state, the segment and the mode, which every confirmation holds.
std::set<int> stateAddresses(const Model &model);

/// The registers of `values` that a question stands on: all but the measurements, and what moves by itself.
Registers shownIn(const Values &values);
/// Also PV, for a question that says what will run from it.
Registers shownWithPv(const Values &values);

/// What has changed, such as "P1 2.0 → 3.0", as far as checkAsShown() minds. Empty if nothing has.
QString changesSince(const Registers &shown, const Values &now);
/// Fails with ErrorKind::Changed, and names the changes. A countdown may have run on, and PV may have drifted a little.
Result<> checkAsShown(const Registers &shown, const Values &now);

} // namespace rampsoak
