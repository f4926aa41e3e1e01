#include "common/set_value.h"

#include "common/dialogs.h"
#include "common/titles.h"
#include "station/effects.h"
#include "station/settings.h"

namespace rampsoak::ui {

QString describeEffect(const Parameter &parameter, const Values &after)
{
    const Effect effect = effectOf(parameter, after);
    return effect.movesHeat ? flagged(effect.text) : effect.text;
}

Work setValue(Plant &plant, JobBar &bar, Target target, QString name, QString text, QString remark)
{
    const Job job(plant, bar, Job::Writes, fill(Tr::tr("Setting %1"), name));
    const std::vector<Assignment> assignments(1, Assignment{name, text});
    RS_CO_LET(plan, co_await target.call(checkValues, assignments, job.progress().quiet()));
    const Parameter &parameter = *plan.after.model().find(name);
    const TemperatureUnit unit = target.config().unit;
    const QString wanted = plan.after.text(parameter, unit);
    if (plan.differing.empty())
        co_return fill(Tr::tr("%1 is %2 already."), name, wanted);

    const QString effect = describeEffect(parameter, plan.after);
    Question question{
        fill(Tr::tr("Set %1 of %2 to %3?"), name, titleOf(plant, target), wanted),
        {fill(Tr::tr("It is %1 now."), plan.before.text(parameter, unit)), effect.isEmpty() ? parameter.help : effect},
        {fill(Tr::tr("Set %1"), name)}};
    if (!remark.isEmpty())
        question.paragraphs << remark;
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    RS_CO_LET(done, co_await target.call(setValues, assignments, job.progress().quiet()));
    co_return fill(Tr::tr("%1 is now %2; it was %3."), name, done.after.text(parameter, unit),
                   done.before.text(parameter, unit));
}

} // namespace rampsoak::ui
