// Raw registers as engineering values, and back: scaling, ranges and formatting.
#pragma once

#include "model/model.h"

#include <set>

namespace rampsoak {

/// Two engineering values that are closer than this are the same.
inline constexpr double kTolerance = 1e-6;

/// Fails, and never rounds or wraps, where the value is finer than the register or does not fit in 16 bits.
Result<Raw> toRaw(const QString &name, double value, int scale);

/// The parameter's own address, and those that its scale and unit depend on.
std::set<int> addressesToShow(const Model &model, const Parameter &parameter);
/// Also those that its range depends on.
std::set<int> addressesToCheck(const Model &model, const Parameter &parameter);

/// A number, or the label of one of the parameter's choices.
Result<double> parseValue(const Parameter &parameter, const QString &text);

QString toString(TemperatureUnit unit);
/// "C" or "F", as files spell it.
QString unitKey(TemperatureUnit unit);
/// "s" or "min", as files and options spell it.
QString unitKey(TimeUnit unit);
/// "seconds" or "minutes"
QString toString(TimeUnit unit);
/// Empty for a register that is sure.
QString confidenceText(const Parameter &parameter);

/// What is known of one station's registers, read through its model.
class Values
{
public:
    explicit Values(ModelPtr model, Registers registers = {});

    [[nodiscard]] const Model &model() const { return *m_model; }
    [[nodiscard]] const ModelPtr &sharedModel() const { return m_model; }
    [[nodiscard]] const Registers &registers() const { return m_registers; }
    void set(const Parameter &parameter, Raw raw) { m_registers[parameter.address] = raw; }
    void forget(int address) { m_registers.erase(address); }
    void merge(const Registers &newer);
    /// The user's word on what the program's times count in where CT reads 0.
    void confirmTimeUnit(std::optional<TimeUnit> unit) { m_confirmedTimeUnit = unit; }
    [[nodiscard]] std::optional<TimeUnit> confirmedTimeUnit() const { return m_confirmedTimeUnit; }

    [[nodiscard]] std::optional<Raw> raw(const Parameter &parameter) const;
    /// Nothing also where the model has no register for the role.
    [[nodiscard]] std::optional<Raw> raw(Role role) const;
    /// Nothing also where a measurement holds one of the codes for "no value". A value that has wrapped is put right.
    [[nodiscard]] std::optional<double> value(const Parameter &parameter) const;
    [[nodiscard]] std::optional<double> value(Role role) const;
    [[nodiscard]] std::optional<bool> isRunning() const;
    /// Whether the panel holds more than 16 bits can, as a USP of 9999, so that the register shows only the remainder.
    [[nodiscard]] bool hasWrapped(const Parameter &parameter) const { return unwrapped(parameter).has_value(); }

    /// Minutes unless CT reads 0. Then it is the confirmed unit, or else seconds.
    [[nodiscard]] TimeUnit timeUnit() const;
    /// Not so where CT reads 0 and nobody has confirmed what that means.
    [[nodiscard]] bool isTimeUnitKnown() const { return raw(Role::TimeUnit) != 0 || m_confirmedTimeUnit; }

    /// What an alarm's value means under its mode. None for any other parameter.
    [[nodiscard]] AlarmKind alarmKind(const Parameter &parameter) const;
    /// Not so for an alarm's value while that is a segment or a time.
    [[nodiscard]] bool isTemperature(const Parameter &parameter) const;
    [[nodiscard]] int scale(const Parameter &parameter) const;
    /// Bounds that depend on registers that are not known are left out.
    [[nodiscard]] Range range(const Parameter &parameter) const;
    /// Checks range, choices and resolution.
    [[nodiscard]] Result<Raw> encode(const Parameter &parameter, double value) const;

    /// "98.7", with as many decimals as the register has; empty if there is no value.
    [[nodiscard]] QString number(const Parameter &parameter) const;
    [[nodiscard]] QString unit(const Parameter &parameter, TemperatureUnit temperature) const;
    /// "98.7 °C" or "6 (K)".
    [[nodiscard]] QString text(const Parameter &parameter, TemperatureUnit temperature) const;

private:
    [[nodiscard]] std::optional<double> named(const QString &name) const;
    [[nodiscard]] std::optional<double> unwrapped(const Parameter &parameter) const;

    ModelPtr m_model;
    Registers m_registers;
    std::optional<TimeUnit> m_confirmedTimeUnit;
};

} // namespace rampsoak
