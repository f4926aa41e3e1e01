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

/// Where one unit takes less than its model's manual says.
struct ReadLimits {
    std::optional<int> longest;
    bool skipsUnlisted = false;
    std::set<int> alone; ///< Registers that no longer read may touch.
    bool operator==(const ReadLimits &) const = default;
};

/// Whether the span covers an address that the model does not list.
bool hasUnlisted(const Model &model, Span span);

std::vector<Span> planReads(const Model &model, const std::set<int> &addresses, const ReadLimits &limits = {});

/// The most registers that one read from `address` may take.
int longestRead(const Model &model, int address, const ReadLimits &limits = {});

} // namespace rampsoak
