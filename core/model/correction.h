// What a correction by points adds to the reading, over the whole range.
#pragma once

#include "model/values.h"

namespace rampsoak {

struct Offset {
    double reading = 0;
    double added = 0;
    bool operator==(const Offset &) const = default;
};

struct Correction {
    std::vector<Offset> points; ///< Those in use. With none, nothing is corrected.
    std::vector<Offset> line;   ///< From LSP to USP: level up to the first point and after the last, straight between.
    bool isInOrder = true;      ///< Otherwise the manual does not say what the controller does.
};

/// Nothing if the model has no such correction, or a register is not known.
std::optional<Correction> correctionIn(const Values &values);

} // namespace rampsoak
