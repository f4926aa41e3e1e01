// What a furnace was seen to do. Everything in core/furnace is in °C, seconds and % of full output.
#pragma once

#include <cmath>
#include <vector>

namespace rampsoak::furnace {

/// NaN stands for what is not known. The output holds until the next reading.
struct LogRow {
    double seconds = 0;
    float pv = NAN;
    float sv = NAN;
    float mv = NAN;
};

/// In order of time. Rows may share a time, as where it is logged in whole minutes.
using Log = std::vector<LogRow>;

/// What comes after a longer gap is another firing, however warm it begins.
inline constexpr double kLongestGapInFiring = 4 * 3600;

} // namespace rampsoak::furnace
