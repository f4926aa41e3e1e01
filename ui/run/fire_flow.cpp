#include "run/fire_flow.h"

#include "live/titles.h"
#include "plant/firing.h"
#include "profile/download_flow.h"
#include "profile/preview_plot.h"
#include "run/run_actions.h"
#include "run/start_time_dialog.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

namespace {

QString placeText(const DownloadPlan &plan)
{
    if (plan.replaced == plan.group)
        return fill(Tr::tr("The controller has its steps already, in %1."), plan.group.text());
    if (!plan.replaced)
        return fill(Tr::tr("It is downloaded into %1, and verified."), plan.group.text());
    if (plan.replacedName.isEmpty())
        return flagged(
            fill(Tr::tr("It replaces the group in %1, of which Rampsoak knows no name."), plan.replaced->text()));
    return fill(Tr::tr("It is downloaded into %1 in place of %2, and verified."), plan.group.text(),
                quoted(plan.replacedName));
}

Question fireQuestion(const QString &title, const DownloadPlan &plan, const history::LabelChange &labels,
                      TemperatureUnit unit)
{
    const Recipe recipe = plan.course.recipe();
    QStringList warnings = plan.warnings + QStringList(plan.preview.ending);
    warnings.removeAll(QString());
    for (const Group &group : plan.damaged)
        warnings << fill(Tr::tr("This damages the group in %1."), group.text());
    return {.title = fill(Tr::tr("Fire %1 in %2?"), recipe.name.isEmpty() ? Tr::tr("the recipe") : quoted(recipe.name),
                          title),
            .paragraphs =
                QStringList{labelsText(labels), fill(Tr::tr("It goes up to %1 %2."), recipe.peak(), toString(unit)) +
                                                    ' ' + plan.preview.opening} +
                flaggedEach(warnings) + describeSettings(plan, unit) + QStringList(placeText(plan)),
            .answers = {Tr::tr("Start heating")},
            .picture = previewPlot(plan.preview, plan.settings, plan.found.value(Role::Pv), unit)};
}

Work fireOnce(Plant &plant, JobBar &bar, Target target, Recipe recipe, history::LabelChange labels, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Checking the recipe"));
    // The plan may damage and round: the question then says so, and nothing is written before the answer.
    const DownloadOptions options{.allowDamage = true, .allowRounding = true, .isToStart = true};
    RS_CO_LET(plan, co_await planAsking(target, recipe, options, job.progress(), &bar));
    plan.warnings << predictedWarnings(plant, target, plan.course.recipe(), plan.found);
    Question question =
        fireQuestion(titleOf(plant, target), plan, signedBy(plant.identity(), labels), target.config().unit);
    question.changed = changed;
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    RS_CO_LET(fired, co_await target.callAsShown(plan.shown(), fire, plan, labels, job.progress()));
    co_return Tr::tr("The recipe is downloaded and verified.") + ' ' + fired.text;
}

Work planOnce(Plant &plant, JobBar &bar, Target target, Recipe recipe, history::LabelChange labels, StartWish wish,
              QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Checking the recipe"));
    const DownloadOptions options{.allowDamage = true, .allowRounding = true, .isToStart = true, .startsLater = true};
    RS_CO_LET(plan, co_await planAsking(target, recipe, options, job.progress(), &bar));
    RS_CO_LET(timing, co_await target.call(planTiming, plan, wish));
    plan.warnings << timing.warnings << predictedWarnings(plant, target, plan.course.recipe(), plan.found);
    Question question = fireQuestion(titleOf(plant, target), plan, signedBy(plant.identity(), labels), wish.unit);
    question.paragraphs.prepend(
        flagged(Tr::tr("The furnace will heat by itself, with nobody there.") + ' ' + timing.text));
    question.answers = {Tr::tr("Plan the start")};
    question.picture = previewPlot(plan.preview, plan.settings, std::nullopt, wish.unit); // PV will be another.
    question.changed = changed;
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    RS_CO_TRY(checkComing(toDateTime(timing.at), utcNow()));
    Registers shown = plan.shown();
    shown.erase(plan.found.model()[Role::Pv].address);
    RS_CO_TRY(co_await target.callAsShown(shown, downloadForLater, plan, timing, labels, job.progress()));
    co_return Tr::tr("The recipe is downloaded and verified.") + ' ' + Tr::tr("The start is planned.");
}

} // namespace

Work askToFireLater(Plant &plant, JobBar &bar, Target target, Recipe recipe, history::LabelChange labels)
{
    std::optional<StartWish> wish = co_await askForStartTime(&bar, titleOf(plant, target));
    if (!wish)
        co_return QString();
    wish->unit = target.config().unit;
    wish->dataFolder = plant.dataFolder();
    const auto attempt = [&](const QString &changed) {
        return planOnce(plant, bar, target, recipe, labels, *wish, changed);
    };
    co_return co_await untilAsShown(attempt);
}

Work askToFire(Plant &plant, JobBar &bar, Target target, const Recipe &recipe, const history::LabelChange &labels)
{
    return untilAsShown(
        [=, &plant, &bar](const QString &changed) { return fireOnce(plant, bar, target, recipe, labels, changed); });
}

} // namespace rampsoak::ui
