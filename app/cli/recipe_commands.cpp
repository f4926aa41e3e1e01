#include "commands.h"

#include "import/recipe_file.h"
#include "recipe/edits.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

QJsonObject toJson(const Recipe &recipe)
{
    QJsonArray steps;
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        QJsonObject step = stepJson(recipe.steps[index]);
        step["rate_per_hour"] = numberOrNull(recipe.rateOf(index));
        steps << step;
    }
    QJsonObject json{{"name", recipe.name},
                     {"unit", recipe.unit ? unitKey(*recipe.unit) : QJsonValue()},
                     {"start", recipe.startTemperature()},
                     {"minutes", totalMinutes(recipe)},
                     {"allowances", recipe.allowances.toJson()},
                     {"coolsTo", numberOrNull(recipe.coolsTo())},
                     {"steps", steps}};
    recipe.settings.addTo(json);
    return json;
}

} // namespace

QJsonObject stepJson(const Step &step)
{
    return {{"target", step.target}, {"minutes", step.minutes}, {"output_limit", step.outputLimit}};
}

Result<Imported> readRecipeArgument(const Options &options)
{
    const QString &path = options.arguments.first();
    RS_LET(imported, readRecipeFile(path, options.import));
    for (const QString &remark : imported.remarks)
        note(fill("%1: %2", path, remark));
    if (!options.allow.isEmpty()) {
        RS_LET(allowances, within("--allow", imported.recipe.allowances.with(options.allow)));
        imported.recipe.allowances = allowances;
    }
    Recipe &recipe = imported.recipe;
    const WantedSettings &given = options.settings;
    recipe.settings = {given.waitBand ? given.waitBand : recipe.settings.waitBand,
                       given.repeats ? given.repeats : recipe.settings.repeats,
                       given.holdsEnd ? given.holdsEnd : recipe.settings.holdsEnd};
    if (options.coolTo && recipe.coolsTo())
        recipe.steps.pop_back();
    if (options.coolTo)
        insertSteps(recipe, recipe.steps.size(), {{.target = *options.coolTo, .kind = StepKind::FreeCooling}});
    return imported;
}

Outcome recipeCheckCommand(Context &context)
{
    const Options &options = context.options;
    if (options.model.isEmpty())
        co_return fail(ErrorKind::Input, Tr::tr("No model is given."), Tr::tr("Add --model p900x or --model m2000."));
    RS_CO_LET(model, context.catalog.find(options.model));
    if (options.timeUnit == TimeUnit::Seconds && model->find(Role::TimeUnit) == nullptr)
        co_return fail(ErrorKind::Input, fill(Tr::tr("The %1 counts its program in minutes only."), model->name));
    RS_CO_LET(imported, readRecipeArgument(options));
    const Recipe &recipe = imported.recipe;
    const Compiled compiled =
        compile(recipe, {Values(model), options.timeUnit.value_or(TimeUnit::Minutes), options.unit});
    const bool fits = compiled.status(recipe).has_value();

    QJsonArray findings;
    for (const Finding &finding : compiled.findings) {
        const QString severity = QStringList{"note", "warning", "error"}.at(finding.severity);
        note(fill("%1: %2: %3", options.arguments.first(),
                  QStringList{Tr::tr("note"), Tr::tr("warning"), Tr::tr("error")}.at(finding.severity),
                  finding.placed(recipe)));
        findings << QJsonObject{{"severity", severity},
                                {"step", finding.step ? qint64(*finding.step + 1) : QJsonValue()},
                                {"text", finding.text}};
    }
    if (options.json) {
        QJsonObject json = toJson(recipe);
        json["ok"] = fits;
        json["segments"] = fits ? qint64(compiled.segments.size()) : QJsonValue();
        json["findings"] = findings;
        printJson(json);
    } else if (fits) {
        std::vector<QStringList> rows{stepHeadings()};
        for (std::size_t index = 0; index < recipe.steps.size(); ++index)
            rows.push_back(stepCells(recipe, index));
        printTable(rows);
        print(fill(Tr::tr("From %1 %2, it lasts %3 and takes %4 of the %5's %6 segments."), recipe.startTemperature(),
                   recipe.unitText(), durationText(totalMinutes(recipe)), compiled.segments.size(), model->name,
                   model->segmentCount()));
        if (imported.isStartImplied)
            print(Tr::tr("The table gives no start, so its first step rises from 0. Give one with --start."));
        else if (compiled.origin.steps.front() == 0)
            print(Tr::tr("One of them is a lead, which takes SV from 0 to the start."));
        if (const QStringList settings = compiled.origin.settings.inWords(recipe.unitText()); !settings.isEmpty())
            print(Tr::tr("A download sets these for all groups.") + ' ' + settings.join(' '));
        print(fill(Tr::tr("Soaks are judged to ±%1 %2."), recipe.soakTolerance, recipe.unitText()) + ' ' +
              recipe.allowances.inWords(recipe.unitText()));
    }
    co_return fits ? Exit::Done : Exit::BadInput;
}

Outcome recipeConvertCommand(Context &context)
{
    const Options &options = context.options;
    const QString &path = options.arguments.at(1);
    RS_CO_LET(format, options.recipeFormat ? Result<RecipeFormat>(*options.recipeFormat) : formatForName(path));
    RS_CO_LET(imported, readRecipeArgument(options));
    Recipe &recipe = imported.recipe;
    // Another controller's profile starts in the room, and a table from 0 whatever its unit.
    if (imported.isStartImplied && format == RecipeFormat::Kiln)
        recipe.start.reset();
    if ((options.unit || format == RecipeFormat::Kiln) && !recipe.unit)
        co_return fail(ErrorKind::WhichUnit,
                       fill(Tr::tr("%1 does not say whether it is in °C or °F."), options.arguments.first()),
                       Tr::tr("Add --from-unit C or --from-unit F."));
    if (options.unit)
        recipe = inUnit(recipe, *options.unit);
    if (imported.isStartImplied && format != RecipeFormat::Kiln)
        recipe.start = 0;
    RS_CO_LET(remarks, saveRecipeFile(path, recipe, format));
    for (const QString &remark : remarks)
        note(fill("%1: %2", path, remark));
    if (options.json)
        printJson(toJson(recipe));
    else
        print(fill(Tr::tr("Saved %1. It lasts %2, and goes up to %3 %4."), path, durationText(totalMinutes(recipe)),
                   recipe.peak(), recipe.unitText()));
    co_return Exit::Done;
}

} // namespace rampsoak::cli
