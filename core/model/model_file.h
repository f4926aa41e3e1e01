// Reads the JSON description of a controller family. docs/file-formats.md describes the format.
#pragma once

#include "base/json_file.h"
#include "model/model.h"

namespace rampsoak {

inline constexpr JsonFormat kModelFormat{"rampsoak-model", 1, 1 << 20};
inline constexpr int kHighestAddress = 0xFF00; // Leaves room to widen a read.
inline constexpr int kLargestScale = 1000;

Result<ModelPtr> parseModel(const QJsonObject &json);

} // namespace rampsoak
