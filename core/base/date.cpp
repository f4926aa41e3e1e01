#include "base/date.h"

#include <QRegularExpression>

namespace rampsoak {

Result<QDateTime> parseDate(const QString &text)
{
    static const QRegularExpression form(
        R"(^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$)");
    const QRegularExpressionMatch match = form.match(text.trimmed().toUpper());
    const QString plain = match.captured(1) + 'T' + (match.captured(2).isEmpty() ? "00:00" : match.captured(2));
    const QDateTime zoned =
        QDateTime::fromString(plain + (match.captured(3).isEmpty() ? "Z" : match.captured(3)), Qt::ISODate);
    if (!match.hasMatch() || !zoned.isValid())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a date."), quoted(text)),
                    Tr::tr("Write it like 2026-01-31, \"2026-01-31 08:00\" or 2026-01-31T08:00Z."));
    if (!match.captured(3).isEmpty())
        return zoned;
    if (match.captured(2).isEmpty())
        return zoned.date().startOfDay();

    // Each of the offsets around that day gives a candidate.
    QList<QDateTime> fitting;
    for (const int days : {-1, 1}) {
        const QDateTime candidate = zoned.addSecs(-zoned.addDays(days).toLocalTime().offsetFromUtc());
        if (candidate.toLocalTime().time() == zoned.time() && !fitting.contains(candidate))
            fitting << candidate;
    }
    if (fitting.size() == 1)
        return fitting.front();
    return fail(ErrorKind::Input,
                fill(fitting.isEmpty() ? Tr::tr("Daylight saving skips %1.") : Tr::tr("Daylight saving repeats %1."),
                     quoted(text)),
                Tr::tr("Add its offset, such as +01:00."));
}

Result<QDateTime> parseComingTime(const QString &text, const QDateTime &now)
{
    static const QRegularExpression timeAlone(R"(^\d?\d:\d\d(:\d\d)?$)");
    const QString typed = text.normalized(QString::NormalizationForm_KC).trimmed();
    if (!timeAlone.match(typed).hasMatch()) {
        if (typed.size() < qsizetype(sizeof "2026-1-1"))
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a time."), quoted(text)),
                        Tr::tr("Write it like 05:30, 22:00 or \"2027-01-31 05:30\"."));
        RS_LET(date, parseDate(typed));
        if (!typed.contains(':'))
            return fail(ErrorKind::Input, fill(Tr::tr("%1 has no time of day."), quoted(text)));
        return date;
    }
    const QString time = typed.indexOf(':') == 1 ? '0' + typed : typed;
    if (!QTime::fromString(time, Qt::ISODate).isValid())
        return parseDate(text);
    const QDateTime local = now.toLocalTime();
    const QDate day = local.date().addDays(QTime::fromString(time, Qt::ISODate) > local.time() ? 0 : 1);
    return parseDate(day.toString(Qt::ISODate) + ' ' + time);
}

QString minuteText(const QDateTime &date)
{
    return date.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

} // namespace rampsoak
