#include "sharing/protocol.h"

#include <QJsonArray>

namespace rampsoak::sharing {

namespace {

/// So that a reply stays within the limit of a message, however noisy the line is.
constexpr std::size_t kMostLogEntries = 32;

QJsonObject exchangeJson(const Exchange &exchange)
{
    const Order &order = exchange.order;
    QJsonObject json{{"type", "exchange"},
                     {"id", exchange.id},
                     {"request", requestJson(order.request)},
                     {"maxCount", order.maxCount},
                     {"patience", microsecondsJson(order.patience)},
                     {"urgent", order.isUrgent},
                     {"bulk", order.priority != Priority::Command},
                     {"mayBeRefused", order.mayBeRefused}};
    if (order.before) {
        json["tickets"] = QJsonArray::fromStringList(order.tickets);
        json["model"] = order.before->model().id;
        json["before"] = registersJson(order.before->registers());
    }
    return json;
}

/// A write must be one that a write path could have made.
void checkWrite(const JsonNode &node, const Order &order, const Model &model)
{
    const Request &request = order.request;
    bool isAllowed = request.count <= model.maxWrite;
    for (int address = request.address; address < request.address + request.count; ++address)
        isAllowed = isAllowed && model.at(address) != nullptr && !model.at(address)->readOnly;
    const bool isStop = request.address == model[Role::Run].address && request.values == std::vector<Raw>{0};
    if (!isAllowed || (order.isUrgent && !isStop))
        node.reject(fill(Tr::tr("The holder's map of the %1 does not allow to %2."), model.name, request.text()));
}

Exchange exchangeIn(const JsonNode &node, const Catalog &catalog)
{
    Order order{requestIn(node["request"])};
    order.maxCount = node["maxCount"].integerOr(0, 0, kLongestModbusRead);
    order.mayBeRefused = node["mayBeRefused"].flagOr(false);
    order.patience = microsecondsIn(node["patience"]);
    order.priority = !order.request.isWrite() && node["bulk"].flagOr(true) ? Priority::Bulk : Priority::Command;
    if (order.request.isWrite()) {
        order.tickets = textsIn(node["tickets"]);
        order.isUrgent = node["urgent"].flagOr(false);
        if (const ModelPtr model = node["model"].take(catalog.find(node["model"].text()))) {
            order.before.emplace(model, registersIn(node["before"]));
            checkWrite(node["request"], order, *model);
        }
    }
    return {node["id"].integer(0, INT_MAX), order};
}

QJsonObject replyJson(const Reply &reply)
{
    const Relayed &outcome = reply.outcome;
    QJsonArray log;
    for (std::size_t index = 0; index < std::min(kMostLogEntries, outcome.log.size()); ++index)
        log << logEntryJson(outcome.log[index]);
    QJsonObject json{{"type", "reply"},
                     {"id", reply.id},
                     {"log", log},
                     {"lastStop", microsecondsJson(outcome.lastStop)},
                     {"gatewayPatience", microsecondsJson(outcome.gatewayPatience)}};
    if (outcome.result) {
        json["registers"] = registersJson(*outcome.result);
        return json;
    }
    json["error"] = errorJson(outcome.result.error());
    return json;
}

Reply replyIn(const JsonNode &node)
{
    Relayed outcome{
        registersIn(node["registers"]), {}, microsecondsIn(node["lastStop"]), microsecondsIn(node["gatewayPatience"])};
    std::ranges::transform(node["log"].optionalItems(kMostLogEntries), std::back_inserter(outcome.log), logEntryIn);
    if (node["error"].exists())
        outcome.result = fail(errorIn(node["error"]));
    return {node["id"].integer(0, INT_MAX), outcome};
}

} // namespace

QJsonObject toJson(const ClientMessage &message)
{
    if (const auto *exchange = std::get_if<Exchange>(&message))
        return exchangeJson(*exchange);
    if (const auto *wish = std::get_if<LeaseWish>(&message))
        return {{"type", "lease"},
                {"id", wish->id},
                {"station", wish->station},
                {"needs", static_cast<int>(wish->needs)},
                {"tickets", QJsonArray::fromStringList(wish->tickets)}};
    if (const auto *release = std::get_if<Release>(&message))
        return {{"type", "release"}, {"station", release->station}};
    if (const auto *settled = std::get_if<Settlement>(&message))
        return {{"type", "settle"},
                {"station", settled->station},
                {"address", settled->address},
                {"outcome", static_cast<int>(settled->outcome)},
                {"toggle", static_cast<int>(settled->toggle)}};
    return {{"type", "hello"}, {"version", kProtocolVersion}};
}

Result<ClientMessage> clientMessageIn(const QJsonObject &json, const Catalog &catalog)
{
    const JsonNode root(json);
    const auto station = [&] { return root["station"].integer(1, kHighestStation); };
    switch (root["type"].oneOf<int>({"hello", "exchange", "lease", "release", "settle"})) {
    case 1:
        return checked<ClientMessage>(root, exchangeIn(root, catalog));
    case 2:
        return checked<ClientMessage>(root, LeaseWish{root["id"].integer(0, INT_MAX), station(),
                                                      enumIn(root["needs"], AccessLevel::Engineer),
                                                      textsIn(root["tickets"])});
    case 3:
        return checked<ClientMessage>(root, Release{station()});
    case 4:
        return checked<ClientMessage>(
            root, Settlement{station(), root["address"].integer(0, UINT16_MAX),
                             enumIn(root["outcome"], WriteOutcome::Unknown),
                             root["toggle"].exists() ? enumIn(root["toggle"], Toggle::ToResume) : Toggle::Unsaid});
    default:
        break;
    }
    RS_TRY(checkVersion(root, kProtocolVersion));
    return Hello();
}

QJsonObject toJson(const HolderMessage &message)
{
    if (const auto *view = std::get_if<HolderView>(&message)) {
        QJsonArray startable;
        std::ranges::copy(view->startable, std::back_inserter(startable));
        return {{"type", "welcome"},     {"startable", startable},  {"dataFolder", view->dataFolder},
                {"line", view->lineKey}, {"baud", view->line.baud}, {"format", toString(view->line.format)}};
    }
    if (const auto *refusal = std::get_if<Refusal>(&message))
        return {{"type", "refusal"}, {"reason", refusal->reason}};
    return replyJson(std::get<Reply>(message));
}

Result<HolderMessage> holderMessageIn(const QJsonObject &json)
{
    const JsonNode root(json);
    const int type = root["type"].oneOf<int>({"refusal", "reply", "welcome"});
    if (type < 2)
        return checked(root, type == 0 ? HolderMessage(Refusal{root["reason"].text()}) : replyIn(root));
    const LineSettings line{root["baud"].take(parseBaudRate(QString::number(root["baud"].integer(0, INT_MAX)))),
                            root["format"].take(parseLineFormat(root["format"].text()))};
    if (!std::ranges::all_of(root["line"].text(),
                             [](QChar letter) { return letter.isLetterOrNumber(); })) // It names files.
        root["line"].reject(foreignMessageText());
    HolderView view{root["dataFolder"].text(), root["line"].text(), line};
    for (const JsonNode &station : root["startable"].optionalItems(kHighestStation))
        view.startable.insert(station.integer(1, kHighestStation));
    return checked<HolderMessage>(root, view);
}

} // namespace rampsoak::sharing
