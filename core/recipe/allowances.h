// What a soak's record may lack, or have wrong, and still pass.
#pragma once

#include "base/json_file.h"

namespace rampsoak {

/// The counts are for each soak.
struct Allowances {
    static constexpr double kLargest = 9999;

    double wildReadings = 3; ///< Lone readings that no furnace could produce.
    double wildRate = 10;    ///< Degrees a second, to and from such a reading.
    double gaps = 3;
    double gapSeconds = 10; ///< The longest.

    /// The rules of runs that were recorded before there were allowances.
    static Allowances none() { return {0, 0, 0, 0}; }
    /// What is left out takes its default.
    static Allowances in(const JsonNode &node);
    /// With the changes of a list such as "gaps=0,wildRate=20", or "none".
    [[nodiscard]] Result<Allowances> with(const QString &changes) const;
    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] QString inWords(const QString &unit) const;
    bool operator==(const Allowances &) const = default;
};

} // namespace rampsoak
