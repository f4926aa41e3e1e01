// The commands. Each yields the exit status, or an error that ends it as a whole.
#pragma once

#include "context.h"
#include "history/log.h"
#include "station/download.h"

namespace rampsoak::cli {

using Outcome = Task<Result<Exit>>;

Outcome listPortsCommand(Context &context);
Outcome usePortCommand(Context &context);
Outcome scanCommand(Context &context);
Outcome statusCommand(Context &context);
Outcome getCommand(Context &context);
Outcome setCommand(Context &context);

Outcome traitsCommand(Context &context);
Outcome inspectCommand(Context &context);
Outcome trialCommand(Context &context);
Outcome listMapCommand(Context &context);
Outcome checkMapCommand(Context &context);

Outcome programWriteCommand(Context &context);
Outcome firingCommand(Context &context);
Outcome programReadCommand(Context &context);
Outcome programListCommand(Context &context);
/// select and delete.
Outcome groupCommand(Context &context);

Outcome startCommand(Context &context);
Outcome stopCommand(Context &context);
/// pause and resume.
Outcome pauseCommand(Context &context);
Outcome jumpCommand(Context &context);
Outcome extendCommand(Context &context);
Outcome skipCommand(Context &context);

Outcome recipeCheckCommand(Context &context);
Outcome recipeConvertCommand(Context &context);
/// The first argument, with the reader's remarks printed.
Result<Imported> readRecipeArgument(const Options &options);
QJsonObject stepJson(const Step &step);

Outcome backupCommand(Context &context);
Outcome listBackupsCommand(Context &context);
Outcome timelineCommand(Context &context);
Outcome scheduleCommand(Context &context);
Outcome referenceCommand(Context &context);
Outcome diffCommand(Context &context);
Outcome restoreCommand(Context &context);
/// Says which stations are half restored, if any are.
void noteUnfinishedRestores(const Context &context);

Outcome recordCommand(Context &context);
Outcome runEngineCommand(Context &context);
Outcome listEnginesCommand(Context &context);
Outcome stopEngineCommand(Context &context);
Outcome rulesCommand(Context &context);
Outcome listAlarmsCommand(Context &context);
Outcome acknowledgeCommand(Context &context);
Outcome replayAlarmsCommand(Context &context);
/// Those that the data folder's history has as on for the station, other than the controller's own.
std::vector<history::Event> watchedAlarmsOf(const Context &context, const Target &target);
/// Of those that speak against a firing.
QStringList alarmWarnings(const Context &context, const Target &target);
Outcome learnCommand(Context &context);
Outcome replayCommand(Context &context);
Outcome predictCommand(Context &context);
Outcome tuneCommand(Context &context);
Outcome showFurnaceCommand(Context &context);
Outcome ratingCommand(Context &context);
/// Where the station's furnace has been learned, the steps of the plan that it is not expected to follow.
QStringList predictedWarnings(const Context &context, const Target &target, const DownloadPlan &plan);

Outcome exportCommand(Context &context);
Outcome logCommand(Context &context);
Outcome keepCommand(Context &context);
Outcome runsCommand(Context &context);
Outcome labelCommand(Context &context);
Outcome reportCommand(Context &context);
Outcome letterheadCommand(Context &context);

Outcome listPlansCommand(Context &context);
Outcome cancelPlansCommand(Context &context);
/// For a station that a stop has not reached. Yields whether a start was planned.
Task<Result<bool>> cancelStartOf(Context &context, Target target);
/// Nothing unless a start is planned.
/// By their place among the targets.
Task<std::map<std::size_t, history::PendingStart>> pendingStartsOf(Context &context, std::vector<Target> targets);
QJsonObject startJson(const history::PendingStart &start);
/// list, set and secret.
Outcome alertsCommand(Context &context);
Outcome testAlertsCommand(Context &context);
Outcome pageCommand(Context &context);
Outcome usersCommand(Context &context);

/// Runs `attempt`, which asks the user and then writes, again for as long as the station has changed in between.
template <class T>
Task<Result<T>> untilAsShown(std::function<Task<Result<T>>()> attempt)
{
    for (;;) {
        Result<T> outcome = co_await attempt();
        if (outcome || outcome.error().kind != ErrorKind::Changed)
            co_return outcome;
        note(outcome.error().text());
    }
}

inline QJsonValue numberOrNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

} // namespace rampsoak::cli
