#include "commands.h"

#include "base/text_file.h"
#include "import/recipe_file.h"
#include "station/download.h"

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

/// With the user's word on the time unit laid over the one that is kept.
Programs inGivenUnit(Programs programs, const Context &context)
{
    if (context.options.timeUnit)
        programs.values.confirmTimeUnit(context.options.timeUnit);
    if (!programs.values.isTimeUnitKnown())
        note(Tr::tr("CT reads 0, so the times are taken as seconds and shown in minutes. If the panel's C-T says "
                    "minutes, add --time-unit min."));
    return programs;
}

Task<Result<QString>> deleteAfterAsking(Context &context, Target target, int first)
{
    RS_CO_LET(programs, co_await target.call(readPrograms, context.progress));
    const auto group = std::ranges::find(programs.groups, first, &Group::first);
    if (group == programs.groups.end())
        co_return failAt(target.station, ErrorKind::State, fill(Tr::tr("No group begins at segment %1."), first),
                         Tr::tr("\"program list\" shows all groups."));
    RS_CO_TRY(
        confirm(fill(Tr::tr("Delete the group in %1 of %2?"), group->text(), target.title()), context.options.yes));
    RS_CO_TRY(co_await target.call(deleteGroup, *group, context.progress));
    co_return fill(Tr::tr("The group in %1 is deleted."), group->text());
}

} // namespace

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
    Recipe recipe = inGivenUnit(programs, context).courseOf(programs.selected).segments;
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
        const Programs timed = inGivenUnit(*programs, context);
        QJsonArray groups;
        std::vector<QStringList> rows;
        for (const Group &group : programs->groups) {
            const Course course = timed.courseOf(group);
            const Recipe recipe = course.recipe();
            QJsonObject json = toJson(group, course.segments);
            json["recipe"] = recipe.name;
            json["lead"] = course.hasLead();
            groups << json;
            rows.push_back({context.key(target), group.text(), durationText(totalMinutes(recipe)),
                            fill(Tr::tr("up to %1 %2"), recipe.peak(), toString(target.config().unit)),
                            recipe.name.simplified(),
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
        const auto attempt = [&] { return deleteAfterAsking(context, target, first); };
        RS_CO_LET(deleted, co_await untilAsShown<QString>(attempt));
        result = deleted;
    }
    context.succeed(target, {{"result", result}});
    if (!options.json)
        print(fill("%1: %2", target.title(), result));
    co_return context.finish();
}

} // namespace rampsoak::cli
