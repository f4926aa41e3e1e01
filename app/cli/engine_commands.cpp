#include "commands.h"

#include "engine/finding.h"
#include "engine/names.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

QJsonObject engineJson(const engine::Surveyed &one)
{
    if (!one.visit)
        return {{"process", one.process}, {"error", one.visit.error().text()}};
    const engine::Sighting &found = (*one.visit)->engine();
    const engine::EngineState &state = found.state;
    QJsonArray ports;
    for (const BusConfig &bus : state.workspace.buses)
        ports << bus.settings.port.text();
    const char *kind = state.isForWindow ? "window" : "record";
    return {{"process", found.process},
            {"user", found.user},
            {"kind", found.isService() ? "service" : kind},
            {"since", toDateTime(state.since).toUTC().toString(Qt::ISODate)},
            {"workspace", state.path.isEmpty() ? QJsonValue() : state.path},
            {"dataFolder", state.dataFolder},
            {"ports", ports},
            {"waiting", state.isWaiting},
            {"windows", state.windows},
            {"alarms", QJsonArray::fromStringList(state.alarms)},
            {"plannedStarts", QJsonArray::fromStringList(state.starts)},
            {"running", QJsonArray::fromStringList(state.firing)}};
}

void printEngine(const engine::Surveyed &one)
{
    if (!one.visit) {
        print(one.visit.error().text());
        return;
    }
    const engine::Sighting &found = (*one.visit)->engine();
    print(fill(Tr::tr("%1: %2"), found.title(), found.plantText()));
    for (const QString &sentence : found.details())
        print("  " + sentence);
}

/// Without a process, a port or a workspace, it is the one that records into the data folder.
Result<engine::VisitPtr> engineToStop(const Context &context, const std::vector<engine::Surveyed> &engines)
{
    const Options &options = context.options;
    engine::WantedPlant wanted{.path = options.workspace, .dataFolder = options.dataFolder};
    const bool namesPlant = options.port || !options.workspace.isEmpty();
    if (!options.arguments.isEmpty()) {
        RS_LET(process, parseWhole(Tr::tr("a process number"), options.arguments.front(), 1, INT_MAX));
        const auto found = std::ranges::find(engines, process, &engine::Surveyed::process);
        if (found != engines.end())
            return found->visit;
        return fail(ErrorKind::State, fill(Tr::tr("No engine is process %1."), process),
                    Tr::tr("\"engine\" lists them."));
    }
    if (namesPlant) {
        RS_LET(workspace, context.workspace());
        wanted.workspace = workspace;
    }
    const QStringList lines = engine::linesOf(wanted.workspace, wanted.dataFolder);
    std::vector<engine::VisitPtr> fitting;
    for (const engine::Surveyed &one : engines) {
        const engine::Sighting found = one.visit ? (*one.visit)->engine() : engine::Sighting();
        if (one.visit && (namesPlant ? engine::fitOf(found, wanted, lines) < engine::Fit::Waiting
                                     : engine::canonicalPathOf(found.state.dataFolder) ==
                                           engine::canonicalPathOf(wanted.dataFolder)))
            fitting.push_back(*one.visit);
    }
    if (fitting.size() > 1)
        return fail(ErrorKind::Input, Tr::tr("Several engines fit."),
                    Tr::tr("Add the process number that \"engine\" lists."));
    if (fitting.empty())
        return fail(ErrorKind::State,
                    namesPlant ? Tr::tr("No engine has that plant.")
                               : fill(Tr::tr("No engine records into %1."), wanted.dataFolder),
                    Tr::tr("\"engine\" lists them."));
    return fitting.front();
}

Result<> confirmStop(const Context &context, const QString &question)
{
    Result<> agreed = confirm(question, context.options.yes);
    if (!agreed)
        agreed.error().what = Tr::tr("The engine was not stopped.");
    return agreed;
}

/// Only its number can choose an engine that does not answer.
Result<Exit> killHung(const Context &context, const Error &silence)
{
    const qint64 process = context.options.arguments.front().toLongLong();
    note(silence.text());
    RS_TRY(confirmStop(context, Tr::tr("End it by force?")));
    RS_TRY(engine::killEngine(process));
    if (context.options.json)
        printJson({{"stopped", process}});
    else
        print(fill(Tr::tr("The process %1 was ended by force."), process));
    return Exit::Done;
}

} // namespace

Outcome listEnginesCommand(Context &context)
{
    const std::vector<engine::Surveyed> engines = co_await engine::surveyEngines();
    if (context.options.json) {
        QJsonArray list;
        std::ranges::transform(engines, std::back_inserter(list), engineJson);
        printJson({{"engines", list}});
    } else if (engines.empty()) {
        print(Tr::tr("No engine is running, so nothing is being recorded."));
    } else {
        std::ranges::for_each(engines, printEngine);
    }
    co_return Exit::Done;
}

Outcome stopEngineCommand(Context &context)
{
    const std::vector<engine::Surveyed> engines = co_await context.engines();
    const Result<engine::VisitPtr> chosen = engineToStop(context, engines);
    if (!chosen && chosen.error().kind == ErrorKind::NoAnswer)
        co_return killHung(context, chosen.error());
    RS_CO_LET(visit, chosen);
    const engine::Sighting found = visit->engine();
    if (const QStringList losses = found.lossesOnStop(); !losses.isEmpty()) {
        note(losses.join(' '));
        RS_CO_TRY(confirmStop(context, fill(Tr::tr("Stop %1?"), found.title())));
    }
    const engine::Wish stop = engine::Stop();
    RS_CO_TRY(co_await visit->askWithin(stop, engine::kLongestAnswer));
    if (context.options.json)
        printJson({{"stopped", found.process}});
    else
        print(found.stoppedText());
    co_return Exit::Done;
}

} // namespace rampsoak::cli
