// Writes rows as a CSV file that a spreadsheet opens rightly where the user lives.
#pragma once

#include <QLocale>

#include <variant>
#include <vector>

namespace rampsoak {

using Cell = std::variant<QString, double>;

class SpreadsheetWriter
{
public:
    /// Where the locale has a decimal comma, so has the file, with semicolons between its cells.
    explicit SpreadsheetWriter(const QLocale &locale = {});

    /// What a file begins with, so that it is taken as UTF-8.
    static QByteArray start() { return "\xEF\xBB\xBF"; }
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    [[nodiscard]] QByteArray line(const std::vector<Cell> &cells) const;

    [[nodiscard]] char separator() const { return m_hasDecimalComma ? ';' : ','; }
    [[nodiscard]] QByteArray number(double value) const;

private:
    bool m_hasDecimalComma;
};

} // namespace rampsoak
