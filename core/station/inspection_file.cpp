#include "station/inspection_file.h"

#include "base/text_file.h"

#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr int kMostInspected = 4096;
constexpr int kMostInspectedRegisters = 4096;

QJsonArray framesJson(const std::vector<LogEntry> &frames)
{
    const QStringList kinds{"sent", "answer", "ignored", "echo", "noise", "timeout", "link"};
    QJsonArray json;
    for (const LogEntry &entry : frames)
        json << QJsonObject{{"ms", qint64((entry.time - frames.front().time).count())},
                            {"kind", kinds.at(entry.kind)},
                            {"bytes", QString(entry.bytes.toHex(' ').toUpper())}};
    return json;
}

QJsonObject stationJson(const InspectedStation &station)
{
    const Inspection &inspection = station.inspection;
    QJsonArray registers;
    for (const auto &[address, raw] : inspection.registers) {
        const Parameter *parameter = inspection.model->at(address);
        registers << QJsonObject{
            {"address", address}, {"name", parameter != nullptr ? parameter->name : QJsonValue()}, {"raw", raw}};
    }
    QJsonObject json = findingsJson(inspection);
    json["bus"] = station.bus;
    json["station"] = inspection.station;
    json["link"] = QStringList{"serial", "tcp", "rtu+tcp", "demo"}.at(station.settings.port.kind);
    json["baud"] = station.settings.line.baud;
    json["lineFormat"] = toString(station.settings.line.format);
    json["registers"] = registers;
    json["frames"] = framesJson(inspection.frames);
    return json;
}

InspectedStation inspectedStationIn(const JsonNode &node, const Catalog &catalog)
{
    InspectedStation station{node["bus"].textOr({})};
    station.settings.line = {node["baud"].take(parseBaudRate(QString::number(node["baud"].integer(0, INT_MAX)))),
                             node["lineFormat"].take(parseLineFormat(node["lineFormat"].text()))};
    Inspection &inspection = station.inspection;
    inspection.station = node["station"].integer(1, kHighestStation);
    inspection.model = node["model"].take(catalog.find(node["model"].text()));
    inspection.recognised = node["recognised"].flagOr(true);
    inspection.traits = Traits::in(node["traits"]);
    if (node["segmentReads"].exists())
        inspection.segmentReads = node["segmentReads"].oneOf<SegmentReads>(segmentReadsKeys());
    const JsonNode median = node["response"]["medianMs"];
    if (median.number() < 0 || median.number() > toMilliseconds(BusSettings::kLongestTimeout))
        median.reject(fill(Tr::tr("Expected a number from %1 to %2, not %3."), 0, BusSettings::kLongestTimeout.count(),
                           median.number()));
    else
        inspection.response.median = fromSeconds(median.number() / 1000);
    inspection.response.unanswered = node["response"]["unanswered"].integerOr(0, 0, INT_MAX);
    for (const JsonNode &item : node["registers"].items(kMostInspectedRegisters))
        inspection.registers[item["address"].integer(0, UINT16_MAX)] =
            static_cast<Raw>(item["raw"].integer(INT16_MIN, INT16_MAX));
    return station;
}

} // namespace

QJsonObject findingsJson(const Inspection &inspection)
{
    const auto inMilliseconds = [](Duration time) { return std::round(10 * toMilliseconds(time)) / 10; };
    const ResponseTimes &response = inspection.response;
    return {{"model", inspection.model ? inspection.model->id : QJsonValue()},
            {"recognised", inspection.recognised},
            {"traits", inspection.traits.toJson()},
            {"segmentReads", inspection.segmentReads ? segmentReadsKeys().at(static_cast<int>(*inspection.segmentReads))
                                                     : QJsonValue()},
            {"response", QJsonObject{{"answers", response.answers},
                                     {"unanswered", response.unanswered},
                                     {"fastestMs", inMilliseconds(response.fastest)},
                                     {"medianMs", inMilliseconds(response.median)},
                                     {"slowestMs", inMilliseconds(response.slowest)}}},
            {"findings", QJsonArray::fromStringList(inspection.inWords())},
            {"misfits", QJsonArray::fromStringList(inspection.misfits)},
            {"error", inspection.failure ? inspection.failure->text() : QJsonValue()}};
}

Result<> saveInspections(const QString &path, const std::vector<InspectedStation> &stations)
{
    QJsonArray all;
    std::ranges::transform(stations, std::back_inserter(all), stationJson);
    const QJsonObject root{{"created", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                           {"rampsoak", QCoreApplication::applicationVersion()},
                           {"stations", all}};
    return saveFile(path, formatJson(root, kInspectionFormat));
}

Result<std::vector<InspectedStation>> readInspections(const QString &path, const Catalog &catalog)
{
    RS_LET(json, readJsonFile(path, kInspectionFormat));
    const JsonNode root(json);
    std::vector<InspectedStation> stations;
    for (const JsonNode &node : root["stations"].items(kMostInspected)) {
        if (!node["error"].exists() || !node["registers"].optionalItems(kMostInspectedRegisters).empty())
            stations.push_back(inspectedStationIn(node, catalog));
    }
    RS_TRY(within(path, root.status()));
    if (stations.empty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 holds no station that could be read."), path));
    return stations;
}

} // namespace rampsoak
