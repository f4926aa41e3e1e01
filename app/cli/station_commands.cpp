#include "commands.h"

#include "bus/shown_state.h"
#include "plant/background_scan.h"
#include "plant/planned_start.h"
#include "station/cautions.h"
#include "station/effects.h"
#include "station/read_status.h"
#include "station/settings.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

/// Long enough for the countdown of a program in minutes to move.
constexpr Duration kStatusWatch = 8s;

QJsonObject toJson(const Status &status, const Target &target)
{
    const Values &values = status.values;
    const bool running = values.isRunning() == true;
    QJsonArray alarms;
    for (const int number : status.alarms().value_or(std::vector<int>()))
        alarms << number;
    return {{"name", target.config().name},
            {"model", values.model().id},
            {"simulated", target.host->config().settings.port.kind == Port::Demo},
            {"PV", numberOrNull(values.value(Role::Pv))},
            {"SV", numberOrNull(values.value(Role::Sv))},
            {"MV", numberOrNull(values.value(Role::Mv))},
            {"mode", values.raw(Role::Mode) == 0 ? "manual" : "automatic"},
            {"autoTune", values.raw(Role::AutoTune) != 0},
            {"program", keyOf(status.program)},
            {"holding", status.isHolding()},
            {"segment", running ? numberOrNull(values.value(Role::Segment)) : QJsonValue()},
            {"countdown", running ? numberOrNull(values.value(Role::Countdown)) : QJsonValue()},
            {"alarms", status.alarms() ? QJsonValue(alarms) : QJsonValue()},
            {"warning", status.pvWarning().isEmpty() ? QJsonValue() : status.pvWarning()}};
}

QStringList toRow(const Status &status, const Target &target, const QString &key,
                  const std::vector<history::Event> &watched)
{
    const Model &model = status.values.model();
    const StationConfig config = target.config();
    const auto shown = [&](Role role) { return model[role].name + ' ' + status.values.text(model[role], config.unit); };
    QStringList alarms(status.alarmText());
    if (!watched.empty() && status.alarms().value_or(std::vector<int>()).empty())
        alarms.clear();
    std::ranges::transform(watched, std::back_inserter(alarms), &history::Event::text);
    QStringList remarks{fill(Tr::tr("alarms: %1"), alarms.join(", ")), status.pvWarning(), config.name};
    if (target.host->config().settings.port.kind == Port::Demo)
        remarks << Tr::tr("(simulated)");
    remarks.removeAll(QString());
    return {key,
            model.name,
            shown(Role::Pv),
            shown(Role::Sv),
            shown(Role::Mv),
            status.modeText(),
            status.programText(config.unit),
            remarks.join("  ")};
}

QString remarkOn(const Parameter &parameter)
{
    const QString text = confidenceText(parameter);
    return text.isEmpty() ? text : fill("(%1)", text);
}

/// A change of mode heats to an SV that the command does not name.
std::vector<Caution> effectsOf(const WritePlan &plan, TemperatureUnit unit)
{
    const Values &after = plan.after;
    std::vector<Caution> effects;
    for (const Parameter *parameter : plan.differing) {
        const Effect effect = effectOf(*parameter, after);
        const bool headsForSv = (parameter->role == Role::StartMode || parameter->role == Role::Mode) &&
                                after.raw(Role::StartMode) == 0 && after.raw(Role::Mode) != 0;
        const QString sv =
            headsForSv ? fill(Tr::tr("SV is %1."), after.text(after.model()[Role::Sv], unit)) : QString();
        if (effect.movesHeat)
            effects.push_back({fill("%1: %2 %3", parameter->name, effect.text, sv).trimmed(),
                               headsForSv && !plan.wanted.contains(after.model()[Role::Sv].address)});
    }
    return effects;
}

/// A script is warned and goes on. At a terminal, heat that nobody would expect needs a yes.
Task<Result<WritePlan>> setAfterWarning(Context &context, Target target, std::vector<Assignment> assignments)
{
    RS_CO_LET(plan, co_await target.call(checkValues, assignments, context.progress));
    std::vector<Caution> cautions = effectsOf(plan, target.config().unit);
    std::ranges::copy(cautionsOn(plan.before, plan.after, target.config().unit), std::back_inserter(cautions));
    for (const Caution &caution : cautions)
        warn(target.title(), caution.text);
    Registers shown;
    if (std::ranges::any_of(cautions, &Caution::startsHeat) && canAsk(context.options.yes)) {
        RS_CO_TRY(confirm(Tr::tr("Write it?"), false));
        shown = shownIn(plan.before);
    }
    co_return co_await target.callAsShown(shown, setValues, assignments, context.progress);
}

} // namespace

Outcome scanCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(workspace, context.workspace());
    if (workspace.buses.size() > 1)
        co_return fail(ErrorKind::Input, Tr::tr("A scan takes one bus."), Tr::tr("Add --bus."));
    const BusSettings settings = workspace.buses.front().settings;
    ScanOptions scan{options.stations, settingsToTry(settings.port, options.baud, options.format), options.slow};
    if (!options.port)
        scan.settings.assign(1, settings.line);
    const FoundSink show = [&](const Found &found) {
        const QString model = found.model ? found.model->name : Tr::tr("unknown device");
        const QString line = settings.port.kind == Port::Serial ? found.line.text() : QString();
        if (!options.json)
            print(fill("%1  %2  %3  %4", QString::number(found.station).leftJustified(3), model.leftJustified(8), line,
                       found.problem)
                      .trimmed());
    };
    RS_CO_LET(stations, co_await scanInBackground(settings, context.catalog, scan, show, context.progress));
    QJsonObject json;
    for (const Found &found : stations) {
        json[QString::number(found.station)] =
            QJsonObject{{"model", found.model ? found.model->id : "unknown"},
                        {"baud", found.line.baud},
                        {"format", toString(found.line.format)},
                        {"problem", found.problem.isEmpty() ? QJsonValue() : found.problem}};
    }
    if (options.json)
        printJson(json);
    if (stations.empty())
        co_return fail(
            ErrorKind::NoAnswer, Tr::tr("No station was found."),
            Tr::tr("Check the power and the wiring, try swapping A and B, or add --slow and a longer --timeout."));
    co_return Exit::Done;
}

Outcome statusCommand(Context &context)
{
    RS_CO_LET(targets, context.targets(Intent::Read));
    std::vector<Pending<Result<Status>>> pending;
    pending.reserve(targets.size());
    for (const Target &target : targets)
        pending.push_back(target.call(readStatus, kStatusWatch, context.progress));
    const std::map<std::size_t, history::PendingStart> starts = co_await pendingStartsOf(context, targets);
    std::vector<QStringList> rows;
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Result<Status> status = co_await pending[i];
        if (status) {
            const std::vector<history::Event> watched = watchedAlarmsOf(context, targets[i]);
            QJsonArray rules;
            std::ranges::transform(watched, std::back_inserter(rules), &history::Event::subject);
            QJsonObject json = toJson(*status, targets[i]);
            json["watchedAlarms"] = rules;
            rows.push_back(toRow(*status, targets[i], context.key(targets[i]), watched));
            if (starts.contains(i))
                json["plannedStart"] = startJson(starts.at(i));
            context.succeed(targets[i], json);
        } else {
            context.failAt(targets[i], status.error());
            rows.push_back(
                {context.key(targets[i]), status.error().isUnreachable() ? Tr::tr("offline") : Tr::tr("not read")});
        }
        // One that is blocked may be among the alarms already.
        if (starts.contains(i) && !rows.back().join(' ').contains(pendingText(starts.at(i))))
            rows.back() << pendingText(starts.at(i));
    }
    if (!context.options.json)
        printTable(rows);
    co_return context.finish();
}

Outcome getCommand(Context &context)
{
    RS_CO_LET(targets, context.targets(Intent::Read));
    const QStringList &names = context.options.arguments;
    std::vector<QStringList> rows;
    for (const Target &target : targets) {
        RS_CO_TRY(context.progress.quiet().step({}, 0, 0));
        const Result<Reading> reading = co_await target.call(getValues, names, context.progress.quiet());
        if (!reading) {
            context.failAt(target, reading.error());
            continue;
        }
        QJsonObject json;
        for (qsizetype i = 0; i < std::ssize(reading->parameters); ++i) {
            const Parameter &parameter = *reading->parameters[i];
            // Under the name that was asked for, so that one script serves both families.
            const QString name = names.value(i, parameter.name).toUpper().remove(' ');
            json[name] = numberOrNull(reading->values.value(parameter));
            const bool isFitted = !reading->notFitted.contains(parameter.address);
            rows.push_back({context.key(target), name,
                            isFitted ? reading->values.text(parameter, target.config().unit) : Tr::tr("not fitted"),
                            (parameter.title + ' ' + remarkOn(parameter)).trimmed()});
        }
        context.succeed(target, json);
    }
    if (!context.options.json)
        printTable(rows);
    co_return context.finish();
}

Outcome setCommand(Context &context)
{
    RS_CO_LET(assignments, parseAssignments(context.options.arguments));
    RS_CO_LET(targets, context.targets(Intent::Write));
    for (std::size_t i = 0; targets.size() > 1 && i < targets.size(); ++i)
        RS_CO_TRY(co_await targets[i].call(checkValues, assignments, context.progress));
    for (const Target &target : targets) {
        const auto attempt = [&] { return setAfterWarning(context, target, assignments); };
        const Result<WritePlan> plan = co_await untilAsShown<WritePlan>(attempt);
        if (!plan) {
            context.failAt(target, plan.error());
            continue;
        }
        QJsonObject json;
        const TemperatureUnit unit = target.config().unit;
        for (const auto &entry : plan->wanted) {
            const Parameter &parameter = *plan->after.model().at(entry.first);
            json[parameter.name] = numberOrNull(plan->after.value(parameter));
            const bool same = plan->before.raw(parameter) == plan->after.raw(parameter);
            if (!context.options.json)
                print(fill(same ? Tr::tr("%1: %2 is %3 already.") : Tr::tr("%1: %2 is now %3; it was %4."),
                           target.title(), parameter.name, plan->after.text(parameter, unit),
                           plan->before.text(parameter, unit)));
        }
        context.succeed(target, json);
    }
    co_return context.finish();
}

} // namespace rampsoak::cli
