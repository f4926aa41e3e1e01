#include "commands.h"

#include "base/text_file.h"
#include "recipe/recipe_csv.h"
#include "station/programs.h"
#include "station/run_control.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

QJsonObject toJson(const Group &group, const Recipe &recipe)
{
    QJsonArray steps;
    for (const Step &step : recipe.steps)
        steps << stepJson(step);
    return {{"first", group.first}, {"last", group.last()}, {"steps", steps}};
}

TimeUnit unitToRead(const Programs &programs, const Context &context)
{
    if (programs.timeUnit() == TimeUnit::Minutes)
        return TimeUnit::Minutes;
    if (!context.options.timeUnit)
        note(Tr::tr("CT reads 0, so the times are taken as seconds and shown in minutes. If the panel's C-T says "
                    "minutes, add --time-unit min."));
    return context.options.timeUnit.value_or(TimeUnit::Seconds);
}

Pending<Result<QString>> control(const Context &context, const Target &target, int segment)
{
    const QString verb = context.options.command.section(' ', 1);
    if (verb == "start")
        return target.call(startProgram);
    if (verb == "stop")
        return target.call(stopProgram);
    if (verb == "jump")
        return target.call(jumpTo, segment);
    return target.call(setPaused, PauseOptions{verb == "pause", context.options.yes}, context.progress);
}

} // namespace

Outcome programWriteCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(recipe, readRecipeArgument(options));
    RS_CO_LET(targets, context.targets(Intent::Write));
    DownloadOptions wishes{options.firstSegment, options.timeUnit, options.stop, options.yes, options.inFreeRoom};
    std::vector<DownloadPlan> plans;
    for (const Target &target : targets) {
        wishes.unit = options.unit.value_or(target.config().unit);
        if (!options.workspace.isEmpty() && wishes.unit != target.config().unit)
            co_return failAt(target.station, ErrorKind::Input,
                             fill(Tr::tr("The workspace says that it works in %1."), toString(target.config().unit)));
        if (options.port && recipe.unit.value_or(wishes.unit) != wishes.unit)
            co_return fail(
                ErrorKind::Input,
                fill(Tr::tr("The recipe is in %1, and the controller is taken to work in %2."), recipe.unitText(),
                     toString(wishes.unit)),
                Tr::tr("Convert it with \"recipe convert --unit\", or give the controller's unit with --unit."));
        RS_CO_LET(plan, co_await target.call(planDownload, recipe, wishes, context.progress));
        plans.push_back(plan);
    }
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Target &target = targets[i];
        const DownloadPlan &plan = plans[i];
        for (const QString &text : plan.notes)
            note(fill("%1: %2", target.title(), text));
        RS_CO_TRY(context.progress.quiet().step({}, 0, 0));
        const Result<> done = co_await target.call(download, plan, context.progress);
        if (!done) {
            context.failAt(target, done.error());
            continue;
        }
        context.succeed(target,
                        {{"first", plan.group.first}, {"last", plan.group.last()}, {"written", plan.differing}});
        if (!options.json)
            print(fill(Tr::tr("%1: the recipe is in %2, verified and selected. It lasts %3."), target.title(),
                       plan.group.text(), durationText(totalMinutes(recipe))));
    }
    co_return context.finish();
}

Outcome programReadCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(targets, context.targets(Intent::Read));
    if (targets.size() > 1)
        co_return fail(ErrorKind::Input, Tr::tr("program read takes one station."),
                       Tr::tr("Choose it with --station."));
    RS_CO_LET(format, formatForName(options.output));
    if (!options.output.isEmpty())
        RS_CO_TRY(checkCanSave(options.output));
    const Target &target = targets.front();
    RS_CO_LET(programs, co_await target.call(readSelectedProgram, context.progress));
    if (programs.selected.segments.empty())
        co_return failAt(target.station, ErrorKind::State,
                         fill(Tr::tr("There is no program at segment %1."), programs.selected.first),
                         Tr::tr("\"program list\" shows all groups."));
    Recipe recipe = toRecipe(programs.selected.segments, programs.values.model(), unitToRead(programs, context));
    if (!options.port) // Only a workspace knows it.
        recipe.unit = target.config().unit;
    if (!options.output.isEmpty()) {
        RS_CO_TRY(saveRecipeFile(options.output, recipe, format));
        note(fill(Tr::tr("Saved %1 in %2."), programs.selected.text(), options.output));
    } else if (!options.json) {
        print(formatRecipeCsv(recipe));
    }
    context.succeed(target, toJson(programs.selected, recipe));
    co_return context.finish();
}

Outcome programListCommand(Context &context)
{
    RS_CO_LET(targets, context.targets(Intent::Read));
    for (const Target &target : targets) {
        const Result<Programs> programs = co_await target.call(readPrograms, context.progress);
        if (!programs) {
            context.failAt(target, programs.error());
            continue;
        }
        const TimeUnit unit = unitToRead(*programs, context);
        QJsonArray groups;
        std::vector<QStringList> rows;
        for (const Group &group : programs->groups) {
            const Recipe recipe = toRecipe(group.segments, programs->values.model(), unit);
            groups << toJson(group, recipe);

            rows.push_back({context.key(target), group.text(), durationText(totalMinutes(recipe)),
                            fill(Tr::tr("up to %1 %2"), recipe.peak(), toString(target.config().unit)),
                            group.contains(programs->selected.first)
                                ? fill(Tr::tr("selected, from segment %1"), programs->selected.first)
                                : QString(),
                            isUnfinished(group, programs->unfinished) ? Tr::tr("half written") : QString()});
        }
        if (rows.empty())
            rows.push_back({context.key(target), Tr::tr("no program")});
        if (!context.options.json)
            printTable(rows);
        context.succeed(target, {{"selected", programs->selected.first}, {"groups", groups}});
    }
    co_return context.finish();
}

Outcome groupCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(first, parseWhole(Tr::tr("a segment"), options.arguments.first(), 1, 999));
    RS_CO_LET(targets, context.targets(Intent::Write));
    if (targets.size() > 1)
        co_return fail(ErrorKind::Input, fill(Tr::tr("%1 takes one station."), options.command));
    const Target &target = targets.front();
    QString result = fill(Tr::tr("The group at segment %1 is selected."), first);
    if (options.command == "program select") {
        RS_CO_TRY(co_await target.call(selectGroup, first));
    } else {
        RS_CO_LET(programs, co_await target.call(readPrograms, context.progress));
        const auto group = std::ranges::find(programs.groups, first, &Group::first);
        if (group == programs.groups.end())
            co_return failAt(target.station, ErrorKind::State, fill(Tr::tr("No group begins at segment %1."), first),
                             Tr::tr("\"program list\" shows all groups."));
        RS_CO_TRY(confirm(fill(Tr::tr("Delete the group in %1 of %2?"), group->text(), target.title()), options.yes));
        RS_CO_TRY(co_await target.call(deleteGroup, *group, context.progress));
        result = fill(Tr::tr("The group in %1 is deleted."), group->text());
    }
    context.succeed(target, {{"result", result}});
    if (!options.json)
        print(fill("%1: %2", target.title(), result));
    co_return context.finish();
}

Outcome runControlCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(segment, parseWhole(Tr::tr("a segment"), options.arguments.value(0, "1"), 1, 999));
    RS_CO_LET(targets, context.targets(Intent::Write));
    for (std::size_t i = 0; options.command == "program start" && targets.size() > 1 && i < targets.size(); ++i)
        RS_CO_TRY(co_await targets[i].call(checkStart));
    // All at once: one dead station must not hold up the stop of another.
    std::vector<Pending<Result<QString>>> pending;
    pending.reserve(targets.size());
    for (const Target &target : targets)
        pending.push_back(control(context, target, segment));
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Result<QString> outcome = co_await pending[i];
        if (!outcome) {
            context.failAt(targets[i], outcome.error());
            continue;
        }
        context.succeed(targets[i], {{"result", *outcome}});
        if (!options.json)
            print(fill("%1: %2", targets[i].title(), *outcome));
    }
    co_return context.finish();
}

} // namespace rampsoak::cli
