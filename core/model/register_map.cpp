#include "model/register_map.h"

#include "base/text_file.h"
#include "model/model_file.h"

#include <QDir>
#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr int kMostEntries = 1000;

QJsonObject placed(QJsonObject json, const Parameter &parameter, const MapEntry &entry)
{
    // In the file, a field of the segments has an offset for its address.
    json["address"] = json["address"].toInt() + entry.address - parameter.address;
    json["scale"] = entry.scale;
    if (parameter.confidence != Confidence::Unknown)
        json["confidence"] = entry.isConfirmed ? "confirmed" : "inferred";
    return json;
}

} // namespace

std::vector<const Parameter *> doubtfulParameters(const Model &model)
{
    std::vector<const Parameter *> doubtful;
    for (const Parameter &parameter : model.parameters()) {
        if (parameter.confidence != Confidence::Sure && parameter.segment <= 1)
            doubtful.push_back(&parameter);
    }
    return doubtful;
}

RegisterMap mapOf(const Model &model)
{
    RegisterMap map;
    for (const Parameter *parameter : doubtfulParameters(model))
        map[parameter->name] = {parameter->address, parameter->scale, parameter->confidence == Confidence::Confirmed};
    return map;
}

Result<ModelPtr> withMap(const Model &model, const RegisterMap &map)
{
    QJsonObject root = model.source;
    QJsonArray parameters = root["parameters"].toArray();
    QJsonObject segments = root["segments"].toObject();
    const SegmentSlot &first = model.segments.front();
    for (const auto &[name, entry] : map) {
        RS_LET(parameter, model.lookUp(name));
        if (parameter->segment > 1)
            return fail(ErrorKind::Input, fill(Tr::tr("%1 follows segment 1, which is the one to correct."), name));
        if (parameter->segment == 1) {
            const QString field = parameter == first.target ? "target" : parameter == first.time ? "time" : "output";
            segments[field] = placed(segments[field].toObject(), *parameter, entry);
        }
        for (QJsonValueRef json : parameters) {
            if (parameter->segment == 0 && json.toObject().value("name") == parameter->name)
                json = placed(json.toObject(), *parameter, entry);
        }
    }
    root["parameters"] = parameters;
    root["segments"] = segments;
    return parseModel(root);
}

Result<RegisterMap> parseMap(const QJsonObject &json)
{
    const JsonNode root(json);
    root.allowOnly({"format", "version", "corrects", "registers"});
    RegisterMap map;
    QStringList names;
    for (const JsonNode &node : root["registers"].items(kMostEntries)) {
        node.allowOnly({"name", "address", "scale", "confirmed"});
        const QString name = node["name"].text();
        if (names.contains(name, Qt::CaseInsensitive))
            node.reject(fill(Tr::tr("%1 is given twice."), quoted(name)));
        names << name;
        map[name] = {node["address"].integer(0, kHighestAddress), node["scale"].integer(1, kLargestScale),
                     node["confirmed"].flagOr(false)};
    }
    RS_TRY(root.status());
    return map;
}

Result<QString> saveMap(const QString &folder, const Model &model, const RegisterMap &map)
{
    RS_TRY(withMap(model, map)); // A file that does not load would keep the program from starting.
    QJsonArray registers;
    for (const auto &[name, entry] : map)
        registers << QJsonObject{
            {"name", name}, {"address", entry.address}, {"scale", entry.scale}, {"confirmed", entry.isConfirmed}};
    QDir().mkpath(folder);
    const QString path = QDir(folder).filePath(QString::fromUtf8(model.id.toUtf8().toPercentEncoding()) + ".map.json");
    RS_TRY(saveFile(path, formatJson({{"corrects", model.id}, {"registers", registers}}, kModelFormat)));
    return path;
}

} // namespace rampsoak
