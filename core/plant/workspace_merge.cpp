#include "plant/workspace_merge.h"

namespace rampsoak {

namespace {

template <class Whole, class... Members>
void takeChanged(const Whole &base, const Whole &wanted, Whole &current, Members... members)
{
    ((current.*members = wanted.*members != base.*members ? wanted.*members : current.*members), ...);
}

Failure removedSince(const QString &what)
{
    return fail(ErrorKind::State,
                fill(Tr::tr("%1 has been removed in another window, so the change was not made."), what));
}

AlarmRules mergeRules(const AlarmRules &base, const AlarmRules &wanted, const AlarmRules &current)
{
    QJsonObject merged = current.toJson();
    const QJsonObject before = base.toJson();
    const QJsonObject after = wanted.toJson();
    for (const QString &rule : before.keys() + after.keys()) {
        if (after[rule] != before[rule])
            merged.insert(rule, after[rule]); // An undefined value removes it.
    }
    // Two limits that are each sound may cross. The later word then counts whole.
    const JsonNode node(merged);
    const AlarmRules rules = AlarmRules::in(node);
    return node.status() ? rules : wanted;
}

Result<> mergeBus(const BusConfig &base, const BusConfig &wanted, BusConfig &current)
{
    takeChanged(base, wanted, current, &BusConfig::name);
    takeChanged(base.settings, wanted.settings, current.settings, &BusSettings::port, &BusSettings::line,
                &BusSettings::timeout, &BusSettings::gap, &BusSettings::adapter);
    std::vector<StationConfig> &stations = current.stations;
    std::erase_if(stations,
                  [&](const StationConfig &one) { return base.lists(one.station) && !wanted.lists(one.station); });
    auto next = stations.begin(); // A new station follows the one that it follows in `wanted`.
    for (const StationConfig &station : wanted.stations) {
        const StationConfig before = base.station(station.station);
        auto found = std::ranges::find(stations, station.station, &StationConfig::station);
        if (found == stations.end() && base.lists(station.station)) {
            if (station != before)
                return removedSince(stationTitle(before.name, station.station));
            continue;
        }
        if (found == stations.end())
            found = stations.insert(next, station);
        takeChanged(before, station, *found, &StationConfig::name, &StationConfig::model, &StationConfig::unit,
                    &StationConfig::trustInferred);
        found->alarms = mergeRules(before.alarms, station.alarms, found->alarms);
        next = found + 1;
    }
    return {};
}

} // namespace

std::optional<std::size_t> counterpartOf(const BusConfig &bus, const std::vector<BusConfig> &own,
                                         const std::vector<BusConfig> &others)
{
    auto found = std::ranges::find(others, bus.name, &BusConfig::name);
    if (found == others.end())
        found = std::ranges::find_if(others, [&](const BusConfig &other) {
            return other.settings.port == bus.settings.port &&
                   std::ranges::count(own, other.name, &BusConfig::name) == 0;
        });
    return found == others.end() ? std::nullopt : std::optional<std::size_t>(found - others.begin());
}

bool isSameLink(BusSettings first, const BusSettings &second)
{
    first.adapter.twins = second.adapter.twins; // No file keeps it, so it may have been counted otherwise.
    return first == second;
}

Result<Workspace> mergeWorkspace(const Workspace &base, const Workspace &wanted, Workspace current)
{
    if (current == base) {
        RS_TRY(checkWorkspace(wanted));
        return wanted;
    }
    takeChanged(base, wanted, current, &Workspace::monitorOnly, &Workspace::mqtt);
    takeChanged(base.backups, wanted.backups, current.backups, &BackupSettings::everyMinutes,
                &BackupSettings::reference);
    const std::vector<BusConfig> before = current.buses;
    std::set<std::size_t> known;
    std::set<std::size_t, std::greater<>> removed;
    for (const BusConfig &bus : base.buses) {
        const std::optional<std::size_t> asWanted = counterpartOf(bus, base.buses, wanted.buses);
        const std::optional<std::size_t> asNow = counterpartOf(bus, base.buses, before);
        if (asWanted)
            known.insert(*asWanted);
        if (asWanted && asNow)
            RS_TRY(mergeBus(bus, wanted.buses[*asWanted], current.buses[*asNow]));
        else if (asNow)
            removed.insert(*asNow);
        else if (asWanted && wanted.buses[*asWanted] != bus)
            return removedSince(quoted(bus.name));
    }
    for (const std::size_t index : removed)
        current.buses.erase(current.buses.begin() + static_cast<std::ptrdiff_t>(index));
    for (std::size_t index = 0; index < wanted.buses.size(); ++index) {
        if (!known.contains(index))
            current.buses.push_back(wanted.buses[index]);
    }
    RS_TRY(checkWorkspace(current));
    return current;
}

} // namespace rampsoak
