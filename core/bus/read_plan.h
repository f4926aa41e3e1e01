// Groups the registers that are wanted into as little time on the wire as a model's limits allow. No I/O.
#pragma once

#include "model/model.h"

#include <set>

namespace rampsoak {

struct Span {
    int address = 0;
    int count = 0;
    bool operator==(const Span &) const = default;
};

std::vector<Span> planReads(const Model &model, const std::set<int> &addresses);

/// The most registers that one read from `address` may take.
int longestRead(const Model &model, int address);

} // namespace rampsoak
