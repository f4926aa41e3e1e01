#include "import/log_heading.h"

#include <QRegularExpression>

namespace rampsoak::tables {

namespace {

/// Of a column's heading, in small letters and with spaces between its words.
struct LogWords {
    int LogHeading::*column;
    const char *pattern;
};

constexpr const char *kLogPercent = R"(%|\b(percent\w*|pct|prozent)\b|百分比)";
/// What is measured outranks the other words: "Heater temperature" and "Fan PWM" are no outputs.
constexpr const char *kNoLogOutput =
    R"((\b(temp\w*|tc|thermocouple)( \d)?( (deg ?)?[cf])?|°[cf]|[溫温]度|\b(current|voltage|mode))$|)"
    R"(\b(fan|alarm|limit|humidity|rh|o 2|oxygen|progress|battery)\b|[濕湿]度)";

/// The first that fits a heading gives its role, and of two headings with one role, the one that fits earlier is taken.
constexpr std::array<LogWords, 19> kLogWords{{
    {&LogHeading::cooling, R"(\b(mv 1|out 2|cool\w*|valve|kühl\w*|ventil)\b|冷[卻却]|[閥阀])"},
    {&LogHeading::station, R"(^station$)"},
    {&LogHeading::firing, R"(^(firing|run|batch|cycle|brand|charge)( (no|nr|number|id|#))?$|^([爐炉批]次|批[號号])$)"},
    {&LogHeading::bus, R"(^bus$)"},
    {&LogHeading::quality, R"(^quality$)"},
    {&LogHeading::unitOfRow, R"(^unit$)"},
    {nullptr, R"(\b(pv 2|local time|ambient|room|cold junction|error|segment)\b|室[溫温])"},
    {&LogHeading::sv, R"(\b(sv|sp|set ?point|set ?temp\w*|set ?value|target|soll\w*|consigne)\b|[設设]定|目[標标])"},
    {&LogHeading::pv, R"(\b(pv|process value|ist\w*|measured|actual)\b|[測测]量|[實实][際际])"},
    {&LogHeading::mv, R"(\b(mv|op|out|output|duty\w*|stell\w*|manipulated)\b|[輸输]出|操作量|[占佔]空比)"},
    {&LogHeading::time,
     R"(\b(time\w*|datetime|elapsed|runtime|zeit\w*|uhrzeit|temps|seconds?|secs?|minutes?|hours?|millis\w*|ms)\b|[時时][間间刻]|^秒|^分)"},
    {&LogHeading::date, R"(\b(date|datum)\b|日期)"},
    {&LogHeading::mv, R"(\b(power|heat\w*|leistung|puissance|pid|q 1|q|u)\b|功率)"},
    {&LogHeading::mv,
     R"(\b(pwm|drive|ssr|scr|triac|thyristor|relay|relais|actuator|demand|burner|effort|cv|pwr|heiz\w*|)"
     R"(ausgang\w*|sortie)\b|^(co|control(ler)?( signal| value| variable| action)?)( %| 0 .*)?$|)"
     R"(加[熱热]|控制量|出力|[驅驱][動动])"},
    {&LogHeading::pv, R"(^(?!.*\b(heat\w*|out|output|ssr)\b).*)"
                      R"((\b(temp\w*|t 1|tc( 1)?|thermocouple|kiln|furnace|oven)\b|[溫温]度|[爐炉][溫温]|^t °))"},
    {&LogHeading::pv, R"(\btemp|°[cf]$)"},
    {&LogHeading::time, R"(^(t|s|mins?|h|hrs?|days|msecs?|micros|[uμ]s)\b(?! \d))"},
    {&LogHeading::mv, kLogPercent},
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

/// A share is no temperature and no time, as "Actual power (%)" and "On time (%)" show.
bool fitsRole(const QString &words, const LogWords &role)
{
    if (!logHas(words, role.pattern))
        return false;
    if (role.column == &LogHeading::mv)
        return !logHas(words, kNoLogOutput);
    const bool isNoShare =
        role.column == &LogHeading::time || role.column == &LogHeading::pv || role.column == &LogHeading::sv;
    return !isNoShare || !logHas(words, kLogPercent) || logHas(words, R"(^(pv|sv|sp)\b)");
}

Result<> takeOutputUnit(LogHeading &heading, const QString &cell)
{
    static const QRegularExpression range(R"((?<![\d.,])0[ _]?(?:[-–~…_]|\.\.+|to|bis)[ _]?([1-9]\d*)[ %)\]）]*$)");
    const QString words = logWordsOf(cell);
    // "Output A" is the first of several, and "Output (A)" a current.
    if (logHas(words, R"(\b(kwh?|watts?|ma|amps?|volts?)$|\s[wav]$)") && !cell.endsWith(" A"))
        return fail(ErrorKind::Input, fill(Tr::tr("The column %1 is not in %."), quoted(cell)),
                    Tr::tr("Give it in % of full power."));
    if (const QRegularExpressionMatch match = range.match(cell); match.hasMatch())
        heading.fullOutput = match.captured(1).toDouble();
    else if (logHas(words, R"(‰|\b(per ?mille?|promille)\b)"))
        heading.fullOutput = 1000;
    if (logHas(words, kLogPercent))
        heading.barePwm.clear();
    else if (logHas(words, R"(\bpwm\b)"))
        heading.barePwm = cell;
    return {};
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
            if (!fitsRole(words[column], role))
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
    RS_TRY(takeLogUnits(heading, own));
    return heading;
}

Result<LogHeading> logHeadingFor(const QString &roles)
{
    const std::map<QString, int LogHeading::*> known{{"date", &LogHeading::date},    {"time", &LogHeading::time},
                                                     {"pv", &LogHeading::pv},        {"sv", &LogHeading::sv},
                                                     {"mv", &LogHeading::mv},        {"output", &LogHeading::mv},
                                                     {"firing", &LogHeading::firing}};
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
                    Tr::tr("Give time, pv and mv, and for the others date, sv, firing or ignore."));
    heading.count = 0; // There may be more.
    return heading;
}

std::optional<double> timeUnitIn(const QString &text)
{
    const QString words = logWordsOf(text);
    for (const auto &[pattern, seconds] :
         {std::pair(R"(\b(ns|nsecs?|nanos\w*)\b|[納纳奈]秒)", 1e-9),
          {R"(\b([uμ]s|[uμ]secs?|mi[ck]ro ?s\w*)\b|微秒)", 1e-6},
          {R"(\b(ms|m ?se[ck]s?|milli ?s\w*)\b|毫秒)", 0.001},
          {R"((?<!\bh |hh |hr |hrs |hour |hours |[時时] )\b(mm?|min\w*|分) (ss?|se[ck]\w*|秒)$)", 60.0},
          {R"(\b(hh?|hrs?|hours?|std|小?[時时]) (mm?|min\w*|分)$)", 3600.0},
          {R"(\b(s|secs?|sek\w*|second\w*)\b|秒)", 1.0},
          {R"(\b(mins?|minut\w*)\b|\b(m|mn)$|分)", 60.0},
          {R"(\b(h|hrs?|hours?|std|stunden?|heures?)\b|小[時时]|(^| )[時时]$)", 3600.0},
          {R"((?<!of )\b(d|days?|tagen?|jours?)$|天)", 86'400.0}}) {
        if (logHas(words, pattern))
            return seconds;
    }
    return std::nullopt;
}

bool isRowOfUnits(const LogHeading &heading, const QStringList &cells)
{
    return logHas(logWordsOf(cells.value(heading.pv)), R"(^(°|deg\w*)? ?([cf]|celsius|fahrenheit)?$)");
}

Result<> takeLogUnits(LogHeading &heading, const QStringList &cells)
{
    static const QRegularExpression scaled(R"([(\[][x×* ]*(?!1 ?\pL|(12|24) ?h)\d|[/*×] ?10+\b|tenths|\b[hm]\w*:[ms])");
    const QString time = cells.value(heading.time);
    if (!heading.timeUnit) {
        heading.timeUnit = timeUnitIn(time);
        heading.oddTimeUnit = heading.timeUnit && time.contains(scaled) ? time : QString();
    }
    const QString pv = logWordsOf(cells.value(heading.pv));
    if (logHas(pv, R"((\b|deg)f$|fahrenheit|[華华]氏)"))
        heading.unit = TemperatureUnit::Fahrenheit;
    else if (logHas(pv, R"((\b|deg)c$|celsius|[攝摄]氏)"))
        heading.unit = TemperatureUnit::Celsius;
    return takeOutputUnit(heading, cells.value(heading.mv));
}

} // namespace rampsoak::tables
