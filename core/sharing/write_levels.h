// The least access level that each write needs, whatever work it is said to be part of. No I/O.
#pragma once

#include "bus/relay.h"

namespace rampsoak::sharing {

/// For a write whose registers the model lists.
AccessLevel levelFor(const Order &order);

} // namespace rampsoak::sharing
