#include "watch/limit_alarms.h"

#include "recipe/program.h"

#include <cmath>

namespace rampsoak::history {

namespace {

using LimitContext = LimitAlarms::Context;

QString roleText(const LimitContext &context, Role role)
{
    const Values &values = context.status.values;
    return values.text(values.model()[role], context.unit);
}

double slackFor(const LimitContext &context, const QString &subject)
{
    return context.alarms.isOn(subject) ? context.rules.hysteresis : 0;
}

QString ownAlarmText(const LimitContext &context, const AlarmChannel &channel, bool isLag)
{
    const Values &values = context.status.values;
    const Choice *mode = channel.mode->choice(values.raw(*channel.mode).value_or(-1));
    const AlarmKind kind = values.alarmKind(*channel.value);
    QString setting = mode != nullptr ? mode->label : values.text(*channel.mode, context.unit);
    if (kind != AlarmKind::None && kind != AlarmKind::Fault && kind != AlarmKind::ProgramEnd)
        setting += Tr::tr(", ") + values.text(*channel.value, context.unit);
    const QString text =
        fill(Tr::tr("The controller's alarm %1 came on, with PV at %2 and SV at %3. It is set to watch for: %4."),
             channel.value->name, values.value(Role::Pv) ? roleText(context, Role::Pv) : "—",
             roleText(context, Role::Sv), setting);
    return isLag ? text + ' ' + Tr::tr("SV has moved on, and the furnace has yet to follow.") : text;
}

/// A signal, such as for the end of the program, is an alarm only for a user who has given it a priority.
void judgeOwnAlarm(const LimitContext &context, const AlarmChannel &channel)
{
    const Values &values = context.status.values;
    const QString &name = channel.value->name;
    const AlarmMeaning meaning = meaningOf(channel, values);
    const AlarmKind kind = values.alarmKind(*channel.value);
    const bool isLow = kind == AlarmKind::DeviationLow || kind == AlarmKind::AbsoluteLow;
    const bool isRelative = isLow || kind == AlarmKind::DeviationHigh || kind == AlarmKind::OutsideBand;
    const bool isLag = isRelative && context.isCatchingUp;
    const bool isWanted = context.rules.priorities.contains(name);
    const bool holds = meaning == AlarmMeaning::Trouble ? !isLag || isWanted || context.alarms.isOn(name)
                                                        : meaning == AlarmMeaning::Signal && isWanted;
    context.alarms.judge({name, holds, [&] { return ownAlarmText(context, channel, isLag); },
                          isRelative || kind == AlarmKind::Fault ? kCausesOfStraying : std::span<const char *const>(),
                          0, isLow ? AlarmPriority::Medium : AlarmPriority::High});
}

void judgeDeviation(const LimitContext &context)
{
    const Values &values = context.status.values;
    const AlarmRules &rules = context.rules;
    const std::optional<double> pv = values.value(Role::Pv);
    const bool isWatched = rules.deviation > 0 && context.status.followsSv();
    const double limit = rules.deviation - std::min(slackFor(context, "deviation"), rules.deviation / 2);
    const bool deviates = isWatched && std::abs(pv.value_or(NAN) - values.value(Role::Sv).value_or(NAN)) > limit;
    context.alarms.judge({"deviation",
                          pv || !isWatched ? std::optional(deviates) : std::nullopt,
                          [&] {
                              return fill(Tr::tr("PV went to %1, more than %2 %3 from SV at %4."),
                                          roleText(context, Role::Pv), rules.deviation, toString(context.unit),
                                          roleText(context, Role::Sv));
                          },
                          {},
                          rules.deviationSeconds});
}

/// It holds whatever the controller is doing.
void judgePvLimit(const LimitContext &context, const QString &subject, std::optional<double> limit, double side)
{
    const std::optional<double> pv = context.status.values.value(Role::Pv);
    const bool isBeyond = limit && pv && side * (*pv - *limit) > -slackFor(context, subject);
    context.alarms.judge({subject, pv || !limit ? std::optional(isBeyond) : std::nullopt, [&] {
                              return fill(side > 0 ? Tr::tr("PV went to %1, above the high limit of %2 %3.")
                                                   : Tr::tr("PV went to %1, below the low limit of %2 %3."),
                                          roleText(context, Role::Pv), limit.value_or(0), toString(context.unit));
                          }});
}

} // namespace

double fullOutput(const Values &values)
{
    const double highest = values.value(Role::OutputHigh).value_or(100);
    const int segment = values.isRunning() == true ? values.raw(Role::Segment).value_or(0) : 0;
    if (!segmentIn(values, segment))
        return highest;
    return std::min(highest, values.value(*values.model().segments.at(segment - 1).output).value_or(highest));
}

void LimitAlarms::judgeRange(const Context &context)
{
    static constexpr std::array kCauses{kSensor, kUnbiddenHeat};
    const Values &values = context.status.values;
    const std::optional<double> pv = values.value(Role::Pv);
    const double slack = slackFor(context, kOutOfRange);
    const bool isNearLimit = slack > 0 && pv &&
                             (*pv > values.value(Role::HighLimit).value_or(INFINITY) - slack ||
                              *pv < values.value(Role::LowLimit).value_or(-INFINITY) + slack);
    context.alarms.judge({kOutOfRange, context.status.pvState() != PvState::InRange || isNearLimit,
                          [&] {
                              return pv ? fill(Tr::tr("PV went to %1, outside %2 to %3."), roleText(context, Role::Pv),
                                               roleText(context, Role::LowLimit), roleText(context, Role::HighLimit))
                                        : Tr::tr("There is no PV: check the sensor.");
                          },
                          kCauses});
}

void LimitAlarms::judgeOthers(const Context &context)
{
    const Values &values = context.status.values;
    for (const AlarmChannel &channel : values.model().alarms)
        judgeOwnAlarm(context, channel);
    if (context.alarms.isOn(kSensor)) // These would go by a PV that is not believed.
        return;
    judgeDeviation(context);
    judgePvLimit(context, "high", context.rules.pvHigh, 1);
    judgePvLimit(context, "low", context.rules.pvLow, -1);
    judgeRise(context);
}

Condition LimitAlarms::waitCondition(const Context &context)
{
    return {kWaiting,
            context.status.isWaiting(),
            [&context] {
                return fill(
                    context.status.isRampHeld
                        ? Tr::tr("A ramp has stood still for %1 min outside the wait band, with PV at %2 and SV at %3.")
                        : Tr::tr("The wait band has held the program for %1 min, with PV at %2 and SV at %3."),
                    context.rules.waitMinutes, roleText(context, Role::Pv), roleText(context, Role::Sv));
            },
            {},
            60 * context.rules.waitMinutes};
}

void LimitAlarms::judgeRise(const Context &context)
{
    constexpr double kNearlyFull = 0.98;
    const Values &values = context.status.values;
    const AlarmRules &rules = context.rules;
    const std::optional<double> pv = values.value(Role::Pv);
    const double mv = values.value(Role::Mv).value_or(0);
    const bool isFull = rules.noRiseMinutes > 0 && pv && mv > 0 && values.raw(Role::Direction).value_or(0) == 0 &&
                        mv >= kNearlyFull * fullOutput(values);
    if (!isFull)
        m_climb.reset();
    else if (!m_climb || *pv >= m_climb->pv + rules.leastRise)
        m_climb = Climb{context.now, *pv};
    else
        m_climb->pv = std::min(m_climb->pv, *pv); // A furnace that had cooled is rising if it comes up from its lowest.
    context.alarms.judge(
        {"rise", m_climb && context.now - m_climb->since >= fromSeconds(60 * rules.noRiseMinutes), [&] {
             return fill(Tr::tr("The output has been full for %1 min, and PV has risen less than %2 %3. Check the "
                                "heater and the sensor."),
                         rules.noRiseMinutes, rules.leastRise, toString(context.unit));
         }});
}

} // namespace rampsoak::history
