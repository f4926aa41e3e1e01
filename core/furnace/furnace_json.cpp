#include "furnace/furnace_json.h"

#include <QJsonArray>

namespace rampsoak::furnace {

namespace {

/// A number of the file, with the range in which the model stays finite.
template <class Owner>
struct Member {
    const char *name;
    double Owner::*value;
    double min;
    double max;
};

constexpr double kLargest = 1e12;
constexpr double kSmallest = 1e-9;
constexpr int kMostTracePoints = 2000;

constexpr std::array<Member<Physics>, 9> kPhysics{{{"heating", &Physics::heating, kSmallest, kLargest},
                                                   {"conduction", &Physics::conduction, 0, kLargest},
                                                   {"convection", &Physics::convection, 0, kLargest},
                                                   {"radiation", &Physics::radiation, 0, kLargest},
                                                   {"capacityRise", &Physics::capacityRise, 0, kLargest},
                                                   {"elementSeconds", &Physics::elementSeconds, kSmallest, kLargest},
                                                   {"elementQuickening", &Physics::elementQuickening, 0, kLargest},
                                                   {"sensorSeconds", &Physics::sensorSeconds, kSmallest, kLargest},
                                                   {"ambient", &Physics::ambient, -100, 200}}};
constexpr std::array<Member<Store>, 3> kStore{{{"share", &Store::share, 0, kLargest},
                                               {"seconds", &Store::seconds, kSmallest, kLargest},
                                               {"quickening", &Store::quickening, 0, kLargest}}};
constexpr std::array<Member<Pid>, 3> kPid{{{"band", &Pid::band, kSmallest, kLargest},
                                           {"integral", &Pid::integral, 0, kLargest},
                                           {"derivative", &Pid::derivative, 0, kLargest}}};
constexpr std::array<Member<Furnace>, 6> kFit{{{"rms", &Furnace::rms, 0, Recipe::kHottest},
                                               {"worst", &Furnace::worst, 0, kLargest},
                                               {"lowest", &Furnace::lowest, -273, Recipe::kHottest},
                                               {"highest", &Furnace::highest, -273, Recipe::kHottest},
                                               {"hours", &Furnace::hours, 0, kLargest},
                                               {"spacing", &Furnace::spacing, 0, kLargest}}};

double numberBetween(const JsonNode &node, double min, double max)
{
    const double number = node.number();
    if (number < min || number > max)
        node.reject(fill(Tr::tr("Expected a number from %1 to %2."), QString::number(min), QString::number(max)));
    return number;
}

template <class Owner, std::size_t Count>
QJsonObject membersJson(const Owner &owner, const std::array<Member<Owner>, Count> &members)
{
    QJsonObject json;
    for (const Member<Owner> &member : members)
        json[member.name] = owner.*member.value;
    return json;
}

template <class Owner, std::size_t Count>
Owner membersIn(const JsonNode &node, const std::array<Member<Owner>, Count> &members, QStringList others = {})
{
    Owner owner;
    for (const Member<Owner> &member : members) {
        owner.*member.value = numberBetween(node[member.name], member.min, member.max);
        others << member.name;
    }
    node.allowOnly(others);
    return owner;
}

} // namespace

QJsonObject toJson(const Furnace &furnace)
{
    QJsonArray stores;
    for (const Store &store : furnace.physics.stores)
        stores << membersJson(store, kStore);
    QJsonObject physics = membersJson(furnace.physics, kPhysics);
    physics["stores"] = stores;
    QJsonObject fit = membersJson(furnace, kFit);
    fit["firings"] = furnace.firings;
    fit["disturbances"] = furnace.disturbances;
    fit["sensorFaults"] = furnace.sensorFaults;
    fit["onlyRisen"] = furnace.hasOnlyRisen;
    fit["outputTooQuick"] = furnace.isOutputTooQuick;
    QJsonArray trace;
    for (const FitPoint &point : furnace.trace)
        trace << QJsonObject{{"minutes", point.minutes}, {"pv", point.pv}, {"model", point.model}};
    return {{"unit", toString(furnace.unit).right(1)},
            {"learned", furnace.learned.toUTC().toString(Qt::ISODate)},
            {"physics", physics},
            {"fit", fit},
            {"controller", furnace.controller ? QJsonValue(membersJson(*furnace.controller, kPid)) : QJsonValue()},
            {"settings", furnace.settings ? QJsonValue(furnace.settings->toJson()) : QJsonValue()},
            {"advice", membersJson(furnace.advice, kPid)},
            {"trace", trace}};
}

Result<Furnace> furnaceIn(const QJsonObject &json)
{
    const JsonNode root(json);
    root.allowOnly(
        {"format", "version", "unit", "learned", "physics", "fit", "controller", "settings", "advice", "trace"});
    const JsonNode fit = root["fit"];
    Furnace furnace = membersIn(fit, kFit, {"firings", "disturbances", "sensorFaults", "onlyRisen", "outputTooQuick"});
    if (furnace.highest < furnace.lowest + 1)
        fit["highest"].reject(fill(Tr::tr("Expected a number from %1 to %2."), furnace.lowest + 1, Recipe::kHottest));
    furnace.firings = fit["firings"].integer(1, 1000);
    furnace.disturbances = fit["disturbances"].integer(0, INT_MAX);
    furnace.sensorFaults = fit["sensorFaults"].integer(0, INT_MAX);
    furnace.hasOnlyRisen = fit["onlyRisen"].flagOr(false);
    furnace.isOutputTooQuick = fit["outputTooQuick"].flagOr(false);
    furnace.unit = root["unit"].oneOf<TemperatureUnit>({"C", "F"});
    furnace.learned = QDateTime::fromString(root["learned"].textOr({}), Qt::ISODate);
    furnace.physics = membersIn(root["physics"], kPhysics, {"stores"});
    const std::vector<JsonNode> stores = root["physics"]["stores"].items(int(furnace.physics.stores.size()));
    furnace.physics.stores.fill({.share = 0});
    std::ranges::transform(stores, furnace.physics.stores.begin(),
                           [](const JsonNode &node) { return membersIn(node, kStore); });
    if (root["controller"].exists())
        furnace.controller = membersIn(root["controller"], kPid);
    furnace.settings = ControlSettings::in(root["settings"]);
    furnace.advice = membersIn(root["advice"], kPid);
    for (const JsonNode &point : root["trace"].optionalItems(kMostTracePoints))
        furnace.trace.push_back({point["minutes"].number(), point["pv"].number(), point["model"].number()});
    RS_TRY(root.status());
    return furnace;
}

QJsonObject toJson(const Rating &rating)
{
    return {{"kilowatts", rating.kilowatts},
            {"price", rating.price},
            {"currency", rating.currency},
            {"cones", rating.showsCones},
            {"valve", rating.hasValve},
            {"formerTuning", rating.formerTuning ? QJsonValue(rating.formerTuning->toJson()) : QJsonValue()}};
}

Result<Rating> ratingIn(const QJsonObject &json)
{
    const JsonNode root(json);
    root.allowOnly({"format", "version", "kilowatts", "price", "currency", "cones", "valve", "formerTuning"});
    const Rating rating{numberBetween(root["kilowatts"], 0, Rating::kMostKilowatts),
                        numberBetween(root["price"], 0, Rating::kHighestPrice),
                        root["currency"].textOr({}).left(Rating::kLongestCurrency),
                        root["cones"].flagOr(false),
                        root["valve"].flagOr(false),
                        ControlSettings::in(root["formerTuning"])};
    RS_TRY(root.status());
    return rating;
}

} // namespace rampsoak::furnace
