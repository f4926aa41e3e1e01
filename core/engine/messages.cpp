#include "engine/messages.h"

#include "engine/report_json.h"
#include "sharing/message_parts.h"

#include <QJsonArray>

namespace rampsoak::engine {

using namespace sharing;

namespace {

constexpr int kMostWritesWhileLent = 16 * kHighestStation;

/// In the order of the variants.
QStringList wishNames()
{
    return {"hello",  "watch",    "start", "amend", "keepIn", "reloadModels", "checkDrift",
            "borrow", "giveBack", "stop",  "ping",  "signIn", "signOut",      "testAlerts"};
}

QStringList newsNames()
{
    return {"state", "report", "notice", "backedUp", "answer", "farewell", "standing"};
}

/// The place of an alternative in its variant.
template <class Variant, class Alternative, std::size_t Index = 0>
constexpr std::size_t placeIn()
{
    if constexpr (std::is_same_v<std::variant_alternative_t<Index, Variant>, Alternative>)
        return Index;
    else
        return placeIn<Variant, Alternative, Index + 1>();
}

Workspace checkedWorkspaceIn(const JsonNode &node)
{
    const Workspace workspace = workspaceIn(node);
    return node.take(checkWorkspace(workspace).map([&] { return workspace; }));
}

QJsonArray writesJson(const std::vector<WriteRecord> &writes)
{
    QJsonArray json;
    for (const WriteRecord &write : writes)
        json << QJsonObject{{"station", write.station},
                            {"address", write.parameter->address},
                            {"before", valuesJson(write.before)},
                            {"written", write.written},
                            {"outcome", static_cast<int>(write.outcome)},
                            {"moment", momentJson(write.moment)}};
    return json;
}

std::vector<WriteRecord> writesIn(const JsonNode &node, const Catalog &catalog)
{
    std::vector<WriteRecord> writes;
    for (const JsonNode &item : node.items(kMostWritesWhileLent)) {
        const std::optional<Values> before = valuesIn(item["before"], catalog);
        const Parameter *parameter = before ? before->model().at(item["address"].integer(0, UINT16_MAX)) : nullptr;
        if (before && parameter != nullptr)
            writes.push_back({item["station"].integer(1, kHighestStation), parameter, *before, rawIn(item["written"]),
                              enumIn(item["outcome"], WriteOutcome::Unknown), momentIn(item["moment"])});
        else
            item.reject(foreignMessageText());
    }
    return writes;
}

/// The members of each kind of message, besides its type.
struct Members {
    template <class Plain>
        requires std::is_empty_v<Plain>
    QJsonObject operator()(const Plain & /*message*/) const
    {
        return {};
    }
    QJsonObject operator()(const Greet & /*message*/) const { return {{"version", kEngineProtocol}}; }
    QJsonObject operator()(const Watch &watch) const { return {{"language", codeOf(watch.language)}}; }
    QJsonObject operator()(const Start &start) const
    {
        return {{"workspace", workspaceJson(start.workspace)}, {"path", start.path}};
    }
    QJsonObject operator()(const Amend &change) const
    {
        return {{"base", workspaceJson(change.base)}, {"wanted", workspaceJson(change.wanted)}};
    }
    QJsonObject operator()(const KeepIn &keep) const { return {{"path", keep.path}}; }
    QJsonObject operator()(const SignIn &wish) const { return {{"name", wish.name}, {"password", wish.password}}; }
    QJsonObject operator()(const Borrow &borrow) const { return {{"bus", borrow.bus}}; }
    QJsonObject operator()(const GiveBack &back) const
    {
        return {{"bus", back.bus}, {"writes", writesJson(back.writes)}};
    }

    QJsonObject operator()(const EngineState &state) const
    {
        return {{"workspace", workspaceJson(state.workspace)},
                {"path", state.path},
                {"dataFolder", state.dataFolder},
                {"models", state.models},
                {"plant", state.plant},
                {"lines", QJsonArray::fromStringList(state.lines)},
                {"waiting", state.isWaiting},
                {"forWindow", state.isForWindow},
                {"windows", state.windows},
                {"firing", QJsonArray::fromStringList(state.firing)},
                {"alarms", QJsonArray::fromStringList(state.alarms)},
                {"since", utcJson(state.since)},
                {"starts", QJsonArray::fromStringList(state.starts)}};
    }
    QJsonObject operator()(const access::Standing &standing) const
    {
        return {{"name", standing.identity.name},
                {"level", static_cast<int>(standing.identity.level)},
                {"tickets", QJsonArray::fromStringList(standing.identity.tickets)},
                {"hasUsers", standing.hasUsers},
                {"names", QJsonArray::fromStringList(standing.names)},
                {"idleMinutes", standing.idleMinutes},
                {"problem", standing.problem}};
    }
    QJsonObject operator()(const Reported &news) const
    {
        return {{"bus", news.bus}, {"port", news.port.text()}, {"report", reportJson(news.report)}};
    }
    QJsonObject operator()(const Told &told) const
    {
        return {{"kind", told.kind}, {"source", told.source}, {"text", told.text}};
    }
    QJsonObject operator()(const Answer &answer) const
    {
        return {{"id", answer.id}, {"error", answer.outcome ? QJsonValue() : errorJson(answer.outcome.error())}};
    }
    QJsonObject operator()(const Farewell &farewell) const { return {{"refusal", farewell.refusal}}; }
};

Wish wishIn(const JsonNode &root, const Catalog &catalog)
{
    switch (root["type"].oneOf<std::size_t>(wishNames())) {
    case placeIn<Wish, Watch>():
        return Watch{root["language"].take(parseLanguage(root["language"].text()))};
    case placeIn<Wish, Start>():
        return Start{checkedWorkspaceIn(root["workspace"]), root["path"].textOr({})};
    case placeIn<Wish, Amend>():
        return Amend{workspaceIn(root["base"]), workspaceIn(root["wanted"])};
    case placeIn<Wish, KeepIn>():
        return KeepIn{root["path"].text()};
    case placeIn<Wish, ReloadModels>():
        return ReloadModels();
    case placeIn<Wish, CheckDrift>():
        return CheckDrift();
    case placeIn<Wish, Borrow>():
        return Borrow{root["bus"].text()};
    case placeIn<Wish, GiveBack>():
        return GiveBack{root["bus"].text(), writesIn(root["writes"], catalog)};
    case placeIn<Wish, Stop>():
        return Stop();
    case placeIn<Wish, Ping>():
        return Ping();
    case placeIn<Wish, SignIn>():
        return SignIn{root["name"].text(), root["password"].text()};
    case placeIn<Wish, SignOut>():
        return SignOut();
    case placeIn<Wish, TestAlerts>():
        return TestAlerts();
    default:
        return Greet();
    }
}

EngineState engineStateIn(const JsonNode &root)
{
    return {checkedWorkspaceIn(root["workspace"]),
            root["path"].textOr({}),
            root["dataFolder"].text(),
            root["models"].textOr({}),
            root["plant"].textOr({}),
            textsIn(root["lines"]),
            root["waiting"].flagOr(false),
            root["forWindow"].flagOr(false),
            root["windows"].integer(0, INT_MAX),
            textsIn(root["firing"]),
            textsIn(root["alarms"]),
            utcIn(root["since"]),
            textsIn(root["starts"])};
}

News anyNewsIn(const JsonNode &root, const Catalog &catalog)
{
    switch (root["type"].oneOf<std::size_t>(newsNames())) {
    case placeIn<News, Reported>(): {
        const Port port = root["port"].take(parsePort(root["port"].text()));
        return Reported{root["bus"].text(), port, reportIn(root["report"], catalogFor(port, catalog))};
    }
    case placeIn<News, Told>():
        return Told{enumIn(root["kind"], history::Notice::StorageUnsafe), root["source"].textOr({}),
                    root["text"].textOr({})};
    case placeIn<News, BackedUp>():
        return BackedUp();
    case placeIn<News, Answer>():
        return Answer{root["id"].integer(0, INT_MAX),
                      root["error"].exists() ? fail(errorIn(root["error"])) : Result<>()};
    case placeIn<News, Farewell>():
        return Farewell{root["refusal"].textOr({})};
    case placeIn<News, access::Standing>():
        return access::Standing{
            {root["name"].text(), enumIn(root["level"], AccessLevel::Engineer), textsIn(root["tickets"])},
            root["hasUsers"].flagOr(true),
            textsIn(root["names"]),
            root["idleMinutes"].number(),
            root["problem"].text()};
    default:
        return engineStateIn(root);
    }
}

template <class Variant>
QJsonObject typedJson(const Variant &message, const QStringList &names)
{
    QJsonObject json = std::visit(Members(), message);
    json["type"] = names.at(static_cast<qsizetype>(message.index()));
    return json;
}

} // namespace

Told toldOf(const history::Notice &notice)
{
    return {notice.kind, notice.source ? stationTitle(notice.source->name, notice.source->station) : QString(),
            notice.text};
}

QJsonObject askedJson(const Asked &asked)
{
    QJsonObject json = typedJson(asked.wish, wishNames());
    json["id"] = asked.id;
    return json;
}

Result<Asked> askedIn(const QJsonObject &json, const Catalog &catalog)
{
    const JsonNode root(json);
    const Wish wish = wishIn(root, catalog);
    if (std::holds_alternative<Greet>(wish))
        RS_TRY(checkVersion(root, kEngineProtocol));
    return checked(root, Asked{root["id"].integer(0, INT_MAX), wish});
}

QJsonObject newsJson(const News &news)
{
    return typedJson(news, newsNames());
}

Result<News> newsIn(const QJsonObject &json, const Catalog &catalog)
{
    const JsonNode root(json);
    return checked(root, anyNewsIn(root, catalog));
}

bool needsCatalog(const QJsonObject &news)
{
    return news["type"] == newsNames().at(placeIn<News, Reported>());
}

} // namespace rampsoak::engine
