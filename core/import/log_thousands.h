// Tells whether the mark in a log's "1,004" groups thousands, as a spreadsheet shows whole numbers, or is a decimal
// mark.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace rampsoak::tables {

class ThousandsMark
{
public:
    /// For the time and the PV of each row, in their order. A column proves the mark where it passes 1000 with no
    /// decimals so far, or has it twice in a number. So does a time in milliseconds or less with no decimals so far, as
    /// "2,000" is no 2 ms. Yields whether this row has just proved it.
    bool learnFrom(const std::array<std::string_view, 2> &cells, bool isTimeFine);
    [[nodiscard]] bool isKnown() const { return m_mark != 0; }
    /// Valid until the next call.
    std::string_view without(std::string_view cell);

private:
    char m_mark = 0;
    std::array<std::string_view, 2> m_last;
    std::array<bool, 2> m_hasDecimals{};
    std::string m_digits;
};

} // namespace rampsoak::tables
