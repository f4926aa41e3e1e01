#include "plant/firing_words.h"

#include "recipe/program.h"

namespace rampsoak {

namespace {

QString stepInWords(const Values &values, const history::Watched &watched, TemperatureUnit unit)
{
    const int number = values.raw(Role::Segment).value_or(0);
    const std::optional<Segment> segment = segmentIn(values, number);
    const std::optional<Raw> before = targetBefore(values);
    if (!segment || !before || segment->isSeparator())
        return Tr::tr("Running");
    // SV tells the way better than the stored program does, as a repeat or a skip begins a segment anywhere.
    const Raw sv = values.raw(Role::Sv).value_or(*before);
    const Raw from = sv == segment->target ? *before : sv;
    const QString words = from == segment->target  ? Tr::tr("Soaking at %1")
                          : from < segment->target ? Tr::tr("Heating to %1")
                                                   : Tr::tr("Cooling to %1");
    const Parameter &target = *values.model().segments.at(number - 1).target;
    Values shown = values;
    if (watched.progress && from != segment->target)
        shown.set(target, static_cast<Raw>(std::lround(watched.progress->stepTarget * values.scale(target))));
    return fill(words, shown.text(target, unit));
}

FiringWords stateInWords(const Status &status, const history::Watched &watched, TemperatureUnit unit)
{
    const Values &values = status.values;
    const QString sv = values.text(values.model()[Role::Sv], unit);
    if (status.isHolding())
        return {fill(status.holding == Holding::Yes ? Tr::tr("Holding %1 after its program")
                                                    : Tr::tr("May be holding %1 after its program"),
                     sv),
                "flame", true};
    if (status.isRampHeld)
        return {fill(Tr::tr("Waiting for PV, or on hold, at %1"), sv), "pause", true};
    switch (status.program) {
    case ProgramState::FixedSetpoint:
        return {values.raw(Role::Mode) == 0 ? Tr::tr("Output set by hand") : Tr::tr("Fixed setpoint")};
    case ProgramState::Stopped:
        return {Tr::tr("No program is running")};
    case ProgramState::Waiting:
        return {fill(Tr::tr("Waiting for PV to come to %1"), sv), "flame"};
    case ProgramState::Paused:
        return {fill(Tr::tr("On hold at %1"), sv), "pause", true};
    case ProgramState::Running:
    case ProgramState::Unknown:
        break;
    }
    return {stepInWords(values, watched, unit), "flame"};
}

/// Yields whether the learned furnace tells how long the wait band will hold the clock.
bool allowForWaiting(FiringWords &words, const Status &status, const std::optional<history::Outlook> &outlook,
                     const history::RunProgress &progress)
{
    if (!outlook || !outlook->prediction.isTrusted() || !words.finish)
        return false;
    if (outlook->stuckStep) {
        words.needsCare = true;
        words.isFinishSure = false;
        words.finishCaption = Tr::tr("With no waiting, it would finish");
        words.remarks.prepend(
            fill(Tr::tr("By the learned furnace, PV will never come within the wait band in step %1."),
                 *outlook->stuckStep));
        return true;
    }
    const double waiting = outlook->prediction.waitingMinutes;
    words.finish = words.finish->addSecs(std::llround(60 * waiting / std::max(progress.pace, 0.01)));
    words.isFinishSure = words.isFinishSure && waiting < 1;
    if (status.program == ProgramState::Waiting ||
        (waiting >= 1 && status.program != ProgramState::Paused && !status.isRampHeld))
        words.finishCaption = Tr::tr("Finishes about");
    if (waiting >= 1)
        words.remarks << fill(Tr::tr("The finishing time allows %1 more of waiting for PV, by the learned furnace."),
                              durationText(waiting));
    return true;
}

void addCaution(FiringWords &words, const Status &status, const history::RunProgress &progress, bool stands,
                TemperatureUnit unit)
{
    constexpr double kLateMinutes = 1;
    const double off = status.values.value(Role::Pv).value_or(NAN) - status.values.value(Role::Sv).value_or(NAN);
    if (!stands && progress.tolerance > 0 && std::abs(off) > progress.tolerance) {
        words.caution = Tr::tr("outside the tolerance");
        words.doing = fill(off > 0 ? Tr::tr("%1, but PV is %2 %3 above") : Tr::tr("%1, but PV is %2 %3 below"),
                           words.doing, plainNumber(std::abs(off), 1), toString(unit));
    } else if (!stands && progress.minutesOverdue >= kLateMinutes) {
        words.caution = Tr::tr("overdue, perhaps on hold");
        words.doing = fill(Tr::tr("Perhaps on hold, %2 overdue · %1"), words.doing,
                           durationText(std::floor(progress.minutesOverdue)));
        words.finishCaption = Tr::tr("If it went on now, it would finish");
    }
    words.needsCare = words.needsCare || !words.caution.isEmpty();
}

} // namespace

FiringWords wordsOn(const Status &status, const history::Watched &watched,
                    const std::optional<history::Outlook> &outlook, TemperatureUnit unit)
{
    FiringWords words = stateInWords(status, watched, unit);
    if (status.values.isRunning() != true || status.isHolding() || !watched.progress)
        return words;
    const history::RunProgress &progress = *watched.progress;
    const RunSettings settings = RunSettings::in(status.values);
    const bool stands =
        status.program == ProgramState::Paused || status.program == ProgramState::Waiting || status.isRampHeld;
    words.step = fill(Tr::tr("Step %1 of %2"), progress.step, progress.steps);
    words.finish = QDateTime::currentDateTime().addSecs(
        std::llround(60 * progress.minutesWithRepeats / std::max(progress.pace, 0.01)));
    words.isFinishSure = progress.isExact && !stands;
    words.finishCaption = stands             ? Tr::tr("If it went on now, it would finish")
                          : progress.isExact ? Tr::tr("Finishes")
                                             : Tr::tr("Finishes about");

    addCaution(words, status, progress, stands, unit);
    if (status.program == ProgramState::Waiting)
        words.remarks << fill(Tr::tr("The clock is waiting until PV is within %1 %2 of SV."), settings.waitBand,
                              toString(unit));
    words.remarks << fill(progress.isExact
                              ? Tr::tr("%1 left in this step, and %2 in all.")
                              : Tr::tr("About %1 left in this step, and %2 in all, as this model has no countdown."),
                          durationText(progress.stepMinutesLeft), durationText(progress.minutesWithRepeats));
    if (status.program == ProgramState::Unknown && !status.isRampHeld)
        words.remarks << Tr::tr("Whether it is on hold cannot be told just now.");
    if (settings.waitBand > 0 && !allowForWaiting(words, status, outlook, progress) && !stands)
        words.remarks << Tr::tr("A soak that waits for PV makes it later.");
    if (progress.repeatsLeft > 0)
        words.remarks << fill(Tr::tr("That includes up to %1 more passes."), progress.repeatsLeft);
    if (settings.holdsEnd)
        words.remarks << Tr::tr("The heat then stays on at the last SV.");
    return words;
}

QStringList warningsOfAlarms(const QStringList &subjects)
{
    QStringList warnings;
    if (subjects.contains(history::kSensor))
        warnings << Tr::tr("Its sensor is in alarm, so PV may be far from the truth, and the furnace may overheat.");
    if (subjects.contains(history::kUnbiddenHeat))
        warnings << Tr::tr("It has been heating with no output, so its controller may be unable to turn the heat off.");
    return warnings;
}

QStringList alarmLabels(const std::optional<Status> &status, const history::Watched &watched)
{
    QStringList labels;
    if (status && !status->pvWarning().isEmpty())
        labels << status->pvWarning();
    else if (watched.alarms.contains("range"))
        labels << labelOf("range");
    for (const QString &name : status ? status->troubles() : QStringList())
        labels << fill(Tr::tr("%1 on"), name);
    for (const auto &alarm : watched.alarms) { // Their own labels are in the engine's language.
        const QString &subject = alarm.first;
        // The status tells of these at once, where a rule waits for its delay.
        if (!subject.startsWith("AL") && subject != "contact" && subject != "range")
            labels << labelOf(subject);
    }
    return labels;
}

} // namespace rampsoak
