#include "alerts/deferred.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QFile>

namespace rampsoak::alerts {

namespace {

constexpr JsonFormat kDeferredFormat{"rampsoak-deferred-alerts", 1, 16 << 20};

} // namespace

std::vector<Deferred> readDeferred(const QString &path)
{
    std::vector<Deferred> all;
    for (const auto &item : readJsonFile(path, kDeferredFormat).value_or(QJsonObject()).value("alerts").toArray()) {
        const QJsonObject json = item.toObject();
        const auto timeOf = [&](const char *name) { return UtcTime(1ms * json[name].toInteger()); };
        all.push_back({{.priority = priorityNamed(json["priority"].toString()).value_or(AlarmPriority::High),
                        .title = json["title"].toString(),
                        .lines = json["lines"].toVariant().toStringList(),
                        .isSimulated = json["simulated"].toBool(),
                        .run = json["run"].toInteger()},
                       {QUuid(json["id"].toString()), timeOf("date"), json["to"].toString()},
                       timeOf("until")});
    }
    return all;
}

Result<> saveDeferred(const QString &path, const std::vector<Deferred> &all)
{
    if (all.empty()) {
        QFile::remove(path);
        return {};
    }
    QJsonArray items;
    for (const auto &[alert, envelope, until] : all)
        items << QJsonObject{{"to", envelope.onlyTo},
                             {"id", envelope.id.toString(QUuid::WithoutBraces)},
                             {"date", qint64(envelope.date.time_since_epoch().count())},
                             {"until", qint64(until.time_since_epoch().count())},
                             {"priority", keyOf(alert.priority)},
                             {"title", alert.title},
                             {"lines", QJsonArray::fromStringList(alert.lines)},
                             {"simulated", alert.isSimulated},
                             {"run", alert.run}};
    return saveDataFile(path, formatJson({{"alerts", items}}, kDeferredFormat));
}

} // namespace rampsoak::alerts
