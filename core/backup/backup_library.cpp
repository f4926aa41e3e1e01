#include "backup/backup_library.h"

#include "backup/comparison.h"
#include "base/date.h"

#include <QDir>

namespace rampsoak {

namespace {

const QString kStamp = "yyyyMMdd-HHmmss-zzz";
const QString kDemoFolder = "demo/";
constexpr int kMostSearchedForPanelItems = 20;

bool holdTheSame(const Backup &first, const Backup &second)
{
    return std::ranges::equal(first.stations, second.stations, [](const SavedStation &one, const SavedStation &other) {
        return one.label.isAt(other.label) && one.panel == other.panel && changeText(one, other).isEmpty();
    });
}

} // namespace

BackupLibrary::BackupLibrary(const QString &dataFolder, Catalog catalog)
    : m_folder(dataFolder + "/backups"), m_catalog(std::move(catalog))
{}

QStringList BackupLibrary::names(const QString &kind) const
{
    return QDir(m_folder).entryList({fill("*-%1.json", kind)}, QDir::Files, QDir::Name | QDir::Reversed);
}

std::vector<KeptBackup> BackupLibrary::list(const QString &reference, bool withDemo) const
{
    QStringList listed = names("*");
    listed.removeIf([&](const QString &name) { return name.endsWith("-reference.json") || name == reference; });
    listed = listed.mid(0, kMostListed);
    for (const QString &name :
         withDemo ? QDir(pathOf(kDemoFolder)).entryList({"*.json"}, QDir::Files, QDir::Name | QDir::Reversed)
                  : QStringList())
        listed << kDemoFolder + name;
    if (!reference.isEmpty())
        listed.prepend(reference);
    std::vector<KeptBackup> kept;
    for (const QString &name : listed)
        kept.push_back({pathOf(name), read(name)});
    return kept;
}

void BackupLibrary::carryPanelItems(Backup &backup, const QString &replaced) const
{
    QStringList paths{replaced};
    for (const QString &name : names("*").mid(0, kMostSearchedForPanelItems))
        paths << pathOf(name);
    std::vector<SavedStation *> open;
    for (SavedStation &saved : backup.stations)
        open.push_back(&saved);
    for (qsizetype index = 0; index < paths.size() && !open.empty(); ++index) {
        const Backup earlier = readBackup(paths[index], m_catalog).value_or(Backup());
        for (const SavedStation &old : earlier.stations) {
            std::erase_if(open, [&](SavedStation *saved) {
                if (!saved->label.isAt(old.label) ||
                    saved->snapshot.values.model().id != old.snapshot.values.model().id)
                    return false;
                saved->panel = old.panel;
                return index > 0 || !old.panel.empty();
            });
        }
    }
}

Result<QString> BackupLibrary::save(const Backup &backup, const QString &kind) const
{
    QDir().mkpath(m_folder);
    const QString path = pathOf(fill("%1-%2.json", backup.created.toUTC().toString(kStamp), kind));
    RS_TRY(writeBackup(path, backup));
    return path;
}

Result<QString> BackupLibrary::keep(const Backup &backup) const
{
    return save(backup, "backup");
}

Result<> BackupLibrary::keepOfDemo(const Backup &backup) const
{
    QDir().mkpath(pathOf(kDemoFolder));
    return writeBackup(pathOf(kDemoFolder + backup.created.toUTC().toString(kStamp) + ".json"), backup);
}

Result<QString> BackupLibrary::keepScheduled(const Backup &backup, const QString &plant) const
{
    const QStringList earlier = names("scheduled-" + plant);
    RS_LET(path, save(backup, "scheduled-" + plant));
    if (earlier.size() < 2 || pathOf(earlier[0]) == path)
        return path;
    const Result<Backup> last = read(earlier[0]);
    const Result<Backup> lastButOne = read(earlier[1]);
    if (last && lastButOne && last->note.isEmpty() && holdTheSame(*last, backup) && holdTheSame(*lastButOne, backup))
        QFile::remove(pathOf(earlier[0]));
    return path;
}

std::optional<QDateTime> BackupLibrary::lastScheduled(const QString &plant) const
{
    const QDateTime time =
        QDateTime::fromString(names("scheduled-" + plant).value(0).left(kStamp.size()) + 'Z', kStamp + 't');
    return time.isValid() ? std::optional(time) : std::nullopt;
}

Result<QString> BackupLibrary::keepReference(const Backup &backup) const
{
    const QString marked = QDateTime::currentDateTimeUtc().toString(kStamp);
    return save(backup, marked + "-reference").map([](const QString &path) { return QFileInfo(path).fileName(); });
}

bool isScheduled(const KeptBackup &kept)
{
    return QFileInfo(kept.path).fileName().contains("-scheduled-");
}

bool isOfDemoPast(const KeptBackup &kept)
{
    return (QFileInfo(kept.path).path() + '/').endsWith("/backups/" + kDemoFolder);
}

QString StationChange::whenText() const
{
    return after && minuteText(*after) != minuteText(seen) ? minuteText(*after) + " – " + minuteText(seen)
                                                           : minuteText(seen);
}

std::vector<StationChange> timelineOf(const std::vector<KeptBackup> &backups)
{
    std::vector<const Backup *> ordered;
    for (auto kept = backups.rbegin(); kept != backups.rend(); ++kept) {
        if (kept->backup && !kept->backup->edited)
            ordered.push_back(&*kept->backup);
    }
    std::ranges::stable_sort(ordered, {}, &Backup::created);
    std::vector<StationChange> changes;
    std::map<std::pair<QString, int>, std::pair<const SavedStation *, QDateTime>> latest;
    for (const Backup *backup : ordered) {
        for (const SavedStation &saved : backup->stations) {
            if (saved.snapshot.edited || saved.label.line.isEmpty())
                continue;
            const auto [before, time] =
                std::exchange(latest[{saved.label.line, saved.label.station}], {&saved, backup->created});
            if (before == nullptr) {
                changes.push_back({saved.label, {}, backup->created, {}, Tr::tr("First backup.")});
            } else if (const QString text = changeText(*before, saved); !text.isEmpty()) {
                changes.push_back({saved.label, time, backup->created, {}, text});
                if (compare(*before, saved).mismatch.isEmpty())
                    changes.back().differences = changesBetween(before->snapshot, saved.snapshot, saved.unit);
            }
        }
    }
    std::ranges::stable_sort(changes, std::greater(), &StationChange::seen);
    return changes;
}

} // namespace rampsoak
