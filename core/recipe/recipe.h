// A ramp/soak profile in engineering units, independent of any controller.
#pragma once

#include "model/parameter.h"
#include "recipe/allowances.h"
#include "recipe/wanted_settings.h"

namespace rampsoak {

/// What the user gave for a step, and so what stays as it is when its neighbours change. FreeCooling is
/// no segment: the program ends before it with the heat off, and the firing is over once PV is down to its target.
enum class StepKind : std::uint8_t { RampByTime, RampPerHour, RampPerMinute, Soak, Jump, FreeCooling };

/// SV moves in a straight line to the target, so a soak is a step that ends where it began.
struct Step {
    double target = 0;
    double minutes = 0;
    double outputLimit = 100;
    int line = 0; ///< Where it stands in its file; 0 if it is from no table.
    StepKind kind = StepKind::RampByTime;
    double rate = 0; ///< Degrees an hour, never negative. For a ramp by rate only.

    [[nodiscard]] bool isByRate() const { return kind == StepKind::RampPerHour || kind == StepKind::RampPerMinute; }
    bool operator==(const Step &) const = default;
};

struct Point {
    double minutes = 0;
    double temperature = 0;
};

struct Recipe {
    static constexpr std::size_t kMostSteps = 1000;
    static constexpr double kHottest = 9999;
    static constexpr double kLongestStep = 1e6;  ///< Minutes.
    static constexpr double kSlowestRate = 0.01; ///< Degrees an hour.
    static constexpr double kFastestRate = 1e6;

    std::vector<Step> steps;
    QString name;
    QString notes;
    std::optional<TemperatureUnit> unit; ///< Nothing for "that of the station".
    std::optional<double> start;         ///< Nothing for room temperature.
    double soakTolerance = 5;
    Allowances allowances;
    WantedSettings settings;

    /// Works out what each step's kind leaves open. Call it after any change; all other code reads target and minutes.
    void resolve();
    /// 20 °C or 70 °F unless it is given.
    [[nodiscard]] double startTemperature() const;
    /// Where the step at `index` begins.
    [[nodiscard]] double from(std::size_t index) const;
    /// Degrees an hour, negative for cooling. Nothing for a step of no time.
    [[nodiscard]] std::optional<double> rateOf(std::size_t index) const;
    /// The start, and the end of each step.
    [[nodiscard]] std::vector<Point> curve() const;
    [[nodiscard]] double peak() const;
    /// The target of its last step, where that is free cooling.
    [[nodiscard]] std::optional<double> coolsTo() const;
    /// "°C", "°F" or "°"
    [[nodiscard]] QString unitText() const;

    bool operator==(const Recipe &) const = default;
};

/// Calls a step of no time a jump, and one that stays level a soak.
void nameKinds(Recipe &recipe);

/// 20 °C or 70 °F.
double roomTemperature(std::optional<TemperatureUnit> unit);
double convertTemperature(double value, TemperatureUnit from, TemperatureUnit to);
/// Rounds temperatures to 0.1 and keeps every time. A recipe with no unit is only given one.
Recipe inUnit(Recipe recipe, TemperatureUnit unit);

double totalMinutes(const Recipe &recipe);
/// "3 h 05 min"
QString durationText(double minutes);
QString kindText(StepKind kind);
/// "44.4 °C/h"; empty for a step that is level or takes no time.
QString rateText(const Recipe &recipe, std::size_t index);
/// Number, kind, target, time, rate, output limit and elapsed time, as text.
QStringList stepCells(const Recipe &recipe, std::size_t index);
QStringList stepHeadings();

} // namespace rampsoak
