#include "history/alarm_watch.h"

#include "recipe/program.h"

#include <cmath>

namespace rampsoak::history {

namespace {

/// The most that the controller may give now.
double fullOutput(const Values &values)
{
    const double highest = values.value(Role::OutputHigh).value_or(100);
    const int segment = values.isRunning() == true ? values.raw(Role::Segment).value_or(0) : 0;
    if (!segmentIn(values, segment))
        return highest;
    return std::min(highest, values.value(*values.model().segments.at(segment - 1).output).value_or(highest));
}

} // namespace

std::vector<AlarmChange> AlarmWatch::update(const StationState &state, const AlarmRules &rules, TemperatureUnit unit,
                                            bool isOwnSilence)
{
    m_now = state.uptime;
    m_rules = rules;
    const bool isLost =
        state.presence == Presence::Offline || (state.presence == Presence::UnknownDevice && !state.status);
    judge({"contact", state.status || (isLost && isOwnSilence) ? std::optional(isLost) : std::nullopt,
           Tr::tr("no contact"), [&] { return Tr::tr("Contact is lost.") + ' ' + state.problem; }});
    if (state.status) {
        judgeReading(*state.status, unit);
        judgeLimits(state.status->values, unit);
        judgeRise(*state.status, unit);
    } else if (isLost) { // What happened meanwhile is not known, so every delay starts afresh.
        m_climb.reset();
        for (auto &[subject, alarm] : m_alarms) {
            if (subject != "contact" || !isOwnSilence)
                alarm.changingSince.reset();
        }
    }
    return std::exchange(m_changes, {});
}

void AlarmWatch::judge(const Condition &condition)
{
    Alarm &alarm = m_alarms[condition.subject];
    if (!condition.holds)
        return;
    if (*condition.holds == alarm.isOn) {
        alarm.changingSince.reset();
        return;
    }
    alarm.changingSince = alarm.changingSince.value_or(m_now);
    if (m_now - *alarm.changingSince <
        fromSeconds(std::max(m_rules.delaySeconds, alarm.isOn ? 0 : condition.delaySeconds)))
        return;
    alarm = {!alarm.isOn, {}, condition.label};
    m_changes.push_back({condition.subject,
                         alarm.isOn ? condition.text() : fill(Tr::tr("Cleared: %1."), condition.label), alarm.isOn,
                         AlarmChange::Gone, m_rules.priorityOf(condition.subject)});
}

double AlarmWatch::slackFor(const QString &subject) const
{
    const auto found = m_alarms.find(subject);
    return found != m_alarms.end() && found->second.isOn ? m_rules.hysteresis : 0;
}

void AlarmWatch::judgeReading(const Status &status, TemperatureUnit unit)
{
    const Values &values = status.values;
    const auto textOf = [&](Role role) { return values.text(values.model()[role], unit); };
    for (const AlarmChannel &channel : values.model().alarms) {
        const std::optional<Raw> lamp = channel.lamp != nullptr ? values.raw(*channel.lamp) : std::nullopt;
        const QString &name = channel.value->name;
        judge({name, lamp ? std::optional(*lamp != 0) : std::nullopt, fill(Tr::tr("%1 on"), name), [&] {
                   return fill(Tr::tr("The controller's alarm %1 came on, with PV at %2."), name, textOf(Role::Pv));
               }});
    }

    const std::optional<double> pv = values.value(Role::Pv);
    const bool isNearLimit = slackFor("range") > 0 && pv &&
                             (*pv > values.value(Role::HighLimit).value_or(INFINITY) - slackFor("range") ||
                              *pv < values.value(Role::LowLimit).value_or(-INFINITY) + slackFor("range"));
    judge({"range", status.pvState() != PvState::InRange || isNearLimit, Tr::tr("PV out of range"), [&] {
               return pv ? fill(Tr::tr("PV went to %1, outside %2 to %3."), textOf(Role::Pv), textOf(Role::LowLimit),
                                textOf(Role::HighLimit))
                         : Tr::tr("There is no PV: check the sensor.");
           }});

    const bool followsSv =
        status.hasSetpoint() && values.raw(Role::Mode) != 0 && values.raw(Role::AutoTune).value_or(0) == 0;
    const bool isWatched = m_rules.deviation > 0 && followsSv;
    const double limit = m_rules.deviation - std::min(slackFor("deviation"), m_rules.deviation / 2);
    const bool deviates = isWatched && std::abs(pv.value_or(NAN) - values.value(Role::Sv).value_or(NAN)) > limit;
    judge({"deviation", pv || !isWatched ? std::optional(deviates) : std::nullopt, Tr::tr("off SV"),
           [&] {
               return fill(Tr::tr("PV went to %1, more than %2 %3 from SV at %4."), textOf(Role::Pv), m_rules.deviation,
                           toString(unit), textOf(Role::Sv));
           },
           m_rules.deviationSeconds});
    const bool isHeld = status.program == ProgramState::Waiting || status.isRampHeld;
    judge({"wait", m_rules.waitMinutes > 0 && isHeld, Tr::tr("waiting too long"),
           [&] {
               return fill(
                   status.isRampHeld
                       ? Tr::tr("A ramp has stood still for %1 min outside the wait band, with PV at %2 and SV at %3.")
                       : Tr::tr("The wait band has held the program for %1 min, with PV at %2 and SV at %3."),
                   m_rules.waitMinutes, textOf(Role::Pv), textOf(Role::Sv));
           },
           60 * m_rules.waitMinutes});
}

/// These hold whatever the controller is doing.
void AlarmWatch::judgeLimits(const Values &values, TemperatureUnit unit)
{
    const std::optional<double> pv = values.value(Role::Pv);
    const auto judgeLimit = [&](const QString &subject, std::optional<double> limit, double side, const QString &label,
                                const QString &text) {
        const bool isBeyond = limit && pv && side * (*pv - *limit) > -slackFor(subject);
        judge({subject, pv || !limit ? std::optional(isBeyond) : std::nullopt, label, [&] {
                   return fill(text, values.text(values.model()[Role::Pv], unit), limit.value_or(0), toString(unit));
               }});
    };
    judgeLimit("high", m_rules.pvHigh, 1, Tr::tr("PV too high"),
               Tr::tr("PV went to %1, above the high limit of %2 %3."));
    judgeLimit("low", m_rules.pvLow, -1, Tr::tr("PV too low"), Tr::tr("PV went to %1, below the low limit of %2 %3."));
}

void AlarmWatch::judgeRise(const Status &status, TemperatureUnit unit)
{
    constexpr double kNearlyFull = 0.98;
    const Values &values = status.values;
    const std::optional<double> pv = values.value(Role::Pv);
    const double mv = values.value(Role::Mv).value_or(0);
    const bool isFull = m_rules.noRiseMinutes > 0 && pv && mv > 0 && values.raw(Role::Direction).value_or(0) == 0 &&
                        mv >= kNearlyFull * fullOutput(values);
    if (!isFull)
        m_climb.reset();
    else if (!m_climb || *pv >= m_climb->pv + m_rules.leastRise)
        m_climb = Climb{m_now, *pv};
    else
        m_climb->pv = std::min(m_climb->pv, *pv); // A furnace that had cooled is rising if it comes up from its lowest.
    judge(
        {"rise", m_climb && m_now - m_climb->since >= fromSeconds(60 * m_rules.noRiseMinutes), Tr::tr("no rise"), [&] {
             return fill(Tr::tr("The output has been full for %1 min, and PV has risen less than %2 %3. Check the "
                                "heater and the sensor."),
                         m_rules.noRiseMinutes, m_rules.leastRise, toString(unit));
         }});
}

std::map<QString, QString> AlarmWatch::active() const
{
    std::map<QString, QString> labels;
    for (const auto &[subject, alarm] : m_alarms) {
        if (alarm.isOn)
            labels[subject] = alarm.label;
    }
    return labels;
}

} // namespace rampsoak::history
