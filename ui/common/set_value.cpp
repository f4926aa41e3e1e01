#include "common/set_value.h"

#include "common/dialogs.h"
#include "station/settings.h"

namespace rampsoak::ui {

namespace {

QString effectOf(const Parameter &parameter, const Values &after)
{
    if (parameter.role == Role::Sv)
        return Tr::tr("With a fixed setpoint (STA 0), the controller heats or cools to it at once.");
    if (parameter.role == Role::StartMode && after.raw(parameter) == 0)
        return flagged(Tr::tr("The controller starts heating to its SV at once."));
    if (parameter.role == Role::StartMode)
        return Tr::tr("The output stays off until a program is started.");
    return parameter.help;
}

} // namespace

Work setValue(Plant &plant, JobBar &bar, Target target, QString name, QString text)
{
    const Job job(plant, bar, Job::Writes, fill(Tr::tr("Setting %1"), name));
    const std::vector<Assignment> assignments(1, Assignment{name, text});
    RS_CO_LET(plan, co_await target.call(checkValues, assignments, job.progress().quiet()));
    const Parameter &parameter = *plan.after.model().find(name);
    const TemperatureUnit unit = target.config().unit;
    const QString wanted = plan.after.text(parameter, unit);
    if (plan.differing.empty())
        co_return fill(Tr::tr("%1 is %2 already."), name, wanted);

    const Question question{
        fill(Tr::tr("Set %1 of %2 to %3?"), name, target.title(), wanted),
        {fill(Tr::tr("It is %1 now."), plan.before.text(parameter, unit)), effectOf(parameter, plan.after)},
        {fill(Tr::tr("Set %1"), name)}};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    RS_CO_LET(done, co_await target.call(setValues, assignments, job.progress().quiet()));
    co_return fill(Tr::tr("%1 is now %2; it was %3."), name, done.after.text(parameter, unit),
                   done.before.text(parameter, unit));
}

} // namespace rampsoak::ui
