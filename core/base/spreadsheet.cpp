#include "base/spreadsheet.h"

#include "base/text.h"

#include <algorithm>

namespace rampsoak {

namespace {

QString textCell(QString text)
{
    const QString trimmed = text.trimmed();
    if (!trimmed.isEmpty() && QStringLiteral("=+-@").contains(trimmed.front()))
        text.prepend('\'');
    // Both separators, as the spreadsheet that opens the file may expect the other.
    if (std::ranges::any_of(text, [](QChar letter) { return QStringLiteral("\",;\t\r\n").contains(letter); }))
        text = '"' + text.replace('"', "\"\"") + '"';
    return text;
}

} // namespace

SpreadsheetWriter::SpreadsheetWriter(const QLocale &locale) : m_hasDecimalComma(locale.decimalPoint() == ",") {}

QByteArray SpreadsheetWriter::line(const std::vector<Cell> &cells) const
{
    QStringList texts;
    for (const Cell &cell : cells) {
        if (const double *number = std::get_if<double>(&cell))
            texts << plainNumber(*number).replace('.', m_hasDecimalComma ? ',' : '.');
        else
            texts << textCell(std::get<QString>(cell));
    }
    return texts.join(m_hasDecimalComma ? ';' : ',').toUtf8() + "\r\n";
}

} // namespace rampsoak
