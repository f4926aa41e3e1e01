#include "engine/report_json.h"

#include "sharing/message_parts.h"

#include <QJsonArray>

namespace rampsoak::engine {

using namespace sharing;

namespace {

constexpr int kMostInReport = 100'000;

constexpr std::array kStationCounts{
    &StationCounts::requests,       &StationCounts::answers,    &StationCounts::timeouts,
    &StationCounts::timeoutsInARow, &StationCounts::exceptions, &StationCounts::garbled,
    &StationCounts::late,           &StationCounts::doubled,    &StationCounts::foreign};
constexpr std::array kStationTimes{&StationCounts::responseSum, &StationCounts::slowest, &StationCounts::recent};

QJsonObject stateJson(const StationState &state)
{
    QJsonObject json{{"station", state.station},
                     {"moment", momentJson(state.moment())},
                     {"presence", static_cast<int>(state.presence)},
                     {"model", state.model ? QJsonValue(state.model->id) : QJsonValue()},
                     {"full", state.isFull},
                     {"problem", state.problem}};
    if (const std::optional<Status> &status = state.status)
        json["status"] = QJsonObject{{"values", valuesJson(status->values)},
                                     {"program", static_cast<int>(status->program)},
                                     {"holding", static_cast<int>(status->holding)},
                                     {"rampHeld", status->isRampHeld},
                                     {"traits", status->traits.toJson()}};
    return json;
}

StationState stateIn(const JsonNode &node, const Catalog &catalog)
{
    const Moment moment = momentIn(node["moment"]);
    StationState state{.station = node["station"].integer(1, kHighestStation),
                       .time = moment.utc,
                       .presence = enumIn(node["presence"], Presence::UnknownDevice),
                       .isFull = node["full"].flagOr(false),
                       .problem = node["problem"].textOr({}),
                       .uptime = moment.uptime};
    if (node["model"].exists())
        state.model = node["model"].take(catalog.find(node["model"].text()));
    const JsonNode status = node["status"];
    if (const std::optional<Values> values = status.exists() ? valuesIn(status["values"], catalog) : std::nullopt)
        state.status =
            Status{*values, enumIn(status["program"], ProgramState::Unknown), enumIn(status["holding"], Holding::Yes),
                   status["rampHeld"].flagOr(false), Traits::in(status["traits"])};
    return state;
}

/// Each station is a row of numbers, as this goes out ten times a second.
QJsonObject countsJson(const BusCounts &counts)
{
    QJsonArray stations;
    for (const auto &[station, own] : counts.stations) {
        QJsonArray row{station};
        for (const auto member : kStationCounts)
            row << own.*member;
        for (const auto member : kStationTimes)
            row << microsecondsJson(own.*member);
        stations << row;
    }
    return {{"stations", stations},    {"echoes", counts.echoes},
            {"noise", counts.noise},   {"strays", counts.strays},
            {"breaks", counts.breaks}, {"gatewayPatience", microsecondsJson(counts.gatewayPatience)}};
}

BusCounts countsIn(const JsonNode &node)
{
    const auto count = [&](const char *name) { return node[name].integer(0, INT_MAX); };
    BusCounts counts{
        {}, count("echoes"), count("noise"), count("strays"), count("breaks"), microsecondsIn(node["gatewayPatience"])};
    for (const JsonNode &item : node["stations"].items(kHighestStation)) {
        const QJsonArray row = item.value().toArray();
        qsizetype column = 0;
        StationCounts &own = counts.stations[row.at(column++).toInt()];
        for (const auto member : kStationCounts)
            own.*member = row.at(column++).toInt();
        for (const auto member : kStationTimes)
            own.*member = microsecondsOf(row.at(column++).toDouble());
    }
    return counts;
}

QJsonObject watchedJson(int station, const history::Watched &watched)
{
    QJsonArray alarms;
    for (const auto &[subject, label] : watched.alarms)
        alarms << QJsonObject{{"subject", subject}, {"label", label}};
    QJsonObject json{{"station", station}, {"alarms", alarms}};
    if (const std::optional<history::RunProgress> &progress = watched.progress)
        json["progress"] = QJsonObject{{"step", progress->step},
                                       {"steps", progress->steps},
                                       {"share", progress->share},
                                       {"minutesLeft", progress->minutesLeft},
                                       {"exact", progress->isExact},
                                       {"index", progress->index},
                                       {"segmentLeft", progress->segmentMinutesLeft},
                                       {"repeatsLeft", progress->repeatsLeft},
                                       {"inAll", progress->minutesWithRepeats},
                                       {"pace", progress->pace},
                                       {"recipe", progress->recipe},
                                       {"tolerance", progress->tolerance},
                                       {"stepTarget", progress->stepTarget},
                                       {"stepLeft", progress->stepMinutesLeft},
                                       {"overdue", progress->minutesOverdue}};
    if (const std::optional<history::PendingStart> &start = watched.start)
        json["start"] = QJsonObject{{"at", utcJson(start->at)}, {"minutes", start->minutes}, {"recipe", start->recipe},
                                    {"batch", start->batch},    {"user", start->user},       {"doubt", start->doubt},
                                    {"file", start->file}};
    return json;
}

history::Watched watchedIn(const JsonNode &node)
{
    history::Watched watched;
    for (const JsonNode &alarm : node["alarms"].items(kMostInReport))
        watched.alarms[alarm["subject"].text()] = alarm["label"].textOr({});
    if (const JsonNode progress = node["progress"]; progress.exists())
        watched.progress = {
            progress["step"].integer(0, INT_MAX), progress["steps"].integer(0, INT_MAX),
            progress["share"].number(),           progress["minutesLeft"].number(),
            progress["exact"].flagOr(false),      progress["index"].integer(0, INT_MAX),
            progress["segmentLeft"].number(),     progress["repeatsLeft"].integer(0, WantedSettings::kMostRepeats),
            progress["inAll"].number(),           progress["pace"].number(),
            progress["recipe"].textOr({}),        progress["tolerance"].number(),
            progress["stepTarget"].number(),      progress["stepLeft"].number(),
            progress["overdue"].number()};
    if (const JsonNode start = node["start"]; start.exists())
        watched.start = {utcIn(start["at"]),        start["minutes"].number(), start["recipe"].textOr({}),
                         start["batch"].textOr({}), start["user"].textOr({}),  start["doubt"].textOr({}),
                         start["file"].text()};
    return watched;
}

} // namespace

QJsonObject reportJson(const BusReport &report)
{
    QJsonArray states;
    std::ranges::transform(report.states, std::back_inserter(states), stateJson);
    QJsonArray log;
    std::ranges::transform(report.log, std::back_inserter(log), logEntryJson);
    QJsonArray watched;
    for (const auto &[station, own] : report.watched) {
        if (own != history::Watched())
            watched << watchedJson(station, own);
    }
    return {{"states", states},
            {"log", log},
            {"counts", countsJson(report.counts)},
            {"link", static_cast<int>(report.link)},
            {"problem", report.problem},
            {"watched", watched},
            {"offer", report.offer},
            {"portBusy", report.isPortBusy},
            {"leased", report.isLeased},
            {"recap", report.isRecap}};
}

BusReport reportIn(const JsonNode &node, const Catalog &catalog)
{
    BusReport report{.counts = countsIn(node["counts"]),
                     .link = enumIn(node["link"], Connection::State::Down),
                     .problem = node["problem"].textOr({}),
                     .offer = node["offer"].textOr({}),
                     .isPortBusy = node["portBusy"].flagOr(false),
                     .isLeased = node["leased"].flagOr(false),
                     .isRecap = node["recap"].flagOr(false)};
    for (const JsonNode &item : node["states"].items(kMostInReport))
        report.states.push_back(stateIn(item, catalog));
    std::ranges::transform(node["log"].items(kMostInReport), std::back_inserter(report.log), logEntryIn);
    for (const JsonNode &item : node["watched"].items(kHighestStation + 1))
        report.watched[item["station"].integer(history::kWholeBus, kHighestStation)] = watchedIn(item);
    return report;
}

} // namespace rampsoak::engine
