#include "watch/alarm_rules.h"

#include "base/number.h"

#include <cmath>

namespace rampsoak {

namespace {

constexpr std::array<std::pair<const char *, double AlarmRules::*>, 8> kRules{
    {{"delaySeconds", &AlarmRules::delaySeconds},
     {"hysteresis", &AlarmRules::hysteresis},
     {"deviation", &AlarmRules::deviation},
     {"deviationSeconds", &AlarmRules::deviationSeconds},
     {"noRiseMinutes", &AlarmRules::noRiseMinutes},
     {"leastRise", &AlarmRules::leastRise},
     {"waitMinutes", &AlarmRules::waitMinutes},
     {"powerLoss", &AlarmRules::powerLoss}}};

constexpr std::array<std::pair<const char *, std::optional<double> AlarmRules::*>, 2> kPvRules{
    {{"pvHigh", &AlarmRules::pvHigh}, {"pvLow", &AlarmRules::pvLow}}};

const QString kPriorityPrefix = "priority.";

double ruleIn(const JsonNode &node, double lowest)
{
    const double number = node.number();
    if (number < lowest || number > AlarmRules::kLargest)
        node.reject(fill(Tr::tr("Expected a number from %1 to %2."), lowest, AlarmRules::kLargest));
    return number;
}

} // namespace

AlarmRules AlarmRules::in(const JsonNode &node)
{
    AlarmRules rules;
    if (!node.exists())
        return rules;
    for (const auto &[name, member] : kRules) {
        if (node[name].exists())
            rules.*member = ruleIn(node[name], 0);
    }
    for (const auto &[name, member] : kPvRules) {
        if (node[name].exists())
            rules.*member = ruleIn(node[name], -kLargest);
    }
    for (const QString &subject : rankedSubjects()) {
        if (const JsonNode priority = node[kPriorityPrefix + subject]; priority.exists())
            rules.priorities[subject] = priority.oneOf<AlarmPriority>({"low", "medium", "high"});
    }
    node.allowOnly(rules.toJson().keys());
    if (const Result<> fitting = rules.check(); !fitting)
        node.reject(fitting.error().text());
    return rules;
}

QJsonObject AlarmRules::toJson() const
{
    QJsonObject json;
    for (const auto &[name, member] : kRules)
        json[name] = this->*member;
    for (const auto &[name, member] : kPvRules)
        json[name] = this->*member ? QJsonValue(*(this->*member)) : QJsonValue();
    for (const auto &[subject, priority] : priorities)
        json[kPriorityPrefix + subject] = keyOf(priority);
    return json;
}

Result<AlarmRules> AlarmRules::with(const QStringList &changes) const
{
    QJsonObject json = toJson();
    QStringList names = AlarmRules().toJson().keys();
    for (const QString &subject : rankedSubjects())
        names << kPriorityPrefix + subject;
    for (const QString &change : changes) {
        const QString value = change.section('=', 1).trimmed();
        const auto name = std::ranges::find_if(names, [&](const QString &one) {
            return change.section('=', 0, 0).trimmed().compare(one, Qt::CaseInsensitive) == 0;
        });
        if (name == names.end() || value.isEmpty())
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not of the form NAME=VALUE."), quoted(change)),
                        fill(Tr::tr("The names are: %1."), names.join(", ")));
        if (name->startsWith(kPriorityPrefix)) {
            json[*name] = value.toLower();
            if (value.toLower() == "auto")
                json.remove(*name);
            continue;
        }
        if (value.toLower() == "off") {
            json[*name] = name->startsWith("pv") ? QJsonValue() : QJsonValue(0);
            continue;
        }
        RS_LET(number, within(*name, parseNumber(value)));
        json[*name] = number;
    }
    const JsonNode root(json);
    const AlarmRules rules = in(root);
    RS_TRY(root.status());
    return rules;
}

AlarmPriority AlarmRules::priorityOf(const QString &subject, std::optional<AlarmPriority> byLoad) const
{
    return priorities.contains(subject) ? priorities.at(subject) : byLoad.value_or(usualPriorityOf(subject));
}

Result<> AlarmRules::check() const
{
    if (pvLow && pvHigh && *pvLow >= *pvHigh)
        return fail(ErrorKind::Input, Tr::tr("The low limit of PV must be below the high one."));
    return {};
}

} // namespace rampsoak
