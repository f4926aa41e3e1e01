// A furnace as it was learned: its model, how far that can be trusted, and what was seen of its controller.
#pragma once

#include "furnace/physics.h"
#include "furnace/pid.h"
#include "recipe/control_settings.h"
#include "recipe/recipe.h"

#include <QDateTime>

namespace rampsoak::furnace {

/// A point of the firing that the model was fitted to.
struct FitPoint {
    double minutes = 0;
    double pv = 0;
    double model = 0;

    bool operator==(const FitPoint &) const = default;
};

struct Furnace {
    Physics physics;
    TemperatureUnit unit = TemperatureUnit::Celsius; ///< Of its log, and so of what is said about it.
    double rms = 0;
    double worst = 0;
    double lowest = 0;
    double highest = 0;
    double hours = 0;
    double spacing = 0; ///< Of the readings that were fitted, which hides any quicker lag.
    int firings = 0;
    int disturbances = 0;
    int sensorFaults = 0;
    bool hasOnlyRisen = false;     ///< With little soak or cooling, its losses cannot be told from its capacity.
    bool isOutputTooQuick = false; ///< It was switched or kicked between readings.
    std::optional<Pid> controller; ///< As it acted in the log.
    /// What it was set to then. It is there only where its times agree with how it acted.
    std::optional<ControlSettings> settings;
    Pid advice;
    std::vector<FitPoint> trace;
    QDateTime learned;

    /// Empty if the fit is good enough to rely on.
    [[nodiscard]] QString doubt() const;
    /// Whether a temperature lies too far from those that were learned for the model to measure anything there.
    [[nodiscard]] bool isAboveLearned(double celsius) const;
    [[nodiscard]] bool isBelowLearned(double celsius) const;
    /// How a controller with these settings acts, where the evidence tells.
    [[nodiscard]] std::optional<Pid> pidOf(const ControlSettings &other) const;
    /// The advice in the controller's own terms, where the evidence tells. `now` gives all else.
    [[nodiscard]] std::optional<ControlSettings> advisedSettings(const ControlSettings &now) const;

    bool operator==(const Furnace &) const = default;
};

/// Converts between °C, in which the model works, and a user's unit.
struct Degrees {
    TemperatureUnit unit = TemperatureUnit::Celsius;

    [[nodiscard]] double in(double temperature) const
    {
        return convertTemperature(temperature, unit, TemperatureUnit::Celsius);
    }
    [[nodiscard]] double out(double celsius) const
    {
        return convertTemperature(celsius, TemperatureUnit::Celsius, unit);
    }
    /// For differences.
    [[nodiscard]] double factor() const { return unit == TemperatureUnit::Celsius ? 1 : 1.8; }
    [[nodiscard]] QString text(double celsius) const;
    [[nodiscard]] QString differenceText(double celsius, int decimals = 1) const;
};

/// "Learned from 2 firings…", with the fit's error and the range that it has seen.
QString summaryOf(const Furnace &furnace);

} // namespace rampsoak::furnace
