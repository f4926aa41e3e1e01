#include "engine/sighting.h"

#include "base/users.h"
#include "history/timeline.h"
#include "plant/planned_start.h"

#include <QDir>

namespace rampsoak::engine {

bool Sighting::isService() const
{
    return user == kServiceUser;
}

QString Sighting::title() const
{
    if (isService())
        return fill(Tr::tr("the service (process %1)"), process);
    return fill(state.isForWindow ? Tr::tr("the window's engine (process %1)")
                                  : Tr::tr("rampsoak-cli record (process %1)"),
                process);
}

QString Sighting::plantText() const
{
    QStringList ports;
    for (const BusConfig &bus : state.workspace.buses)
        ports << bus.settings.port.text();
    const QString plant = state.path.isEmpty() ? ports.join(", ") : QDir::toNativeSeparators(state.path);
    return state.isWaiting ? fill(Tr::tr("%1 (waiting)"), plant) : plant;
}

QStringList Sighting::details() const
{
    QStringList sentences{fill(Tr::tr("It has run since %1 for the user %2, with its data in %3."),
                               history::dateText(toDateTime(state.since)), user,
                               QDir::toNativeSeparators(state.dataFolder))};
    if (state.isWaiting)
        sentences << Tr::tr("It is waiting for a port that another program has.");
    if (!state.firing.isEmpty())
        sentences << lossesOfRuns(state.firing).front();
    if (!state.starts.isEmpty())
        sentences << lossesOfStarts(state.starts).front();
    if (!state.alarms.isEmpty())
        sentences << fill(Tr::tr("Alarms that are on: %1."), state.alarms.join("; "));
    sentences << (state.windows > 0 ? fill(Tr::tr("Windows open on it: %1."), state.windows)
                                    : Tr::tr("No window is open on it."));
    return sentences;
}

QStringList Sighting::lossesOnStop() const
{
    return lossesOfRuns(state.firing) + lossesOfStarts(state.starts);
}

QString Sighting::stoppedText() const
{
    return fill(Tr::tr("The recording by %1 was stopped."), title());
}

QStringList lossesOfStarts(const QStringList &starts)
{
    if (starts.isEmpty())
        return {};
    return {fill(Tr::tr("A start is planned for: %1."), starts.join("; ")), noEngineText()};
}

QStringList lossesOfRuns(const QStringList &stations)
{
    if (stations.isEmpty())
        return {};
    return {fill(Tr::tr("A run is being recorded on: %1."), stations.join(", ")),
            Tr::tr("The program goes on in the controller, but its record gets a gap, and no alarm is raised "
                   "meanwhile.")};
}

} // namespace rampsoak::engine
