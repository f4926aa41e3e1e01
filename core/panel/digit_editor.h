// A value being changed with the arrow keys: one digit blinks, and the value never leaves its range.
#pragma once

#include "panel/digits.h"

namespace rampsoak {

class DigitEditor
{
public:
    /// `values` holds the parameter, and what its range depends on.
    DigitEditor(Values values, const Parameter &parameter, TemperatureUnit unit);

    /// To the next digit on the left, and from the first to the last.
    void shift();
    /// Adds 1 or -1 at the blinking digit, with carry, or takes the next choice.
    void step(int direction);

    [[nodiscard]] const Parameter &parameter() const { return *m_parameter; }
    /// The station as it would be with the edit.
    [[nodiscard]] const Values &values() const { return m_values; }
    [[nodiscard]] double value() const { return m_values.value(*m_parameter).value_or(0); }
    [[nodiscard]] bool isChanged() const { return m_values.raw(*m_parameter) != m_found; }
    [[nodiscard]] QString text() const;
    /// Bit 0 is the last digit. A choice blinks as a whole.
    [[nodiscard]] unsigned blinking() const;

private:
    [[nodiscard]] int decimals() const { return panelDecimals(m_values, *m_parameter, value()); }
    [[nodiscard]] int lowestPower() const;
    [[nodiscard]] int highestPower() const;
    [[nodiscard]] int power() const;
    [[nodiscard]] bool stepsThroughChoices() const;

    Values m_values;
    const Parameter *m_parameter;
    std::optional<Raw> m_found;
    Range m_range;
    int m_power; ///< The blinking digit is worth 10 to this power.
};

} // namespace rampsoak
