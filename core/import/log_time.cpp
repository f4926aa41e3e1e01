#include "import/log_time.h"

#include "base/text.h"

#include <QRegularExpression>

#include <charconv>

namespace rampsoak::tables {

namespace {

constexpr double kLogDay = 86'400;

Failure notATime(std::string_view text)
{
    return fail(ErrorKind::Input,
                fill(Tr::tr("%1 is not a time."), quoted(QString::fromUtf8(text.data(), qsizetype(text.size())))));
}

/// Takes the number at the front, and `after` too if that comes next.
std::optional<double> takeNumber(std::string_view &text, char after = 0)
{
    const std::size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
    const std::optional<double> number = numberInLog(text.substr(0, end));
    text.remove_prefix(end < text.size() && text[end] == after ? end + 1 : end);
    return number;
}

/// What to add for "PM" or a zone such as "+01:00". Nothing for any other text.
std::optional<double> correctionFor(std::string_view text, double hours)
{
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    if (text.empty() || text == "Z" || text == "z" || text == "UTC")
        return 0;
    if (text.size() == 2 && (text[1] == 'M' || text[1] == 'm'))
        return (text[0] == 'P' || text[0] == 'p' ? 12 * 3600 : 0) - (hours == 12 ? 12 * 3600 : 0);
    const double sign = text[0] == '+' ? -1 : 1;
    const bool isZone = text[0] == '+' || text[0] == '-';
    text.remove_prefix(1);
    const std::optional<double> first = isZone ? takeNumber(text, ':') : std::nullopt;
    if (!first)
        return std::nullopt;
    return sign * 60 *
           (*first >= 100 ? (60 * std::floor(*first / 100)) + std::fmod(*first, 100)
                          : (60 * *first) + takeNumber(text).value_or(0));
}

/// "1 004" with any kind of space, or "1'004", is grouped beyond doubt.
std::string withoutGroupSpaces(std::string_view text)
{
    const auto isDigitAt = [&](std::size_t index) {
        return index < text.size() && text[index] >= '0' && text[index] <= '9';
    };
    std::string kept;
    for (std::size_t index = 0; index < text.size(); ++index) {
        for (const std::string_view space : {" ", "'", "\u00a0", "\u202f", "\u2019", "\xa0"}) {
            const std::size_t next = index + space.size();
            if (index > 0 && isDigitAt(index - 1) && text.substr(index).starts_with(space) && isDigitAt(next) &&
                isDigitAt(next + 1) && isDigitAt(next + 2) && !isDigitAt(next + 3))
                index = next;
        }
        kept += text[index];
    }
    return kept;
}

std::optional<double> ungroupedNumberIn(std::string_view text)
{
    std::array<char, 40> digits{};
    const bool hasMinusSign = text.starts_with("−");
    text.remove_prefix(hasMinusSign ? 3 : text.starts_with('+') ? 1 : 0);
    if (text.size() >= digits.size())
        return std::nullopt;
    // Of two kinds of mark, the first groups thousands.
    const std::size_t comma = text.rfind(',');
    const std::size_t point = text.rfind('.');
    const bool hasBoth = comma != std::string_view::npos && point != std::string_view::npos;
    char *end = std::ranges::remove_copy(text, digits.begin(), !hasBoth ? '\0' : comma < point ? ',' : '.').out;
    std::replace(digits.data(), end, ',', '.');
    double number = 0;
    const auto [rest, error] = std::from_chars(digits.data(), end, number);
    const bool isOnlyUnitLeft =
        std::none_of(rest, static_cast<const char *>(end), [](char letter) { return letter >= '-' && letter <= ':'; });
    if (error != std::errc() || !isOnlyUnitLeft || !std::isfinite(number))
        return std::nullopt;
    return hasMinusSign ? -number : number;
}

} // namespace

std::optional<double> numberInLog(std::string_view text)
{
    constexpr std::size_t kLongestGrouped = 60;
    const std::optional<double> number = ungroupedNumberIn(text);
    return number || text.size() > kLongestGrouped ? number : ungroupedNumberIn(withoutGroupSpaces(text));
}

Result<double> LogClock::secondsOf(std::string_view text)
{
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        constexpr double kLatestInSeconds = 1e11; // A larger number is milliseconds since 1970.
        if (const std::optional<double> number = numberInLog(text))
            return *number * (*number > kLatestInSeconds ? 0.001 : m_unit);
        return daysOf(text).map([](double days) { return days * kLogDay; }); // A spreadsheet leaves out midnight.
    }
    const std::size_t split = text.substr(0, colon).find_last_of(" T_");
    const bool hasDate = split != std::string_view::npos;
    RS_LET(days, hasDate ? daysOf(text.substr(0, split)) : Result<double>(0));
    RS_LET(time, timeOfDay(text.substr(hasDate ? split + 1 : 0), hasDate));
    if (hasDate)
        return (days * kLogDay) + time;
    if (const double step = time - std::exchange(m_lastTime, time).value_or(time); std::abs(step) > kLogDay / 2)
        m_days += step < 0 ? 1 : -1;
    return (m_days * kLogDay) + time;
}

/// Whether the day or the month comes first matters only where the date changes, and then the nearer reading is right.
Result<double> LogClock::daysOf(std::string_view date)
{
    if (date == m_date && !date.empty())
        return m_days;
    static const QRegularExpression form(R"(^(\d{1,4})\D{1,2}(\d\d?)\D{1,2}(\d{1,4})\D?\s*$)");
    const QRegularExpressionMatch match = form.match(QString::fromUtf8(date.data(), qsizetype(date.size())));
    const int first = match.captured(1).toInt();
    const int second = match.captured(2).toInt();
    const int third = match.captured(3).toInt();
    const int year = third < 100 ? 2000 + third : third;
    std::vector<QDate> readings{QDate(year, second, first), QDate(year, first, second)};
    if (first > 31)
        readings = {QDate(first, second, third), QDate()};
    if (!readings[0].isValid() && !readings[1].isValid())
        return notATime(date);
    std::optional<qint64> nearest;
    for (std::size_t index = 0; index < m_readings.size(); ++index) {
        const qint64 days = m_readings[index].daysTo(readings[index]);
        if (m_readings[index].isValid() && readings[index].isValid() &&
            std::abs(days) <= std::abs(nearest.value_or(days)))
            nearest = days;
    }
    if (!nearest && !m_readings.empty())
        return notATime(date);
    m_date = date;
    m_readings = readings;
    return m_days += double(nearest.value_or(0));
}

Result<double> LogClock::timeOfDay(std::string_view text, bool hasDate)
{
    std::string_view rest = text;
    const bool hasSeconds = std::ranges::count(text.substr(0, text.find_first_of("+-")), ':') == 2;
    const std::optional<double> hours = takeNumber(rest, ':');
    const std::optional<double> minutes = takeNumber(rest, ':');
    const std::optional<double> seconds = hasSeconds ? takeNumber(rest) : 0;
    const std::optional<double> correction = correctionFor(rest, hours.value_or(0));
    if (!hours || !minutes || !seconds || !correction)
        return notATime(text);
    const std::optional<double> unit = hasSeconds || hasDate || !rest.empty() ? 3600 : m_pairUnit;
    if (!unit)
        return fail(ErrorKind::Input, Tr::tr("Its times could be hours and minutes, or minutes and seconds."),
                    Tr::tr("Add --times h:mm or --times m:ss."));
    return (*unit * (*hours + (*minutes / 60))) + *seconds + *correction;
}

} // namespace rampsoak::tables
