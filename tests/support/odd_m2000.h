// An M2000 whose registers are not where we inferred them: AL and HY swapped, AM and AT swapped, and segment times ×1.
#pragma once

#include "model/register_map.h"
#include "support/checks.h"

namespace rampsoak::testing {

inline ModelPtr oddM2000()
{
    RegisterMap map = mapOf(*m2000());
    for (const auto &[first, second] : {std::pair("AL1", "HY1"), {"AL2", "HY2"}, {"AM", "AT"}})
        std::swap(map.at(first).address, map.at(second).address);
    map.at("T01").scale = 1;
    return withMap(*m2000(), map).value();
}

} // namespace rampsoak::testing
