#include "import/log_thousands.h"

#include <algorithm>
#include <utility>

namespace rampsoak::tables {

namespace {

/// Without any unit after it.
std::string_view digitsAndMarksOf(std::string_view cell)
{
    return cell.substr(0, cell.find_first_not_of("0123456789.,"));
}

/// Of "1,004" or "1.004.000", and 0 for any other form.
char groupingMarkOf(std::string_view number)
{
    const std::size_t first = number.find_first_of(".,");
    if (first == 0 || first > 3 || number.front() == '0' || (number.size() - first) % 4 != 0)
        return 0;
    for (std::size_t index = first; index < number.size(); ++index) {
        const bool isMark = number[index] == '.' || number[index] == ',';
        if ((index - first) % 4 == 0 ? number[index] != number[first] : isMark)
            return 0;
    }
    return number[first];
}

/// As from "995" to "1,004".
char markAcrossThousand(std::string_view below, std::string_view above)
{
    const bool isWholeHundreds = below.size() == 3 && below.find_first_of(".,") == std::string_view::npos;
    return isWholeHundreds && above.size() == 5 && above.front() == '1' ? groupingMarkOf(above) : '\0';
}

} // namespace

bool ThousandsMark::learnFrom(const std::array<std::string_view, 2> &cells, bool isTimeFine)
{
    if (isKnown())
        return false;
    for (std::size_t column = 0; column < cells.size() && !isKnown(); ++column) {
        const std::string_view number = m_hasDecimals.at(column) ? "" : digitsAndMarksOf(cells.at(column));
        if (number.empty())
            continue;
        const std::string_view last = std::exchange(m_last.at(column), number);
        m_hasDecimals.at(column) = number.find_first_of(".,") != std::string_view::npos && groupingMarkOf(number) == 0;
        const bool isBeyondDoubt = number.size() > std::string_view("999,999").size() || (column == 0 && isTimeFine);
        m_mark = isBeyondDoubt ? groupingMarkOf(number)
                               : std::max(markAcrossThousand(last, number), markAcrossThousand(number, last));
    }
    return isKnown();
}

std::string_view ThousandsMark::without(std::string_view cell)
{
    if (!isKnown() || groupingMarkOf(digitsAndMarksOf(cell)) != m_mark)
        return cell;
    m_digits = cell;
    std::erase(m_digits, m_mark);
    return m_digits;
}

} // namespace rampsoak::tables
