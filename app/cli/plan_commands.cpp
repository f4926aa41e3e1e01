// Listing and cancelling the planned starts, of this data folder and of every engine's.
#include "chosen_history.h"
#include "commands.h"

#include "engine/finding.h"
#include "engine/names.h"
#include "plant/planned_start.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

struct FoundPlan {
    QString file;
    PlannedStart plan;
    bool hasEngine = false;

    [[nodiscard]] QString title() const { return stationTitle(plan.name, plan.station); }
    [[nodiscard]] QString bus() const { return plan.bus.isEmpty() ? plan.port : plan.bus; }
    [[nodiscard]] bool isOf(const Target &target) const
    {
        return plan.line == claimNameOf(target.host->config().settings) && plan.station == target.station;
    }
    void warnIfNoEngine(const QString &station) const
    {
        if (!hasEngine)
            warn(station, Tr::tr("No engine is running on its line.") + ' ' + noEngineText());
    }
};

Task<std::vector<FoundPlan>> allPlans(Context &context)
{
    const std::vector<engine::Surveyed> engines = co_await context.engines();
    std::map<QString, QStringList> lines{{engine::canonicalPathOf(context.options.dataFolder), {}}}; // By data folder.
    for (const engine::Surveyed &one : engines) {
        if (one.visit)
            lines[engine::canonicalPathOf((*one.visit)->engine().state.dataFolder)]
                << (*one.visit)->engine().state.lines;
    }
    std::vector<FoundPlan> found;
    for (const auto &[folder, held] : lines) {
        for (const QString &file : planFilesIn(folder)) {
            if (const Result<PlannedStart> plan = readPlan(file))
                found.push_back({file, *plan, held.contains(plan->line)});
            else if (QFile::exists(file))
                warn("rampsoak-cli", plan.error().text());
        }
    }
    std::ranges::sort(found, {}, [](const FoundPlan &one) { return std::pair(one.plan.at, one.plan.station); });
    co_return found;
}

Task<Result<std::vector<FoundPlan>>> chosenPlans(Context &context)
{
    const Options &options = context.options;
    std::optional<QStringList> lines;
    if (options.port || !options.workspace.isEmpty()) {
        RS_CO_LET(workspace, context.workspace());
        lines = engine::linesOf(workspace, options.dataFolder);
    }
    std::vector<FoundPlan> found = co_await allPlans(context);
    std::erase_if(found, [&](const FoundPlan &one) {
        return (!options.stations.empty() && std::ranges::count(options.stations, one.plan.station) == 0) ||
               (lines ? !lines->contains(one.plan.line)
                      : !options.bus.isEmpty() && one.bus().compare(options.bus, Qt::CaseInsensitive) != 0);
    });
    co_return found;
}

QJsonObject foundJson(const FoundPlan &found)
{
    QJsonObject json = startJson(found.plan.pending(found.file));
    json["bus"] = found.bus();
    json["station"] = found.plan.station;
    json["name"] = found.plan.name;
    json["engine"] = found.hasEngine;
    return json;
}

} // namespace

QJsonObject startJson(const history::PendingStart &start)
{
    const QDateTime at = toDateTime(start.at).toUTC();
    return {{"at", at.toString(Qt::ISODate)},
            {"ends", at.addSecs(std::llround(60 * start.minutes)).toString(Qt::ISODate)},
            {"recipe", start.recipe},
            {"batch", start.batch},
            {"user", start.user},
            {"problem", start.doubt.isEmpty() ? QJsonValue() : start.doubt}};
}

Task<std::map<std::size_t, history::PendingStart>> pendingStartsOf(Context &context, std::vector<Target> targets)
{
    std::map<std::size_t, history::PendingStart> starts;
    const std::vector<FoundPlan> all = co_await allPlans(context);
    for (std::size_t i = 0; i < targets.size(); ++i) {
        for (const FoundPlan &found : all) {
            if (!found.isOf(targets[i]))
                continue;
            starts[i] = found.plan.pending(found.file);
            found.warnIfNoEngine(targets[i].title());
        }
    }
    co_return starts;
}

Task<Result<bool>> cancelStartOf(Context &context, Target target)
{
    const std::vector<FoundPlan> all = co_await allPlans(context);
    bool wasPlanned = false;
    for (const FoundPlan &found : all) {
        if (found.isOf(target)) {
            RS_CO_LET(isCancelled, cancelPlan(found.file, context.identity().actor()));
            wasPlanned = wasPlanned || isCancelled;
        }
    }
    if (!wasPlanned)
        leaveStopMark(claimNameOf(target.host->config().settings), target.station);
    co_return wasPlanned;
}

Outcome listPlansCommand(Context &context)
{
    RS_CO_LET(plans, co_await chosenPlans(context));
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const FoundPlan &found : plans) {
        const PlannedStart &plan = found.plan;
        list << foundJson(found);
        rows.push_back({startTimeText(plan.at), found.bus(), found.title(), plan.recipe.simplified(),
                        plan.labels.batch.value_or(QString()).simplified(), fill(Tr::tr("planned by %1"), plan.user)});
        if (!plan.doubt.isEmpty())
            warn(found.title(), pendingText(plan.pending(found.file)));
        found.warnIfNoEngine(found.title());
    }
    if (rows.empty())
        note(Tr::tr("No start is planned."));
    co_return finish(context.options, {{"plans", list}}, rows);
}

Outcome cancelPlansCommand(Context &context)
{
    const Options &options = context.options;
    if (!options.all && options.stations.empty())
        co_return fail(ErrorKind::Input, Tr::tr("Give --station, or --all."), Tr::tr("\"plans\" lists them."));
    RS_CO_LET(plans, co_await chosenPlans(context));
    for (const int station : options.stations) {
        const auto count = std::ranges::count(plans, station, [](const FoundPlan &one) { return one.plan.station; });
        if (count == 0)
            co_return failAt(station, ErrorKind::State, Tr::tr("No start is planned."),
                             Tr::tr("\"plans\" lists them."));
        if (count > 1 && !options.all)
            co_return fail(ErrorKind::Input, fill(Tr::tr("Several buses have a station %1."), station),
                           Tr::tr("Add --bus."));
    }
    QJsonArray list;
    std::vector<QStringList> rows;
    Exit exit = Exit::Done;
    for (const FoundPlan &found : plans) {
        Result<bool> isCancelled = cancelPlan(found.file, context.identity().actor());
        if (isCancelled && !*isCancelled)
            isCancelled = fail(ErrorKind::State, Tr::tr("Its start is no longer pending, and may have been made."));
        if (!isCancelled) {
            exit = report(isCancelled.error(), found.title());
            continue;
        }
        list << foundJson(found);
        rows.push_back(
            {fill(Tr::tr("%1: the start planned for %2 is cancelled."), found.title(), startTimeText(found.plan.at))});
    }
    if (plans.empty())
        note(Tr::tr("No start is planned."));
    co_return std::max(exit, finish(options, {{"cancelled", list}}, rows));
}

} // namespace rampsoak::cli
