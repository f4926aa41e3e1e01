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

QByteArray SpreadsheetWriter::number(double value) const
{
    return QByteArray::number(value, 'f', QLocale::FloatingPointShortest).replace('.', m_hasDecimalComma ? ',' : '.');
}

QByteArray SpreadsheetWriter::line(const std::vector<Cell> &cells) const
{
    QByteArrayList texts;
    for (const Cell &cell : cells)
        texts << (std::holds_alternative<double>(cell) ? number(std::get<double>(cell))
                                                       : textCell(std::get<QString>(cell)).toUtf8());
    return texts.join(separator()) + "\r\n";
}

} // namespace rampsoak
