#include "bus/read_plan.h"

namespace rampsoak {

namespace {

/// Another exchange costs 13 bytes, two silences and a turnaround: about as much as this many registers.
constexpr int kWidestGap = 11;

bool isWithin(const Model &model, const ReadLimits &limits, Span span)
{
    return model.allowsRead(span.address, span.count) && span.count <= limits.longest.value_or(span.count) &&
           limits.alone.lower_bound(span.address) == limits.alone.lower_bound(span.address + span.count) &&
           !(limits.skipsUnlisted && hasUnlisted(model, span));
}

} // namespace

bool hasUnlisted(const Model &model, Span span)
{
    for (int address = span.address; address < span.address + span.count; ++address) {
        if (model.at(address) == nullptr)
            return true;
    }
    return false;
}

std::vector<Span> planReads(const Model &model, const std::set<int> &addresses, const ReadLimits &limits)
{
    std::vector<Span> spans;
    for (const int address : addresses) {
        if (!spans.empty()) {
            Span &last = spans.back();
            const int joined = address - last.address + 1;
            if (joined - last.count - 1 <= kWidestGap && isWithin(model, limits, {last.address, joined})) {
                last.count = joined;
                continue;
            }
        }
        spans.push_back({address, 1});
    }
    return spans;
}

int longestRead(const Model &model, int address, const ReadLimits &limits)
{
    int count = model.maxRead;
    while (count > 1 && !isWithin(model, limits, {address, count}))
        --count;
    return count;
}

} // namespace rampsoak
