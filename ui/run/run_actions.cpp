#include "run/run_actions.h"

#include "bus/shown_state.h"
#include "bus/write_path.h"
#include "live/titles.h"
#include "plant/firing.h"
#include "plant/planned_start.h"
#include "profile/download_flow.h"
#include "profile/preview_plot.h"
#include "station/read_status.h"
#include "station/run_control.h"
#include "station/stop.h"
#include "station/stretch.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

namespace {

Question startQuestion(const QString &title, const StartPlan &plan, TemperatureUnit unit)
{
    const Programs &programs = plan.programs;
    return {
        .title = fill(Tr::tr("Start the program of %1?"), title),
        .paragraphs =
            QStringList{plan.summary(unit), plan.preview.ending.isEmpty() ? QString() : flagged(plan.preview.ending)} +
            flaggedEach(plan.warnings) +
            QStringList(RunSettings::in(programs.values).inWords(toString(unit)).join(' ')),
        .answers = {Tr::tr("Start heating")},
        .picture = previewPlot(plan.preview, RunSettings::in(programs.values), programs.values.value(Role::Pv), unit)};
}

/// Yields nothing if the user cancels, and else what STA has become.
Work offerProgramMode(JobBar &bar, Target target, QString title, Values values, QString changed)
{
    const Parameter &mode = values.model()[Role::StartMode];
    const Question offer{
        .title = fill(Tr::tr("%1 cannot start a program yet"), title),
        .paragraphs = {fill(
            Tr::tr("%1 is 0, which makes it a controller with a fixed setpoint. With another %1, its output is off "
                   "until a program starts."),
            mode.name)},
        .answers = {fill(Tr::tr("Set %1 = 2: start from PV"), mode.name),
                    fill(Tr::tr("Set %1 = 1: start from 0"), mode.name)},
        .changed = changed};
    const int answer = co_await ask(&bar, offer);
    if (answer < 0)
        co_return QString();
    const std::vector<Assignment> assignment(1, Assignment{mode.name, answer == 0 ? "2" : "1"});
    RS_CO_LET(written, co_await target.callAsShown(shownIn(values), setValues, assignment, Progress()));
    co_return fill(Tr::tr("%1 is now %2. The program is not started."), mode.name, written.after.text(mode, {}));
}

Work startOnce(Plant &plant, JobBar &bar, Target target, std::optional<history::LabelChange> labels, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Starting"));
    const QString title = titleOf(plant, target);
    RS_CO_LET(settings, co_await target.call(readProgramSettings, job.progress()));
    RS_CO_LET(first, co_await target.call(readGroup, settings.selected.first, 1, job.progress()));
    QString unlessStarted;
    if (settings.values.raw(Role::StartMode) == 0 && !first.segments.empty()) {
        RS_CO_LET(outcome, co_await offerProgramMode(bar, target, title, settings.values, std::exchange(changed, {})));
        if (outcome.isEmpty())
            co_return outcome;
        unlessStarted = outcome;
    }
    RS_CO_LET(plan, co_await target.call(planStart, target.config().unit, job.progress()));
    Recipe held = plan.programs.courseOf(plan.programs.selected).recipe();
    held.settings = {};
    plan.warnings << predictedWarnings(plant, target, held, plan.programs.values);
    Question question = startQuestion(title, plan, target.config().unit);
    question.changed = changed;
    if (labels)
        question.paragraphs.prepend(labelsText(signedBy(plant.identity(), *labels)));
    if (co_await ask(&bar, question) != 0)
        co_return unlessStarted;
    if (labels) {
        RS_CO_LET(fired, co_await target.callAsShown(plan.shown(), fireSelected, plan, *labels));
        co_return (fired.text + ' ' + plan.preview.ending).trimmed();
    }
    RS_CO_LET(started, co_await target.callAsShown(plan.shown(), startProgram));
    co_return (started + ' ' + plan.preview.ending).trimmed();
}

/// Heads the question with the running segment. Yields the state that it showed, or nothing if the user cancels.
Task<Result<std::optional<Registers>>> askWhileRunning(JobBar &bar, Target target, Question question)
{
    RS_CO_LET(values, co_await target.call(readStatusValues));
    if (values.isRunning() != true)
        co_return failAt(target.station, ErrorKind::State, Tr::tr("No program is running."));
    question.paragraphs.prepend(runningSegmentText(values, target.config().unit));
    if (co_await ask(&bar, question) != 0)
        co_return std::nullopt;
    co_return shownIn(values);
}

Question pauseQuestion(const Plant &plant, const Target &target, bool pause)
{
    return {
        fill(pause ? Tr::tr("Pause the program of %1?") : Tr::tr("Resume the program of %1?"), titleOf(plant, target)),
        {pause ? Tr::tr("Its clock stands still, and the furnace is held at the present SV.")
               : Tr::tr("SV moves on along the curve.")},
        {pause ? Tr::tr("Pause") : Tr::tr("Resume")}};
}

Work pauseOnce(Plant &plant, JobBar &bar, Target target, PauseOptions options, std::optional<Question> question,
               QString changed)
{
    const Job job(plant, bar, Job::Writes, options.pause ? Tr::tr("Pausing") : Tr::tr("Resuming"));
    for (;;) {
        Registers shown;
        if (question) {
            question->changed = std::exchange(changed, {});
            RS_CO_LET(agreed, co_await askWhileRunning(bar, target, *question));
            if (!agreed)
                co_return QString();
            shown = *agreed;
        }
        Result<QString> outcome = co_await target.callAsShown(shown, setPaused, options, job.progress());
        if (outcome || outcome.error().kind != ErrorKind::PauseUnknown)
            co_return outcome;
        options.toggleAnyway = true;
        question = {fill(Tr::tr("Send the pause toggle to %1?"), titleOf(plant, target)),
                    {outcome.error().what, Tr::tr("The toggle pauses a running program and resumes a paused one. On "
                                                  "the panel, the PRO lamp flashes only while it runs.")},
                    {Tr::tr("Send the toggle")}};
    }
}

Work jumpOnce(Plant &plant, JobBar &bar, Target target, int segment, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Jumping"));
    RS_CO_LET(programs, co_await target.call(readSelectedProgram, job.progress()));
    QString aim;
    if (programs.selected.contains(segment)) {
        const Step step = programs.courseOf(programs.selected).segments.steps.at(segment - programs.selected.first);
        aim = fill(Tr::tr("The rest of the running segment is skipped, and SV goes to %1 %2 in %3."), step.target,
                   toString(target.config().unit), durationText(step.minutes));
    }
    const Question question{.title = fill(Tr::tr("Jump to segment %1 on %2?"), segment, titleOf(plant, target)),
                            .paragraphs = {programs.stepText(segment), aim},
                            .answers = {Tr::tr("Jump")},
                            .changed = changed};
    RS_CO_LET(shown, co_await askWhileRunning(bar, target, question));
    if (!shown)
        co_return QString();
    co_return co_await target.callAsShown(*shown, jumpTo, segment);
}

Question questionOn(const StepChange &change, const QString &title, const QString &answer, const QString &changed)
{
    return {.title = title,
            .paragraphs = flaggedEach(change.warnings) + change.effects,
            .answers = {answer},
            .changed = changed};
}

Work extendOnce(Plant &plant, JobBar &bar, Target target, double minutes, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Adding time"));
    RS_CO_LET(change, co_await target.call(planExtension, minutes, target.config().unit));
    const Question question = questionOn(
        change, fill(Tr::tr("Add %1 to the running step of %2?"), durationText(minutes), titleOf(plant, target)),
        fill(Tr::tr("Add %1"), durationText(minutes)), changed);
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    co_return co_await target.callAsShown(change.shown, extendStep, minutes);
}

Work skipOnce(Plant &plant, JobBar &bar, Target target, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Skipping"));
    RS_CO_LET(change, co_await target.call(planSkip, target.config().unit));
    const Question question = questionOn(change, fill(Tr::tr("Skip the running step of %1?"), titleOf(plant, target)),
                                         Tr::tr("Skip it"), changed);
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    co_return co_await target.callAsShown(change.shown, jumpTo, change.segment);
}

Work offerHeatOff(Plant &plant, JobBar &bar, Target target, QString changed)
{
    const TemperatureUnit unit = target.config().unit;
    RS_CO_LET(heat, co_await target.call(readHeatLeftOn, unit));
    if (!heat)
        co_return Tr::tr("Nothing keeps the heat on.");
    const Question question{
        .title = fill(Tr::tr("Turn off the heat of %1?"), titleOf(plant, target)),
        .paragraphs = {flagged(heat->cause),
                       fill(Tr::tr("This sets %1 to %2."), heat->cure.name, heat->cure.value) + ' ' + heat->cureEffect},
        .answers = {Tr::tr("Turn the heat off")},
        .changed = changed};
    if (co_await ask(&bar, question) != 0)
        co_return fail(ErrorKind::State, heat->cause);
    co_return co_await target.callAsShown(heat->shown, turnHeatOff, unit);
}

/// The user's answer stands for a confirmation of the register, for this one write.
Task<Result<Stopped>> stopThoughInferred(Device device, TemperatureUnit unit)
{
    device.trustInferred = true;
    RS_CO_LET(stopped, co_await stopProgram(device, unit));
    stopped.text += ' ' + Tr::tr("That is read from the inferred register: check on the panel that it has stopped.");
    co_return stopped;
}

Work stopAndOfferHeatOff(Plant &plant, JobBar &bar, Target target, bool isInferred)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Stopping"));
    Result<Stopped> stopped = co_await target.call(isInferred ? stopThoughInferred : stopProgram, target.config().unit);
    if (!stopped) {
        target.host->noteFailedStop(target.station, stopped.error());
        co_return fail(withStopAdvice(stopped.error()));
    }
    if (!stopped->heat || isInferred)
        co_return stopped->text;
    const auto attempt = [&](const QString &changed) { return offerHeatOff(plant, bar, target, changed); };
    Result<QString> outcome = co_await untilAsShown(attempt);
    (outcome ? *outcome : outcome.error().what).prepend(Tr::tr("The program is stopped.") + ' ');
    co_return outcome;
}

} // namespace

Work askToStart(Plant &plant, JobBar &bar, Target target, const std::optional<history::LabelChange> &labels)
{
    // The certificate names whoever is signed in.
    const auto given = labels || plant.identity().name.isEmpty() ? labels : std::optional(history::LabelChange());
    return untilAsShown(
        [=, &plant, &bar](const QString &changed) { return startOnce(plant, bar, target, given, changed); });
}

QString labelsText(const history::LabelChange &labels)
{
    const QString batch = labels.batch.value_or(QString());
    const QString person = labels.operatorName.value_or(QString());
    return (batch.isEmpty() ? Tr::tr("No batch is given.") : fill(Tr::tr("The batch is %1."), quoted(batch))) + ' ' +
           (person.isEmpty() ? Tr::tr("No operator is given.") : fill(Tr::tr("The operator is %1."), quoted(person)));
}

Work askToExtend(Plant &plant, JobBar &bar, Target target, double minutes)
{
    return untilAsShown(
        [=, &plant, &bar](const QString &changed) { return extendOnce(plant, bar, target, minutes, changed); });
}

Work askToSkip(Plant &plant, JobBar &bar, Target target)
{
    return untilAsShown([=, &plant, &bar](const QString &changed) { return skipOnce(plant, bar, target, changed); });
}

Work togglePause(Plant &plant, JobBar &bar, Target target, bool pause)
{
    return untilAsShown([=, &plant, &bar](const QString &changed) {
        // Only a question can go stale, so on a second try there is one again.
        return changed.isEmpty() ? pauseOnce(plant, bar, target, {pause}, std::nullopt, {})
                                 : pauseOnce(plant, bar, target, {pause}, pauseQuestion(plant, target, pause), changed);
    });
}

Work askToPause(Plant &plant, JobBar &bar, Target target, bool pause)
{
    return untilAsShown([=, &plant, &bar](const QString &changed) {
        return pauseOnce(plant, bar, target, {pause}, pauseQuestion(plant, target, pause), changed);
    });
}

Work askToJump(Plant &plant, JobBar &bar, Target target, int segment)
{
    return untilAsShown(
        [=, &plant, &bar](const QString &changed) { return jumpOnce(plant, bar, target, segment, changed); });
}

Work askToStop(Plant &plant, JobBar &bar, Target target)
{
    const LiveStation *station = plant.selectedTarget() == target ? plant.selectedStation() : nullptr;
    const std::optional<history::PendingStart> start = station != nullptr ? station->watched.start : std::nullopt;
    const Result<> mayStop = station != nullptr && station->state.model
                                 ? checkMayStop(*station->state.model, target.config().trustInferred)
                                 : Result<>();
    const bool isInferred = !mayStop && mayStop.error().kind == ErrorKind::Inferred;
    if (!start && !isInferred)
        RS_CO_TRY(Result<>(mayStop));
    const Question question{
        fill(Tr::tr("Stop the program of %1?"), titleOf(plant, target)),
        {isInferred
             ? flagged(Tr::tr("The register that stops this model is inferred from an unclear manual, and nobody has "
                              "confirmed it. If it is the wrong one, this sets another setting to 0 and the "
                              "furnace goes on. The controller's own panel is the sure way."))
             : QString(),
         start
             ? fill(Tr::tr("This cancels the start that %1 has planned for %2."), start->user, startTimeText(start->at))
             : QString(),
         Tr::tr("The firing ends and cannot be resumed. If manual mode or a fixed setpoint keeps the heat on, you are "
                "told, and can turn it off.")},
        {isInferred ? Tr::tr("Send the stop all the same") : Tr::tr("Stop the program")}};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    // First, as the stop may not reach the station.
    const bool hasCancelled = start && cancelPlan(start->file, plant.identity().actor()).value_or(false);
    Result<QString> outcome = co_await stopAndOfferHeatOff(plant, bar, target, isInferred);
    if (hasCancelled)
        (outcome ? *outcome : outcome.error().what).prepend(Tr::tr("The planned start is cancelled.") + ' ');
    co_return outcome;
}

} // namespace rampsoak::ui
