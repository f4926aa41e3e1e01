#include "publish/composer.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace rampsoak::publish {

using namespace history;

namespace {

constexpr int kPayloadVersion = 1;

QByteArray payloadOf(const Topics &topics, const QString &type, QJsonObject members)
{
    members["version"] = kPayloadVersion;
    members["type"] = type;
    members["site"] = topics.site();
    members["simulated"] = topics.isDemo();
    return QJsonDocument(members).toJson(QJsonDocument::Compact);
}

} // namespace

Message statusMessage(const Topics &topics, Presence presence)
{
    QJsonObject members{{"status", presence == Presence::Online ? "online" : "offline"}};
    if (presence != Presence::Online)
        members["reason"] = presence == Presence::Stopped ? "stopped" : "lost";
    // The will is handed over on connecting, long before the time that it tells of.
    members["time"] = presence == Presence::Lost
                          ? QJsonValue()
                          : QJsonValue(QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs));
    return {topics.ofSite("status"), payloadOf(topics, "status", members), true};
}

Composer::Composer(const Topics &topics, Reader &reader)
    : m_topics(topics), m_timeline(reader.timeline()), m_series(reader.series())
{}

Message Composer::sample(SeriesId series, const Sample &sample, int place) const
{
    constexpr std::array kNames{"pv", "sv", "mv", "pv2", "mv1"};
    const SeriesInfo *info = find(series);
    QJsonObject members{{"quality", kQualityKeys.at(static_cast<std::size_t>(sample.quality))},
                        {"segment", sample.segment > 0 ? QJsonValue(int(sample.segment)) : QJsonValue()},
                        {"temperatureUnit", info != nullptr ? QJsonValue(unitKey(info->unit)) : QJsonValue()},
                        {"outputUnit", "%"}};
    for (const Channel channel : {Pv, Sv, Mv, Pv2, Mv1}) {
        const std::optional<double> value = sample.value(channel);
        members[kNames.at(channel)] = value ? QJsonValue(*value) : QJsonValue();
    }
    return finish("sample", info, fill("s%1-%2-%3", int(series), sample.time, place), sample.time, members);
}

Message Composer::raised(const Event &alarm) const
{
    return ofAlarm(alarm, "raised", alarm.time, {});
}

Message Composer::cleared(const Event &alarm) const
{
    const QHash<QString, QString> reasons{{"", "condition-gone"}, {"replaced", "replaced"}};
    return ofAlarm(alarm, "cleared", alarm.ended.value(),
                   {{"reason", reasons.value(alarm.outcome, "recording-ended")}});
}

Message Composer::acknowledged(const Event &alarm) const
{
    return ofAlarm(alarm, "acknowledged", alarm.acknowledged.value(), {{"user", alarm.user}});
}

Message Composer::started(const Run &run) const
{
    return ofRun(run, "started", run.period.from, {}, {});
}

Message Composer::resumed(const Run &run, Instant lostAt) const
{
    return ofRun(run, "resumed", run.period.to - 1, fill("-%1", lostAt), {});
}

Message Composer::ended(const Run &run) const
{
    const Instant time = run.period.to - 1;
    return ofRun(run, "ended", time, fill("-%1-%2", time, keyOf(run.ending)),
                 {{"ending", keyOf(run.ending)}, {"durationSeconds", double(time - run.period.from) / kSecond}});
}

const SeriesInfo *Composer::find(std::optional<SeriesId> series) const
{
    const auto found = std::ranges::find(m_series, series.value_or(SeriesId()), &SeriesInfo::id);
    return found == m_series.end() ? nullptr : &*found;
}

QString Composer::timeText(Instant time) const
{
    return QDateTime::fromMSecsSinceEpoch(time + m_timeline.aheadAt(time), Qt::UTC).toString(Qt::ISODateWithMs);
}

Message Composer::ofAlarm(const Event &alarm, const QString &event, Instant time, QJsonObject members) const
{
    const QString key = fill("a%1-%2", alarm.id, alarm.time);
    members["event"] = event;
    members["alarm"] = key;
    members["rule"] = alarm.subject;
    members["text"] = alarm.text;
    members["raised"] = timeText(alarm.time);
    members["priority"] = keyOf(alarm.priority.value_or(usualPriorityOf(alarm.subject)));
    if (!alarm.line.isEmpty()) {
        members["bus"] = sourceOf(alarm, m_series);
        members["line"] = alarm.line;
    }
    return finish("alarm", find(alarm.series), key + '-' + event, time, std::move(members));
}

Message Composer::ofRun(const Run &run, const QString &event, Instant time, const QString &idEnd,
                        QJsonObject members) const
{
    members["event"] = event;
    members["run"] = run.id;
    members["recipe"] = run.recipe;
    members["batch"] = run.labels.batch;
    members["operator"] = run.labels.operatorName;
    members["started"] = timeText(run.period.from);
    members["startSeen"] = run.isStartSeen;
    return finish("run", find(run.series), fill("r%1-%2-%3%4", run.id, run.period.from, event, idEnd), time,
                  std::move(members));
}

Message Composer::finish(const QString &type, const SeriesInfo *series, const QString &id, Instant time,
                         QJsonObject members) const
{
    members["id"] = id;
    members["time"] = timeText(time);
    if (series == nullptr)
        return {m_topics.ofSite(type), payloadOf(m_topics, type, std::move(members))};
    members["bus"] = series->bus;
    members["line"] = series->line;
    members["station"] = series->station;
    members["name"] = series->name;
    return {m_topics.ofStation(series->bus, series->station, type), payloadOf(m_topics, type, std::move(members))};
}

} // namespace rampsoak::publish
