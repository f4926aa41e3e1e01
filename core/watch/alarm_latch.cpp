#include "watch/alarm_latch.h"

namespace rampsoak::history {

void AlarmLatch::begin(Duration now, const AlarmRules &rules)
{
    m_now = now;
    if (m_rules != rules)
        m_rules = rules;
}

void AlarmLatch::judge(const Condition &condition)
{
    if (condition.holds != true && !m_alarms.contains(condition.subject))
        return;
    Alarm &alarm = m_alarms[condition.subject];
    const AlarmPriority priority =
        alarm.isOn ? alarm.priority : m_rules.priorityOf(condition.subject, condition.priority);
    if (std::ranges::any_of(condition.causes, [&](const char *cause) {
            return isOn(cause) && m_alarms.at(cause).priority >= priority;
        })) {
        end(condition.subject, AlarmChange::Replaced);
        return;
    }
    if (!condition.holds)
        return;
    if (*condition.holds == alarm.isOn) {
        alarm.changingSince.reset();
        return;
    }
    alarm.changingSince = alarm.changingSince.value_or(m_now);
    if (condition.delaySeconds &&
        m_now - *alarm.changingSince <
            fromSeconds(std::max(m_rules.delaySeconds, alarm.isOn ? 0 : *condition.delaySeconds)))
        return;
    if (alarm.isOn)
        end(condition.subject, AlarmChange::Gone);
    else
        raise(condition.subject, condition.text(), priority);
}

void AlarmLatch::set(const QString &subject, const QString &text)
{
    if (text == (isOn(subject) ? m_alarms.at(subject).text : QString()))
        return;
    end(subject, text.isEmpty() ? AlarmChange::Gone : AlarmChange::Replaced);
    if (!text.isEmpty())
        raise(subject, text, m_rules.priorityOf(subject));
}

void AlarmLatch::raise(const QString &subject, const QString &text, AlarmPriority priority)
{
    m_alarms[subject] = {true, priority, text};
    m_changes.push_back({subject, text, true, AlarmChange::Gone, priority});
}

void AlarmLatch::end(const QString &subject, AlarmChange::End how)
{
    if (std::exchange(m_alarms[subject], {}).isOn)
        m_changes.push_back({subject,
                             how == AlarmChange::Gone ? fill(Tr::tr("Cleared: %1."), labelOf(subject)) : QString(),
                             false, how});
}

void AlarmLatch::restartDelays(const QString &except)
{
    for (auto &[subject, alarm] : m_alarms) {
        if (subject != except)
            alarm.changingSince.reset();
    }
}

void AlarmLatch::abandon()
{
    for (const auto &alarm : m_alarms)
        end(alarm.first, AlarmChange::Abandoned);
}

bool AlarmLatch::isOn(const QString &subject) const
{
    const auto found = m_alarms.find(subject);
    return found != m_alarms.end() && found->second.isOn;
}

std::map<QString, QString> AlarmLatch::active() const
{
    std::map<QString, QString> labels;
    for (const auto &[subject, alarm] : m_alarms) {
        if (alarm.isOn)
            labels[subject] = labelOf(subject);
    }
    return labels;
}

} // namespace rampsoak::history
