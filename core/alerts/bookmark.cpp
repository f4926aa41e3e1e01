#include "alerts/bookmark.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QJsonArray>

namespace rampsoak::alerts {

namespace {

constexpr JsonFormat kBookmarkFormat{"rampsoak-alert-bookmark", 1, 4 << 20};

QJsonArray runsJson(const std::set<qint64> &runs)
{
    QJsonArray json;
    std::ranges::copy(runs, std::back_inserter(json));
    return json;
}

std::set<qint64> runsIn(const QJsonValue &json)
{
    std::set<qint64> runs;
    for (const auto &run : json.toArray())
        runs.insert(run.toInteger());
    return runs;
}

} // namespace

Bookmark Bookmark::atPresentOf(history::Reader &reader)
{
    history::Database &database = reader.database();
    return {reader.timeline().now(),
            database
                .value("SELECT coalesce((SELECT min(id) - 1 FROM event WHERE kind = 'alarm' AND ended IS NULL), "
                       "(SELECT max(id) FROM event))")
                .toLongLong(),
            database
                .value("SELECT coalesce((SELECT min(id) - 1 FROM run WHERE ending = 'running'), "
                       "(SELECT max(id) FROM run))")
                .toLongLong()};
}

std::optional<Bookmark> readBookmark(const QString &path)
{
    const QJsonObject json = readJsonFile(path, kBookmarkFormat).value_or(QJsonObject());
    if (!json["since"].isDouble())
        return std::nullopt;
    return Bookmark{json["since"].toInteger(),  json["event"].toInteger(), json["run"].toInteger(),
                    runsIn(json["unfinished"]), runsIn(json["cooling"]),   json["remindedAt"].toInteger()};
}

Result<> saveBookmark(const QString &path, const Bookmark &bookmark)
{
    return saveDataFile(path, formatJson({{"since", bookmark.since},
                                          {"event", bookmark.event},
                                          {"run", bookmark.run},
                                          {"unfinished", runsJson(bookmark.unfinished)},
                                          {"cooling", runsJson(bookmark.cooling)},
                                          {"remindedAt", bookmark.remindedAt}},
                                         kBookmarkFormat));
}

} // namespace rampsoak::alerts
