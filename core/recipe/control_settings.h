// The settings that decide how a controller steers its furnace.
#pragma once

#include "base/json_file.h"
#include "model/values.h"

namespace rampsoak {

struct ControlSettings {
    double proportional = 0; ///< In %, of something that the manuals do not name.
    double integral = 0;
    double derivative = 0;
    double outputHigh = 100;
    double span = 0; ///< From LSP to USP.
    int input = 0;
    bool cools = false; ///< OUD

    /// Nothing unless P, I and D have been read.
    static std::optional<ControlSettings> in(const Values &values);
    static std::optional<ControlSettings> in(const JsonNode &node);
    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] bool isTunedAs(const ControlSettings &other) const;
    /// "P1=2 I1=150 D1=25"
    [[nodiscard]] QString tuningText() const;
    bool operator==(const ControlSettings &) const = default;
};

} // namespace rampsoak
