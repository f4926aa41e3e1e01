#include "import/log_time.h"

#include "import/log_heading.h"

#include <QRegularExpression>

#include <charconv>

namespace rampsoak::tables {

namespace {

constexpr double kLogDay = 86'400;

constexpr std::string_view kLogDigits = "0123456789";

QString textOfTime(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

/// A time with no colon, such as "14時05分", "2.05.00 PM" or "20260304T140500", is given them. A spreadsheet leaves out
/// midnight.
std::string withColons(std::string_view cell)
{
    static const std::array<std::pair<QRegularExpression, QString>, 6> forms{{
        {QRegularExpression(R"((\d+) ?[時时點点] ?(\d+) ?分 ?([\d.]+) ?秒)"), R"(\1:\2:\3)"},
        {QRegularExpression(R"((\d+) ?[時时點点] ?(\d+) ?分)"), R"(\1:\2)"},
        {QRegularExpression(R"(^(20\d{6})[T_ -]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)(?!\d))"), R"(\1 \2:\3:\4)"},
        {QRegularExpression(R"(^(20\d{6})[T_ -]?(\d\d)(\d\d)$)"), R"(\1 \2:\3)"},
        {QRegularExpression(R"((?<=\d[ T_])(\d\d?)[.-](\d\d)[.-](\d\d)(?!\d))"), R"(\1:\2:\3)"},
        {QRegularExpression(R"((?<![\d.])(\d\d?) ?([AaPp]\.?[Mm]\.?)$)"), R"(\1:00 \2)"},
    }};
    QString text = textOfTime(cell);
    for (const auto &[form, colons] : forms) {
        if (text.contains(form))
            return text.replace(form, colons).toStdString();
    }
    return std::string(cell) + " 0:00";
}

/// Where the hours begin. The first colon may part them from a year, as in "04/Mar/2026:14:05:00".
std::size_t startOfClock(std::string_view text)
{
    const std::size_t colon = text.find(':');
    const std::size_t start = text.substr(0, colon).find_last_not_of(kLogDigits) + 1;
    return start > 0 && colon - start == 4 ? colon + 1 : start;
}

/// Takes the hours, the minutes and any seconds from the front, and yields how many of them there were.
std::size_t takeClock(std::string_view &text, std::array<double, 3> &parts)
{
    for (std::size_t count = 0; count < parts.size();) {
        const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.,"));
        const std::optional<double> number = numberInLog(digits);
        if (!number)
            return 0;
        parts.at(count++) = *number;
        text.remove_prefix(digits.size());
        if (!text.starts_with(':'))
            return count;
        text.remove_prefix(1);
    }
    const bool hasMilliseconds = std::min(text.find_first_not_of(kLogDigits), text.size()) == 3;
    if (!hasMilliseconds)
        return 0;
    parts.back() += numberInLog(text.substr(0, 3)).value_or(0) / 1000;
    text.remove_prefix(3);
    return parts.size();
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
    const bool hasColon = text.find(':') != std::string_view::npos;
    if (const std::optional<double> seconds = hasColon ? std::nullopt : secondsOfNumber(text))
        return *seconds;
    const std::string spelled = hasColon ? std::string() : withColons(text);
    std::string_view rest = hasColon ? text : spelled;
    const std::string_view before = rest.substr(0, startOfClock(rest));
    rest.remove_prefix(before.size());
    std::array<double, 3> parts{};
    const std::size_t count = takeClock(rest, parts);
    auto &[hours, minutes, seconds] = parts;
    if (count < 2 || !takeDate(before, rest) || (m_date.hasDay() && hours > 24))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a time."), quoted(textOfTime(text))),
                    Tr::tr("Write it like 90, 14:05:00, \"2026-03-04 14:05\" or \"4 Mar 2026 2:05 PM\"."));
    const bool isInHours = count == 3 || !before.empty() || !rest.empty() || m_unit == 3600;
    if (!isInHours && m_unit != 60)
        return fail(ErrorKind::Input, Tr::tr("Its times could be hours and minutes, or minutes and seconds."),
                    Tr::tr("Add --times h:mm or --times m:ss."));
    if (m_date.isAfternoon && hours < 13)
        hours = std::fmod(hours, 12) + (*m_date.isAfternoon ? 12 : 0);
    const double time = (kLogDay * m_date.elapsedDays) + ((isInHours ? 60 : 1) * ((60 * hours) + minutes)) + seconds;
    return (kLogDay * m_days) + pastMidnights(time - m_date.zoneSeconds.value_or(0));
}

std::optional<double> LogClock::secondsOfNumber(std::string_view text)
{
    constexpr double kLatestInSeconds = 1e11; // A larger number is milliseconds since 1970, or a finer unit still.
    std::optional<double> number = numberInLog(text);
    const bool isDateInDigits = text.starts_with("20") && (text.size() == 12 || text.size() == 14) &&
                                text.find_first_not_of(kLogDigits) == std::string_view::npos;
    if (!number || (isDateInDigits && m_unit.value_or(1) >= 1))
        return std::nullopt;
    if (const std::string_view suffix = text.substr(text.find_last_of("0123456789.") + 1); !suffix.empty()) {
        if (suffix != m_suffix)
            m_suffixUnit = timeUnitIn(textOfTime(m_suffix = suffix));
        return m_suffixUnit ? std::optional(*number * *m_suffixUnit) : std::nullopt;
    }
    m_hasAssumedSeconds = m_hasAssumedSeconds || (!m_unit && *number <= kLatestInSeconds);
    if (*number <= kLatestInSeconds || m_unit.value_or(1) < 1)
        return *number * m_unit.value_or(1);
    while (*number > kLatestInSeconds)
        *number /= 1000;
    return number;
}

bool LogClock::takeDate(std::string_view before, std::string_view after)
{
    if (before == m_before && after == m_after)
        return true;
    const std::optional<LogDate> date = logDateAround(textOfTime(before), textOfTime(after));
    if (!date)
        return false;
    if (date->hasDay()) {
        const std::optional<qint64> days = m_lastDay ? date->daysSince(*m_lastDay) : 0;
        if (!days)
            return false;
        m_days += double(*days);
        m_lastDay = date;
    }
    m_before = before;
    m_after = after;
    m_date = *date;
    return true;
}

/// A time of day with no date may have passed midnight. An elapsed time that starts again has not.
double LogClock::pastMidnights(double time)
{
    constexpr double kNearZero = 600;
    m_isFromZero = m_lastTime ? m_isFromZero : time < kNearZero;
    const double last = std::exchange(m_lastTime, time).value_or(time);
    const bool isElapsed = std::max(last, time) > kLogDay || (m_isFromZero && last - time < kLogDay - 3600);
    if (m_date.hasDay())
        m_midnights = 0;
    else if (std::abs(time - last) > kLogDay / 2 && (!isElapsed || m_date.zoneSeconds))
        m_midnights += time < last ? 1 : -1;
    return (kLogDay * m_midnights) + time;
}

} // namespace rampsoak::tables
