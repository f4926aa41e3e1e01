#include "station/poller.h"

#include "bus/read_plan.h"
#include "model/pv_settings.h"
#include "station/program_watch.h"

#include <algorithm>

namespace rampsoak {

namespace {

/// The instrument has nothing new to say sooner.
constexpr Duration kSamplePeriod = 150ms;
/// The line has room if reading the whole status of every station takes no longer.
constexpr Duration kRoomyCycle = 500ms;
/// The status is never older than 5 s. The rest is for the exchange that is in the way, which may be a long probe.
constexpr Duration kStatusPeriod = 4800ms;
constexpr Duration kStatusPeriodWhileProbing = 4500ms;
constexpr Duration kContextPeriod = 10s;
constexpr Duration kContextPeriodWhenBusy = 300s;
constexpr int kPollsUntilOffline = 3;
constexpr Duration kLongestBackOff = 4400ms;
/// Where the line is full. It leaves room within 10 s for a probe that has to wait its turn.
constexpr Duration kLongestBackOffWhenBusy = 6600ms;
/// Where the line is full, a probe waits out the whole timeout at most this often.
constexpr Duration kLongProbePeriod = 25s;
/// Behind a gateway, the line is kept for live stations this many times as long as a dead one has held it up.
constexpr int kGatewayRation = 8;
constexpr Duration kUnknownDevicePeriod = 10s;
/// Degrees between two polls. Under another family's map, PV would be some other register.
constexpr int kSuspectLeap = 10;
/// Degrees by which that change itself changes.
constexpr int kSuspectStep = 2;
constexpr Duration kContextPeriodAfterStep = 1500ms;

std::set<int> secondAddresses(const Model &model)
{
    return addressesOf(model, {Role::Pv2, Role::Mv1});
}

/// Those that a sample's reads pass over anyway.
std::set<int> freeSeconds(const Device &device)
{
    const Model &model = *device.model;
    std::set<int> addresses = secondAddresses(model);
    const std::vector<Span> spans = planReads(model, sampleAddresses(model), device.traits->get().readLimits());
    std::erase_if(addresses, [&](int address) {
        return std::ranges::none_of(
            spans, [&](const Span &span) { return address >= span.address && address < span.address + span.count; });
    });
    return addresses;
}

/// `values` holds the signature.
Result<> checkSignature(const Device &device, const Values &values)
{
    if (!device.recognised || hasSignature(values, device.station))
        return {};
    return failAt(device.station, ErrorKind::Changed,
                  Tr::tr("Another kind of controller now answers at this address."));
}

Task<Result<>> checkFamily(Device device, ReadOptions options)
{
    const std::set<int> signature{device.model->signature.address};
    options.skipsRefused = device.model->signature.holdsStation; // The other family may refuse that address.
    RS_CO_LET(values, co_await readValues(device, signature, options));
    co_return checkSignature(device, values);
}

Duration costOfStatus(const Device &device)
{
    const Bus &bus = *device.bus;
    const Model &model = *device.model;
    const auto counts = bus.counts().stations.find(device.station);
    const Duration response = counts == bus.counts().stations.end() ? Duration() : counts->second.meanResponse();
    Duration cost{};
    for (const Span &span : planReads(model, statusAddresses(model), device.traits->get().readLimits()))
        cost +=
            bus.settings().line.timeFor(13 + (2 * qsizetype(span.count))) + (2 * bus.settings().silence()) + response;
    return cost;
}

} // namespace

struct Poller::Entry {
    ModelPtr named;
    std::optional<Device> device; ///< Nothing until it is identified, and again once it is offline.
    Registers registers;
    ProgramWatch watch;
    std::optional<Status> lastFull;
    StationState state;
    Duration cost{};
    std::set<int> seconds; ///< The second input and output, where they are worth reading.
    int failures = 0;
    bool wasMissed = false; ///< Its last poll failed, so it may have been swapped.
    int lastPvChange = 0;
    bool hasStepped = false; ///< Since the context was read, PV has moved as it does when its offset is changed.
    int writesSeen = 0;
    TimePoint due;
    std::optional<TimePoint> statusAt;
    std::optional<TimePoint> contextAt;
    TimePoint longProbeAt;
};

Poller::Poller(Bus &bus, Catalog catalog, Sink sink, Duration interval, Equip equip)
    : m_bus(bus), m_catalog(std::move(catalog)), m_sink(std::move(sink)), m_interval(std::max(interval, kSamplePeriod)),
      m_equip(std::move(equip))
{}

void Poller::setStations(const std::map<int, ModelPtr> &stations)
{
    std::erase_if(m_entries, [&](const auto &entry) {
        return !stations.contains(entry.first) || stations.at(entry.first) != entry.second->named;
    });
    for (const auto &[station, named] : stations) {
        if (m_entries.contains(station))
            continue;
        const EntryPtr entry = m_entries[station] = std::make_shared<Entry>();
        entry->named = named;
        entry->state.station = station;
    }
    if (!m_running)
        run();
}

void Poller::setCatalog(Catalog catalog)
{
    m_catalog = std::move(catalog);
    std::map<int, ModelPtr> stations;
    for (const auto &[station, entry] : std::exchange(m_entries, {}))
        stations[station] = entry->named ? m_catalog.find(entry->named->id).value_or(nullptr) : nullptr;
    setStations(stations);
}

std::optional<Device> Poller::device(int station) const
{
    const auto found = m_entries.find(station);
    return found == m_entries.end() ? std::nullopt : found->second->device;
}

Task<> Poller::run()
{
    m_running = true;
    while (!m_bus.isClosed() && !m_entries.empty()) {
        const EntryPtr entry = choose();
        const TimePoint now = m_bus.clock().now();
        if (const TimePoint due = dueOf(*entry); due > now) {
            co_await m_bus.sleep(std::min(due - now, kSamplePeriod));
            continue;
        }
        // An interval keeps its beat where the line lets it.
        const bool keepsBeat = m_interval > kSamplePeriod && now - entry->due < m_interval - kSamplePeriod;
        entry->due = (keepsBeat ? entry->due : now) + m_interval;
        Result<> outcome;
        if (!entry->device)
            outcome = co_await probe(*entry);
        if (outcome)
            outcome = co_await visit(*entry);
        const auto current = m_entries.find(entry->state.station);
        if (!m_bus.isClosed() && current != m_entries.end() && current->second == entry)
            conclude(*entry, outcome);
    }
    m_running = false;
}

bool Poller::isAnyLive() const
{
    return std::ranges::any_of(m_entries, [](const auto &other) { return other.second->device.has_value(); });
}

TimePoint Poller::dueOf(const Entry &entry) const
{
    const bool isRationed = !entry.device && entry.failures > 0 && m_nextGatewayProbe > entry.due && isAnyLive();
    return isRationed ? m_nextGatewayProbe : entry.due;
}

Poller::EntryPtr Poller::choose() const
{
    // The most pressing first. On a line too slow for its stations some status is always old, so a probe waits only so
    // long.
    enum class Reason : std::uint8_t { OverdueProbe, OldStatus, Probe, Sample, NotDue };
    const TimePoint now = m_bus.clock().now();
    const Duration period = statusPeriod();
    const auto rank = [&](const auto &item) {
        const Entry &entry = *item.second;
        const TimePoint due = dueOf(entry);
        if (due > now)
            return std::pair(Reason::NotDue, due);
        if (!entry.device) {
            const bool isOverdue = entry.state.presence == Presence::Offline && now - due > 3s;
            return std::pair(isOverdue ? Reason::OverdueProbe : Reason::Probe, entry.due);
        }
        if (entry.failures == 0 && entry.statusAt && now - *entry.statusAt >= period)
            return std::pair(Reason::OldStatus, *entry.statusAt);
        return std::pair(Reason::Sample, entry.due);
    };
    return std::ranges::min_element(m_entries, {}, rank)->second;
}

Duration Poller::statusPeriod() const
{
    const bool probing = std::ranges::any_of(m_entries, [](const auto &entry) { return !entry.second->device; });
    return probing ? kStatusPeriodWhileProbing : kStatusPeriod;
}

bool Poller::hasRoom() const
{
    Duration cycle{};
    for (const auto &item : m_entries)
        cycle += item.second->device ? item.second->cost : Duration();
    return cycle <= kRoomyCycle;
}

bool Poller::isFullDue(const Entry &entry) const
{
    return !entry.statusAt || m_bus.clock().now() - *entry.statusAt >= statusPeriod() ||
           entry.writesSeen != m_bus.writesTo(entry.state.station) || hasRoom();
}

ReadOptions Poller::probeOptions(Entry &entry)
{
    const TimePoint now = m_bus.clock().now();
    const bool isItsTurn = now >= m_nextLongProbe && std::ranges::none_of(m_entries, [&](const auto &other) {
                               return !other.second->device && other.second->longProbeAt < entry.longProbeAt;
                           });
    if (entry.failures > 0 && !isItsTurn && isAnyLive())
        return {Priority::Poll, 1, m_bus.learnedPatience(entry.state.station)};
    entry.longProbeAt = now;
    m_nextLongProbe = now + (hasRoom() ? kLongestBackOff / 2 : kLongProbePeriod);
    return {Priority::Poll, 1};
}

Task<Result<>> Poller::probe(Entry &entry)
{
    const ReadOptions options = probeOptions(entry);
    Device place{&m_bus, entry.state.station};
    if (m_equip)
        m_equip(place);
    RS_CO_LET(device, co_await identify(place, m_catalog, entry.named, options));
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    entry.device = device;
    entry.state.model = device.model;
    entry.cost = costOfStatus(device);
    entry.registers.clear();
    entry.seconds = freeSeconds(device);
    entry.statusAt.reset();
    entry.contextAt.reset();
    entry.watch = {};
    entry.failures = 0;
    entry.wasMissed = false;
    co_return {};
}

Task<Result<>> Poller::visit(Entry &entry)
{
    const Device device = entry.device.value_or(Device());
    const Model &model = *device.model;
    const TimePoint start = m_bus.clock().now();
    ReadOptions options{Priority::Poll, entry.failures == 0 ? 2 : 1};
    if (entry.failures == 0 && !hasRoom()) // Where there is room, a slow moment need not cost a reading.
        options.firstPatience = m_bus.learnedPatience(device.station);
    const bool full = isFullDue(entry);
    const int writes = m_bus.writesTo(device.station);
    const Values before(device.model, entry.registers);
    Values values = before;
    std::set<int> addresses = full ? statusAddresses(model) : sampleAddresses(model);
    addresses.insert(entry.seconds.begin(), entry.seconds.end());
    if (entry.wasMissed) // Ahead of the status, which another family may refuse.
        RS_CO_TRY(co_await checkFamily(device, options));
    RS_CO_TRY(co_await refresh(device, values, addresses, options));
    entry.state.time = m_bus.clock().utc();
    entry.state.uptime = m_bus.clock().uptime();
    const std::optional<Raw> lastPv = before.raw(Role::Pv);
    const int change = lastPv ? values.raw(Role::Pv).value_or(0) - *lastPv : 0;
    if (std::abs(change) > kSuspectLeap * model[Role::Pv].scale)
        RS_CO_TRY(co_await checkFamily(device, options));
    entry.hasStepped |=
        std::abs(change - std::exchange(entry.lastPvChange, change)) > kSuspectStep * model[Role::Pv].scale;
    if (full)
        RS_CO_TRY(co_await judgeStatus(entry, values, start, writes, options));
    entry.registers = values.registers();
    entry.state.status = entry.lastFull;
    entry.state.status->values = values;
    entry.state.isFull = full;
    co_return {};
}

/// `values` holds a status whose reading began at `start`, after that many `writes` to the station.
Task<Result<>> Poller::judgeStatus(Entry &entry, Values &values, TimePoint start, int writes, ReadOptions options)
{
    const Device device = entry.device.value_or(Device());
    const Values before(device.model, entry.registers);
    const bool hasRunChanged = values.raw(Role::Run) != before.raw(Role::Run);
    const Duration period = !hasRoom() ? (entry.hasStepped ? kContextPeriod : kContextPeriodWhenBusy)
                                       : (entry.hasStepped ? kContextPeriodAfterStep : kContextPeriod);
    const bool isContextDue =
        hasRunChanged || writes != entry.writesSeen || values.raw(Role::Segment) != before.raw(Role::Segment) ||
        !entry.contextAt || start - *entry.contextAt > period || litAlarmAddresses(values) != litAlarmAddresses(before);
    if (isContextDue)
        RS_CO_TRY(co_await readContext(entry, values, options));
    // A start or a stop between two reads of one status would look like a hold.
    if (hasRunChanged && holdingIn(values) != Holding::No)
        RS_CO_TRY(co_await refresh(device, values, statusAddresses(*device.model), options));
    // A wait band may have been set at the panel, which is worth a look before a pause is claimed.
    Traits traits = device.traits->get();
    if (!isContextDue && entry.lastFull->program != ProgramState::Paused &&
        ProgramWatch(entry.watch).update(start, values, traits).program == ProgramState::Paused)
        RS_CO_TRY(co_await readContext(entry, values, options));
    device.traits->learn([&](Traits &known) { entry.lastFull = entry.watch.update(start, values, known); });
    entry.statusAt = start;
    entry.writesSeen = writes;
    co_return {};
}

Task<Result<>> Poller::readContext(Entry &entry, Values &values, ReadOptions options)
{
    const Device device = entry.device.value_or(Device());
    const Model &model = *device.model;
    const TimePoint start = m_bus.clock().now();
    const std::optional<Raw> endMode = values.raw(Role::EndMode);
    std::set<int> context = contextAddresses(model);
    std::ranges::set_difference(secondAddresses(model), entry.seconds, std::inserter(context, context.end()));
    context.merge(runningSegmentAddresses(values));
    context.merge(litAlarmAddresses(values));
    context.merge(PvSettings::addresses(model));
    context.insert(model.signature.address);
    RS_CO_TRY(co_await refresh(device, values, context, options));
    RS_CO_TRY(checkSignature(device, values));
    if (endMode.value_or(0) == 0 && values.raw(Role::EndMode) != 0)
        RS_CO_TRY(co_await refresh(device, values, runningSegmentAddresses(values), options));
    entry.contextAt = start;
    entry.hasStepped = false;
    for (const int address : secondAddresses(model)) {
        if (values.registers().at(address) != 0) // So it is fitted.
            entry.seconds.insert(address);
    }
    co_return {};
}

/// Yields whether the station now counts as offline.
bool Poller::countSilence(Entry &entry, const Error &error)
{
    ++entry.failures;
    const std::optional<Duration> patience = m_bus.gatewayPatience();
    if (!patience || error.exception == QModbusPdu::ServerDeviceFailure) // A garbled reply holds up nobody.
        return entry.failures >= kPollsUntilOffline;
    m_nextGatewayProbe = m_bus.clock().now() + (kGatewayRation * *patience);
    // A gateway that takes so long has tried more than once.
    const int polls = *patience <= m_bus.settings().timeout ? kPollsUntilOffline : entry.device ? 2 : 1;
    return entry.failures >= polls;
}

void Poller::conclude(Entry &entry, const Result<> &outcome)
{
    StationState &state = entry.state;
    entry.wasMissed = !outcome;
    if (outcome) {
        entry.failures = 0;
        state.presence = entry.device && entry.device->recognised ? Presence::Live : Presence::UnknownDevice;
        state.problem = state.presence == Presence::Live ? QString() : unknownDevice(0).text();
        m_sink(state);
        return;
    }

    const Error &error = outcome.error();
    const TimePoint now = m_bus.clock().now();
    state.time = m_bus.clock().utc();
    state.uptime = m_bus.clock().uptime();
    state.status.reset();
    state.isFull = false;
    state.problem = Error{error.kind, error.what, error.advice}.text();
    entry.watch = {};
    if (error.kind == ErrorKind::State) {
        state.presence = Presence::UnknownDevice;
        entry.due = now + kUnknownDevicePeriod;
    } else if (error.kind == ErrorKind::Changed) {
        state.presence = Presence::Searching;
        entry.device.reset();
    } else if (error.kind == ErrorKind::Link) { // Asking again costs the line nothing.
        state.presence = Presence::Offline;
        entry.device.reset();
        entry.due = now + 500ms;
    } else if (error.kind == ErrorKind::NoAnswer && countSilence(entry, error)) {
        state.presence = Presence::Offline;
        entry.device.reset();
        const int doublings = std::clamp(entry.failures - kPollsUntilOffline, 0, 4);
        entry.due =
            now + std::min<Duration>(hasRoom() ? kLongestBackOff : kLongestBackOffWhenBusy, 500ms * (1 << doublings));
    } else if (!entry.device) {
        entry.due = now + 500ms;
    }
    m_sink(state);
}

} // namespace rampsoak
