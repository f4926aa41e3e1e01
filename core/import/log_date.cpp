#include "import/log_date.h"

#include <QLocale>
#include <QRegularExpression>

namespace rampsoak::tables {

namespace {

QRegularExpression datePattern(const char *pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::UseUnicodePropertiesOption);
}

QRegularExpressionMatch takeFromDate(QString &text, const QRegularExpression &pattern)
{
    const QRegularExpressionMatch match = pattern.match(text);
    if (match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(), ' ');
    return match;
}

/// From 1, and 0 for any other word. A name may be cut short, as in "Sept" and "Thur".
int numberOfName(const QString &word, QString (QLocale::*nameOf)(int, QLocale::FormatType) const, int count)
{
    static const std::array<QLocale, 3> locales{QLocale(QLocale::English), QLocale(QLocale::German),
                                                QLocale(QLocale::French)};
    for (const QLocale &locale : locales) {
        for (int number = 1; number <= count; ++number) {
            if ((locale.*nameOf)(number, QLocale::ShortFormat).toLower().remove('.') == word ||
                (word.size() >= 3 && (locale.*nameOf)(number, QLocale::LongFormat).toLower().startsWith(word)))
                return number;
        }
    }
    return 0;
}

/// Only differences count, so of a zone's name it matters only whether it is one of daylight saving.
std::optional<int> takeZone(QString &after)
{
    static const QRegularExpression offset = datePattern(R"(^\s*(?:utc|gmt)?\s*([+-])(\d\d?):?(\d\d)?\b(\s*\(.*\))?)");
    static const QRegularExpression name =
        datePattern(R"(\b(?:([a-z]{1,2}dt|[cew]est|bst|mesz)|[a-z]{1,3}st|[cew]et|mez|hkt|sgt|gmt|utc|z)\b)");
    const QRegularExpressionMatch given = takeFromDate(after, offset);
    const QRegularExpressionMatch named = takeFromDate(after, name);
    if (given.hasMatch())
        return (given.captured(1) == "+" ? 60 : -60) * ((60 * given.captured(2).toInt()) + given.captured(3).toInt());
    return named.hasMatch() ? std::optional(named.hasCaptured(1) ? 3600 : 0) : std::nullopt;
}

/// `month` is 0 where it is among the numbers.
std::array<QDate, 3> readingsOf(const QStringList &numbers, int month)
{
    const auto dateOf = [&](int yearAt, int monthNumber, int dayAt) {
        const int year = numbers[yearAt].toInt();
        return QDate(year < 100 ? 2000 + year : year, monthNumber, numbers[dayAt].toInt());
    };
    if (month == 0 && numbers.size() == 1 && numbers[0].size() == 5) // As a spreadsheet counts days.
        return {QDate(1899, 12, 30).addDays(numbers[0].toInt())};
    if (numbers.size() != (month > 0 ? 2 : 3))
        return {};
    if (month > 0)
        return {dateOf(1, month, 0), QDate(), dateOf(0, month, 1)};
    return {dateOf(2, numbers[1].toInt(), 0), dateOf(2, numbers[0].toInt(), 1), dateOf(0, numbers[1].toInt(), 2)};
}

} // namespace

bool LogDate::hasDay() const
{
    return std::ranges::any_of(readings, [](QDate one) { return one.isValid(); });
}

std::optional<qint64> LogDate::daysSince(const LogDate &last) const
{
    constexpr double kLeapYear = 366;
    std::optional<qint64> nearest;
    for (std::size_t index = 0; index < readings.size(); ++index) {
        const QDate from = last.readings.at(index);
        const QDate to = readings.at(index);
        qint64 days = from.daysTo(to);
        if (!hasYear) { // It may pass New Year, and has a 29 February only where it shows one.
            const QDate leapDay(to.year(), 2, 29);
            days -= from < leapDay && leapDay < to && days < kLeapYear / 2 ? 1 : 0;
            days = qint64(std::remainder(days, kLeapYear));
        }
        if (from.isValid() && to.isValid() && std::abs(days) <= std::abs(nearest.value_or(days)))
            nearest = days;
    }
    return nearest;
}

std::optional<LogDate> logDateAround(QString before, QString after)
{
    static const QRegularExpression half =
        datePattern(R"((?<!\pL)([ap])\.? ?m\b\.?|上午|早上|凌晨|午前|(下午|晚上|午後))");
    static const QRegularExpression days = datePattern(R"(^(\d{1,4})\s*(\.|d|days?,?|天)\s*$)");
    static const QRegularExpression filler = datePattern(
        R"((星期|[週周]).|\([一二三四五六日月火水木金土]\)|[年月日號号]|(?<=\d)(st|nd|rd|th|er|t)(?!\pL)|\b(at|of|um|uhr|à)\b)");
    static const QRegularExpression compact = datePattern(R"((?<!\d)(\d{4})(\d\d)(\d\d)(?!\d))");
    static const QRegularExpression part = datePattern(R"(\d+|\pL+|[^\s,.:/_()@-])");
    for (QString *text : {&before, &after})
        *text = text->normalized(QString::NormalizationForm_KC).toLower();
    LogDate date;
    for (QString *text : {&before, &after}) {
        if (const QRegularExpressionMatch match = takeFromDate(*text, half); match.hasMatch())
            date.isAfternoon = match.captured(1) == "p" || match.hasCaptured(2);
    }
    date.zoneSeconds = takeZone(after);
    date.elapsedDays = takeFromDate(before, days).captured(1).toInt();
    QString text = before + ' ' + after;
    text.replace(filler, " ").replace(compact, R"(\1 \2 \3)");
    if (text.trimmed().isEmpty())
        return date;
    QStringList numbers;
    int month = 0;
    for (const QRegularExpressionMatch &match : part.globalMatch(text)) {
        const QString word = match.captured();
        if (word.front().isDigit())
            numbers << word;
        else if (const int named = numberOfName(word, &QLocale::monthName, 12))
            month = named; // The last, as the French "mar." before it is a Tuesday.
        else if (numberOfName(word, &QLocale::dayName, 7) == 0)
            return std::nullopt;
    }
    date.hasYear = numbers.size() != (month > 0 ? 1 : 2);
    date.readings = readingsOf(date.hasYear ? numbers : numbers << "2000", month);
    return date.hasDay() ? std::optional(date) : std::nullopt;
}

} // namespace rampsoak::tables
