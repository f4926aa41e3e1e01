// What a recipe asks of the settings that all groups of a controller share.
#pragma once

#include "base/json_file.h"

#include <optional>

namespace rampsoak {

/// What is left open stays as the station has it.
struct WantedSettings {
    static constexpr double kWidestBand = 999;
    static constexpr int kMostRepeats = 200;

    std::optional<double> waitBand; ///< WB
    std::optional<int> repeats;     ///< RE
    std::optional<bool> holdsEnd;   ///< END

    /// From the members waitBand, repeats and end of this object.
    static WantedSettings in(const JsonNode &node);
    void addTo(QJsonObject &json) const;
    /// A sentence for each that is given.
    [[nodiscard]] QStringList inWords(const QString &unit) const;
    bool operator==(const WantedSettings &) const = default;
};

} // namespace rampsoak
