#include "bus/read_plan.h"

namespace rampsoak {

namespace {

/// Another exchange costs 13 bytes, two silences and a turnaround: about as much as this many registers.
constexpr int kWidestGap = 11;

} // namespace

std::vector<Span> planReads(const Model &model, const std::set<int> &addresses)
{
    std::vector<Span> spans;
    for (const int address : addresses) {
        if (!spans.empty()) {
            Span &last = spans.back();
            const int joined = address - last.address + 1;
            if (joined - last.count - 1 <= kWidestGap && model.allowsRead(last.address, joined)) {
                last.count = joined;
                continue;
            }
        }
        spans.push_back({address, 1});
    }
    return spans;
}

int longestRead(const Model &model, int address)
{
    int count = model.maxRead;
    while (count > 1 && !model.allowsRead(address, count))
        --count;
    return count;
}

} // namespace rampsoak
