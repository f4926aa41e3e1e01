#include "run/set_value.h"

#include "bus/shown_state.h"
#include "live/titles.h"
#include "station/cautions.h"
#include "station/effects.h"
#include "station/settings.h"
#include "station/status.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

namespace {

Work setOnce(Plant &plant, JobBar &bar, Target target, Assignment assignment, QString remark, QString changed)
{
    const QString &name = assignment.name;
    const Job job(plant, bar, Job::Writes, fill(Tr::tr("Setting %1"), name));
    const std::vector<Assignment> assignments(1, assignment);
    RS_CO_LET(plan, co_await target.call(checkValues, assignments, job.progress().quiet()));
    const Parameter &parameter = *plan.after.model().find(name);
    const TemperatureUnit unit = target.config().unit;
    const QString wanted = plan.after.text(parameter, unit);
    if (plan.differing.empty())
        co_return fill(Tr::tr("%1 is %2 already."), name, wanted);

    const QString effect = describeEffect(parameter, plan.after);
    const Question question{.title = fill(Tr::tr("Set %1 of %2 to %3?"), name, titleOf(plant, target), wanted),
                            .paragraphs =
                                QStringList{runningSegmentText(plan.before, unit),
                                            fill(Tr::tr("%1 is %2 now."), name, plan.before.text(parameter, unit))} +
                                describeCautions(plan.before, plan.after, unit) +
                                QStringList{effect.isEmpty() ? parameter.help : effect, remark},
                            .answers = {fill(Tr::tr("Set %1"), name)},
                            .changed = changed};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    RS_CO_LET(done, co_await target.callAsShown(shownIn(plan.before), setValues, assignments, job.progress().quiet()));
    co_return fill(Tr::tr("%1 is now %2; it was %3."), name, done.after.text(parameter, unit),
                   done.before.text(parameter, unit));
}

} // namespace

QString describeEffect(const Parameter &parameter, const Values &after)
{
    const Effect effect = effectOf(parameter, after);
    return effect.movesHeat ? flagged(effect.text) : effect.text;
}

QStringList describeCautions(const Values &before, const Values &after, TemperatureUnit unit)
{
    QStringList texts;
    for (const Caution &caution : cautionsOn(before, after, unit))
        texts << flagged(caution.text);
    return texts;
}

Work setValue(Plant &plant, JobBar &bar, Target target, QString name, QString text, QString remark)
{
    return untilAsShown([=, &plant, &bar](const QString &changed) {
        return setOnce(plant, bar, target, {name, text}, remark, changed);
    });
}

} // namespace rampsoak::ui
