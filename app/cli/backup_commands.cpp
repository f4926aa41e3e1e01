#include "commands.h"

#include "backup/backup_keeper.h"
#include "backup/plant_backup.h"
#include "base/text_file.h"
#include "history/timeline.h"
#include "saved_stations.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

BackupLibrary libraryOf(const Context &context)
{
    return {context.options.dataFolder, context.catalog};
}

QString isoText(const QDateTime &time)
{
    return time.toUTC().toString(Qt::ISODate);
}

void noteDrift(Context &context, const Backup &backup)
{
    const QString name = context.workspace().value_or(Workspace()).backups.reference;
    if (name.isEmpty())
        return;
    const Result<Backup> reference = libraryOf(context).read(name);
    if (!reference) {
        note(reference.error().text());
        return;
    }
    for (const Drift &drift : driftOf(*reference, backup, context.hosts().value_or(Hosts())))
        raiseDrift(drift);
}

Outcome finishSettings(Context &context, Workspace workspace, QString text)
{
    const BackupSettings &settings = workspace.backups;
    if (!context.options.arguments.isEmpty())
        RS_CO_TRY(co_await context.save(workspace));
    if (context.options.json)
        printJson({{"everyMinutes", settings.everyMinutes},
                   {"reference",
                    settings.reference.isEmpty() ? QJsonValue() : libraryOf(context).pathOf(settings.reference)}});
    else
        print(text);
    co_return Exit::Done;
}

} // namespace

Outcome backupCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_TRY(checkCanSave(options.output));
    RS_CO_LET(targets, context.targets(Intent::Read));
    RS_CO_LET(backup, co_await backUp(targets, context.progress));
    backup.note = options.note.value_or(QString());
    libraryOf(context).carryPanelItems(backup, options.output);
    RS_CO_LET(path, saveBackup(options.output, backup));
    if (const Result<QString> kept = libraryOf(context).keep(backup); !kept)
        note(fill(Tr::tr("No copy is kept for the timeline. %1"), kept.error().text()));
    if (options.json)
        printJson(
            {{"file", path}, {"saved", qint64(backup.stations.size())}, {"missing", qint64(backup.missing.size())}});
    else
        print(fill(Tr::tr("Saved %1 of %2 stations in %3."), backup.stations.size(), targets.size(), path));
    note(Tr::tr("Settings that are on the panel only cannot be read. The file lists them under panelOnly, with room to "
                "type them in."));
    noteDrift(context, backup);
    for (const MissingStation &missing : backup.missing)
        report({ErrorKind::NoAnswer, missing.reason, Tr::tr("It is missing from the backup."), missing.label.station},
               missing.label.bus);
    co_return backup.missing.empty() ? Exit::Done : Exit::Failed;
}

Outcome listBackupsCommand(Context &context)
{
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const auto &[path, backup] :
         libraryOf(context).list({}, context.workspace().value_or(Workspace()).hasDemo())) {
        if (!backup) {
            list << QJsonObject{{"file", path}, {"error", backup.error().text()}};
            note(backup.error().text());
            continue;
        }
        list << QJsonObject{{"file", path},
                            {"created", isoText(backup->created)},
                            {"note", backup->note},
                            {"edited", backup->isEdited()},
                            {"saved", qint64(backup->stations.size())},
                            {"missing", qint64(backup->missing.size())}};
        rows.push_back({history::dateText(backup->created), contentsText(*backup), path, backup->note.simplified()});
    }
    if (list.isEmpty())
        note(Tr::tr("No backup is kept yet."));
    if (context.options.json)
        printJson({{"backups", list}});
    else
        printTable(rows);
    co_return Exit::Done;
}

Outcome timelineCommand(Context &context)
{
    const Options &options = context.options;
    std::vector<StationChange> changes =
        timelineOf(libraryOf(context).list({}, context.workspace().value_or(Workspace()).hasDemo()));
    std::erase_if(changes, [&](const StationChange &change) {
        return (!options.stations.empty() && std::ranges::count(options.stations, change.label.station) == 0) ||
               (!options.bus.isEmpty() && change.label.bus.compare(options.bus, Qt::CaseInsensitive) != 0);
    });
    std::ranges::reverse(changes);
    QJsonArray list;
    for (const StationChange &change : changes) {
        list << QJsonObject{{"bus", change.label.bus},
                            {"port", change.label.port},
                            {"station", change.label.station},
                            {"name", change.label.name},
                            {"after", change.after ? isoText(*change.after) : QJsonValue()},
                            {"seen", isoText(change.seen)},
                            {"text", change.text},
                            {"differences", differencesJson(change.differences)}};
        if (options.json)
            continue;
        print(fill("%1  %2  %3", change.whenText(), change.label.title(true),
                   change.differences.empty() ? change.text : QString())
                  .trimmed());
        printDifferences(change.differences, Tr::tr("Before"), Tr::tr("After"));
    }
    if (list.isEmpty())
        note(Tr::tr("No backup is kept yet."));
    if (options.json)
        printJson({{"changes", list}});
    co_return Exit::Done;
}

Outcome scheduleCommand(Context &context)
{
    RS_CO_LET(workspace, context.workspaceAsSaved());
    for (const QString &word : context.options.arguments) {
        RS_CO_LET(minutes, word.toLower() == "off"
                               ? Result<int>(0)
                               : parseWhole(Tr::tr("a number of minutes"), word, 1, BackupSettings::kLongestInterval));
        workspace.backups.everyMinutes = minutes;
    }
    co_return co_await finishSettings(context, workspace, scheduleText(workspace.backups));
}

Outcome referenceCommand(Context &context)
{
    RS_CO_LET(workspace, context.workspaceAsSaved());
    QString &reference = workspace.backups.reference;
    for (const QString &word : context.options.arguments) {
        reference.clear();
        if (word.toLower() == "none")
            continue;
        RS_CO_LET(backup, readChosen(context, word));
        RS_CO_LET(name, libraryOf(context).keepReference(backup));
        reference = name;
    }
    const QString text = reference.isEmpty()
                             ? Tr::tr("There is no reference.")
                             : fill(Tr::tr("The reference is %1."), libraryOf(context).pathOf(reference));
    co_return co_await finishSettings(context, workspace, text);
}

} // namespace rampsoak::cli
