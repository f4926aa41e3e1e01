#include "common/run_actions.h"

#include "common/dialogs.h"
#include "common/titles.h"
#include "station/programs.h"
#include "station/run_control.h"
#include "station/settings.h"

namespace rampsoak::ui {

namespace {

Question startQuestion(const Plant &plant, const Target &target, const Programs &programs)
{
    const Values &values = programs.values;
    const QString unit = toString(target.config().unit);
    const Recipe recipe = toRecipe(programs.selected.segments, values.model(), programs.timeUnit());
    Question question{
        fill(Tr::tr("Start the program of %1?"), titleOf(plant, target)),
        {fill(values.raw(Role::StartMode) > 1 ? Tr::tr("It runs %1: up to %2 %3, for %4, or less as it starts from PV.")
                                              : Tr::tr("It runs %1: up to %2 %3, for %4."),
              programs.selected.text(), recipe.peak(), unit, durationText(totalMinutes(recipe))),
         RunSettings::in(values).inWords(unit).join(' ')},
        {Tr::tr("Start heating")}};
    if (values.raw(Role::Mode) == 0)
        question.paragraphs << flagged(
            Tr::tr("The controller is in manual mode, so its output will not follow the program."));
    return question;
}

} // namespace

Work askToStart(Plant &plant, JobBar &bar, Target target)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Starting"));
    RS_CO_LET(programs, co_await target.call(readSelectedProgram, job.progress()));
    const Parameter &mode = programs.values.model()[Role::StartMode];
    const bool isFixed = programs.values.raw(mode) == 0 && !programs.selected.segments.empty();
    if (isFixed) {
        const Question offer{
            fill(Tr::tr("%1 cannot start a program yet"), titleOf(plant, target)),
            {fill(
                Tr::tr("%1 is 0, which makes it a controller with a fixed setpoint. With another %1, its output is off "
                       "until a program starts."),
                mode.name)},
            {fill(Tr::tr("Set %1 = 2: start from PV"), mode.name),
             fill(Tr::tr("Set %1 = 1: start from 0"), mode.name)}};
        const int answer = co_await ask(&bar, offer);
        if (answer < 0)
            co_return QString();
        const std::vector<Assignment> assignment(1, Assignment{mode.name, answer == 0 ? "2" : "1"});
        RS_CO_LET(written, co_await target.call(setValues, assignment, job.progress().quiet()));
        programs.values.merge(written.after.registers());
    }
    RS_CO_TRY(co_await target.call(checkStart));
    const Question question = startQuestion(plant, target, programs);
    if (co_await ask(&bar, question) != 0)
        co_return isFixed
            ? fill(Tr::tr("%1 is now %2. The program is not started."), mode.name, programs.values.text(mode, {}))
            : QString();
    co_return co_await target.call(startProgram);
}

Work togglePause(Plant &plant, JobBar &bar, Target target, bool pause)
{
    const Job job(plant, bar, Job::Writes, pause ? Tr::tr("Pausing") : Tr::tr("Resuming"));
    PauseOptions options{pause};
    Result<QString> outcome = co_await target.call(setPaused, options, job.progress());
    if (outcome || outcome.error().kind != ErrorKind::PauseUnknown)
        co_return outcome;
    const Question question{
        fill(Tr::tr("Send the pause toggle to %1?"), titleOf(plant, target)),
        {outcome.error().what, Tr::tr("The toggle pauses a running program and resumes a paused one. On "
                                      "the panel, the PRO lamp flashes only while it runs.")},
        {Tr::tr("Send the toggle")}};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    options.toggleAnyway = true;
    co_return co_await target.call(setPaused, options, job.progress());
}

Work askToJump(Plant &plant, JobBar &bar, Target target, int segment)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Jumping"));
    const Question question{fill(Tr::tr("Jump to segment %1 on %2?"), segment, titleOf(plant, target)),
                            {Tr::tr("The rest of the running segment is skipped, and SV heads for the new target.")},
                            {Tr::tr("Jump")}};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    co_return co_await target.call(jumpTo, segment);
}

Work askToStop(Plant &plant, JobBar &bar, Target target)
{
    const Question question{
        fill(Tr::tr("Stop the program of %1?"), titleOf(plant, target)),
        {Tr::tr("The firing ends and cannot be resumed. The output goes off, unless the controller is "
                "in manual mode or has a fixed setpoint.")},
        {Tr::tr("Stop the program")}};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    const Job job(plant, bar, Job::Writes, Tr::tr("Stopping"));
    co_return co_await target.call(stopProgram);
}

Work askToPause(Plant &plant, JobBar &bar, Target target, bool pause)
{
    const Question question{
        fill(pause ? Tr::tr("Pause the program of %1?") : Tr::tr("Resume the program of %1?"), titleOf(plant, target)),
        {pause ? Tr::tr("Its clock stands still, and the furnace is held at the present SV.")
               : Tr::tr("SV moves on along the curve.")},
        {pause ? Tr::tr("Pause") : Tr::tr("Resume")}};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    co_return co_await togglePause(plant, bar, target, pause);
}

} // namespace rampsoak::ui
