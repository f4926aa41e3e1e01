#include "history/run_order.h"

#include "base/text_file.h"

#include <QDateTime>
#include <QJsonDocument>

namespace rampsoak::history {

namespace {

constexpr JsonFormat kOrderFormat{"rampsoak-run-order", 1, 4 << 20};
constexpr Duration kLongestWayToStart = 60s;

} // namespace

Result<> placeOrder(const QString &path, const RunOrder &order)
{
    const QJsonObject json{{"placed", QDateTime::currentMSecsSinceEpoch()},
                           {"program", QJsonDocument::fromJson(order.program.toJson().toUtf8()).object()},
                           {"position", order.position},
                           {"batch", order.labels.batch.value_or(QString())},
                           {"operator", order.labels.operatorName.value_or(QString())},
                           {"notes", order.labels.notes.value_or(QString())},
                           {"user", order.user}};
    return saveDataFile(path, formatJson(json, kOrderFormat));
}

std::optional<RunOrder> orderFor(const QString &path, UtcTime start)
{
    const QJsonObject json = readJsonFile(path, kOrderFormat).value_or(QJsonObject());
    const UtcTime placed{std::chrono::milliseconds(json["placed"].toInteger())};
    if (std::chrono::abs(start - placed) > kLongestWayToStart)
        return std::nullopt;
    RunOrder order;
    order.program = Program::fromJson(QJsonDocument(json["program"].toObject()).toJson());
    order.position = json["position"].toDouble();
    order.labels.batch = json["batch"].toString();
    order.labels.operatorName = json["operator"].toString();
    order.labels.notes = json["notes"].toString();
    order.user = json["user"].toString();
    return order;
}

} // namespace rampsoak::history
