#include "recipe/quantities.h"

#include "base/number.h"
#include "recipe/recipe.h"

#include <QRegularExpression>

#include <cmath>

namespace rampsoak {

namespace {

constexpr qsizetype kLongestText = 120;
constexpr auto kHours = "(?<![a-z])(?:hours?|hrs?|h)(?![a-z])|小[時时]";
constexpr auto kMinutes = "(?<![a-z])(?:minutes?|mins?|m)(?![a-z])|分[鐘钟]|(?<!百)分";
constexpr auto kSeconds = "(?<![a-z])(?:seconds?|secs?|s)(?![a-z])|秒[鐘钟]?";

QString folded(const QString &text)
{
    // The ordinal sign and the ring are often typed for the degree sign.
    return text.left(kLongestText)
        .replace(u'º', u'°')
        .replace(u'˚', u'°')
        .normalized(QString::NormalizationForm_KC)
        .toLower()
        .trimmed();
}

bool take(QString &text, const QRegularExpression &pattern)
{
    const bool found = text.contains(pattern);
    text.replace(pattern, " ");
    return found;
}

Failure notA(const QString &what, const QString &text)
{
    return fail(ErrorKind::Input, fill(Tr::tr("%1 is not %2."), quoted(text.trimmed()), what));
}

/// An error speaks of the whole cell, unless it is that the number is ambiguous.
Result<double> numberIn(const Units &units, const QString &text, DecimalMark mark)
{
    return parseNumber(parseNumber(units.rest, QChar('.')) ? units.rest : text, mark);
}

Result<double> clockMinutes(const QRegularExpressionMatch &clock, std::optional<TimeStyle> style)
{
    const double asHours = (60 * clock.captured(1).toDouble()) + clock.captured(2).toDouble();
    if (clock.hasCaptured(3))
        return asHours + (clock.captured(3).toDouble() / 60);
    if (style == TimeStyle::Hours || style == TimeStyle::HoursMinutes || asHours == 0)
        return asHours;
    if (style == TimeStyle::MinutesSeconds)
        return asHours / 60;
    return fail(ErrorKind::WhichTimes,
                fill(Tr::tr("%1 could be hours and minutes, or minutes and seconds."), quoted(clock.captured())));
}

/// "1 h 30 min", "1h30" or "2小時30分"
std::optional<double> compoundMinutes(const QString &text)
{
    static const QRegularExpression hours(fill(R"(^([0-9]{1,5}) ?(?:%1) ?([0-5]?[0-9]) ?(?:%2)?$)", kHours, kMinutes));
    static const QRegularExpression minutes(
        fill(R"(^([0-9]{1,5}) ?(?:%1) ?([0-5]?[0-9]) ?(?:%2)$)", kMinutes, kSeconds));
    for (const auto &[pattern, scale] : {std::pair(&hours, 1.0), std::pair(&minutes, 1.0 / 60)}) {
        if (const QRegularExpressionMatch match = pattern->match(text); match.hasMatch())
            return ((60 * match.captured(1).toDouble()) + match.captured(2).toDouble()) * scale;
    }
    return std::nullopt;
}

Result<double> anyMinutes(const QString &text, std::optional<TimeStyle> style, DecimalMark mark)
{
    static const QRegularExpression clock(R"(^([0-9]{1,5}):([0-5][0-9])(?::([0-5][0-9]))?$)");
    if (const std::optional<double> compound = compoundMinutes(folded(text)))
        return *compound;
    const Units units = unitsIn(text);
    if (units.temperature || units.per || units.percent)
        return notA(Tr::tr("a time"), text);
    if (const QRegularExpressionMatch match = clock.match(units.rest); match.hasMatch())
        return clockMinutes(match, units.time == TimeStyle::Minutes ? TimeStyle::MinutesSeconds
                                                                    : (units.time ? units.time : style));
    RS_LET(number, numberIn(units, text, mark));
    const TimeStyle used = units.time.value_or(style.value_or(TimeStyle::Minutes));
    if (used == TimeStyle::HoursMinutes && number != 0)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 could be hours or minutes among times like 1:30."), quoted(text)),
                    Tr::tr("Write it like those, or with its unit."));
    if (used == TimeStyle::Seconds)
        return number / 60;
    return used == TimeStyle::Hours ? number * 60 : number;
}

} // namespace

Units unitsIn(const QString &text)
{
    const auto temperature = [](const char *letter, const char *words) {
        return QRegularExpression(
            fill(R"((?:°|(?<![a-z])deg(?:rees?)?\.?) ?%1(?![a-z])|%2|(?<![a-z])%1(?![a-z]))", letter, words));
    };
    const auto per = [](const QString &unit) {
        return QRegularExpression(fill(R"((?:/|(?<![a-z])per|每)[ _]?(?:%1))", unit));
    };
    static const QRegularExpression celsius = temperature("c", "celsius|centigrade|[攝摄]氏度?");
    static const QRegularExpression fahrenheit = temperature("f", "fahrenheit|[華华]氏度?");
    static const QRegularExpression degrees("°|(?<![a-z])deg(?:rees?)?(?![a-z])|(?<![溫温速長长])度");
    static const QRegularExpression perHour = per(QString(kHours) + "|[時时]");
    static const QRegularExpression perMinute = per(kMinutes);
    static const std::vector<std::pair<QRegularExpression, TimeStyle>> times{
        {QRegularExpression("(?<![a-z])(?:h+|hrs?|hours?):(?:mm?|mins?|minutes)(?::ss)?(?![a-z])|[時时]:分"),
         TimeStyle::HoursMinutes},
        {QRegularExpression("(?<![a-z])(?:mm?|min):(?:ss|sec)(?![a-z])|分:秒"), TimeStyle::MinutesSeconds},
        {QRegularExpression(kHours), TimeStyle::Hours},
        {QRegularExpression(kMinutes), TimeStyle::Minutes},
        {QRegularExpression(kSeconds), TimeStyle::Seconds}};

    Units units{folded(text)};
    if (take(units.rest, perHour))
        units.per = TimeStyle::Hours;
    else if (take(units.rest, perMinute))
        units.per = TimeStyle::Minutes;
    // Only one of each is taken, so that "°C/°F" leaves something behind and is not understood.
    if (take(units.rest, celsius))
        units.temperature = TemperatureUnit::Celsius;
    else if (take(units.rest, fahrenheit))
        units.temperature = TemperatureUnit::Fahrenheit;
    take(units.rest, degrees);
    for (const auto &[pattern, style] : times) {
        if (!units.time && take(units.rest, pattern))
            units.time = style;
    }
    units.percent = units.rest.contains('%');
    units.rest = units.rest.remove('%').trimmed();
    return units;
}

Result<Quantity> parseTemperature(const QString &text, DecimalMark mark)
{
    const Units units = unitsIn(text);
    RS_LET(number, numberIn(units, text, mark));
    if (units.time || units.per || units.percent)
        return notA(Tr::tr("a temperature"), text);
    if (std::abs(number) > Recipe::kHottest)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is out of range for any controller."), quoted(text)));
    return Quantity{number, units.temperature};
}

Result<double> parsePercent(const QString &text, DecimalMark mark)
{
    RS_LET(number, parseNumber(folded(text).remove('%'), mark));
    if (number < 0 || number > 100)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is out of range."), number), Tr::tr("Allowed: 0 to 100."));
    return number;
}

Result<double> parseMinutes(const QString &text, std::optional<TimeStyle> style, DecimalMark mark)
{
    RS_LET(minutes, anyMinutes(text, style, mark));
    if (minutes < 0)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is negative."), quoted(text)));
    if (minutes > Recipe::kLongestStep)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 is longer than the limit of %2 minutes."), quoted(text), Recipe::kLongestStep));
    return minutes;
}

Result<Rate> parseRate(const QString &text, bool perMinute, DecimalMark mark)
{
    constexpr double kFullRate = 9999;
    static const QRegularExpression full(R"(^(?:afap|asap|full(?: power)?|max|as fast as possible|全速|最快)\*?$)");
    const Units units = unitsIn(text);
    Rate rate{{}, units.per ? units.per == TimeStyle::Minutes : perMinute, units.temperature};
    if (folded(text).contains(full))
        return rate;
    RS_LET(number, numberIn(units, text, mark));
    if (units.time || units.percent || std::abs(number) > 10 * kFullRate)
        return notA(Tr::tr("a rate"), text);
    if (std::abs(number) != kFullRate)
        rate.perHour = number * (rate.givenPerMinute ? 60 : 1);
    return rate;
}

Result<TemperatureUnit> parseUnit(const QString &text)
{
    const Units units = unitsIn(text);
    if (!units.temperature || !units.rest.isEmpty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a temperature unit."), quoted(text)),
                    Tr::tr("Use C or F."));
    return *units.temperature;
}

Result<TimeStyle> parseTimeStyle(const QString &text)
{
    const Units units = unitsIn(text);
    if (!units.time || !units.rest.isEmpty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a way to write times."), quoted(text)),
                    Tr::tr("Use min, h, s, h:mm or m:ss."));
    return *units.time;
}

} // namespace rampsoak
