#include "publish/cursor.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace rampsoak::publish {

using history::SeriesId;

namespace {

constexpr JsonFormat kFormat{"rampsoak-mqtt-cursor", 1, 16 << 20};
constexpr int kMostItems = 100'000;

/// JsonNode::integer() ends at 32 bits.
qint64 wholeIn(const JsonNode &node)
{
    constexpr double kLargestExact = 9e15;
    const double value = node.number();
    if (value == std::floor(value) && std::abs(value) <= kLargestExact)
        return static_cast<qint64>(value);
    node.reject(Tr::tr("Expected a whole number."));
    return 0;
}

SeriesId seriesIn(const JsonNode &item)
{
    return SeriesId(item["series"].integer(0, INT_MAX));
}

} // namespace

void Cursor::markRaised(qint64 alarm, history::Instant time)
{
    lastAlarm = alarm;
    newestAlarm = std::max(newestAlarm, time);
    openAlarms[alarm] = {time};
    if (openAlarms.size() <= kMostOpenAlarms)
        return;
    const auto oldest = std::ranges::find_if(openAlarms, [](const auto &open) { return open.second.isCleared; });
    if (oldest != openAlarms.end())
        openAlarms.erase(oldest);
}

void Cursor::markAlarm(qint64 alarm, bool AlarmMark::*step)
{
    const auto open = openAlarms.find(alarm);
    if (open == openAlarms.end())
        return;
    open->second.*step = true;
    if (open->second.isCleared && open->second.isAcknowledged)
        openAlarms.erase(open);
}

QString cursorPath(const QString &dataFolder, bool ofDemo)
{
    return dataFolder + (ofDemo ? "/mqtt-cursor-demo.json" : "/mqtt-cursor.json");
}

Result<Cursor> readCursor(const QString &path)
{
    RS_LET(object, readJsonFile(path, kFormat));
    const JsonNode root(object);
    root.allowOnly({"format", "version", "since", "samples", "runs", "lastAlarm", "newestAlarm", "openAlarms"});
    Cursor cursor;
    cursor.since = wholeIn(root["since"]);
    cursor.lastAlarm = wholeIn(root["lastAlarm"]);
    cursor.newestAlarm = wholeIn(root["newestAlarm"]);
    for (const JsonNode &item : root["samples"].items(kMostItems)) {
        item.allowOnly({"series", "time", "count", "gap"});
        cursor.samples[seriesIn(item)] = {wholeIn(item["time"]), item["count"].integer(0, INT_MAX),
                                          item["gap"].flagOr(false)};
    }
    for (const JsonNode &item : root["runs"].items(kMostItems)) {
        item.allowOnly({"series", "started", "ended", "ending"});
        cursor.runs[seriesIn(item)] = {wholeIn(item["started"]), wholeIn(item["ended"]), item["ending"].text()};
    }
    for (const JsonNode &item : root["openAlarms"].items(kMostItems)) {
        item.allowOnly({"id", "raised", "cleared", "acknowledged"});
        cursor.openAlarms[wholeIn(item["id"])] = {wholeIn(item["raised"]), item["cleared"].flagOr(false),
                                                  item["acknowledged"].flagOr(false)};
    }
    RS_TRY(within(path, root.status()));
    return cursor;
}

Result<> saveCursor(const QString &path, const Cursor &cursor)
{
    QJsonArray samples;
    for (const auto &[series, mark] : cursor.samples)
        samples << QJsonObject{
            {"series", int(series)}, {"time", mark.time}, {"count", mark.count}, {"gap", mark.isGap}};
    QJsonArray runs;
    for (const auto &[series, mark] : cursor.runs)
        runs << QJsonObject{
            {"series", int(series)}, {"started", mark.started}, {"ended", mark.ended}, {"ending", mark.ending}};
    QJsonArray alarms;
    for (const auto &[id, mark] : cursor.openAlarms)
        alarms << QJsonObject{
            {"id", id}, {"raised", mark.raised}, {"cleared", mark.isCleared}, {"acknowledged", mark.isAcknowledged}};
    return saveFile(path, formatJson({{"since", cursor.since},
                                      {"samples", samples},
                                      {"runs", runs},
                                      {"lastAlarm", cursor.lastAlarm},
                                      {"newestAlarm", cursor.newestAlarm},
                                      {"openAlarms", alarms}},
                                     kFormat));
}

} // namespace rampsoak::publish
