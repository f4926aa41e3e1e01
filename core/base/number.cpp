#include "base/number.h"

#include <QRegularExpression>

namespace rampsoak {

namespace {

constexpr qsizetype kLongestNumber = 40;

/// Full-width digits, no-break spaces and the typographic minus become their plain forms.
QString tidied(const QString &text)
{
    return text.left(kLongestNumber + 1).normalized(QString::NormalizationForm_KC).replace(u'−', '-').trimmed();
}

std::optional<double> readWith(QChar mark, QString text)
{
    const auto grammar = [](const QString &decimal, const QString &group) {
        return QRegularExpression(fill(R"(^[+-]?(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[%2 '’][0-9]{3})+)(?:[%1][0-9]*)?|)"
                                       R"([%1][0-9]+)(?:[eE][+-]?[0-9]{1,2})?$)",
                                       decimal, group));
    };
    static const QRegularExpression withPoint = grammar(".", ",");
    static const QRegularExpression withComma = grammar(",", ".");
    if (text.size() > kLongestNumber || !(mark == '.' ? withPoint : withComma).match(text).hasMatch())
        return std::nullopt;
    text.remove(mark == '.' ? ',' : '.').remove(' ').remove('\'').remove(u'’');
    return text.replace(',', '.').toDouble();
}

} // namespace

std::optional<QChar> provenDecimalMark(const QString &text)
{
    const bool point = readWith('.', tidied(text)).has_value();
    if (point == readWith(',', tidied(text)).has_value())
        return std::nullopt;
    return QChar(point ? '.' : ',');
}

Result<double> parseNumber(const QString &text, std::optional<QChar> decimalMark)
{
    const std::optional<double> point = readWith('.', tidied(text));
    const std::optional<double> comma = readWith(',', tidied(text));
    if (point && comma && *point != *comma) {
        if (decimalMark)
            return *decimalMark == '.' ? *point : *comma;
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 could mean %2 or %3."), quoted(text.trimmed()), std::min(*point, *comma),
                         std::max(*point, *comma)),
                    Tr::tr("Write it without a thousands separator, or with one more decimal."));
    }
    if (point)
        return *point;
    if (comma)
        return *comma;
    return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a number."), quoted(text.trimmed())));
}

} // namespace rampsoak
