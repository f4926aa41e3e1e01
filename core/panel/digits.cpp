#include "panel/digits.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

const QString kDashes = "----";

Glyph glyphOf(QChar letter)
{
    constexpr std::array<Glyph, 10> kNumerals{0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f};
    // K, M, V, W and X have no true shape on seven segments. These are the usual stand-ins.
    constexpr std::array<Glyph, 26> kLetters{0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71, 0x3d, 0x76, 0x30,
                                             0x1e, 0x75, 0x38, 0x55, 0x54, 0x3f, 0x73, 0x67, 0x50,
                                             0x6d, 0x78, 0x3e, 0x1c, 0x1d, 0x49, 0x6e, 0x5b};
    const char plain = letter.toUpper().toLatin1();
    if (letter == 'o' || letter == 'i')
        return letter == 'o' ? 0x5c : 0x10;
    if (plain >= '0' && plain <= '9')
        return kNumerals.at(plain - '0');
    if (plain >= 'A' && plain <= 'Z')
        return kLetters.at(plain - 'A');
    return plain == '-' ? 0x40 : 0;
}

qsizetype digitCount(const QString &text)
{
    return text.size() - text.count('.');
}

} // namespace

int panelDecimals(const Values &values, const Parameter &parameter, double value)
{
    int decimals = static_cast<int>(std::ceil(std::log10(values.scale(parameter))));
    if (values.isTemperature(parameter))
        decimals = std::clamp<int>(values.raw(Role::Decimals).value_or(decimals), 0, kPanelDigits - 1);
    while (decimals > 0 && panelNumber(value, decimals) == kDashes)
        --decimals;
    return decimals;
}

QString panelNumber(double value, int decimals, bool padded)
{
    const double steps = std::round(std::abs(value) * std::pow(10, decimals));
    const QString sign = value < 0 && steps > 0 ? "-" : "";
    QString text = QString::number(steps / std::pow(10, decimals), 'f', decimals);
    const qsizetype room = kPanelDigits - digitCount(sign + text);
    if (room < 0)
        return kDashes;
    return sign + QString(padded ? room : 0, '0') + text;
}

QString panelText(const Values &values, const Parameter &parameter)
{
    const std::optional<double> value = values.value(parameter);
    if (!value)
        return kDashes;
    if (const Choice *choice = parameter.choice(values.raw(parameter).value_or(-1));
        choice != nullptr && !choice->spelling.isEmpty())
        return choice->spelling;
    return panelNumber(*value, panelDecimals(values, parameter, *value));
}

std::array<Glyph, kPanelDigits> glyphsOf(const QString &text)
{
    std::array<Glyph, kPanelDigits> glyphs{};
    qsizetype next = std::max<qsizetype>(0, kPanelDigits - digitCount(text));
    for (const QChar letter : text) {
        if (letter == '.' && next > 0)
            glyphs.at(next - 1) |= kDecimalPoint;
        else if (next < kPanelDigits)
            glyphs.at(next++) = glyphOf(letter);
    }
    return glyphs;
}

} // namespace rampsoak
