// "program write", and "run", which also starts and labels what it has downloaded, now or later.
#include "chosen_history.h"
#include "commands.h"

#include "import/library.h"
#include "plant/firing.h"
#include "plant/planned_start.h"
#include "plant/start_planning.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

Result<DownloadOptions> wishesFor(const Target &target, const Recipe &recipe, const Options &options)
{
    const TemperatureUnit unit = options.unit.value_or(target.config().unit);
    if (!options.workspace.isEmpty() && unit != target.config().unit)
        return failAt(target.station, ErrorKind::Input,
                      fill(Tr::tr("The workspace says that it works in %1."), toString(target.config().unit)));
    if (options.port && recipe.unit.value_or(unit) != unit)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("The recipe is in %1, and the controller is taken to work in %2."), recipe.unitText(),
                         toString(unit)),
                    Tr::tr("Convert it with \"recipe convert --unit\", or give the controller's unit with --unit."));
    return DownloadOptions{options.firstSegment,          options.timeUnit,   options.stop || options.dryRun,
                           options.yes || options.dryRun, options.inFreeRoom, unit,
                           options.yes || options.dryRun};
}

/// At a terminal it asks before times are rounded.
Task<Result<DownloadPlan>> planWithConsent(Context &context, Target target, Recipe recipe)
{
    RS_CO_LET(wishes, wishesFor(target, recipe, context.options));
    wishes.startsLater = context.options.startAt || context.options.finishBy;
    const auto planner = context.options.command == "run" ? planFiring : planDownload;
    Result<DownloadPlan> plan = co_await target.call(planner, recipe, wishes, context.progress);
    if (plan || plan.error().kind != ErrorKind::Rounding || !canAsk(context.options.yes))
        co_return plan;
    note(plan.error().text());
    RS_CO_TRY(confirm(Tr::tr("Download it so?"), false));
    wishes.allowRounding = true;
    co_return co_await target.call(planner, recipe, wishes, context.progress);
}

/// Leaves out what has been said, and yields all that now has.
QStringList tellOfPlan(const Target &target, const DownloadPlan &plan, const QStringList &said = {})
{
    QStringList notes = plan.notes;
    for (const SharedChange &change : plan.shared)
        notes << fill(Tr::tr("For all groups: %1"), change.text());
    for (const QString &text : plan.warnings) {
        if (!said.contains(text))
            warn(target.title(), text);
    }
    for (const QString &text : notes) {
        if (!said.contains(text))
            note(fill("%1: %2", target.title(), text));
    }
    return plan.warnings + notes;
}

/// Yields the plan that it carried out, which is a new one if the unit turned out to need that.
Task<Result<DownloadPlan>> carryOut(Context &context, Target target, Recipe recipe, DownloadPlan plan)
{
    for (QStringList said;;) {
        said = tellOfPlan(target, plan, said);
        Result<> done;
        Registers shown = plan.shown(); // Another program may have downloaded meanwhile. Nobody was asked about PV.
        shown.erase(plan.found.model()[Role::Pv].address);
        if (!context.options.dryRun)
            done = co_await target.callAsShown(shown, download, plan, context.progress);
        if (done)
            co_return plan;
        if (done.error().kind != ErrorKind::Changed)
            co_return fail(done.error());
        note(done.error().text());
        RS_CO_LET(again, co_await planWithConsent(context, target, recipe));
        plan = again;
    }
}

QJsonObject planJson(const DownloadPlan &plan, bool isWritten)
{
    QJsonArray curve;
    for (const Point &point : plan.preview.curve)
        curve << QJsonArray{point.minutes, point.temperature};
    QJsonObject settings;
    for (const SharedChange &change : plan.shared)
        settings[change.difference.parameter->name] =
            QJsonArray{numberOrNull(change.difference.first), numberOrNull(change.difference.second)};
    return {{"settings", settings},
            {"first", plan.group.first},
            {"last", plan.group.last()},
            {"written", isWritten ? plan.differing : 0},
            {"lead", plan.course.hasLead()},
            {"firstRate", numberOrNull(plan.preview.firstRate)},
            {"curve", curve},
            {"ending", plan.preview.ending},
            {"warnings", QJsonArray::fromStringList(plan.warnings)}};
}

void warnOfLosses(const Target &target, const DownloadPlan &plan, const Options &options)
{
    for (const Group &group : plan.damaged)
        warn(target.title(), fill(Tr::tr("This damages the group in %1."), group.text()));
    if (plan.stopsProgram)
        warn(target.title(), options.stop ? fill(Tr::tr("This stops the running program of %1."), target.title())
                                          : Tr::tr("A program is running, so the download will need --stop."));
}

void printDryRun(const Target &target, const DownloadPlan &plan, const Options &options)
{
    Recipe segments = plan.course.segments;
    segments.unit = options.unit.value_or(target.config().unit);
    std::vector<QStringList> rows{QStringList(Tr::tr("Segment")) + stepHeadings()};
    for (std::size_t index = 0; index < segments.steps.size(); ++index) {
        QStringList cells = stepCells(segments, index);
        cells.front() = plan.course.isLead(index) ? Tr::tr("lead") : QString::number(plan.course.stepOf(index));
        rows.push_back(QStringList(QString::number(plan.group.first + index)) + cells);
    }
    printTable(rows);
    warnOfLosses(target, plan, options);
}

void tellOfStart(const Target &target, const DownloadPlan &plan, const Options &options)
{
    QStringList sentences{fill(Tr::tr("It goes into %1, and up to %2 %3."), plan.group.text(),
                               plan.course.recipe().peak(), toString(target.config().unit))};
    if (plan.replaced && plan.replaced != plan.group)
        sentences << fill(plan.replacedName.isEmpty() ? Tr::tr("It replaces the group in %1.")
                                                      : Tr::tr("It replaces %2 in %1."),
                          plan.replaced->text(), quoted(plan.replacedName));
    note(
        fill("%1: %2 %3 %4", target.title(), sentences.join(' '), plan.preview.opening, plan.preview.ending).trimmed());
    warnOfLosses(target, plan, options);
    tellOfPlan(target, plan);
}

/// `plan` is left as it was started by, which is a new one if the station has changed meanwhile.
Task<Result<Fired>> fireAsShown(Context &context, Target target, Recipe recipe, DownloadPlan &plan)
{
    for (;;) {
        Registers shown = plan.shown();
        if (context.options.yes) // Nobody was asked about PV.
            shown.erase(plan.found.model()[Role::Pv].address);
        Result<Fired> fired =
            co_await target.callAsShown(shown, fire, plan, context.options.labels(), context.progress);
        if (fired || fired.error().kind != ErrorKind::Changed)
            co_return fired;
        note(fired.error().text());
        RS_CO_LET(again, co_await planWithConsent(context, target, recipe));
        plan = again;
        tellOfStart(target, plan, context.options);
        RS_CO_TRY(confirm(Tr::tr("Start heating?"), context.options.yes));
    }
}

/// Nothing where the history is that of an engine with another data folder.
std::optional<qint64> runSince(const Context &context, const Target &target, const QDateTime &since)
{
    return readOfStation<std::optional<qint64>>(
        context, target, [&](history::Reader &reader, const history::SeriesInfo &station) {
            const std::optional<history::Run> run = lastRunOf(reader.database(), reader.timeline().now(), station.id);
            return run && reader.timeline().dateOf(run->period.from) >= since ? std::optional(run->id) : std::nullopt;
        });
}

Task<Result<std::vector<DownloadPlan>>> planAll(Context &context, std::vector<Target> targets, Recipe recipe)
{
    if (!context.options.dryRun)
        RS_CO_TRY(checkMayFire(context.identity(), recipe, context.signedInAt()));
    if (!context.options.dryRun && context.options.firstSegment) // It may lie in the midst of another group.
        RS_CO_TRY(within("--first-segment", context.identity().require(AccessLevel::Engineer)));
    std::vector<DownloadPlan> plans;
    for (const Target &target : targets) {
        RS_CO_LET(plan, co_await planWithConsent(context, target, recipe));
        plan.warnings << alarmWarnings(context, target) << predictedWarnings(context, target, plan);
        plans.push_back(plan);
    }
    co_return plans;
}

Outcome planStarts(Context &context, std::vector<Target> targets, std::vector<DownloadPlan> plans)
{
    const Options &options = context.options;
    std::vector<StartTiming> timings;
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const StartWish wish{options.startAt.value_or(options.finishBy.value_or(QDateTime())), !options.startAt,
                             options.unit.value_or(targets[i].config().unit)};
        RS_CO_LET(timing, co_await targets[i].call(planTiming, plans[i], wish));
        plans[i].warnings << timing.warnings;
        timings.push_back(timing);
    }
    for (std::size_t i = 0; i < targets.size(); ++i) {
        tellOfStart(targets[i], plans[i], options);
        note(fill("%1: %2", targets[i].title(), timings[i].text));
    }
    if (!options.dryRun)
        RS_CO_TRY(confirm(Tr::tr("Let it start heating by itself then?"), options.yes));
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Target &target = targets[i];
        Registers shown = plans[i].shown();
        shown.erase(plans[i].found.model()[Role::Pv].address);
        Result<> planned = context.progress.quiet().step({}, 0, 0);
        if (planned && !options.dryRun)
            planned = co_await target.callAsShown(shown, downloadForLater, plans[i], timings[i], options.labels(),
                                                  context.progress);
        if (!planned) {
            context.failAt(target, planned.error());
            continue;
        }
        const history::PendingStart start{timings[i].at, timings[i].minutes, plans[i].course.origin.name,
                                          options.batch.value_or(QString()), context.identity().actor()};
        QJsonObject json = planJson(plans[i], !options.dryRun);
        json["plannedStart"] = startJson(start);
        context.succeed(target, json);
        if (!options.json)
            print(fill(options.dryRun ? Tr::tr("%1: the recipe would go into %2. Nothing was written.")
                                      : Tr::tr("%1: the recipe is in %2 and verified. %3 %4"),
                       target.title(), plans[i].group.text(), pendingText(start),
                       Tr::tr("\"plans cancel\" or a stop cancels that.")));
    }
    co_return context.finish();
}

} // namespace

Outcome programWriteCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(imported, readRecipeArgument(options));
    const Recipe &recipe = imported.recipe;
    RS_CO_LET(targets, context.targets(Intent::Write));
    RS_CO_LET(plans, co_await planAll(context, targets, recipe));
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Target &target = targets[i];
        RS_CO_TRY(context.progress.quiet().step({}, 0, 0));
        const Result<DownloadPlan> done = co_await carryOut(context, target, recipe, plans[i]);
        if (!done) {
            context.failAt(target, done.error());
            continue;
        }
        const DownloadPlan &plan = *done;
        const double minutes = totalMinutes(plan.rounding.isEmpty() ? recipe : plan.course.recipe());
        context.succeed(target, planJson(plan, !options.dryRun));
        if (options.dryRun && !options.json)
            printDryRun(target, plan, options);
        if (!options.json)
            print(fill(options.dryRun ? Tr::tr("%1: the recipe would go into %2. Nothing was written.")
                                      : Tr::tr("%1: the recipe is in %2, verified and selected. It lasts %3."),
                       target.title(), plan.group.text(), durationText(minutes)));
        (options.json ? note
                      : print)(fill("%1: %2 %3", target.title(), plan.preview.opening, plan.preview.ending).trimmed());
    }
    co_return context.finish();
}

Outcome firingCommand(Context &context)
{
    const Options &options = context.options;
    const bool isLater = options.startAt || options.finishBy;
    if (options.dryRun && !isLater)
        co_return co_await programWriteCommand(context);
    RS_CO_LET(imported, readRecipeArgument(options));
    RS_CO_LET(targets, context.targets(Intent::Write));
    RS_CO_LET(plans, co_await planAll(context, targets, imported.recipe));
    if (isLater)
        co_return co_await planStarts(context, targets, plans);
    for (std::size_t i = 0; i < targets.size(); ++i)
        tellOfStart(targets[i], plans[i], options);
    RS_CO_TRY(confirm(Tr::tr("Start heating?"), options.yes));

    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Target &target = targets[i];
        RS_CO_TRY(context.progress.quiet().step({}, 0, 0));
        const QDateTime before = QDateTime::currentDateTimeUtc().addSecs(-2);
        const Result<Fired> fired = co_await fireAsShown(context, target, imported.recipe, plans[i]);
        if (!fired) {
            context.failAt(target, fired.error());
            continue;
        }
        const std::optional<qint64> run = fired->isLabelled ? runSince(context, target, before) : std::nullopt;
        QJsonObject json = planJson(plans[i], true);
        json["result"] = fired->text;
        json["labelled"] = fired->isLabelled;
        json["run"] = run ? QJsonValue(*run) : QJsonValue();
        context.succeed(target, json);
        if (!options.json)
            print(fill(Tr::tr("%1: the recipe is in %2 and verified. %3 %4"), target.title(), plans[i].group.text(),
                       fired->text, run ? fill(Tr::tr("It is run %1."), *run) : QString())
                      .trimmed());
    }
    co_return context.finish();
}

} // namespace rampsoak::cli
