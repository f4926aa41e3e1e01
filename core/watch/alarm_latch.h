// Turns conditions into alarms that come on and go off, so that one cause makes one alarm. No I/O.
#pragma once

#include "watch/alarm_rules.h"
#include "watch/entry.h"

#include <span>

namespace rampsoak::history {

struct Condition {
    QString subject;
    std::optional<bool> holds; ///< Nothing where it cannot be told, which leaves the alarm as it is.
    std::function<QString()> text;
    /// While one of these is on, and at least as urgent, it stands for this alarm too.
    std::span<const char *const> causes;
    /// For how long it must hold, if that is longer than the rules' delay. Nothing for one that has waited by itself.
    std::optional<double> delaySeconds = 0;
    std::optional<AlarmPriority> priority; ///< Where that depends on what it means for the load.
};

/// The alarms that explain any way in which PV is off.
inline constexpr std::array kCausesOfStraying{kSensor, kOutOfRange, kUnbiddenHeat, kNotHeating, kWeakHeat, kPvSettings};

class AlarmLatch
{
public:
    /// Ahead of the conditions of one moment. A cause must be judged before what it explains.
    void begin(Duration now, const AlarmRules &rules);
    void judge(const Condition &condition);
    /// It stays on until its text changes or is empty.
    void set(const QString &subject, const QString &text);
    /// What happened meanwhile is not known, so every delay starts afresh, but for that subject's.
    void restartDelays(const QString &except);
    /// The recording ends.
    void abandon();

    [[nodiscard]] bool isOn(const QString &subject) const;
    /// The label of each alarm that is on, by its subject.
    [[nodiscard]] std::map<QString, QString> active() const;
    std::vector<AlarmChange> takeChanges() { return std::exchange(m_changes, {}); }

private:
    struct Alarm {
        bool isOn = false;
        AlarmPriority priority = AlarmPriority::Low;
        QString text;
        std::optional<Duration> changingSince;
    };

    void raise(const QString &subject, const QString &text, AlarmPriority priority);
    void end(const QString &subject, AlarmChange::End how);

    std::map<QString, Alarm> m_alarms;
    Duration m_now{};
    AlarmRules m_rules;
    std::vector<AlarmChange> m_changes;
};

} // namespace rampsoak::history
