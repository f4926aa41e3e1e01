#include "alerts/bookmark.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QJsonArray>

namespace rampsoak::alerts {

namespace {

constexpr JsonFormat kBookmarkFormat{"rampsoak-alert-bookmark", 2, 4 << 20};

QJsonArray idsJson(const std::set<qint64> &ids)
{
    QJsonArray json;
    std::ranges::copy(ids, std::back_inserter(json));
    return json;
}

std::set<qint64> idsIn(const QJsonValue &json)
{
    std::set<qint64> ids;
    for (const auto &id : json.toArray())
        ids.insert(id.toInteger());
    return ids;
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
    return Bookmark{json["since"].toInteger(), json["event"].toInteger(), json["run"].toInteger(),
                    idsIn(json["unfinished"]), idsIn(json["cooling"]),    json["remindedAt"].toInteger(),
                    idsIn(json["standing"])};
}

Result<> saveBookmark(const QString &path, const Bookmark &bookmark)
{
    return saveDataFile(path, formatJson({{"since", bookmark.since},
                                          {"event", bookmark.event},
                                          {"run", bookmark.run},
                                          {"unfinished", idsJson(bookmark.unfinished)},
                                          {"cooling", idsJson(bookmark.cooling)},
                                          {"remindedAt", bookmark.remindedAt},
                                          {"standing", idsJson(bookmark.standing)}},
                                         kBookmarkFormat));
}

} // namespace rampsoak::alerts
