#include "history/plant_log.h"

#include "history/timeline.h"

#include <QFileInfo>

namespace rampsoak::history {

namespace {

Result<> writeToPlantLog(const QString &dataFolder, const std::function<void(Database &, Instant now)> &work)
{
    const QString path = plantHistoryIn(dataFolder);
    if (!QFileInfo::exists(path))
        return {};
    RS_LET(database, Database::open(path));
    return database->write([&] { work(*database, Timeline(*database).now()); });
}

} // namespace

QString plantHistoryIn(const QString &dataFolder)
{
    return historyPath(dataFolder, !QFileInfo::exists(historyPath(dataFolder, false)));
}

Result<> logEvents(const QString &dataFolder, const QStringList &texts, const QString &user)
{
    return writeToPlantLog(dataFolder, [&](Database &database, Instant now) {
        for (const QString &text : texts)
            addEvent(database, {.time = now, .text = text, .user = user});
    });
}

Result<bool> setPlantAlarm(const QString &dataFolder, const QString &subject, const QString &text,
                           AlarmPriority priority)
{
    bool isNews = false;
    RS_TRY(writeToPlantLog(dataFolder, [&](Database &database, Instant now) {
        const std::vector<Event> open = openAlarms(database);
        const auto on =
            std::ranges::find_if(open, [&](const Event &alarm) { return alarm.subject == subject && !alarm.ended; });
        isNews = (on == open.end()) != text.isEmpty();
        if (isNews && text.isEmpty())
            database.rows("UPDATE event SET ended = max(time, ?) WHERE id = ?", {now, on->id});
        else if (isNews)
            addEvent(database,
                     {.time = now, .kind = EventKind::Alarm, .subject = subject, .text = text, .priority = priority});
    }));
    return isNews;
}

} // namespace rampsoak::history
