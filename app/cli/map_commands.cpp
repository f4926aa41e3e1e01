// The map check: which register holds each inferred item, by what the user reads on the real panel. It only reads.
#include "commands.h"

#include "panel/explanation.h"
#include "station/map_check.h"
#include "station/settings.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

using Findings = std::map<QString, MapCheck::Finding>;

Result<Target> onlyTarget(Context &context)
{
    RS_LET(targets, context.targets(Intent::Read));
    if (targets.size() > 1)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 takes one station."), context.options.command),
                    Tr::tr("Choose it with --station."));
    return targets.front();
}

void showMap(Context &context, const Target &target, const MapCheck &check, const Registers &registers,
             const Findings &findings, const QString &file)
{
    QJsonArray items;
    std::vector<QStringList> rows;
    for (const Parameter *item : check.items()) {
        const MapEntry entry = check.map().at(item->name);
        const QString doubt = entry.isConfirmed ? QString() : check.doubtAbout(*item, registers);
        items << QJsonObject{{"name", item->name},
                             {"address", entry.address},
                             {"scale", entry.scale},
                             {"confirmed", entry.isConfirmed},
                             {"doubt", doubt.isEmpty() ? QJsonValue() : doubt},
                             {"finding", findings.contains(item->name) ? findings.at(item->name).text : QJsonValue()}};
        rows.push_back(check.cellsOf(*item, registers));
    }
    context.succeed(target, {{"items", items}, {"file", file.isEmpty() ? QJsonValue() : file}});
    if (rows.empty())
        note(Tr::tr("This model has no inferred register."));
    if (!context.options.json)
        printTable(rows);
}

/// It reads afresh, as the user may just have changed the value on the panel.
Task<Result<MapCheck::Finding>> observeNow(Context &context, Target target, MapCheck &check, const Parameter &item,
                                           double shown)
{
    RS_CO_LET(values, co_await target.call(readForMapCheck, context.progress.quiet()));
    const MapCheck::Finding finding = check.observe(item, shown, values.registers());
    note(finding.text);
    co_return finding;
}

Task<Result<Findings>> checkGiven(Context &context, Target target, MapCheck &check, const Model &model)
{
    RS_CO_LET(assignments, parseAssignments(context.options.arguments));
    std::vector<std::pair<const Parameter *, double>> given;
    for (const Assignment &assignment : assignments) {
        RS_CO_LET(item, model.lookUp(assignment.name));
        if (std::ranges::count(check.items(), item) == 0)
            co_return fail(ErrorKind::Input, fill(Tr::tr("%1 is not among the items to check."), item->name),
                           Tr::tr("\"map\" lists them."));
        RS_CO_LET(shown, parseValue(*item, assignment.value));
        given.emplace_back(item, shown);
    }
    Findings findings;
    for (const auto &[item, shown] : given) {
        RS_CO_LET(finding, co_await observeNow(context, target, check, *item, shown));
        findings[item->name] = finding;
    }
    co_return findings;
}

Task<Result<Findings>> checkByAsking(Context &context, Target target, MapCheck &check, const Model &model)
{
    note(Tr::tr("Stand at the controller, and type what its panel shows for each item. An empty line passes over one, "
                "and q ends."));
    Findings findings;
    for (const Parameter *item : check.items()) {
        if (!check.map().at(item->name).isConfirmed)
            note(fill("\n%1, %2: %3", item->name, item->title,
                      item->howToCheck.isEmpty() ? placeOnPanel(model, *item) : item->howToCheck));
        while (!check.map().at(item->name).isConfirmed) {
            const QString answer = readAnswer(item->name + "? ").value_or("q");
            if (answer.toLower() == "q")
                co_return findings;
            if (answer.isEmpty())
                break;
            const Result<double> shown = parseValue(*item, answer);
            if (!shown) {
                note(shown.error().text());
                continue;
            }
            RS_CO_LET(finding, co_await observeNow(context, target, check, *item, *shown));
            findings[item->name] = finding;
        }
    }
    co_return findings;
}

/// Yields the file. Engines with this data folder take it up at once.
Task<Result<QString>> keepMap(Context &context, const Model &model, RegisterMap map)
{
    RS_CO_LET(path, saveMap(modelFolderIn(context.options.dataFolder), model, map));
    const std::vector<engine::VisitPtr> engines = co_await context.enginesOfFolder();
    const engine::Wish reload = engine::ReloadModels();
    for (const engine::VisitPtr &visit : engines)
        RS_CO_TRY(co_await visit->askWithin(reload, engine::kLongestAnswer));
    note(fill(Tr::tr("The map is saved as %1, and applies to every %2."), path, model.name));
    co_return path;
}

} // namespace

Outcome listMapCommand(Context &context)
{
    RS_CO_LET(target, onlyTarget(context));
    RS_CO_LET(values, co_await target.call(readForMapCheck, context.progress));
    showMap(context, target, MapCheck(values.sharedModel()), values.registers(), {}, {});
    co_return context.finish();
}

Outcome checkMapCommand(Context &context)
{
    RS_CO_LET(target, onlyTarget(context));
    RS_CO_LET(values, co_await target.call(readForMapCheck, context.progress));
    const Model &model = values.model();
    MapCheck check(values.sharedModel());
    const auto walk = context.options.arguments.isEmpty() ? checkByAsking : checkGiven;
    RS_CO_LET(findings, co_await walk(context, target, check, model));

    QString file;
    if (check.map() != mapOf(model) && target.host->config().settings.port.kind == Port::Demo) {
        note(Tr::tr("The demo plant proves nothing about real controllers, so its map is not saved."));
    } else if (check.map() != mapOf(model)) {
        RS_CO_LET(path, co_await keepMap(context, model, check.map()));
        file = path;
    }
    showMap(context, target, check, values.registers(), findings, file);
    const bool isSettled =
        std::ranges::all_of(findings, [&](const auto &entry) { return check.map().at(entry.first).isConfirmed; });
    if (!isSettled && !context.options.arguments.isEmpty())
        note(Tr::tr(
            "An item that needs a second value is settled by \"map check\" with no values, which asks for each."));
    co_return std::max(context.finish(), isSettled ? Exit::Done : Exit::Differences);
}

} // namespace rampsoak::cli
