#include "watch/alarm_priority.h"

#include "base/text.h"

#include <array>

namespace rampsoak {

namespace {

const QStringList kPriorityKeys{"low", "medium", "high"};

struct Rule {
    const char *subject;
    const char *label;
    std::optional<AlarmPriority> priority; ///< Nothing where it depends on what the alarm means for the load.
    bool isRanked = true;
};

using namespace history;

constexpr std::array kAlarmRules{
    Rule{"AL1", nullptr, std::nullopt},
    Rule{"AL2", nullptr, std::nullopt},
    Rule{"AL3", nullptr, std::nullopt},
    Rule{kNoContact, QT_TRANSLATE_NOOP("rampsoak::Tr", "no contact"), std::nullopt},
    Rule{kOutOfRange, QT_TRANSLATE_NOOP("rampsoak::Tr", "PV out of range"), AlarmPriority::High},
    Rule{kSensor, QT_TRANSLATE_NOOP("rampsoak::Tr", "sensor fault"), AlarmPriority::High},
    Rule{kUnbiddenHeat, QT_TRANSLATE_NOOP("rampsoak::Tr", "heat with no output"), AlarmPriority::High},
    Rule{kNotHeating, QT_TRANSLATE_NOOP("rampsoak::Tr", "not heating"), AlarmPriority::High},
    Rule{kWeakHeat, QT_TRANSLATE_NOOP("rampsoak::Tr", "short of heat"), AlarmPriority::Medium},
    Rule{kFailing, QT_TRANSLATE_NOOP("rampsoak::Tr", "firing failed"), AlarmPriority::Medium},
    Rule{kWaiting, QT_TRANSLATE_NOOP("rampsoak::Tr", "waiting too long"), AlarmPriority::Medium},
    Rule{"high", QT_TRANSLATE_NOOP("rampsoak::Tr", "PV too high"), AlarmPriority::High},
    Rule{"low", QT_TRANSLATE_NOOP("rampsoak::Tr", "PV too low"), AlarmPriority::Medium},
    Rule{"deviation", QT_TRANSLATE_NOOP("rampsoak::Tr", "off SV"), AlarmPriority::Medium},
    Rule{"rise", QT_TRANSLATE_NOOP("rampsoak::Tr", "no rise"), AlarmPriority::High},
    Rule{"drift", QT_TRANSLATE_NOOP("rampsoak::Tr", "differs from the reference"), AlarmPriority::Low},
    Rule{"power", QT_TRANSLATE_NOOP("rampsoak::Tr", "less heating power"), AlarmPriority::Low},
    Rule{kPvSettings, QT_TRANSLATE_NOOP("rampsoak::Tr", "PV settings changed"), AlarmPriority::Medium, false},
    Rule{kEndedEarly, QT_TRANSLATE_NOOP("rampsoak::Tr", "ended early"), AlarmPriority::High, false},
    Rule{kBeganAgain, QT_TRANSLATE_NOOP("rampsoak::Tr", "began again"), AlarmPriority::High, false},
    Rule{kTrialBrokeOff, QT_TRANSLATE_NOOP("rampsoak::Tr", "trial broke off"), AlarmPriority::High, false},
    Rule{kNotStarted, QT_TRANSLATE_NOOP("rampsoak::Tr", "planned start fails"), AlarmPriority::High, false},
    Rule{kNotStopped, QT_TRANSLATE_NOOP("rampsoak::Tr", "stop failed"), AlarmPriority::High, false},
    Rule{kUnwatched, nullptr, AlarmPriority::Medium, false},
    Rule{"wear", nullptr, AlarmPriority::Low, false},
};

const Rule *ruleOf(const QString &subject)
{
    const auto found =
        std::ranges::find_if(kAlarmRules, [&](const Rule &rule) { return subject == QLatin1String(rule.subject); });
    return found == kAlarmRules.end() ? nullptr : &*found;
}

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
    const Rule *rule = ruleOf(subject);
    return rule != nullptr ? rule->priority.value_or(AlarmPriority::High) : AlarmPriority::High;
}

bool isRankedByLoad(const QString &subject)
{
    const Rule *rule = ruleOf(subject);
    return rule != nullptr && !rule->priority;
}

QString labelOf(const QString &subject)
{
    const Rule *rule = ruleOf(subject);
    return rule != nullptr && rule->label != nullptr ? Tr::tr(rule->label) : subject;
}

QStringList rankedSubjects()
{
    QStringList subjects;
    for (const Rule &rule : kAlarmRules) {
        if (rule.isRanked)
            subjects << rule.subject;
    }
    return subjects;
}

} // namespace rampsoak
