#include "plant/start_keeper.h"

#include "base/date.h"
#include "base/text_file.h"
#include "bus/shown_state.h"
#include "history/timeline.h"
#include "plant/firing.h"
#include "station/read_status.h"

#include <QSysInfo>

namespace rampsoak {

namespace {

constexpr Duration kKeeperTick = 200ms;
constexpr Duration kBetweenPlanChecks = 60s;
/// The two clocks are read a moment apart.
constexpr Duration kClockSlack = 500ms;

QString spanText(std::chrono::milliseconds span)
{
    return history::lengthText(span.count());
}

} // namespace

StartKeeper::StartKeeper(Bus &bus, Owner owner)
    : m_bus(bus), m_owner(std::move(owner)), m_timer(bus.clock(), [this] { tick(); })
{
    m_timer.start({});
}

void StartKeeper::setStations(const BusConfig &config)
{
    for (const auto &[station, entry] : m_entries) {
        if (!config.lists(station) && entry->plan) {
            dropPlan(m_owner.fileOf(station));
            m_owner.log(station, {Tr::tr("The planned start is cancelled, as the station was removed.")});
        }
    }
    m_config = config;
    std::erase_if(m_entries, [&](const auto &entry) { return !config.lists(entry.first); });
    for (const StationConfig &station : config.stations) {
        m_entries.try_emplace(station.station, std::make_shared<Entry>(Entry{station.station}));
        checkSoon(station.station);
    }
}

void StartKeeper::observe(const StationState &state)
{
    if (!m_entries.contains(state.station))
        return;
    Entry &entry = *m_entries.at(state.station);
    entry.presence = state.presence;
    if (state.presence == Presence::Offline)
        entry.obstacle = Tr::tr("The station is offline.");
    if (!state.isFull || !state.status)
        return;
    const Result<> calm = entry.plan ? checkAlarms(state.status->values, state.station) : Result<>();
    entry.obstacle = calm ? QString() : calm.error().what;
    ++entry.statuses;
    const bool isRunning = state.status->values.isRunning() == true;
    if (isRunning)
        entry.checkDue = {};
    // The alarm of a start that was not made stays on until somebody deals with the station.
    if (!std::exchange(entry.wasRunning, isRunning) && isRunning && !entry.plan && !entry.isBusy && entry.statuses > 1)
        m_owner.setAlarm(entry.station, {});
}

void StartKeeper::checkSoon(int station)
{
    if (m_entries.contains(station))
        m_entries.at(station)->checkDue = {};
}

void StartKeeper::noteStop(int station, const QString &user)
{
    std::ignore = cancelPlan(m_owner.fileOf(station), user);
    if (!m_entries.contains(station))
        return;
    Entry &entry = *m_entries.at(station);
    entry.isStopped = true;
    follow(entry);
    m_owner.setAlarm(station, {});
}

std::map<int, history::PendingStart> StartKeeper::pending() const
{
    std::map<int, history::PendingStart> starts;
    for (const auto &[station, entry] : m_entries) {
        if (const std::optional<PlannedStart> &plan = entry->plan)
            starts[station] = plan->pending(m_owner.fileOf(station));
    }
    return starts;
}

void StartKeeper::tick()
{
    m_timer.start(kKeeperTick);
    // The plans of a line are for the engine that holds it.
    if (m_bus.isPortBusy() || m_bus.connection().state() == Connection::State::Opening)
        return;
    for (const auto &[station, entry] : m_entries) {
        follow(*entry);
        noteDoubt(*entry);
        if (const std::optional<PlannedStart> plan = entry->plan; plan && !entry->isBusy)
            judge(entry, *plan);
    }
}

void StartKeeper::follow(Entry &entry)
{
    const QString file = m_owner.fileOf(entry.station);
    const QString stamp = stampOf(file);
    const bool isNew = std::exchange(entry.isNew, false);
    if (isNew && endClaim(file))
        m_owner.setAlarm(entry.station, Tr::tr("The engine ended just as it was making the planned start, and does not "
                                               "try again. Check whether the program is running."));
    if (std::exchange(entry.stamp, stamp) == stamp && !isNew)
        return;
    const std::optional<PlannedStart> old = std::exchange(entry.plan, std::nullopt);
    if (const std::optional<Cancellation> done = takeCancellation(file); done || old) {
        m_owner.log(
            entry.station,
            {.text =
                 !done ? Tr::tr("The planned start is cancelled.")
                 : isNew
                     ? fill(Tr::tr("%1 has cancelled the planned start. That was at %2, while nothing was recording."),
                            done->user, minuteText(done->time))
                     : fill(Tr::tr("%1 has cancelled the planned start."), done->user),
             .user = done ? done->user : QString()});
        m_owner.setAlarm(entry.station, {});
    }
    if (stamp.isEmpty())
        return;
    if (const Result<PlannedStart> plan = readPlan(file))
        adopt(entry, *plan);
    else if (QFile::exists(file))
        m_owner.setAlarm(entry.station,
                         fill(Tr::tr("A planned start cannot be read, and is not made. %1"), plan.error().text()));
}

void StartKeeper::adopt(Entry &entry, PlannedStart plan)
{
    const StationConfig config = m_config.station(entry.station);
    const QString file = m_owner.fileOf(entry.station);
    if (!plan.engineUnit) {
        plan.engineUnit = config.unit;
        m_owner.log(entry.station, {.text = pendingText(plan.pending(file)), .user = plan.user});
    }
    if (const QString boot = QSysInfo::bootUniqueId();
        std::exchange(plan.boot, boot) != boot || boot.isEmpty() || !plan.dueUptime)
        plan.dueUptime = m_bus.clock().uptime() + (plan.at - m_bus.clock().utc());
    plan.bus = m_config.name;
    plan.name = config.name;
    plan.doubt.clear();
    std::ignore = saveEngineNotes(file, plan); // Without them, only a later engine knows less.
    m_owner.setAlarm(entry.station, {});
    entry.plan = plan;
    entry.change.clear();
    entry.checkDue = {};
}

/// In the plan's notes too, where commands read it.
void StartKeeper::noteDoubt(Entry &entry) const
{
    const QString doubt = (entry.change + ' ' + entry.obstacle).trimmed();
    if (entry.plan && std::exchange(entry.plan->doubt, doubt) != doubt)
        std::ignore = saveEngineNotes(m_owner.fileOf(entry.station), *entry.plan);
}

/// It starts when the clock shows its time and that much time has also gone by, so setting the clock never makes it
/// early.
void StartKeeper::judge(const EntryPtr &entry, const PlannedStart &plan)
{
    const Moment now = m_bus.clock().moment();
    const bool isDue = now.utc >= plan.at && now.uptime + kClockSlack >= plan.dueUptime;
    // An engine that has just begun knows neither the station nor its alarms.
    const bool isKnown =
        entry->presence == Presence::Live ? entry->statuses > 0 : entry->presence != Presence::Searching;
    if (const Result<> inTime = checkTime(plan); !inTime)
        giveUp(*entry, plan, inTime.error().what);
    else if (isDue && isKnown)
        start(entry, plan);
    else if (entry->presence == Presence::Live && m_bus.clock().now() >= entry->checkDue && !m_bus.isLeased())
        check(entry, plan);
}

Result<> StartKeeper::checkTime(const PlannedStart &plan) const
{
    const Moment now = m_bus.clock().moment();
    const auto late = now.utc - plan.at;
    const auto step =
        late - std::chrono::floor<std::chrono::milliseconds>(now.uptime - plan.dueUptime.value_or(now.uptime));
    if (step > kStartGrace)
        return fail(ErrorKind::State, fill(Tr::tr("The computer's clock was set forward by %1."), spanText(step)));
    if (late > kStartGrace)
        return fail(ErrorKind::State, fill(Tr::tr("Its time was missed by %1, and at most %2 is allowed."),
                                           spanText(late), spanText(kStartGrace)));
    return {};
}

/// Those of low priority are let pass, and those that only tell of an earlier firing.
Result<> StartKeeper::checkAlarms(const Values &values, int station) const
{
    std::map<QString, QString> alarms = m_owner.alarmsOf(station);
    const Status status{values};
    // What was just read counts, and not a poll that has waited for the alarm's delay.
    std::erase_if(alarms, [](const auto &alarm) { return alarm.first.startsWith("AL"); });
    for (const QString &name : status.troubles())
        alarms[name] = name;
    if (!status.pvWarning().isEmpty())
        alarms["range"] = status.pvWarning();
    const AlarmRules rules = m_config.station(station).alarms;
    const double pv = values.value(Role::Pv).value_or(NAN);
    if (pv > rules.pvHigh.value_or(NAN))
        alarms.try_emplace("high", labelOf("high"));
    if (pv < rules.pvLow.value_or(NAN))
        alarms.try_emplace("low", labelOf("low"));
    QStringList labels;
    for (const auto &[subject, label] : alarms) {
        if (subject != history::kNotStarted && subject != history::kEndedEarly &&
            rules.priorityOf(subject) > AlarmPriority::Low)
            labels << label;
    }
    if (labels.isEmpty())
        return {};
    return fail(ErrorKind::State, fill(Tr::tr("In alarm: %1."), labels.join(Tr::tr(", "))));
}

Task<Result<>> StartKeeper::checkStation(Device device, PlannedStart plan)
{
    const auto changed = [](const QString &what) {
        return fail(ErrorKind::State, fill(Tr::tr("The station has changed: %1."), what));
    };
    const QStringList marks = stopMarksOf(plan.line, plan.station);
    if (std::ranges::any_of(marks, [&](const QString &mark) { return !plan.stopMarks.contains(mark); }))
        co_return fail(ErrorKind::Running, Tr::tr("A command has started or stopped the station since."));
    if (!device.recognised || device.model->id != plan.model)
        co_return changed(Tr::tr("it is another model"));
    if (const TemperatureUnit unit = m_config.station(device.station).unit; unit != plan.engineUnit)
        co_return changed(fill(Tr::tr("it now works in %1"), toString(unit)));
    std::set<int> addresses = addressesIn(plan.registers);
    if (std::erase_if(addresses, [&](int address) { return device.model->at(address) == nullptr; }) > 0)
        co_return changed(Tr::tr("its register map is another"));
    const ReadOptions options{Priority::Bulk};
    RS_CO_LET(values, co_await readValues(device, addresses, options));
    if (values.isRunning() == true)
        co_return fail(ErrorKind::Running, Tr::tr("Somebody else has started a program."));
    if (const QString changes = changesSince(plan.registers, values); !changes.isEmpty())
        co_return changed(changes);
    if (values.timeUnit() != plan.timeUnit)
        co_return changed(Tr::tr("its time unit is another"));
    if (m_bus.isMonitorOnly())
        co_return fail(ErrorKind::State, Tr::tr("Monitor only is on."));
    co_return {};
}

/// So that a start that is going to fail is known while somebody can still mend it.
Task<> StartKeeper::check(EntryPtr entry, PlannedStart plan)
{
    const std::optional<Device> device = m_owner.deviceOf(entry->station);
    if (!device)
        co_return;
    entry->isBusy = true;
    entry->checkDue = m_bus.clock().now() + kBetweenPlanChecks;
    const Result<> sound = co_await checkStation(*device, plan);
    entry->isBusy = false;
    if (!isCurrent(*entry, plan))
        co_return;
    // Once that firing had ended, this one would fire its load again.
    if (!sound && sound.error().kind == ErrorKind::Running) {
        giveUp(*entry, plan, sound.error().what);
    } else if (const QString change = sound ? QString() : sound.error().what;
               (sound || sound.error().kind == ErrorKind::State) && std::exchange(entry->change, change) != change) {
        noteDoubt(*entry);
        plan.doubt = change;
        m_owner.setAlarm(entry->station, sound ? QString() : pendingText(plan.pending({})));
    }
}

Task<> StartKeeper::start(EntryPtr entry, PlannedStart plan)
{
    std::optional<Device> device = m_owner.deviceOf(entry->station);
    if (!device) {
        giveUp(*entry, plan, Tr::tr("The station is offline."));
        co_return;
    }
    device->trustInferred = plan.trustInferred || m_config.station(entry->station).trustInferred;
    device->user = plan.user;
    device->work = std::make_shared<std::shared_ptr<Lease>>();
    entry->isBusy = true;
    entry->isStopped = false;
    bool isClaimed = false;
    Result<QString> outcome = co_await tryStart(entry, plan, *device, isClaimed);
    if (isClaimed && entry->isStopped) { // That stop may have gone out just ahead of the start.
        WritePath stopper(*device);
        const Result<> stopped = co_await stopper.stop();
        outcome = stopped.map([] { return Tr::tr("The program is stopped."); });
    }
    device->work->reset();
    entry->isBusy = false;
    if (m_bus.isClosed() && !outcome)
        co_return;
    if (!isClaimed) {
        if (isCurrent(*entry, plan))
            giveUp(*entry, plan,
                   outcome.error().isUnreachable() ? Tr::tr("The station is offline.") : outcome.error().what);
        co_return;
    }
    endClaim(m_owner.fileOf(entry->station));
    if (outcome)
        m_owner.log(entry->station,
                    {.text = fill(Tr::tr("The start that %1 planned was made."), plan.user) + ' ' + *outcome,
                     .user = plan.user,
                     .subject = history::kStartMade});
    m_owner.setAlarm(entry->station, outcome
                                         ? QString()
                                         : fill(Tr::tr("The start planned for %1 failed, and is not tried again. %2"),
                                                startTimeText(plan.at), outcome.error().what));
}

Task<Result<QString>> StartKeeper::tryStart(EntryPtr entry, PlannedStart plan, Device device, bool &isClaimed)
{
    RS_CO_TRY(co_await takeLease(device));
    RS_CO_TRY(co_await checkStation(device, plan));
    RS_CO_LET(starting, co_await planStart(device, plan.unit));
    RS_CO_LET(values, co_await readStatusValues(device));
    RS_CO_TRY(checkAlarms(values, device.station));
    const std::function<Result<>()> lastWord = [&]() -> Result<> {
        if (!isCurrent(*entry, plan))
            return fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
        RS_TRY(checkTime(plan));
        const QString file = m_owner.fileOf(device.station);
        RS_TRY(claimPlan(file));
        dropPlan(file);
        isClaimed = true;
        entry->plan.reset();
        entry->stamp.clear();
        return {};
    };
    RS_CO_LET(fired, co_await fireAsPlanned(device, starting, plan.labels, lastWord));
    co_return fired.text;
}

bool StartKeeper::isCurrent(Entry &entry, const PlannedStart &plan)
{
    if (m_bus.isClosed() || !m_config.lists(entry.station))
        return false;
    follow(entry);
    return entry.plan && entry.plan->id == plan.id;
}

void StartKeeper::giveUp(Entry &entry, const PlannedStart &plan, const QString &reason)
{
    dropPlan(m_owner.fileOf(entry.station));
    entry.plan.reset();
    entry.stamp = stampOf(m_owner.fileOf(entry.station));
    entry.wasRunning = true; // Only a later start clears the alarm.
    m_owner.setAlarm(entry.station, fill(Tr::tr("The start that %1 planned for %2 was not made, and will not be. %3"),
                                         plan.user, startTimeText(plan.at), reason));
}

} // namespace rampsoak
