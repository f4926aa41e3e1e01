#include "history/alarm_priority.h"

#include "base/text.h"

namespace rampsoak {

namespace {

const QStringList kPriorityKeys{"low", "medium", "high"};

} // namespace

QString keyOf(AlarmPriority priority)
{
    return kPriorityKeys.at(static_cast<int>(priority));
}

std::optional<AlarmPriority> priorityNamed(const QString &key)
{
    const qsizetype index = kPriorityKeys.indexOf(key.toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<AlarmPriority>(index));
}

QString priorityText(AlarmPriority priority)
{
    return QStringList{Tr::tr("Low"), Tr::tr("Medium"), Tr::tr("High")}.at(static_cast<int>(priority));
}

AlarmPriority usualPriorityOf(const QString &subject)
{
    if (subject == "wear" || subject == "drift" || subject == "power")
        return AlarmPriority::Low;
    return subject == "low" || subject == "deviation" || subject == "wait" ? AlarmPriority::Medium
                                                                           : AlarmPriority::High;
}

QStringList rankedSubjects()
{
    return {"AL1", "AL2", "AL3", "contact", "range", "high", "low", "deviation", "rise", "wait", "drift", "power"};
}

} // namespace rampsoak
