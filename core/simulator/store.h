// A simulated instrument's registers, in engineering units.
#pragma once

#include "model/values.h"

#include <algorithm>
#include <cmath>

namespace rampsoak::sim {

class Store : public Values
{
public:
    using Values::Values;

    /// `fallback` is for a role that the model lacks.
    [[nodiscard]] double get(Role role, double fallback = 0) const { return value(role).value_or(fallback); }
    [[nodiscard]] double get(const Parameter &parameter) const { return value(parameter).value_or(0); }
    [[nodiscard]] int whole(Role role) const { return raw(role).value_or(0); }

    void put(const Parameter &parameter, double number)
    {
        set(parameter,
            static_cast<Raw>(std::clamp<double>(std::round(number * scale(parameter)), INT16_MIN, INT16_MAX)));
    }
    void put(Role role, double number)
    {
        if (const Parameter *parameter = model().find(role))
            put(*parameter, number);
    }
};

} // namespace rampsoak::sim
