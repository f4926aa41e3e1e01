#include "panel/digit_editor.h"

#include "model/limits.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

constexpr double kLowestShown = -999;
constexpr double kHighestShown = 9999;

} // namespace

DigitEditor::DigitEditor(Values values, const Parameter &parameter, TemperatureUnit unit)
    : m_values(std::move(values)), m_parameter(&parameter), m_found(m_values.raw(parameter)),
      m_range(editRange(m_values, parameter, unit)), m_power(lowestPower())
{
    m_range = {std::max(m_range.min, kLowestShown), std::min(m_range.max, kHighestShown)};
    if (parameter.segment > 0) // A separator is 0, whatever LSP is.
        m_range.min = std::min(m_range.min, 0.0);
}

bool DigitEditor::stepsThroughChoices() const
{
    return m_parameter->hasFixedChoices() ||
           (!m_parameter->choices.empty() && !m_parameter->choices.front().spelling.isEmpty());
}

/// DP may show more decimals than the register has.
int DigitEditor::lowestPower() const
{
    return -std::min(decimals(), static_cast<int>(std::floor(std::log10(m_values.scale(*m_parameter)))));
}

int DigitEditor::highestPower() const
{
    return std::max(lowestPower(), kPanelDigits - 1 - decimals() - (value() < 0 ? 1 : 0));
}

int DigitEditor::power() const
{
    return std::clamp(m_power, lowestPower(), highestPower());
}

void DigitEditor::shift()
{
    m_power = power() == highestPower() ? lowestPower() : power() + 1;
}

void DigitEditor::step(int direction)
{
    if (stepsThroughChoices()) {
        const std::vector<Choice> &choices = m_parameter->choices;
        const auto now = std::ranges::find(choices, int(value()), &Choice::value);
        const auto index = now == choices.end() ? 0 : (now - choices.begin()) + direction;
        m_values.set(*m_parameter,
                     static_cast<Raw>(choices.at(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(choices) - 1)).value));
        return;
    }
    // It is rounded to the digits in view, so that what SET writes is what the display shows.
    const double wanted =
        std::clamp(value() + (direction * std::pow(10, power())), m_range.min, std::max(m_range.min, m_range.max));
    const double grid =
        std::min<double>(m_values.scale(*m_parameter), std::pow(10, panelDecimals(m_values, *m_parameter, wanted)));
    const double lowest = std::ceil((m_range.min * grid) - kTolerance);
    const double highest = std::floor((m_range.max * grid) + kTolerance);
    if (lowest <= highest)
        m_values.set(*m_parameter, static_cast<Raw>(std::lround(std::clamp(std::round(wanted * grid), lowest, highest) /
                                                                grid * m_values.scale(*m_parameter))));
}

QString DigitEditor::text() const
{
    return stepsThroughChoices() ? panelText(m_values, *m_parameter) : panelNumber(value(), decimals(), true);
}

unsigned DigitEditor::blinking() const
{
    return stepsThroughChoices() ? (1U << kPanelDigits) - 1 : 1U << (power() + decimals());
}

} // namespace rampsoak
