// Raises and clears one station's alarms from its polls. It has no way to write to a controller.
#pragma once

#include "history/alarm_rules.h"
#include "history/entry.h"
#include "station/poller.h"

namespace rampsoak::history {

class AlarmWatch
{
public:
    /// A silence that is not the station's own raises nothing, as the bus has the alarm for it.
    std::vector<AlarmChange> update(const StationState &state, const AlarmRules &rules, TemperatureUnit unit,
                                    bool isOwnSilence = true);
    /// A few words for each alarm that is on, by its subject.
    [[nodiscard]] std::map<QString, QString> active() const;

private:
    struct Alarm {
        bool isOn = false;
        std::optional<Duration> changingSince;
        QString label;
    };
    struct Condition {
        QString subject;
        std::optional<bool> holds; ///< Nothing where it cannot be told, which leaves the alarm as it is.
        QString label;
        std::function<QString()> text;
        double delaySeconds = 0;
    };
    struct Climb {
        Duration since;
        double pv = 0;
    };

    void judge(const Condition &condition);
    void judgeReading(const Status &status, TemperatureUnit unit);
    void judgeLimits(const Values &values, TemperatureUnit unit);
    void judgeRise(const Status &status, TemperatureUnit unit);
    [[nodiscard]] double slackFor(const QString &subject) const;

    std::map<QString, Alarm> m_alarms;
    std::optional<Climb> m_climb;
    Duration m_now{};
    AlarmRules m_rules;
    std::vector<AlarmChange> m_changes;
};

} // namespace rampsoak::history
