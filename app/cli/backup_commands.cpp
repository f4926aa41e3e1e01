#include "commands.h"

#include "base/text_file.h"
#include "plant/plant_backup.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

/// With --bus, only that bus's stations, unless the file has one bus and it has no name.
Result<Backup> readChosen(const Context &context, const QString &path)
{
    RS_LET(backup, readBackup(path, context.catalog));
    for (const MissingStation &missing : backup.missing)
        note(fill(Tr::tr("%1 lacks station %2, which could not be read then."), path, missing.label.station));
    const QString &bus = context.options.bus;
    std::erase_if(backup.stations, [&](const SavedStation &saved) {
        return !bus.isEmpty() && !saved.label.bus.isEmpty() && saved.label.bus.compare(bus, Qt::CaseInsensitive) != 0;
    });
    if (backup.stations.empty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 holds no bus %2."), path, quoted(bus)));
    return backup;
}

Result<std::vector<Pairing>> pairings(Context &context)
{
    const Options &options = context.options;
    RS_LET(backup, readChosen(context, options.arguments.first()));
    if (options.from && options.stations.empty())
        return fail(ErrorKind::Input, Tr::tr("--from needs --station, to name the stations that it is for."));
    RS_LET(hosts, context.hosts());
    return pairUp(backup, hosts, options.stations, options.from);
}

QJsonObject toJson(const std::vector<Difference> &differences)
{
    QJsonObject json;
    for (const Difference &difference : differences)
        json[difference.parameter->name] = QJsonArray{numberOrNull(difference.first), numberOrNull(difference.second)};
    return json;
}

void printDifferences(const std::vector<Difference> &differences, const QString &first, const QString &second)
{
    std::vector<QStringList> rows{{"", "", first, second}};
    for (const Difference &difference : differences)
        rows.push_back(
            {"", difference.parameter->name, difference.firstText, difference.secondText, difference.parameter->title});
    if (!differences.empty())
        printTable(rows);
}

Result<std::vector<Comparison>> compareFiles(const Context &context)
{
    const Options &options = context.options;
    if (options.from)
        return fail(ErrorKind::Input, Tr::tr("--from is for comparing with live stations."));
    RS_LET(first, readChosen(context, options.arguments[0]));
    RS_LET(second, readChosen(context, options.arguments[1]));
    std::vector<Comparison> comparisons = compareBackups(first, second);
    for (const int station : options.stations) {
        if (std::ranges::none_of(comparisons, [&](const Comparison &one) { return one.label.station == station; }))
            return fail(ErrorKind::Input, fill(Tr::tr("Neither backup holds station %1."), station));
    }
    std::erase_if(comparisons, [&](const Comparison &one) {
        return !options.stations.empty() && std::ranges::count(options.stations, one.label.station) == 0;
    });
    return comparisons;
}

Exit show(const std::vector<Comparison> &comparisons, const Options &options)
{
    const bool live = options.arguments.size() == 1;
    // A station that is in the second file only is under that file's bus name.
    const bool severalBuses = std::ranges::any_of(comparisons, [&](const Comparison &one) {
        return !one.label.bus.isEmpty() && one.label.bus != comparisons.front().label.bus;
    });
    bool failed = false;
    QJsonObject json;
    for (const Comparison &one : comparisons) {
        const QString bus = severalBuses ? one.label.bus + '/' : QString();
        const QString key = bus + QString::number(one.label.station);
        if (one.error) {
            report(*one.error, severalBuses ? one.label.bus : QString());
            json[key] = QJsonObject{{"error", one.error->text()}};
            failed = true;
            continue;
        }
        json[key] = one.mismatch.isEmpty() ? toJson(one.differences) : QJsonObject{{"mismatch", one.mismatch}};
        if (options.json)
            continue;
        const QString count = one.differences.empty() ? Tr::tr("No differences.")
                                                      : fill(Tr::tr("Differences: %1"), one.differences.size());
        print(fill("%1%2: %3", bus, stationTitle(one.label.name, one.label.station),
                   one.mismatch.isEmpty() ? count : one.mismatch));
        printDifferences(one.differences, live ? Tr::tr("backup") : Tr::tr("first"),
                         live ? Tr::tr("live") : Tr::tr("second"));
    }
    if (options.json)
        printJson(json);
    if (failed)
        return Exit::Failed;
    return std::ranges::any_of(comparisons, &Comparison::differs) ? Exit::Differences : Exit::Done;
}

void showPlan(const StationRestore &restore, Context &context)
{
    const auto &[target, plan] = restore;
    context.succeed(target, toJson(plan.writes));
    if (!context.options.json) {
        print(fill("%1: %2", target.title(),
                   plan.writes.empty() ? Tr::tr("Nothing to restore.")
                                       : fill(Tr::tr("Values to restore: %1"), plan.writes.size())));
        printDifferences(plan.writes, Tr::tr("now"), Tr::tr("backup"));
    }
    for (const QString &text : plan.notes)
        note(fill("%1: %2", target.title(), text));
    if (plan.stopsProgram)
        note(fill(context.options.stop ? Tr::tr("%1: Its running program will be stopped.")
                                       : Tr::tr("%1: A program is running, so the restore will need --stop."),
                  target.title()));
}

} // namespace

Outcome backupCommand(Context &context)
{
    RS_CO_TRY(checkCanSave(context.options.output));
    RS_CO_LET(targets, context.targets(Intent::Read));
    RS_CO_LET(backup, co_await backUp(targets, context.progress));
    RS_CO_LET(path, saveBackup(context.options.output, backup));
    if (context.options.json)
        printJson(
            {{"file", path}, {"saved", qint64(backup.stations.size())}, {"missing", qint64(backup.missing.size())}});
    else
        print(fill(Tr::tr("Saved %1 of %2 stations in %3."), backup.stations.size(), targets.size(), path));
    for (const MissingStation &missing : backup.missing)
        report({ErrorKind::NoAnswer, missing.reason, Tr::tr("It is missing from the backup."), missing.label.station},
               missing.label.bus);
    co_return backup.missing.empty() ? Exit::Done : Exit::Failed;
}

Outcome diffCommand(Context &context)
{
    if (context.options.arguments.size() == 2) {
        RS_CO_LET(comparisons, compareFiles(context));
        co_return show(comparisons, context.options);
    }
    RS_CO_LET(pairs, pairings(context));
    RS_CO_LET(comparisons, co_await compareWithLive(pairs, context.progress));
    co_return show(comparisons, context.options);
}

Outcome restoreCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(pairs, pairings(context));
    RS_CO_LET(restores, co_await planRestores(pairs, options.stop || options.dryRun, context.progress));
    std::size_t count = 0;
    for (const StationRestore &restore : restores) {
        showPlan(restore, context);
        count += restore.plan.writes.size();
    }
    if (options.dryRun || count == 0)
        co_return context.finish();
    RS_CO_TRY(confirm(fill(Tr::tr("Overwrite these values (%1)?"), count), options.yes));
    RS_CO_LET(snapshot, co_await restoreAll(restores, options.dataFolder, context.progress));
    if (!options.json)
        print(Tr::tr("Restored and verified."));
    note(fill(Tr::tr("The settings from before are in %1."), snapshot));
    co_return context.finish();
}

} // namespace rampsoak::cli
