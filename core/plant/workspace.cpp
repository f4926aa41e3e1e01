#include "plant/workspace.h"

#include "base/text_file.h"
#include "simulator/demo_plant.h"

#include <QJsonArray>
#include <QStandardPaths>

#include <algorithm>

namespace rampsoak {

namespace {

using std::chrono::milliseconds;

milliseconds timeIn(const JsonNode &node, milliseconds fallback, milliseconds min, milliseconds max)
{
    return milliseconds(node.integerOr(static_cast<int>(fallback.count()), static_cast<int>(min.count()),
                                       static_cast<int>(max.count())));
}

QJsonObject toJson(const StationConfig &station)
{
    QJsonObject json{{"station", station.station},
                     {"name", station.name},
                     {"model", station.model},
                     {"unit", unitKey(station.unit)},
                     {"trustInferred", station.trustInferred}};
    if (station.alarms != AlarmRules())
        json["alarms"] = station.alarms.toJson();
    return json;
}

BusConfig busIn(const JsonNode &node)
{
    node.allowOnly({"name", "port", "baud", "format", "timeoutMs", "gapMs", "adapter", "adapterInterface",
                    "adapterSocket", "stations"});
    BusConfig bus{node["name"].text()};
    BusSettings &settings = bus.settings;
    settings.port = node["port"].take(parsePort(node["port"].text()));
    const int baud = node["baud"].integerOr(settings.line.baud, 0, INT_MAX);
    settings.line.baud = node["baud"].take(parseBaudRate(QString::number(baud)));
    settings.line.format = node["format"].take(parseLineFormat(node["format"].textOr("8N1")));
    settings.timeout =
        timeIn(node["timeoutMs"], settings.timeout, BusSettings::kShortestTimeout, BusSettings::kLongestTimeout);
    settings.gap = timeIn(node["gapMs"], settings.gap, 0ms, BusSettings::kLongestGap);
    settings.adapter = {node["adapter"].textOr({}), node["adapterInterface"].textOr({}),
                        node["adapterSocket"].textOr({})};
    for (const JsonNode &item : node["stations"].optionalItems(kHighestStation)) {
        item.allowOnly({"station", "name", "model", "unit", "trustInferred", "alarms"});
        bus.stations.push_back({item["station"].integer(1, kHighestStation), item["name"].textOr({}),
                                item["model"].textOr({}), unitIn(item["unit"]), item["trustInferred"].flagOr(false),
                                AlarmRules::in(item["alarms"])});
    }
    return bus;
}

QJsonObject toJson(const BusConfig &bus)
{
    QJsonArray stations;
    for (const StationConfig &station : bus.stations)
        stations << toJson(station);
    const BusSettings &settings = bus.settings;
    QJsonObject json{{"name", bus.name},
                     {"port", settings.port.text()},
                     {"baud", settings.line.baud},
                     {"format", toString(settings.line.format)},
                     {"timeoutMs", qint64(settings.timeout.count())},
                     {"gapMs", qint64(settings.gap.count())},
                     {"adapter", settings.adapter.serial},
                     {"stations", stations}};
    if (!settings.adapter.socket.isEmpty()) {
        json["adapterInterface"] = settings.adapter.channel;
        json["adapterSocket"] = settings.adapter.socket;
    }
    return json;
}

/// Adapters in different sockets may each have had one name in their time.
bool isOneLine(const BusSettings &first, const BusSettings &second)
{
    if (!first.adapter.socket.isEmpty() && !second.adapter.socket.isEmpty())
        return first.adapter.isSameAs(second.adapter);
    return first.port == second.port && first.port.kind != Port::Demo;
}

} // namespace

StationConfig BusConfig::station(int number) const
{
    const auto found = std::ranges::find(stations, number, &StationConfig::station);
    StationConfig config = found != stations.end() ? *found : unlisted;
    config.station = number;
    return config;
}

bool BusConfig::lists(int number) const
{
    return std::ranges::count(stations, number, &StationConfig::station) > 0;
}

Result<> checkWorkspace(const Workspace &workspace)
{
    if (std::ssize(workspace.buses) > kMostBuses)
        return fail(ErrorKind::Input, fill(Tr::tr("A workspace takes at most %1 buses."), kMostBuses));
    for (auto bus = workspace.buses.begin(); bus != workspace.buses.end(); ++bus) {
        if (bus->name.trimmed().isEmpty())
            return fail(ErrorKind::Input, fill(Tr::tr("The bus on %1 has no name."), bus->settings.port.text()));
        for (auto other = workspace.buses.begin(); other != bus; ++other) {
            if (other->name.compare(bus->name, Qt::CaseInsensitive) == 0)
                return fail(ErrorKind::Input, fill(Tr::tr("Two buses are named %1."), quoted(bus->name)));
            if (isOneLine(other->settings, bus->settings))
                return fail(ErrorKind::Input, fill(Tr::tr("The buses %1 and %2 both use %3."), quoted(other->name),
                                                   quoted(bus->name), bus->settings.port.text()));
        }
        for (const StationConfig &station : bus->stations) {
            if (std::ranges::count(bus->stations, station.station, &StationConfig::station) > 1)
                return fail(ErrorKind::Input,
                            fill(Tr::tr("The bus %1 lists station %2 twice."), quoted(bus->name), station.station));
        }
    }
    return {};
}

bool Workspace::hasRealBus() const
{
    return std::ranges::any_of(buses, [](const BusConfig &bus) { return bus.settings.port.kind != Port::Demo; });
}

bool Workspace::hasDemo() const
{
    return std::ranges::any_of(buses, [](const BusConfig &bus) { return bus.settings.port.kind == Port::Demo; });
}

Workspace workspaceIn(const JsonNode &root)
{
    root.allowOnly({"format", "version", "monitorOnly", "buses", "backups", "mqtt"});
    Workspace workspace{{}, root["monitorOnly"].flagOr(false)};
    for (const JsonNode &node : root["buses"].items(kMostBuses))
        workspace.buses.push_back(busIn(node));
    for (BusConfig &bus : workspace.buses) {
        const auto isLike = [&](const BusConfig &other) { return other.settings.adapter.isLike(bus.settings.adapter); };
        bus.settings.adapter.twins = std::max(1, static_cast<int>(std::ranges::count_if(workspace.buses, isLike)));
    }
    if (const JsonNode backups = root["backups"]; backups.exists()) {
        backups.allowOnly({"everyMinutes", "reference"});
        workspace.backups = {backups["everyMinutes"].integerOr(0, 0, BackupSettings::kLongestInterval),
                             backups["reference"].textOr({})};
    }
    if (root["mqtt"].exists())
        workspace.mqtt = publish::brokerIn(root["mqtt"]);
    return workspace;
}

Result<Workspace> readWorkspace(const QString &path)
{
    RS_LET(json, readJsonFile(path, kWorkspaceFormat));
    const JsonNode root(json);
    const Workspace workspace = workspaceIn(root);
    RS_TRY(within(path, root.status()));
    RS_TRY(within(path, checkWorkspace(workspace)));
    return workspace;
}

QJsonObject workspaceJson(const Workspace &workspace)
{
    QJsonArray buses;
    for (const BusConfig &bus : workspace.buses)
        buses << toJson(bus);
    QJsonObject root{{"monitorOnly", workspace.monitorOnly}, {"buses", buses}};
    if (const BackupSettings &backups = workspace.backups; backups != BackupSettings())
        root["backups"] = QJsonObject{{"everyMinutes", backups.everyMinutes}, {"reference", backups.reference}};
    if (workspace.mqtt)
        root["mqtt"] = publish::toJson(*workspace.mqtt);
    return root;
}

Result<> saveWorkspace(const QString &path, const Workspace &workspace)
{
    return saveFile(path, formatJson(workspaceJson(workspace), kWorkspaceFormat));
}

BusConfig demoBus()
{
    BusConfig bus{Tr::tr("Demo plant"), {.line = {19200}}};
    // The simulator is built on the inferred registers, so there is nothing to confirm.
    for (const auto &[station, name] : sim::demoNames())
        bus.stations.push_back({.station = station, .name = name, .trustInferred = true});
    return bus;
}

TemperatureUnit unitIn(const JsonNode &node)
{
    return node.oneOf({"C", "F"}, TemperatureUnit::Celsius);
}

QString defaultDataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/rampsoak";
}

} // namespace rampsoak
