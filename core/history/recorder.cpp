#include "history/recorder.h"

#include "history/last_seen.h"
#include "history/run_order.h"
#include "station/trial_record.h"

#include <QFileInfo>

#include <cmath>

namespace rampsoak::history {

namespace {

/// No line is drawn across a longer time without samples, unless the interval asks for it.
constexpr Duration kLongestJoin = 20s;
constexpr Duration kBetweenProgramReads = 5s;
/// One engine takes over from another in less.
constexpr Duration kShortestAbsence = 5s;
/// A poll that waits out each of its timeouts, or its turn behind a download.
constexpr Duration kLongestPoll = 20s;

AlarmChange busAlarm(const QString &text, AlarmChange::End end = AlarmChange::Gone)
{
    return {.subject = kNoContact, .text = text, .isOn = !text.isEmpty(), .end = end, .isOfBus = true};
}

} // namespace

struct Recorder::Station {
    std::shared_ptr<const Source> source;
    Duration alarmDelay{};
    std::optional<StationWatch> watch;
    bool hasBegun = false;
    Duration programDue{};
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
        station->watch.emplace(
            [this, &self = *station](const Moment &moment, Entry::What what) {
                return store(self, moment, std::move(what));
            },
            m_options.speed, m_longestJoin);
    }
    if (!station->source || *station->source != source)
        station->source = std::make_shared<Source>(source);
    station->alarmDelay = fromSeconds(rules.delaySeconds);
    station->watch->setRules(rules, source.unit);
}

void Recorder::expect(int station)
{
    m_contact.add(station);
    if (!watchOf(station).hasBeenPolled())
        m_toRecall.insert(station);
}

StationWatch &Recorder::watchOf(int station)
{
    return *m_stations.at(station)->watch;
}

void Recorder::forget(int station)
{
    const auto entry = m_stations.extract(station);
    if (!entry)
        return;
    Station &gone = *entry.mapped();
    gone.watch->end(m_bus.clock().moment());
    m_contact.remove(station);
    m_toRecall.erase(station);
    if (m_stations.empty() && std::exchange(m_contact, {}).isLost())
        m_journal.add({m_bus.clock().moment(), gone.source, busAlarm({}, AlarmChange::Abandoned)});
}

bool Recorder::store(Station &station, const Moment &moment, Entry::What what)
{
    if (const auto *remark = std::get_if<Remark>(&what)) {
        m_options.notices({Notice::Plain, station.source, remark->text});
    } else if (const auto *alarm = std::get_if<AlarmChange>(&what); alarm != nullptr && !alarm->text.isEmpty()) {
        begin(station, moment);
        m_options.notices({alarm->isOn ? Notice::Alarm : Notice::Plain, station.source, alarm->text});
    }
    return m_journal.add({moment, station.source, std::move(what)});
}

void Recorder::begin(Station &station, const Moment &moment)
{
    if (!std::exchange(station.hasBegun, true))
        m_journal.add({moment, station.source, Began()});
    if (!std::exchange(m_hasBegun, true)) // What a crash has left on.
        m_journal.add({moment, station.source, busAlarm({}, AlarmChange::Abandoned)});
}

void Recorder::remark(int station, const Remark &remark)
{
    store(*m_stations.at(station), m_bus.clock().moment(), remark);
}

void Recorder::setAlarm(int station, const QString &subject, const QString &text)
{
    watchOf(station).setAlarm(m_bus.clock().moment(), subject, text);
}

void Recorder::observe(const StationState &state, const std::optional<Device> &device)
{
    const auto found = m_stations.find(state.station);
    if (found == m_stations.end())
        return;
    Station &station = *found->second;
    if (!m_claim->isOurs(m_bus.connection().state() == Connection::State::Up)) {
        station.watch->yield();
        station.hasBegun = m_hasBegun = false;
        m_contact = {};
        m_observedAt.reset();
        m_toRecall.insert(state.station);
        return;
    }
    recall();
    begin(station, state.moment());
    watchOwnAbsence(station, state.moment());
    const bool isOnTrial = device && followTrial(station, state, *device);
    watchContact(station, state);
    station.watch->observe(state, {m_contact.isOwnSilence(state.station), isOnTrial, m_bus.lastStop(state.station),
                                   m_bus.writesTo(state.station)});
    if (device && state.isFull && station.watch->runs().needsProgram() && state.uptime >= station.programDue)
        readProgram(found->second, *device);
}

/// Takes up each new station where the history leaves it. The demo plant starts afresh each time.
void Recorder::recall()
{
    if (m_toRecall.empty())
        return;
    const std::set<int> stations = std::exchange(m_toRecall, {});
    if (m_options.speed != 1 || !QFileInfo::exists(m_options.path))
        return;
    const Moment now = m_bus.clock().moment();
    Result<Reader> reader = Reader::open(m_options.path);
    for (const int number : reader ? stations : std::set<int>()) {
        const Station &station = *m_stations.at(number);
        const std::optional<LastSeen> last = lastSeen(*reader, *station.source, now.utc).value_or(std::nullopt);
        if (!last)
            continue;
        watchOf(number).resume(*last);
        if (last->wasFiring && !m_hasBegun)
            m_observedAt = std::max(m_observedAt.value_or(Duration::min()), now.uptime - last->ago);
    }
}

/// The computer has slept, or nothing was recording. Failed polls count as watching.
void Recorder::watchOwnAbsence(const Station &station, const Moment &moment)
{
    const Duration absence = moment.uptime - std::exchange(m_observedAt, moment.uptime).value_or(moment.uptime);
    const bool isFirst =
        std::ranges::none_of(m_stations, [](const auto &one) { return one.second->watch->hasBeenPolled(); });
    if (absence <= (isFirst ? kShortestAbsence + m_options.interval : kLongestPoll + m_longestJoin))
        return;
    QStringList firing;
    for (const auto &[number, one] : m_stations) {
        if (one->watch->activity() == Activity::Firing)
            firing << stationTitle(one->source->name, number);
    }
    if (firing.isEmpty())
        return;
    const QString text =
        fill(isFirst ? Tr::tr("Nothing was watched for %1, as Rampsoak was not recording. It had last seen a firing "
                              "on: %2. Check the load.")
                     : Tr::tr("Nothing was watched for %1, as the computer slept or stood still. It had last seen a "
                              "firing on: %2. Check the load."),
             lengthText(std::chrono::round<std::chrono::seconds>(absence).count() * kSecond), firing.join(", "));
    m_journal.add({moment, station.source,
                   AlarmChange{.subject = kUnwatched, .text = text, .isOn = true, .isOneOff = true, .isOfBus = true}});
    m_options.notices({Notice::Alarm, nullptr, text});
}

void Recorder::watchContact(Station &station, const StationState &state)
{
    const std::optional<bool> isLost = m_contact.update(state, station.alarmDelay);
    if (!isLost)
        return;
    const bool isPortLost = m_bus.connection().state() == Connection::State::Down;
    Activity activity = isPortLost ? Activity::Unknown : Activity::Idle;
    for (const auto &one : m_stations)
        activity = std::max(activity, one.second->watch->activity());
    const QString lost = fill(Tr::tr("Contact is lost with the whole bus %1, which has %2 stations."),
                              station.source->bus, m_contact.stationCount());
    const QString stakes = QStringList{Tr::tr("All were idle, and may have been switched off."),
                                       {},
                                       Tr::tr("A start is planned."),
                                       Tr::tr("A furnace was firing, and nothing watches its load.")}
                               .at(static_cast<int>(activity));
    const QString advice = isPortLost ? m_bus.connection().error().text() : Tr::tr("Check its cable and its power.");
    const QString text = *isLost ? (lost + ' ' + stakes).trimmed() + ' ' + advice
                                 : fill(Tr::tr("The bus %1 answers again."), station.source->bus);
    AlarmChange change = busAlarm(*isLost ? text : QString());
    change.priority = priorityOf(activity);
    m_journal.add({state.moment(), station.source, change});
    m_options.notices({*isLost ? Notice::Alarm : Notice::Plain, nullptr, text});
}

/// A trial that broke off for good has its alarm, and the furnace may then be in real use.
bool Recorder::followTrial(Station &station, const StationState &state, const Device &device)
{
    const bool isOnTrial = !station.watch->alarms().isOn(kTrialBrokeOff) && QFileInfo::exists(device.trialFile) &&
                           (station.isOnTrial || !hasBrokenOffTrial(device));
    if (std::exchange(station.isOnTrial, isOnTrial) != isOnTrial)
        store(station, state.moment(), Remark{isOnTrial ? Tr::tr("A trial has begun.") : Tr::tr("The trial is over.")});
    return isOnTrial;
}

Task<> Recorder::readProgram(StationPtr station, Device device)
{
    station->programDue = Duration::max();
    const Result<Programs> programs = co_await readSelectedProgram(device);
    station->programDue = programs ? Duration() : device.bus->clock().uptime() + kBetweenProgramReads;
    if (programs)
        station->watch->runs().setProgram(*programs);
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

void Recorder::noteRunControl(const WriteRecord &record, const QString &orderFile)
{
    if (record.parameter->role != Role::Run || record.outcome == WriteOutcome::Refused ||
        record.outcome == WriteOutcome::NotStored)
        return;
    Station &station = *m_stations.at(record.station);
    if (record.written == 0 && record.outcome == WriteOutcome::Verified && !station.watch->hasBeenPolled())
        m_journal.add({record.moment, station.source, StoppedUnseen{record.before.sharedModel()}});
    if (record.written != 1)
        return;
    std::optional<RunOrder> order = orderFor(orderFile, record.moment.utc);
    station.watch->noteStart(record.moment, m_bus.lastStop(record.station), order.has_value());
    if (order) {
        order->program.speed = m_options.speed;
        m_journal.add(
            {record.moment, station.source, std::make_shared<const RunOrdered>(RunOrdered{*order, orderFile})});
    }
}

std::map<int, Watched> Recorder::watched() const
{
    std::map<int, Watched> all;
    if (m_contact.isLost())
        all[kWholeBus].alarms[kNoContact] = labelOf(kNoContact);
    for (const auto &[number, station] : m_stations) {
        const StationWatch &watch = *station->watch;
        all[number] = {watch.alarms().active(), watch.runs().progress(), {}, watch.activity() == Activity::Firing};
    }
    return all;
}

} // namespace rampsoak::history
