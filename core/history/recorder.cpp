#include "history/recorder.h"

#include "history/remarks.h"
#include "station/trial_record.h"

#include <QFileInfo>

#include <cmath>

namespace rampsoak::history {

namespace {

/// No line is drawn across a longer time without samples, unless the interval asks for it.
constexpr Duration kLongestJoin = 20s;
constexpr Duration kBetweenProgramReads = 5s;
/// The status that was on its way when a stop was sent may still say "running".
constexpr Duration kStopLead = 2s;

AlarmChange busAlarm(const QString &text, AlarmChange::End end = AlarmChange::Gone)
{
    return {.subject = "contact", .text = text, .isOn = !text.isEmpty(), .end = end, .isOfBus = true};
}

Quality qualityOf(const Status &status)
{
    const PvState pv = status.pvState();
    return pv == PvState::InRange ? Quality::Good : pv == PvState::NoSensor ? Quality::NoSensor : Quality::OutOfRange;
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

struct Recorder::Station {
    std::shared_ptr<const Source> source;
    AlarmRules rules;
    AlarmWatch alarms;
    RemarkWatch remarks;
    std::optional<RunWatch> runs;
    std::optional<Moment> polledAt;
    bool hasBegun = false;
    std::map<QString, std::pair<QString, QString>> told; ///< The label and text of each alarm from setAlarm().
    bool wasRead = false;
    std::array<bool, kChannels> isFitted{true, true, true}; ///< A second input or output reads 0 where there is none.
    std::optional<StationState> lastFull;
    std::optional<Duration> orderedAt; ///< Of a run that is in the history, but that no poll has found yet.
    Duration programDue{};
    int writesSeen = 0;
    qint64 statusesSinceWrite = 0;
    bool hasRepeats = false;
    bool isOnTrial = false;
};

Recorder::Recorder(Bus &bus, Options options)
    : m_bus(bus), m_options(std::move(options)), m_longestJoin(std::max(kLongestJoin, 3 * m_options.interval)),
      m_journal(m_options.path, m_options.notices)
{}

Recorder::~Recorder()
{
    while (!m_stations.empty())
        forget(m_stations.begin()->first);
}

void Recorder::describe(const Source &source, const AlarmRules &rules)
{
    if (!m_claim)
        m_claim.emplace(m_options.path, source.line);
    if (m_stations.contains(source.station) && m_stations.at(source.station)->source->unit != source.unit)
        forget(source.station);
    StationPtr &station = m_stations[source.station];
    if (!station) {
        station = std::make_shared<Station>();
        station->runs.emplace(
            [this, &self = *station](const Moment &moment, Entry::What what) {
                m_journal.add({moment, self.source, std::move(what)});
            },
            m_options.speed);
    }
    if (!station->source || *station->source != source)
        station->source = std::make_shared<Source>(source);
    station->rules = rules;
}

void Recorder::forget(int station)
{
    const auto entry = m_stations.extract(station);
    if (!entry)
        return;
    Station &gone = *entry.mapped();
    gone.runs->end(Ending::Unknown);
    m_contact.remove(station);
    if (m_stations.empty() && std::exchange(m_contact, {}).isLost())
        m_journal.add({m_bus.clock().moment(), gone.source, busAlarm({}, AlarmChange::Abandoned)});
    for (const auto &alarm : gone.alarms.active())
        m_journal.add({gone.polledAt.value_or(Moment()), gone.source,
                       AlarmChange{.subject = alarm.first, .end = AlarmChange::Abandoned}});
    for (const auto &alarm : gone.told)
        m_journal.add(
            {m_bus.clock().moment(), gone.source, AlarmChange{.subject = alarm.first, .end = AlarmChange::Abandoned}});
}

void Recorder::begin(Station &station, const Moment &moment)
{
    if (!std::exchange(station.hasBegun, true))
        m_journal.add({moment, station.source, Began()});
    if (!std::exchange(m_hasBegun, true)) // What a crash has left on.
        m_journal.add({moment, station.source, busAlarm({}, AlarmChange::Abandoned)});
}

void Recorder::remark(int station, const QString &text, const QString &user)
{
    const std::shared_ptr<const Source> &source = m_stations.at(station)->source;
    m_journal.add({m_bus.clock().moment(), source, Remark{.text = text, .user = user}});
    m_options.notices({Notice::Plain, source, text});
}

void Recorder::setAlarm(int station, const QString &subject, const QString &label, const QString &text)
{
    Station &state = *m_stations.at(station);
    const auto before = state.told.find(subject);
    if (text == (before == state.told.end() ? QString() : before->second.second))
        return;
    const Moment moment = m_bus.clock().moment();
    begin(state, moment);
    if (state.told.erase(subject) > 0)
        m_journal.add(
            {moment, state.source,
             AlarmChange{.subject = subject, .end = text.isEmpty() ? AlarmChange::Gone : AlarmChange::Replaced}});
    if (text.isEmpty()) {
        m_options.notices({Notice::Plain, state.source, fill(Tr::tr("Cleared: %1."), label)});
        return;
    }
    state.told[subject] = {label, text};
    m_journal.add(
        {moment, state.source, AlarmChange{subject, text, true, AlarmChange::Gone, state.rules.priorityOf(subject)}});
    m_options.notices({Notice::Alarm, state.source, text});
}

void Recorder::observe(const StationState &state, const std::optional<Device> &device)
{
    const auto found = m_stations.find(state.station);
    if (found == m_stations.end())
        return;
    Station &station = *found->second;
    if (!m_claim->isOurs(m_bus.connection().state() == Connection::State::Up)) {
        station.alarms = {}; // The other program closed them as it began.
        station.hasBegun = m_hasBegun = false;
        m_contact = {};
        station.wasRead = false;
        return;
    }
    begin(station, state.moment());
    addSample(station, state);
    watchContact(station, state);
    if (device && followTrial(station, state, *device))
        return;
    for (const AlarmChange &change :
         station.alarms.update(state, station.rules, station.source->unit, m_contact.isOwnSilence(state.station))) {
        m_journal.add({state.moment(), station.source, change});
        m_options.notices({change.isOn ? Notice::Alarm : Notice::Plain, station.source, change.text});
    }
    if (state.isFull) {
        addRemarks(station, state);
        followRun(found->second, state, device);
        station.lastFull = state;
    }
}

void Recorder::watchContact(Station &station, const StationState &state)
{
    const std::optional<bool> isLost = m_contact.update(state, fromSeconds(station.rules.delaySeconds));
    if (!isLost)
        return;
    const QString text =
        *isLost ? fill(Tr::tr("Contact is lost with the whole bus %1, which has %2 stations."), station.source->bus,
                       m_contact.stationCount()) +
                      ' ' +
                      (m_bus.connection().state() == Connection::State::Down ? m_bus.connection().error().text()
                                                                             : Tr::tr("Check its cable and its power."))
                : fill(Tr::tr("The bus %1 answers again."), station.source->bus);
    m_journal.add({state.moment(), station.source, busAlarm(*isLost ? text : QString())});
    m_options.notices({*isLost ? Notice::Alarm : Notice::Plain, nullptr, text});
}

/// A trial's programs are no firings, and its setpoints no aims. One that broke off for good has its alarm, and the
/// furnace may then be in real use.
bool Recorder::followTrial(Station &station, const StationState &state, const Device &device)
{
    const bool isOnTrial = !station.told.contains(kTrialBrokeOff) && QFileInfo::exists(device.trialFile) &&
                           (station.isOnTrial || !hasBrokenOffTrial(device));
    if (std::exchange(station.isOnTrial, isOnTrial) != isOnTrial) {
        const QString text = isOnTrial ? Tr::tr("A trial has begun.") : Tr::tr("The trial is over.");
        m_journal.add({state.moment(), station.source, Remark{text}});
        m_options.notices({Notice::Plain, station.source, text});
        station.lastFull.reset();
    }
    return isOnTrial;
}

void Recorder::addSample(Station &station, const StationState &state)
{
    Sample sample = sampleOf(state);
    if (state.status) {
        const Values &values = state.status->values;
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            std::int32_t &value = sample.values.at(channel);
            station.isFitted.at(channel) = station.isFitted.at(channel) || (value != kNoValue && value != 0);
            value = station.isFitted.at(channel) ? value : kNoValue;
        }
        const bool isPastItsEnd = state.status->isHolding() && !station.runs->isInRun();
        sample.segment = values.isRunning() == true && !isPastItsEnd ? values.raw(Role::Segment).value_or(0) : Raw(0);
        sample.isJoined =
            station.wasRead && station.polledAt && state.uptime - station.polledAt->uptime <= m_longestJoin;
    }
    station.polledAt = state.moment();
    station.wasRead = m_journal.add({state.moment(), station.source, sample}) && state.status;
}

void Recorder::addRemarks(Station &station, const StationState &state)
{
    if (!station.lastFull)
        return;
    for (const Remark &remark : station.remarks.update(station.lastFull->status.value(), state.status.value(),
                                                       station.runs->isInRun(), station.source->unit)) {
        m_journal.add({state.moment(), station.source, remark});
        m_options.notices({Notice::Plain, station.source, remark.text});
    }
}

void Recorder::followRun(const StationPtr &station, const StationState &state, const std::optional<Device> &device)
{
    const std::optional<StationState> &before = station->lastFull;
    const std::optional<Duration> stop = m_bus.lastStop(state.station);
    const bool wasStopped = before && stop && *stop >= before->uptime - kStopLead;
    const std::optional<QString> earlyEnd =
        station->runs->update(state, before && state.uptime - before->uptime <= m_longestJoin, wasStopped);
    if (station->runs->isInRun()) {
        station->orderedAt.reset();
    } else if (station->orderedAt && stop > station->orderedAt && state.status->values.isRunning() == false) {
        station->orderedAt.reset();
        m_journal.add({state.moment(), station->source, RunSeen{0, Ending::StoppedHere}});
    }
    // It stays on until somebody deals with the station. After a failed stop, we have asked for one at the panel.
    if ((earlyEnd && !station->told.contains(kNotStopped)) || wasStopped || station->runs->isInRun())
        setAlarm(state.station, kEndedEarly, Tr::tr("ended early"), earlyEnd.value_or(QString()));
    watchForRestart(*station, state);
    if (!before && state.status->values.isRunning() == false)
        m_journal.add({state.moment(), station->source, FoundIdle{state.model}});
    if (device && station->runs->needsProgram() && state.uptime >= station->programDue)
        readProgram(station, *device);
}

/// With STA = 3, a power cut does not end the program but begins it again from PV, so a load may be fired twice.
void Recorder::watchForRestart(Station &station, const StationState &state)
{
    const Values &now = state.status->values;
    const int writes = m_bus.writesTo(state.station);
    if (std::exchange(station.writesSeen, writes) != writes)
        station.statusesSinceWrite = 0;
    // The status that was on its way during a jump of ours shows the old segment still.
    const bool mayBeOurs = station.statusesSinceWrite++ < 2;
    if (const std::shared_ptr<const Programs> programs = station.runs->programs())
        station.hasRepeats = RunSettings::in(programs->values).repeats > 0;
    const QString label = Tr::tr("began again");
    if (now.isRunning() != true) {
        setAlarm(state.station, kBeganAgain, label, {});
        return;
    }
    const int from = station.lastFull ? station.lastFull->status->values.raw(Role::Segment).value_or(0) : 0;
    const int to = now.raw(Role::Segment).value_or(0);
    const bool mayBeRepeat = station.hasRepeats && to <= now.raw(Role::FirstSegment).value_or(0) + 1;
    if (now.raw(Role::StartMode) == 3 && to > 0 && to < from && !mayBeOurs && !mayBeRepeat)
        setAlarm(state.station, kBeganAgain, label,
                 fill(Tr::tr("The program went back from segment %1 to %2, and Rampsoak did not do that. With STA 3, a "
                             "power cut begins it again. Check the load."),
                      from, to));
}

Task<> Recorder::readProgram(StationPtr station, Device device)
{
    station->programDue = Duration::max();
    const Result<Programs> programs = co_await readSelectedProgram(device);
    station->programDue = programs ? Duration() : device.bus->clock().uptime() + kBetweenProgramReads;
    if (programs)
        station->runs->setProgram(*programs);
}

void Recorder::audit(const WriteRecord &record, bool isOfTrial)
{
    const std::shared_ptr<const Source> &source = m_stations.at(record.station)->source;
    const Parameter &parameter = *record.parameter;
    Values after = record.before;
    after.set(parameter, record.written);
    const bool isToggle = parameter.role == Role::Run && record.written == 2;
    const QStringList toggles{Tr::tr("2 (pause toggle)"), Tr::tr("2 (pause)"), Tr::tr("2 (resume)")};
    const QString text = isToggle ? toggles.at(static_cast<int>(record.toggle)) : after.text(parameter, source->unit);
    m_journal.add(
        {record.moment, source,
         Audit{parameter.name, record.before.raw(parameter) ? record.before.text(parameter, source->unit) : QString(),
               isOfTrial ? fill(Tr::tr("%1 (trial)"), text) : text, record.outcome, record.user}});
}

void Recorder::noteStart(const WriteRecord &record, const QString &orderFile)
{
    if (record.parameter->role != Role::Run || record.written != 1 || record.outcome == WriteOutcome::Refused ||
        record.outcome == WriteOutcome::NotStored)
        return;
    Station &station = *m_stations.at(record.station);
    const std::optional<Duration> stop = m_bus.lastStop(record.station);
    station.runs->noteStart(record.moment.uptime,
                            station.lastFull && stop && *stop >= station.lastFull->uptime - kStopLead);
    if (std::optional<RunOrder> order = orderFor(orderFile, record.moment.utc)) {
        order->program.speed = m_options.speed;
        station.orderedAt = record.moment.uptime;
        m_journal.add(
            {record.moment, station.source, std::make_shared<const RunOrdered>(RunOrdered{*order, orderFile})});
    }
}

std::map<int, Watched> Recorder::watched() const
{
    std::map<int, Watched> all;
    if (m_contact.isLost())
        all[kWholeBus].alarms["contact"] = Tr::tr("no contact");
    for (const auto &[number, station] : m_stations) {
        all[number] = {station->alarms.active(), station->runs->progress()};
        for (const auto &[subject, alarm] : station->told)
            all[number].alarms[subject] = alarm.first;
    }
    return all;
}

} // namespace rampsoak::history
