#include "recipe/whole_times.h"

#include "model/values.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rampsoak {

std::vector<int> wholeTimes(const std::vector<ExactTime> &times)
{
    std::vector<int> whole;
    double spare = 0;
    for (const ExactTime &time : times) {
        whole.push_back(std::max(static_cast<int>(time.units + kTolerance), time.units > kTolerance ? 1 : 0));
        spare += time.units - whole.back();
    }
    std::vector<std::size_t> order(times.size());
    std::iota(order.begin(), order.end(), 0);
    const auto lack = [&](std::size_t index) { return times[index].units - whole[index]; };
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t index) { return std::pair(times[index].isSoak, lack(index)); });
    auto left = static_cast<int>(std::floor(spare + 0.5 + kTolerance));
    for (const std::size_t index : order) {
        if (left > 0 && lack(index) > kTolerance) {
            ++whole[index];
            --left;
        }
    }
    // The longest ramps feel a unit the least.
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) { return whole[index]; });
    for (const std::size_t index : order) {
        if (left < 0 && !times[index].isSoak && whole[index] > 1 && lack(index) <= kTolerance) {
            --whole[index];
            ++left;
        }
    }
    return whole;
}

} // namespace rampsoak
