#include "saved_stations.h"

#include "commands.h"

#include <QJsonArray>

namespace rampsoak::cli {

Result<Backup> readChosen(const Context &context, const QString &path)
{
    RS_LET(backup, readBackup(path, context.catalog));
    for (const MissingStation &missing : backup.missing)
        note(fill(Tr::tr("%1 lacks station %2, which could not be read then."), path, missing.label.station));
    if (backup.isEdited())
        note(fill(Tr::tr("%1 was edited or damaged after it was saved."), path));
    const QString &bus = context.options.fromBus.isEmpty() ? context.options.bus : context.options.fromBus;
    std::erase_if(backup.stations, [&](const SavedStation &saved) {
        return !bus.isEmpty() && !saved.label.bus.isEmpty() && saved.label.bus.compare(bus, Qt::CaseInsensitive) != 0;
    });
    if (backup.stations.empty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 holds no bus %2."), path, quoted(bus)));
    return backup;
}

Result<std::vector<Pairing>> pairingsOfFile(Context &context)
{
    const Options &options = context.options;
    RS_LET(backup, readChosen(context, options.arguments.first()));
    if (options.from && options.stations.empty())
        return fail(ErrorKind::Input, Tr::tr("--from needs --station, to name the stations that it is for."));
    RS_LET(hosts, context.hosts());
    if (options.map.empty())
        return pairUp(backup, hosts, options.stations, options.from);
    std::vector<Pairing> pairings;
    for (const auto &[from, stations] : options.map) {
        RS_LET(some, pairUp(backup, hosts, stations, from));
        pairings.insert(pairings.end(), some.begin(), some.end());
    }
    return pairings;
}

QJsonObject differencesJson(const std::vector<Difference> &differences)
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

} // namespace rampsoak::cli
