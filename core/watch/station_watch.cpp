#include "watch/station_watch.h"

#include "furnace/furnace.h"
#include "watch/trouble_alarms.h"

#include <cmath>

namespace rampsoak::history {

namespace {

/// The status that was on its way when a stop was sent may still say "running".
constexpr Duration kStopLead = 2s;
/// After a longer break in the recording, a trouble with the heat has to be found anew.
constexpr Duration kLongestCarryOver = 30min;
/// Seconds for which an output may be off while it holds a furnace, and for which PV may trail a moved SV.
constexpr double kLately = 600;
/// Seconds that PV may take to show a new offset.
constexpr double kRescaling = 10;

Quality qualityOf(const Status &status)
{
    const PvState pv = status.pvState();
    return pv == PvState::InRange ? Quality::Good : pv == PvState::NoSensor ? Quality::NoSensor : Quality::OutOfRange;
}

QString lostContactText(Activity activity)
{
    return QStringList{
        Tr::tr("The controller was idle, and is now switched off or out of reach."), Tr::tr("Contact is lost."),
        Tr::tr("Contact is lost, and a start is planned."),
        Tr::tr("Contact is lost during a firing, so nothing watches the load. Check the power and the cable.")}
        .at(static_cast<int>(activity));
}

} // namespace

Sample sampleOf(const StationState &state)
{
    Sample sample{state.time.time_since_epoch().count()};
    if (!state.status)
        return sample;
    constexpr std::array kRoles{Role::Pv, Role::Sv, Role::Mv, Role::Pv2, Role::Mv1};
    for (std::size_t channel = 0; channel < kChannels; ++channel) {
        if (const std::optional<double> value = state.status->values.value(kRoles.at(channel)))
            sample.values.at(channel) = static_cast<std::int32_t>(std::lround(*value * kValueScale));
    }
    sample.quality = qualityOf(*state.status);
    return sample;
}

AlarmPriority priorityOf(Activity activity)
{
    return activity == Activity::Idle      ? AlarmPriority::Low
           : activity == Activity::Unknown ? AlarmPriority::Medium
                                           : AlarmPriority::High;
}

StationWatch::StationWatch(Sink sink, double speed, Duration longestJoin)
    : m_sink(std::move(sink)), m_longestJoin(longestJoin), m_runs(m_sink, speed)
{}

void StationWatch::setRules(const AlarmRules &rules, TemperatureUnit unit)
{
    m_rules = rules;
    m_unit = unit;
}

void StationWatch::resume(const LastSeen &last)
{
    m_activity = last.wasFiring ? Activity::Firing : Activity::Idle;
    const furnace::Degrees degrees{m_unit};
    const double then = -toSeconds(last.ago);
    if (last.trustedPv)
        m_troubles.sensor().resume({then - kLately, float(degrees.in(*last.trustedPv))},
                                   {then, float(degrees.in(last.pv))});
    for (const auto &[subject, fault] : {std::pair(kWeakHeat, HeatFault::Weak),
                                         {kNotHeating, HeatFault::Cold},
                                         {kUnbiddenHeat, HeatFault::Unbidden}}) {
        if (last.alarms.contains(subject) && last.ago < kLongestCarryOver)
            m_troubles.heat().resume(fault, degrees.in(last.pv));
    }
}

Activity StationWatch::activity() const
{
    return m_isStartPlanned ? std::max(m_activity, Activity::Awaited) : m_activity;
}

void StationWatch::observe(const StationState &state, const Circumstances &circumstances)
{
    m_alarms.begin(state.uptime, m_rules);
    m_reading.seconds += m_polledAt ? toSeconds(state.uptime - m_polledAt->uptime) * m_runs.pace() : 0;
    if (state.isFull)
        followPvSettings(state);
    if (state.status)
        followFurnace(state);
    const Sample sample = addSample(state);
    if (circumstances.isOnTrial) {
        m_lastFull.reset();
        return;
    }
    if (state.isFull) {
        for (const Remark &remark : m_lastFull
                                        ? m_remarks.update(*m_lastFull->status, *state.status, m_runs.isInRun(), m_unit)
                                        : std::vector<Remark>())
            m_sink(state.moment(), remark);
        followRun(state, circumstances);
        m_lastFull = state;
    }
    followVerdict(state, sample);
    judgeContact(state, circumstances.isOwnSilence);
    if (state.status)
        judgeStatus(state);
    passOnAlarms(state.moment());
}

/// A change that only the status at a run's end shows is still the run's.
void StationWatch::followPvSettings(const StationState &state)
{
    const PvSettings now = PvSettings::in(state.status->values);
    const QString changes = now.changesSince(std::exchange(m_pvSettings, now));
    if (changes.isEmpty())
        return;
    m_rescaledAt = m_reading.seconds;
    if (!m_runs.isInRun() || !m_lastFull) {
        m_sink(state.moment(), Remark{fill(Tr::tr("A setting that bears on PV has changed: %1."), changes)});
        return;
    }
    m_alarms.set(kPvSettings, pvSettingsText(changes));
    passOnAlarms(m_lastFull->moment());
}

void StationWatch::followFurnace(const StationState &state)
{
    const Status &status = *state.status;
    const Values &values = status.values;
    const auto celsius = [&](Role role) {
        return float(furnace::Degrees{m_unit}.in(values.value(role).value_or(NAN)));
    };
    const bool isInProgram = values.isRunning() == true;
    const float sv = status.followsSv() && (isInProgram || values.raw(Role::Sv) != 0) ? celsius(Role::Sv) : NAN;
    if (m_wasRead && sv != m_reading.sv && !std::isnan(sv))
        m_svMovedAt = m_reading.seconds;
    m_reading = {m_reading.seconds, celsius(Role::Pv), sv, float(values.value(Role::Mv).value_or(NAN))};
    m_heatedAt = m_reading.mv > 0 ? m_reading.seconds : m_heatedAt;
    const bool heats = m_reading.mv > 0 || (status.hasSetpoint() && m_reading.seconds - m_heatedAt < kLately);
    m_inRunAt = m_runs.isInRun() ? m_reading.seconds : m_inRunAt;
    m_activity = isInProgram || heats || m_alarms.isOn(kUnbiddenHeat) ? Activity::Firing : Activity::Idle;

    if (m_reading.seconds - m_rescaledAt < kRescaling)
        m_troubles.forgetPast();
    const Program *program = m_runs.program();
    const double tolerance = (program != nullptr ? program->course.origin : Origin()).soakTolerance;
    furnace::LogRow reading = m_reading;
    if (values.raw(Role::Direction).value_or(0) != 0) // A cooler's output says nothing of heat.
        reading.mv = NAN;
    m_troubles.add(reading, {sv, tolerance / furnace::Degrees{m_unit}.factor(), fullOutput(values), !isInProgram},
                   status.isWaiting());
}

Sample StationWatch::addSample(const StationState &state)
{
    Sample sample = sampleOf(state);
    if (state.status) {
        const Values &values = state.status->values;
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            std::int32_t &value = sample.values.at(channel);
            m_isFitted.at(channel) = m_isFitted.at(channel) || (value != kNoValue && value != 0);
            value = m_isFitted.at(channel) ? value : kNoValue;
        }
        const bool isPastItsEnd = state.status->isHolding() && !m_runs.isInRun();
        sample.segment = values.isRunning() == true && !isPastItsEnd ? values.raw(Role::Segment).value_or(0) : Raw(0);
        sample.isJoined = m_wasRead && m_polledAt && state.uptime - m_polledAt->uptime <= m_longestJoin;
        if (sample.quality == Quality::Good && m_troubles.sensor().isImplausible())
            sample.quality = Quality::Implausible;
    }
    m_polledAt = state.moment();
    m_wasRead = m_sink(state.moment(), sample) && state.status;
    return sample;
}

bool StationWatch::wasStopped(std::optional<Duration> lastStop) const
{
    return m_lastFull && lastStop && *lastStop >= m_lastFull->uptime - kStopLead;
}

void StationWatch::followRun(const StationState &state, const Circumstances &circumstances)
{
    const bool isIdle = state.status->values.isRunning() == false;
    const bool isStopped = wasStopped(circumstances.lastStop);
    const std::optional<QString> earlyEnd =
        m_runs.update(state, m_lastFull && state.uptime - m_lastFull->uptime <= m_longestJoin, isStopped);
    if (m_runs.isInRun()) {
        m_orderedAt.reset();
    } else if (m_orderedAt && circumstances.lastStop > m_orderedAt && isIdle) {
        m_orderedAt.reset();
        m_sink(state.moment(), RunSeen{0, Ending::StoppedHere});
    }
    // It stays on until somebody deals with the station. After a failed stop, we have asked for one at the panel.
    if ((earlyEnd && !m_alarms.isOn(kNotStopped)) || isStopped || m_runs.isInRun())
        m_alarms.set(kEndedEarly, earlyEnd.value_or(QString()));
    if (!m_runs.isInRun())
        m_alarms.set(kPvSettings, {});
    followRestart(state, circumstances.writes);
    if (!m_lastFull && isIdle)
        m_sink(state.moment(), FoundIdle{state.model});
}

/// With STA = 3, a power cut does not end the program but begins it again from PV, so a load may be fired twice.
void StationWatch::followRestart(const StationState &state, int writes)
{
    const Values &now = state.status->values;
    const Values &before = m_lastFull ? m_lastFull->status->values : now;
    if (std::exchange(m_writesSeen, writes) != writes)
        m_statusesSinceWrite = 0;
    // The status that was on its way during a jump of ours shows the old segment still.
    const bool mayBeOurs = m_statusesSinceWrite++ < 2;
    if (const Program *program = m_runs.program())
        m_hasRepeats = program->settings.repeats > 0;
    const int from = before.raw(Role::Segment).value_or(0);
    const int to = now.raw(Role::Segment).value_or(0);
    m_writesAtSegment = to != from ? writes : m_writesAtSegment;
    if (now.isRunning() != true) {
        m_alarms.set(kBeganAgain, {});
        return;
    }
    if (now.raw(Role::StartMode) != 3 || to == 0 || mayBeOurs)
        return;
    const bool mayBeRepeat = m_hasRepeats && to <= now.raw(Role::FirstSegment).value_or(0) + 1;
    const Program *program = m_runs.program();
    // The segment and its countdown are not read together, so a countdown that had run out proves nothing.
    const bool isSoakAnew = to == from && program != nullptr && program->soakAt(to) &&
                            before.value(Role::Countdown) > 1 &&
                            now.raw(Role::Countdown) > before.raw(Role::Countdown) && m_progress &&
                            m_progress->index == to - program->first;
    if (to < from && !mayBeRepeat)
        m_alarms.set(
            kBeganAgain,
            fill(Tr::tr("The program went back from segment %1 to %2, and Rampsoak did not do that. With STA 3, a "
                        "power cut begins it again. Check the load."),
                 from, to));
    else if (isSoakAnew)
        m_alarms.set(kBeganAgain, fill(Tr::tr("The countdown of the soak in segment %1 went back from %2 to %3, and "
                                              "Rampsoak did not do that. With STA 3, a "
                                              "power dip begins it again. Check the load."),
                                       to, before.text(now.model()[Role::Countdown], m_unit),
                                       now.text(now.model()[Role::Countdown], m_unit)));
}

void StationWatch::followVerdict(const StationState &state, Sample sample)
{
    const Program *program = m_runs.program();
    if (state.isFull) {
        m_progress = m_runs.progress();
        if (!m_runs.isInRun() || (m_verdict && program != nullptr && !program->isSameAs(m_verdict->program)))
            m_verdict.reset();
    }
    sample.time = std::chrono::floor<std::chrono::milliseconds>(state.uptime).count();
    if (!m_verdict && program != nullptr) {
        // The polls before the program was read are missing, so a soak that it begins with is not held to its time.
        const Run run{.period = {sample.time},
                      .isStartSeen = m_runs.isStartSeen() && !program->soakAt(sample.segment),
                      .program = *program,
                      .ending = Ending::Running,
                      .labels = {.tolerance = program->course.origin.soakTolerance}};
        m_verdict = {*program, std::make_unique<Judge>(run, m_unit)};
    }
    if (!m_verdict)
        return;
    m_verdict->judge->add(sample);
    if (!state.isFull)
        return;
    // A countdown may be up to one of its steps behind.
    const bool runsOn =
        m_progress && !state.status->isWaiting() && state.status->program != ProgramState::Paused && program->timeUnit;
    const bool isFine = state.status->traits.countdownInTenths == Seen::Yes;
    m_verdict->failure =
        m_verdict->judge->failureSoFar(runsOn ? m_progress->segmentMinutesLeft + (isFine ? 0.1 : 0.5) : INFINITY);
}

void StationWatch::judgeContact(const StationState &state, bool isOwnSilence)
{
    const bool isLost =
        state.presence == Presence::Offline || (state.presence == Presence::UnknownDevice && !state.status);
    // Something else at its address is no controller that was switched off.
    const Activity was = state.presence == Presence::Offline ? activity() : std::max(activity(), Activity::Unknown);
    m_alarms.judge({kNoContact,
                    state.status || (isLost && isOwnSilence) ? std::optional(isLost) : std::nullopt,
                    [&] { return lostContactText(was) + ' ' + state.problem; },
                    {},
                    0,
                    priorityOf(was)});
    if (isLost) {
        m_limits.forgetClimb();
        m_alarms.restartDelays(isOwnSilence ? kNoContact : "");
    }
}

bool StationWatch::isCatchingUp() const
{
    constexpr double kMostDrift = 2;
    const Trend &trend = m_troubles.trend();
    const double away =
        trend.isEmpty() ? 0 : std::copysign(1, m_reading.pv - m_reading.sv) * trend.riseIn(Trend::kTicksAMinute);
    const bool isFreshlyMoved = m_reading.seconds - m_svMovedAt < kLately;
    return away < -trend.scatter() / 2 ? std::isfinite(m_svMovedAt) : isFreshlyMoved && away < kMostDrift;
}

Condition StationWatch::waitCondition(const LimitAlarms::Context &context) const
{
    constexpr double kLateMinutes = 1.5;
    const Program *program = m_runs.program();
    const int segment = context.status.values.raw(Role::Segment).value_or(0);
    // With no countdown, a soak that began again shows only by being late. A hold of ours does too.
    if (m_progress && m_progress->minutesOverdue >= kLateMinutes && m_writesAtSegment == m_writesSeen &&
        program != nullptr && program->soakAt(segment))
        return {kWaiting, true,
                [=] {
                    return fill(Tr::tr("The soak of %1 goes on past its time. It may be on hold at the panel, or a "
                                       "power dip may have begun it again."),
                                program->placeText(segment));
                },
                kCausesOfStraying};
    if (m_rules.waitMinutes > 0)
        return LimitAlarms::waitCondition(context);
    return stuckCondition(m_troubles, m_reading, m_unit);
}

void StationWatch::judgeStatus(const StationState &state)
{
    const LimitAlarms::Context context{m_alarms, m_rules, *state.status, m_unit, state.uptime, isCatchingUp()};
    judgeTroubles(m_alarms, m_troubles, m_reading, m_unit, m_runs.isInRun() ? INFINITY : m_reading.seconds - m_inRunAt);
    LimitAlarms::judgeRange(context);
    m_limits.judgeOthers(context);
    m_alarms.judge(waitCondition(context));
    judgeFailure(m_alarms, m_verdict ? m_verdict->failure : std::nullopt, m_reading, m_unit);
}

void StationWatch::setAlarm(const Moment &moment, const QString &subject, const QString &text)
{
    m_alarms.begin(moment.uptime, m_rules);
    m_alarms.set(subject, text);
    passOnAlarms(moment);
}

void StationWatch::passOnAlarms(const Moment &moment)
{
    for (const AlarmChange &change : m_alarms.takeChanges())
        m_sink(moment, change);
}

void StationWatch::noteStart(const Moment &moment, std::optional<Duration> lastStop, bool isOrdered)
{
    m_runs.noteStart(moment.uptime, wasStopped(lastStop));
    if (!m_runs.isInRun())
        m_verdict.reset();
    if (isOrdered)
        m_orderedAt = moment.uptime;
}

void StationWatch::end(const Moment &now)
{
    m_runs.end(Ending::Unknown);
    m_alarms.abandon();
    passOnAlarms(now);
}

void StationWatch::yield()
{
    m_alarms = {};
    m_wasRead = false;
}

} // namespace rampsoak::history
