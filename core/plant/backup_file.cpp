#include "plant/backup_file.h"

#include "base/text_file.h"
#include "plant/workspace.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr int kMostStations = 4096;
constexpr int kMostRegisters = 4096;

/// Of the registers alone, so that reformatting the file or renaming a station is no edit.
QString checksumOf(const Values &values)
{
    QByteArray bytes = values.model().id.toUtf8();
    for (const auto &[address, raw] : values.registers()) {
        appendWord(bytes, address);
        appendWord(bytes, raw);
    }
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(16);
}

QJsonObject toJson(const StationLabel &label)
{
    return {{"bus", label.bus}, {"station", label.station}, {"name", label.name}};
}

QJsonObject toJson(const SavedStation &saved)
{
    const Values &values = saved.snapshot.values;
    QJsonArray parameters;
    for (const auto &[address, raw] : values.registers()) {
        const Parameter *parameter = values.model().at(address);
        const int scale = parameter != nullptr ? values.scale(*parameter) : 1;
        parameters << QJsonObject{{"address", address},
                                  {"name", parameter != nullptr ? parameter->name : QString()},
                                  {"scale", scale},
                                  {"value", double(raw) / scale}};
    }
    QJsonObject json = toJson(saved.label);
    json["model"] = values.model().id;
    json["unit"] = unitKey(saved.unit);
    json["running"] = saved.snapshot.running;
    json["checksum"] = saved.snapshot.edited ? QString() : checksumOf(values);
    json["parameters"] = parameters;
    return json;
}

StationLabel labelIn(const JsonNode &node)
{
    return {node["bus"].textOr({}), node["station"].integer(1, kHighestStation), node["name"].textOr({})};
}

/// In an edited file, what a person reads must be what gets written.
void checkEdited(const std::vector<JsonNode> &items, const Values &values)
{
    for (const JsonNode &item : items) {
        const int address = item["address"].integer(0, UINT16_MAX);
        const Parameter *parameter = values.model().at(address);
        if (parameter == nullptr || values.model().find(item["name"].text()) != parameter)
            item.reject(fill(Tr::tr("The %1 does not have %2 at address %3."), values.model().name,
                             quoted(item["name"].text()), address));
        else if (item["scale"].number() != values.scale(*parameter))
            item["scale"].reject(fill(Tr::tr("The scale of %1 is %2."), parameter->name, values.scale(*parameter)));
    }
}

std::optional<SavedStation> stationIn(const JsonNode &node, const Catalog &catalog)
{
    node.allowOnly({"bus", "station", "name", "model", "unit", "running", "checksum", "parameters"});
    const ModelPtr model = node["model"].take(catalog.find(node["model"].text()));
    if (!model)
        return std::nullopt;
    Registers registers;
    const std::vector<JsonNode> items = node["parameters"].items(kMostRegisters);
    for (const JsonNode &item : items) {
        item.allowOnly({"address", "name", "scale", "value"});
        const QString name = item["name"].text();
        const int scale = std::max(1, item["scale"].integer(1, 1000));
        const Raw raw = item["value"].take(toRaw(quoted(name), item["value"].number(), scale));
        if (!registers.emplace(item["address"].integer(0, UINT16_MAX), raw).second)
            item.reject(fill(Tr::tr("The address of %1 is listed twice."), quoted(name)));
    }
    const Values values(model, registers);
    const bool edited = node["checksum"].textOr({}) != checksumOf(values);
    if (edited)
        checkEdited(items, values);
    return SavedStation{labelIn(node), unitIn(node["unit"]), {values, node["running"].flagOr(false), edited}};
}

} // namespace

Result<Backup> readBackup(const QString &path, const Catalog &catalog)
{
    RS_LET(json, readJsonFile(path, kBackupFormat));
    const JsonNode root(json);
    root.allowOnly({"format", "version", "created", "stations", "missing"});
    Backup backup{QDateTime::fromString(root["created"].text(), Qt::ISODate)};
    if (!backup.created.isValid())
        root["created"].reject(Tr::tr("Expected a time such as 2026-01-31T08:00:00Z."));
    std::set<std::pair<QString, int>> seen;
    for (const JsonNode &node : root["stations"].items(kMostStations)) {
        const std::optional<SavedStation> saved = stationIn(node, catalog);
        if (!saved || !root.status())
            break;
        if (!seen.emplace(saved->label.bus.toLower(), saved->label.station).second)
            node.reject(fill(Tr::tr("Station %1 is listed twice."), saved->label.station));
        backup.stations.push_back(*saved);
    }
    for (const JsonNode &node : root["missing"].optionalItems(kMostStations))
        backup.missing.push_back({labelIn(node), node["reason"].textOr({})});
    if (backup.stations.empty())
        root["stations"].reject(Tr::tr("The backup holds no station."));
    RS_TRY(within(path, root.status()));
    return backup;
}

Result<QString> saveBackup(const QString &path, const Backup &backup)
{
    QJsonArray stations;
    for (const SavedStation &saved : backup.stations)
        stations << toJson(saved);
    QJsonArray missing;
    for (const MissingStation &station : backup.missing) {
        QJsonObject json = toJson(station.label);
        json["reason"] = station.reason;
        missing << json;
    }
    const QFileInfo file(path);
    QString used = path;
    for (int copy = 1; !backup.missing.empty() && QFileInfo::exists(used); ++copy)
        used = file.dir().filePath(fill("%1.incomplete-%2.json", file.completeBaseName(), copy));
    const QJsonObject root{
        {"created", backup.created.toUTC().toString(Qt::ISODate)}, {"stations", stations}, {"missing", missing}};
    RS_TRY(saveFile(used, formatJson(root, kBackupFormat)));
    return used;
}

} // namespace rampsoak
