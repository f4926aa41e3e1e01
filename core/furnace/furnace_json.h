// The files of a learned furnace and of its rating. docs/file-formats.md describes them.
#pragma once

#include "furnace/findings.h"

namespace rampsoak::furnace {

inline constexpr JsonFormat kFurnaceFormat{"rampsoak-furnace", 1, 1 << 20};
inline constexpr JsonFormat kRatingFormat{"rampsoak-furnace-rating", 1, 1 << 16};

QJsonObject toJson(const Furnace &furnace);
Result<Furnace> furnaceIn(const QJsonObject &json);
QJsonObject toJson(const Rating &rating);
Result<Rating> ratingIn(const QJsonObject &json);

} // namespace rampsoak::furnace
