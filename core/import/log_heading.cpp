#include "import/log_heading.h"

#include <QRegularExpression>

namespace rampsoak::tables {

namespace {

/// Of a column's heading, in small letters and with spaces between its words.
struct LogWords {
    int LogHeading::*column;
    const char *pattern;
};

/// The first that fits a heading gives its role, and of two headings with one role, the one that fits earlier is taken.
constexpr std::array<LogWords, 15> kLogWords{{
    {&LogHeading::cooling, R"(\b(mv 1|out 2|cool\w*|valve|kühl\w*|ventil)\b|冷[卻却]|[閥阀])"},
    {&LogHeading::station, R"(^station$)"},
    {&LogHeading::bus, R"(^bus$)"},
    {&LogHeading::quality, R"(^quality$)"},
    {&LogHeading::unitOfRow, R"(^unit$)"},
    {nullptr, R"(\b(pv 2|local time|ambient|room|cold junction|error|segment)\b|室[溫温])"},
    {&LogHeading::sv, R"(\b(sv|sp|set ?point|set ?temp\w*|set ?value|target|soll\w*|consigne)\b|[設设]定|目[標标])"},
    {&LogHeading::pv, R"(\b(pv|process value|ist\w*|measured|actual)\b|[測测]量|[實实][際际])"},
    {&LogHeading::mv, R"(\b(mv|op|out|output|duty|stell\w*)\b|[輸输]出)"},
    {&LogHeading::time,
     R"(\b(time\w*|datetime|elapsed|runtime|zeit\w*|uhrzeit|temps|seconds?|secs?|minutes?|hours?|millis\w*|ms)\b|[時时][間间刻]|^秒|^分)"},
    {&LogHeading::date, R"(\b(date|datum)\b|日期)"},
    {&LogHeading::mv, R"(\b(power|heat\w*|leistung|puissance|pid|q 1|q|u)\b|功率)"},
    {&LogHeading::pv, R"(\b(temp\w*|t 1|tc( 1)?|thermocouple|kiln|furnace|oven)\b|[溫温]度|[爐炉][溫温]|^t °)"},
    {&LogHeading::time, R"(^(t|s|min|h)\b(?! \d))"},
    {&LogHeading::mv, R"(%)"},
}};

bool logHas(const QString &words, const char *pattern)
{
    thread_local std::map<const char *, QRegularExpression> compiled;
    const auto [entry, isNew] = compiled.try_emplace(pattern);
    if (isNew)
        entry->second = QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::UseUnicodePropertiesOption);
    return words.contains(entry->second);
}

QString logWordsOf(QString heading)
{
    static const QRegularExpression joints(R"((?<=[a-z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=\d)|[_()\[\]/,.:-])");
    return heading.normalized(QString::NormalizationForm_KC).replace(joints, " ").toLower().simplified();
}

/// Our export with a column for each pen heads them like "PV Kilns/3 Name (°C)".
Result<QStringList> pensOf(QStringList cells, std::optional<int> station)
{
    static const QRegularExpression pen(R"(^(PV2?|SV|MV1?) (.*?/(\d+))\b.*(\(.*\))$)");
    QStringList places;
    for (QString &cell : cells) {
        const QRegularExpressionMatch match = pen.match(cell);
        if (!match.hasMatch())
            continue;
        const bool isChosen = match.captured(3).toInt() == station.value_or(match.captured(3).toInt());
        cell = isChosen ? match.captured(1) + ' ' + match.captured(4) : QString();
        if (isChosen && !places.contains(match.captured(2)))
            places << match.captured(2);
    }
    if (places.size() > 1)
        return fail(ErrorKind::Input, fill(Tr::tr("It has several stations: %1."), places.join(", ")),
                    Tr::tr("Choose it with --station."));
    return cells;
}

} // namespace

Result<std::optional<LogHeading>> logHeadingIn(const QStringList &cells, std::optional<int> station)
{
    RS_LET(own, pensOf(cells, station));
    LogHeading heading{static_cast<int>(own.size())};
    QStringList words;
    std::ranges::transform(own, std::back_inserter(words), logWordsOf);
    for (const LogWords &role : kLogWords) {
        for (int column = 0; column < words.size(); ++column) {
            if (!logHas(words[column], role.pattern))
                continue;
            words[column].clear();
            if (role.column != nullptr && heading.*role.column < 0)
                heading.*role.column = column;
            else if (role.column == &LogHeading::pv || role.column == &LogHeading::mv)
                heading.notes << fill(Tr::tr("The column %1 is read, and %2 is not. Use --columns for another choice."),
                                      quoted(cells[heading.*role.column]), quoted(cells[column]));
        }
    }
    if (heading.time < 0)
        heading.time = std::exchange(heading.date, -1);
    if (heading.time < 0 || heading.pv < 0 || heading.mv < 0)
        return std::nullopt;
    if (logHas(logWordsOf(own[heading.mv]), R"(\s(kw|w|watts?|ma|a|amps?|v|volts?)$)"))
        return fail(ErrorKind::Input, fill(Tr::tr("The column %1 is not in %."), quoted(cells[heading.mv])),
                    Tr::tr("Give it in % of full power."));
    takeLogUnits(heading, own);
    return heading;
}

Result<LogHeading> logHeadingFor(const QString &roles)
{
    const std::map<QString, int LogHeading::*> known{{"date", &LogHeading::date}, {"time", &LogHeading::time},
                                                     {"pv", &LogHeading::pv},     {"sv", &LogHeading::sv},
                                                     {"mv", &LogHeading::mv},     {"output", &LogHeading::mv}};
    LogHeading heading;
    for (const QString &role : roles.toLower().remove(' ').split(',')) {
        if (known.contains(role))
            heading.*known.at(role) = heading.count;
        else if (role != "ignore")
            heading.time = -2;
        ++heading.count;
    }
    if (heading.time < 0 || heading.pv < 0 || heading.mv < 0)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 does not name a log's columns."), quoted(roles)),
                    Tr::tr("Give time, pv and mv, and for the others date, sv or ignore."));
    heading.count = 0; // There may be more.
    return heading;
}

void takeLogUnits(LogHeading &heading, const QStringList &cells)
{
    const QString time = logWordsOf(cells.value(heading.time));
    for (const auto &[pattern, seconds] : {std::pair(R"(\b(ms|millis\w*)\b|毫秒)", 0.001),
                                           {R"(\b(s|secs?|sek\w*|seconds?)\b|秒)", 1.0},
                                           {R"(\b(mins?|minut\w*)\b|分)", 60.0},
                                           {R"(\b(h|hrs?|hours?|std|stunden)\b|小[時时])", 3600.0}}) {
        if (!heading.timeUnit && logHas(time, pattern))
            heading.timeUnit = seconds;
    }
    const QString pv = logWordsOf(cells.value(heading.pv));
    if (logHas(pv, R"((\b|deg)f$|fahrenheit|[華华]氏)"))
        heading.unit = TemperatureUnit::Fahrenheit;
    else if (logHas(pv, R"((\b|deg)c$|celsius|[攝摄]氏)"))
        heading.unit = TemperatureUnit::Celsius;
}

} // namespace rampsoak::tables
