// A prediction in words.
#pragma once

#include "furnace/prediction.h"
#include "recipe/compile.h"

namespace rampsoak::furnace {

/// A warning for each step that the furnace cannot follow and each soak that falls short, after any reason for doubt.
std::vector<Finding> findingsOn(const Prediction &prediction, const Scenario &scenario);
/// The warnings of these, each with its step's number.
QStringList warningsOn(const Prediction &prediction, const Scenario &scenario);
/// Whether slowedFor() has something to do.
bool hasTooFastRamp(const Prediction &prediction, const Recipe &recipe);

/// What a user knows of a furnace, and its history does not tell.
struct Rating {
    static constexpr double kMostKilowatts = 100'000;
    static constexpr double kHighestPrice = 1e6;
    static constexpr qsizetype kLongestCurrency = 8;

    double kilowatts = 0; ///< At full output. 0 is not known.
    double price = 0;     ///< Of a kWh.
    QString currency;
    bool showsCones = false;
    bool hasValve = false;
    std::optional<ControlSettings> formerTuning; ///< From before advice was last staged.

    /// "about 12.3 kWh, costing 3.08 €"; empty unless the power is known.
    [[nodiscard]] QString energyText(double fullPowerHours) const;
    /// "about cone 6 (an estimate)"; empty unless cones are wanted and one bends.
    [[nodiscard]] QString coneText(const std::vector<Point> &curve, TemperatureUnit unit) const;
    bool operator==(const Rating &) const = default;
};

/// "By the learned furnace it takes 9 h 10 min, …", with its energy and its cone.
QString summaryOf(const Prediction &prediction, const Scenario &scenario, const Rating &rating);

} // namespace rampsoak::furnace
