// Runs a recipe on the learned furnace in closed loop, with the output limits and the wait band.
#pragma once

#include "furnace/furnace.h"
#include "recipe/run_curve.h"

namespace rampsoak::furnace {

/// A firing that has begun.
struct Underway {
    std::size_t index = 0; ///< Of the running step.
    double minutesLeft = 0;
    double sv = 0;
    double mv = 0;
    std::vector<Point> past;       ///< PV so far, from which the walls' temperature is worked out.
    std::vector<Point> pastOutput; ///< In %, at any times. The elements still hold some of that heat.
};

/// Its temperatures, and those of its prediction, are in `unit`.
struct Scenario {
    Recipe recipe;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    RunSettings settings;
    std::optional<double>
        pv; ///< Otherwise the furnace is at the recipe's start, or at room temperature if that is higher.
    std::optional<ControlSettings> control;
    std::optional<Pid> pid; ///< In °C. Otherwise as `control` has it, or as it was seen, or as advised.
    bool bandHoldsRamps = false;
    std::optional<Underway> underway;
};

/// For a station with these readings and settings, once the recipe has set what it asks for.
Scenario scenarioAt(const Recipe &recipe, const Values &station, TemperatureUnit unit);

/// With repeats, the worst of all passes and the sum of their times.
struct StepOutcome {
    enum Limit : std::uint8_t { None, Heating, Cooling };

    double minutes = 0; ///< With any waiting.
    double plannedMinutes = 0;
    double below = 0; ///< The most that PV is below SV.
    double above = 0;
    double minutesAtTemperature = 0; ///< Within the recipe's tolerance of the step's target.
    Limit limit = None;              ///< What keeps the furnace from following it.
    double fromMinutes = 0;          ///< When it first begins and ends.
    double toMinutes = 0;
};

struct Prediction {
    std::vector<StepOutcome> steps; ///< For each of the recipe's.
    double worstLag = 0;
    double minutes = 0; ///< To the end of the program.
    double waitingMinutes = 0;
    std::optional<double> coolingMinutes; ///< Of its free cooling, unless that does not end.
    std::optional<std::size_t> stuckIn;   ///< The step that waits for ever, where the prediction ends.
    double fullPowerHours = 0;
    bool isTuningAssumed = false;
    QStringList doubts; ///< Why it is not to be trusted.
    /// All at the same times. PV is likely to lie between `low` and `high`.
    std::vector<Point> pv;
    std::vector<Point> sv;
    std::vector<Point> low;
    std::vector<Point> high;

    /// SV with its waiting, up to the end of the program. Empty unless it waits, and that can be relied on.
    [[nodiscard]] std::vector<Point> trustedSv() const;
    [[nodiscard]] bool isTrusted() const { return doubts.isEmpty(); }
};

/// How far PV runs past the target in the soak that follows this ramp, which fails the run beyond its tolerance. 0 for
/// any other step.
double overshootAfter(const Prediction &prediction, const Recipe &recipe, std::size_t index);

Prediction predict(const Furnace &furnace, const Scenario &scenario);
/// With each ramp that the furnace cannot follow, or that overshoots its soak, as much slower as it needs, with some to
/// spare.
Recipe slowedFor(const Furnace &furnace, Scenario scenario);

} // namespace rampsoak::furnace
