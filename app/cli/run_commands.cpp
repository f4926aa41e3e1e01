#include "commands.h"

#include "base/number.h"
#include "bus/shown_state.h"
#include "plant/firing.h"
#include "station/read_status.h"
#include "station/run_control.h"
#include "station/stop.h"
#include "station/stretch.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

void tellOutcome(Context &context, const Target &target, const Result<QString> &outcome, QJsonObject json = {})
{
    if (!outcome) {
        context.failAt(target, outcome.error());
        return;
    }
    json["result"] = *outcome;
    context.succeed(target, json);
    if (!context.options.json)
        print(fill("%1: %2", target.title(), *outcome));
}

/// All at once: one dead station must not hold up the stop of another.
template <class Start>
auto onAll(const std::vector<Target> &targets, Start start)
{
    std::vector<decltype(start(targets.front()))> pending;
    pending.reserve(targets.size());
    std::ranges::transform(targets, std::back_inserter(pending), start);
    return pending;
}

/// `plan` is made afresh unless it is there, and is left as it was started by.
Task<Result<QString>> startAfterWarning(Context &context, Target target, std::optional<StartPlan> &plan)
{
    if (!plan) {
        RS_CO_LET(fresh, co_await target.call(planStart, target.config().unit, context.progress));
        plan = fresh;
    }
    plan->warnings << alarmWarnings(context, target);
    plan->warnings.removeDuplicates();
    for (const QString &text : plan->warnings)
        warn(target.title(), text);
    Registers shown;
    if (!plan->warnings.isEmpty() && canAsk(context.options.yes)) {
        note(fill("%1: %2 %3", target.title(), plan->summary(target.config().unit), plan->preview.ending).trimmed());
        RS_CO_TRY(confirm(Tr::tr("Start heating?"), false));
        shown = plan->shown();
    }
    Result<QString> outcome;
    if (context.identity().name.isEmpty()) {
        outcome = co_await target.callAsShown(shown, startProgram);
    } else { // So that the certificate names them.
        const Result<Fired> fired = co_await target.callAsShown(shown, fireSelected, *plan, context.options.labels());
        outcome = fired.map([](const Fired &one) { return one.text; });
    }
    if (outcome)
        *outcome = fill("%1 %2 %3", *outcome, plan->preview.opening, plan->preview.ending).trimmed();
    else
        plan.reset();
    co_return outcome;
}

Task<Result<QString>> toggleAfterAsking(Context &context, Target target, PauseOptions wish)
{
    RS_CO_LET(values, co_await target.call(readStatusValues));
    note(fill("%1: %2", target.title(), runningSegmentText(values, target.config().unit)));
    note(Tr::tr("The toggle pauses a running program and resumes a paused one. On the panel, the PRO lamp flashes only "
                "while it runs."));
    RS_CO_TRY(confirm(fill(Tr::tr("Send the pause toggle to %1?"), target.title()), false));
    wish.toggleAnyway = true;
    co_return co_await target.callAsShown(shownIn(values), setPaused, wish, context.progress);
}

/// Yields what came of it, or how to do it where the user has not asked for it.
Task<Result<QString>> offerHeatOff(Context &context, Target target, LeftOn heat, bool &isOn)
{
    const QString step = fill("%1=%2", heat.cure.name, heat.cure.value);
    Registers shown;
    bool isWanted = context.options.heatOff;
    if (!isWanted && canAsk(context.options.yes)) {
        warn(target.title(), heat.cause);
        isWanted = confirm(fill(Tr::tr("Turn it off with %1? %2"), step, heat.cureEffect), false).has_value();
        shown = heat.shown;
    }
    if (!isWanted)
        co_return fill(Tr::tr("To turn it off, run \"set %1\", or stop again with --heat-off."), step);
    Result<QString> outcome = co_await target.callAsShown(shown, turnHeatOff, target.config().unit);
    isOn = !outcome;
    co_return outcome;
}

/// A script is warned and goes on. At a terminal, a change that has a warning needs a yes.
Result<> agreeTo(const Context &context, const Target &target, const StepChange &change)
{
    note(fill("%1: %2", target.title(), change.effects.join(' ')));
    for (const QString &text : change.warnings)
        warn(target.title(), text);
    return !change.warnings.isEmpty() && canAsk(context.options.yes) ? confirm(Tr::tr("Write it?"), false) : Result<>();
}

Task<Result<QString>> extendAfterWarning(Context &context, Target target, double minutes)
{
    RS_CO_LET(change, co_await target.call(planExtension, minutes, target.config().unit));
    RS_CO_TRY(agreeTo(context, target, change));
    co_return co_await target.callAsShown(change.shown, extendStep, minutes);
}

Task<Result<QString>> skipAfterWarning(Context &context, Target target)
{
    RS_CO_LET(change, co_await target.call(planSkip, target.config().unit));
    RS_CO_TRY(agreeTo(context, target, change));
    co_return co_await target.callAsShown(change.shown, jumpTo, change.segment);
}

} // namespace

Outcome extendCommand(Context &context)
{
    constexpr double kLongest = 999;
    const QString text = context.options.arguments.value(0, "10");
    RS_CO_LET(minutes, parseNumber(text));
    if (minutes < 0.1 || minutes > kLongest)
        co_return fail(ErrorKind::Input,
                       fill(Tr::tr("Expected a number from %1 to %2, not %3."), 0.1, kLongest, quoted(text)));
    RS_CO_LET(targets, context.targets(Intent::Write));
    // Neither this nor a skip is tried again after a change, as it would then apply to another step.
    for (const Target &target : targets) {
        const Result<QString> outcome = co_await extendAfterWarning(context, target, minutes);
        tellOutcome(context, target, outcome);
    }
    co_return context.finish();
}

Outcome skipCommand(Context &context)
{
    RS_CO_LET(targets, context.targets(Intent::Write));
    for (const Target &target : targets) {
        const Result<QString> outcome = co_await skipAfterWarning(context, target);
        tellOutcome(context, target, outcome);
    }
    co_return context.finish();
}

Outcome startCommand(Context &context)
{
    RS_CO_LET(targets, context.targets(Intent::Write));
    std::vector<std::optional<StartPlan>> plans(targets.size());
    for (std::size_t i = 0; targets.size() > 1 && i < targets.size(); ++i) {
        RS_CO_LET(plan, co_await targets[i].call(planStart, targets[i].config().unit, context.progress));
        plans[i] = plan;
    }
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const auto attempt = [&] { return startAfterWarning(context, targets[i], plans[i]); };
        const Result<QString> outcome = co_await untilAsShown<QString>(attempt);
        tellOutcome(context, targets[i], outcome,
                    {{"warnings", QJsonArray::fromStringList(plans[i] ? plans[i]->warnings : QStringList())}});
    }
    co_return context.finish();
}

Outcome stopCommand(Context &context)
{
    RS_CO_LET(targets, context.targets(Intent::Write));
    const auto pending =
        onAll(targets, [](const Target &target) { return target.call(stopProgram, target.config().unit); });
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Result<Stopped> stopped = co_await pending[i];
        Result<QString> outcome = stopped.map([](const Stopped &one) { return one.text; }).map_error(withStopAdvice);
        bool isOn = stopped && stopped->heat;
        if (isOn) {
            Result<QString> cured = co_await offerHeatOff(context, targets[i], *stopped->heat, isOn);
            if (cured)
                *outcome = isOn ? *outcome + ' ' + *cured : Tr::tr("The program is stopped.") + ' ' + *cured;
            else
                outcome = failAt(targets[i].station, cured.error().kind, *outcome + ' ' + cured.error().what,
                                 cured.error().advice);
        }
        Result<bool> hasCancelled = stopped && stopped->hasCancelledStart;
        if (!stopped) {
            hasCancelled = co_await cancelStartOf(context, targets[i]);
            targets[i].host->noteFailedStop(targets[i].station, stopped.error());
        }
        if (hasCancelled.value_or(true))
            (outcome ? *outcome : outcome.error().what) +=
                ' ' + (hasCancelled ? Tr::tr("The planned start is cancelled.") : hasCancelled.error().text());
        tellOutcome(context, targets[i], outcome,
                    {{"heatOn", stopped && stopped->isHeatKnown ? QJsonValue(isOn) : QJsonValue()}});
    }
    co_return context.finish();
}

Outcome pauseCommand(Context &context)
{
    const PauseOptions wish{context.options.command == "program pause", context.options.yes};
    RS_CO_LET(targets, context.targets(Intent::Write));
    const auto pending =
        onAll(targets, [&](const Target &target) { return target.call(setPaused, wish, context.progress); });
    for (std::size_t i = 0; i < targets.size(); ++i) {
        Result<QString> outcome = co_await pending[i];
        if (!outcome && outcome.error().kind == ErrorKind::PauseUnknown && canAsk(context.options.yes)) {
            note(outcome.error().text());
            const auto attempt = [&] { return toggleAfterAsking(context, targets[i], wish); };
            outcome = co_await untilAsShown<QString>(attempt);
        }
        tellOutcome(context, targets[i], outcome);
    }
    co_return context.finish();
}

Outcome jumpCommand(Context &context)
{
    RS_CO_LET(segment, parseWhole(Tr::tr("a segment"), context.options.arguments.first(), 1, 999));
    RS_CO_LET(targets, context.targets(Intent::Write));
    const auto pending = onAll(targets, [&](const Target &target) { return target.call(jumpTo, segment); });
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const Result<QString> outcome = co_await pending[i];
        tellOutcome(context, targets[i], outcome);
    }
    co_return context.finish();
}

} // namespace rampsoak::cli
