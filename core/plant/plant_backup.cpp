#include "plant/plant_backup.h"

#include <QDir>

#include <algorithm>

namespace rampsoak {

namespace {

StationLabel labelOf(const Target &target)
{
    return {target.host->config().name, target.station, target.config().name};
}

bool sameBus(const QString &first, const QString &second)
{
    return first.compare(second, Qt::CaseInsensitive) == 0;
}

bool isOfOneBus(const Backup &backup)
{
    return std::ranges::all_of(backup.stations, [&](const SavedStation &saved) {
        return sameBus(saved.label.bus, backup.stations.front().label.bus);
    });
}

Comparison compare(const SavedStation &first, const Snapshot &second)
{
    const Model &model = first.snapshot.values.model();
    if (model.id != second.values.model().id)
        return {first.label, {}, fill(Tr::tr("The models differ: %1 and %2."), model.name, second.values.model().name)};
    return {first.label, differences(first.snapshot, second, first.unit)};
}

Failure notInBackup(const Backup &backup, int station)
{
    QStringList numbers;
    for (const SavedStation &saved : backup.stations)
        numbers << QString::number(saved.label.station);
    numbers.removeDuplicates();
    return fail(ErrorKind::Input, fill(Tr::tr("The backup does not hold station %1."), station),
                fill(Tr::tr("It holds: %1."), numbers.join(", ")));
}

Result<std::vector<Pairing>> pairWithOne(const Backup &backup, const std::vector<std::shared_ptr<BusHost>> &hosts,
                                         const std::vector<int> &stations, int from)
{
    const auto isSource = [from](const SavedStation &saved) { return saved.label.station == from; };
    const auto source = std::ranges::find_if(backup.stations, isSource);
    if (source == backup.stations.end())
        return notInBackup(backup, from);
    if (hosts.size() != 1 || std::ranges::count_if(backup.stations, isSource) > 1)
        return fail(ErrorKind::Input, Tr::tr("Copying a station works on one bus at a time."),
                    Tr::tr("Choose the bus."));
    std::vector<Pairing> pairings;
    pairings.reserve(stations.size());
    for (const int station : stations)
        pairings.push_back({{hosts.front(), station}, *source});
    return pairings;
}

} // namespace

Task<Result<Backup>> backUp(std::vector<Target> targets, Progress progress)
{
    Backup backup{QDateTime::currentDateTimeUtc()};
    Error lastError{ErrorKind::Input, Tr::tr("There is no station to back up.")};
    for (const Target &target : targets) {
        RS_CO_TRY(progress.quiet().step({}, 0, 0));
        const Result<Snapshot> snapshot = co_await target.call(takeSnapshot, progress);
        if (snapshot) {
            backup.stations.push_back({labelOf(target), target.config().unit, *snapshot});
            continue;
        }
        lastError = snapshot.error();
        if (lastError.kind == ErrorKind::Cancelled)
            co_return fail(lastError);
        backup.missing.push_back({labelOf(target), lastError.what});
    }
    if (backup.stations.empty())
        co_return fail(lastError);
    co_return backup;
}

Result<std::vector<Pairing>> pairUp(const Backup &backup, const std::vector<std::shared_ptr<BusHost>> &hosts,
                                    const std::vector<int> &stations, std::optional<int> from)
{
    if (from)
        return pairWithOne(backup, hosts, stations, *from);
    const bool oneToOne = hosts.size() == 1 && isOfOneBus(backup);
    std::vector<Pairing> pairings;
    for (const SavedStation &saved : backup.stations) {
        if (!stations.empty() && std::ranges::count(stations, saved.label.station) == 0)
            continue;
        const auto host = std::ranges::find_if(hosts, [&](const auto &candidate) {
            return oneToOne || sameBus(candidate->config().name, saved.label.bus);
        });
        if (host == hosts.end())
            return fail(ErrorKind::Input,
                        fill(Tr::tr("It is not clear where station %1 of the saved bus %2 belongs."),
                             saved.label.station, quoted(saved.label.bus)),
                        Tr::tr("Choose one bus."));
        pairings.push_back({{*host, saved.label.station}, saved});
    }
    for (const int station : stations) {
        if (std::ranges::none_of(pairings, [&](const Pairing &pairing) { return pairing.target.station == station; }))
            return notInBackup(backup, station);
    }
    return pairings;
}

Task<Result<std::vector<Comparison>>> compareWithLive(std::vector<Pairing> pairings, Progress progress)
{
    std::vector<Comparison> comparisons;
    for (const Pairing &pairing : pairings) {
        const Result<Snapshot> live = co_await pairing.target.call(takeSnapshot, progress);
        RS_CO_TRY(progress.quiet().step({}, 0, 0));
        if (!live && live.error().kind == ErrorKind::Link &&
            pairings.front().target.host == pairings.back().target.host)
            co_return fail(live.error());
        comparisons.push_back(live ? compare(pairing.saved, *live) : Comparison{.error = live.error()});
        comparisons.back().label = labelOf(pairing.target);
    }
    co_return comparisons;
}

std::vector<Comparison> compareBackups(const Backup &first, const Backup &second)
{
    const bool oneToOne = isOfOneBus(first) && isOfOneBus(second);
    const auto findIn = [&](const Backup &backup, const StationLabel &label) {
        return std::ranges::find_if(backup.stations, [&](const SavedStation &saved) {
            return saved.label.station == label.station && (oneToOne || sameBus(saved.label.bus, label.bus));
        });
    };
    std::vector<Comparison> comparisons;
    for (const SavedStation &saved : first.stations) {
        const auto other = findIn(second, saved.label);
        comparisons.push_back(other != second.stations.end()
                                  ? compare(saved, other->snapshot)
                                  : Comparison{saved.label, {}, Tr::tr("It is in the first backup only.")});
    }
    for (const SavedStation &saved : second.stations) {
        if (findIn(first, saved.label) == first.stations.end())
            comparisons.push_back({saved.label, {}, Tr::tr("It is in the second backup only.")});
    }
    return comparisons;
}

Task<Result<std::vector<StationRestore>>> planRestores(std::vector<Pairing> pairings, bool mayStop, Progress progress)
{
    std::vector<StationRestore> restores;
    for (const auto &[target, saved] : pairings) {
        const TemperatureUnit unit = target.config().unit;
        if (!saved.label.bus.isEmpty() && !target.host->config().name.isEmpty() && saved.unit != unit)
            co_return failAt(target.station, ErrorKind::State,
                             fill(Tr::tr("It works in %1, and the saved settings are in %2."), toString(unit),
                                  toString(saved.unit)));
        RS_CO_LET(plan, co_await target.call(planRestore, saved.snapshot, saved.unit, mayStop, progress));
        const QString &bus = target.host->config().name;
        if (!saved.label.bus.isEmpty() && !bus.isEmpty() && !sameBus(saved.label.bus, bus))
            plan.notes.prepend(
                fill(Tr::tr("These settings were saved from another bus, %1."), quoted(saved.label.bus)));
        restores.push_back({target, plan});
    }
    co_return restores;
}

Task<Result<QString>> restoreAll(std::vector<StationRestore> restores, QString dataFolder, Progress progress)
{
    std::erase_if(restores, [](const StationRestore &one) { return one.plan.writes.empty(); });
    if (restores.empty())
        co_return QString();
    Backup before{QDateTime::currentDateTimeUtc()};
    for (const auto &[target, plan] : restores)
        before.stations.push_back({labelOf(target), target.config().unit, plan.current});
    const QDir folder(dataFolder + "/snapshots");
    folder.mkpath(".");
    RS_CO_LET(path,
              within(Tr::tr("Nothing was restored, as the present settings must be saved first"),
                     saveBackup(folder.filePath(before.created.toString("'before-restore-'yyyyMMdd-HHmmss-zzz'.json'")),
                                before)));

    QStringList done;
    for (const auto &[target, plan] : restores) {
        Result<> restored = co_await target.call(restore, plan, progress);
        if (!restored) {
            QStringList advice{restored.error().advice};
            if (restores.size() > 1)
                advice << fill(Tr::tr("Restored so far: %1."), done.isEmpty() ? Tr::tr("none") : done.join(", "));
            advice << fill(Tr::tr("The settings from before are in %1."), path);
            restored.error().advice = advice.join(' ').trimmed();
            co_return fail(restored.error());
        }
        done << target.title();
    }
    co_return path;
}

} // namespace rampsoak
