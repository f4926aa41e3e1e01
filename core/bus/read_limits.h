// Finds out why a unit refuses a read that its manual allows, so that reads can be split to suit it. It only reads.
#pragma once

#include "bus/device.h"

namespace rampsoak {

/// Whether a shorter read might succeed where this one has failed. Some units refuse by saying nothing.
bool mayBeOverLimit(const Device &device, Span span, const Error &error);

/// Adds to the device's traits the limit that `span` is beyond. It adds none if the span is answered
/// after all. Fails with `refusal` if no limit explains that.
Task<Result<>> learnReadLimit(Device device, Span span, Error refusal);

/// Whether a register that the unit refuses counts as 0, which is what other units give for it: an address that the
/// manual does not list, or the register of a hardware option.
bool countsAsZero(const Model &model, int address, const Error &refusal);

} // namespace rampsoak
