#include "history/writer.h"

#include "history/blocks.h"
#include "history/log.h"
#include "history/run_writer.h"
#include "history/timeline.h"

#include <QFile>

namespace rampsoak::history {

namespace {

constexpr Instant kSmallestStep = 2 * kSecond;
constexpr Instant kSealPeriod = 2 * kMinute;
constexpr Instant kPurgePeriod = 60 * kMinute;
/// At this rate, memory that is good for 100,000 writes lasts under three years. The manuals give no figure.
constexpr int kWearingWritesADay = 100;

} // namespace

Result<std::vector<Notice>> Writer::store(const std::deque<Entry> &entries)
{
    if (!m_database) {
        RS_LET(opened, Database::open(m_path));
        m_database = std::move(opened);
    }
    const State before = m_state;
    m_notices.clear();
    if (const Result<> stored = m_database->write([&] { storeAll(entries); }); !stored) {
        m_state = before;
        m_database.reset();
        return fail(stored.error());
    }
    for (const Entry &entry : entries) {
        if (const auto *ordered = std::get_if<std::shared_ptr<const RunOrdered>>(&entry.what);
            ordered != nullptr && !(*ordered)->file.isEmpty())
            QFile::remove((*ordered)->file);
    }
    std::erase_if(m_state.series,
                  [](const auto &known) { return known.first.use_count() <= 2; }); // Ours, and that of `before`.
    return m_notices;
}

void Writer::storeAll(const std::deque<Entry> &entries)
{
    std::map<SeriesId, std::vector<Sample>> samples;
    Instant latest = 0;
    for (const Entry &entry : entries) {
        const Instant time = place(entry.moment);
        latest = std::max(latest, time);
        if (const auto *sample = std::get_if<Sample>(&entry.what))
            samples[seriesOf(entry.source)].emplace_back(*sample).time = time;
        else if (entry.source)
            put(entry, seriesOf(entry.source), time);
        else if (const auto *alarm = std::get_if<AlarmChange>(&entry.what)) // Of the history itself, and over by now.
            addEvent(*m_database, {.time = time,
                                   .kind = EventKind::Alarm,
                                   .subject = alarm->subject,
                                   .text = alarm->text,
                                   .ended = place(entries.back().moment)});
    }
    for (const auto &[series, added] : samples)
        addToTail(*m_database, series, added);
    m_database->set("latest", std::max(latest, m_database->setting("latest")));
    if (!samples.empty() && latest - m_state.sealedAt >= kSealPeriod) {
        sealTail(*m_database);
        m_state.sealedAt = latest;
    }
    if (latest - m_state.purgedAt.value_or(latest) >= kPurgePeriod)
        applyRetention(*m_database, latest);
    if (!m_state.purgedAt || latest - *m_state.purgedAt >= kPurgePeriod)
        m_state.purgedAt = latest;
}

Instant Writer::place(const Moment &moment)
{
    const Instant utc = moment.utc.time_since_epoch().count();
    const Instant uptime = std::chrono::floor<std::chrono::milliseconds>(moment.uptime).count();
    if (!m_state.base) {
        m_state.ahead = Timeline(*m_database).aheadAt(Period().to);
        // If the clock was set back while nothing ran, the timeline goes on from its end. Another bus may be a moment
        // ahead.
        const Instant latest = m_database->setting("latest");
        const Instant now = utc - m_state.ahead;
        const bool isSameBoot = std::abs(m_database->setting("base") - (now - uptime)) < kSmallestStep;
        m_state.base = (now > latest || isSameBoot ? now : latest + 1) - uptime;
        m_database->set("base", *m_state.base);
    }
    const Instant time = uptime + *m_state.base;
    // A run's entries bear earlier moments, from before a step too.
    if (time <= m_state.placedAt)
        return time;
    m_state.placedAt = time;
    if (std::abs(utc - time - m_state.ahead) >= kSmallestStep) {
        m_state.ahead = utc - time;
        const Instant step = m_state.ahead - Timeline(*m_database).aheadAt(Period().to);
        if (std::abs(step) >= kSmallestStep) {
            m_database->rows("INSERT OR REPLACE INTO clock VALUES (?, ?)", {time, m_state.ahead});
            const QString text = fill(step > 0 ? Tr::tr("The computer's clock was set forward by %1.")
                                               : Tr::tr("The computer's clock was set back by %1."),
                                      lengthText(std::abs(step)));
            addEvent(*m_database, {.time = time, .text = text});
            m_notices.push_back({Notice::Plain, nullptr, text});
        }
    }
    return time;
}

SeriesId Writer::seriesOf(const std::shared_ptr<const Source> &source)
{
    const auto [known, isNew] = m_state.series.try_emplace(source);
    if (isNew) {
        const Row key{source->line, source->station, unitKey(source->unit)};
        if (!source->sharedLine.isEmpty())
            m_database->rows("UPDATE OR IGNORE series SET line = ? WHERE station = ? AND line = ? AND bus IN (?, ?)",
                             {source->line, source->station, source->sharedLine, source->bus, source->port});
        // A command with no workspace knows no names, and must not wipe them.
        m_database->rows(
            "INSERT INTO series (line, station, unit, bus, name) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET "
            "bus = iif(excluded.bus = ?, bus, excluded.bus), name = iif(excluded.name = '', name, excluded.name)",
            key + Row{source->bus, source->name, source->port});
        known->second = SeriesId(
            m_database->value("SELECT id FROM series WHERE line = ? AND station = ? AND unit = ?", key).toInt());
    }
    return known->second;
}

void Writer::put(const Entry &entry, SeriesId series, Instant time)
{
    if (std::holds_alternative<Began>(entry.what)) {
        closeLeftovers(series);
    } else if (const auto *remark = std::get_if<Remark>(&entry.what)) {
        addEvent(*m_database, {.time = time,
                               .series = series,
                               .kind = remark->isSegment ? EventKind::Segment : EventKind::Other,
                               .subject = remark->subject,
                               .text = remark->text,
                               .user = remark->user});
    } else if (const auto *alarm = std::get_if<AlarmChange>(&entry.what)) {
        putAlarm(*alarm, *entry.source, series, time);
    } else if (const auto *audit = std::get_if<Audit>(&entry.what)) {
        putAudit(entry, *audit, series, time);
    } else if (const auto *idle = std::get_if<FoundIdle>(&entry.what)) {
        if (const std::optional<QString> text = alarmIfCutShort(*m_database, *idle->model, series, time))
            m_notices.push_back({Notice::Alarm, entry.source, *text});
    } else if (const auto *run = std::get_if<std::shared_ptr<const RunBegan>>(&entry.what)) {
        if (const std::optional<QString> text = storeRun(*m_database, **run, series, time))
            m_notices.push_back({Notice::Alarm, entry.source, *text});
    } else if (const auto *stop = std::get_if<StoppedUnseen>(&entry.what)) {
        storeStop(*m_database, *stop->model, series, time);
    } else if (const auto *ordered = std::get_if<std::shared_ptr<const RunOrdered>>(&entry.what)) {
        storeOrder(*m_database, (*ordered)->order, series, time);
    } else if (const auto *seen = std::get_if<RunSeen>(&entry.what)) {
        storeSighting(*m_database, *seen, series, time);
    }
}

void Writer::closeLeftovers(SeriesId series)
{
    m_database->rows("UPDATE event SET ended = max(time, ?), outcome = 'unknown' WHERE kind = 'alarm' AND (ended IS "
                     "NULL OR acknowledged IS NULL) "
                     "AND series = ? AND ended IS NULL",
                     {m_database->setting("latest"), sql(series)});
    m_database->rows("UPDATE run SET ending = 'unknown' WHERE series = ? AND ending = 'running'", {sql(series)});
}

void Writer::putAlarm(const AlarmChange &change, const Source &source, SeriesId series, Instant time)
{
    const QString line = change.isOfBus ? source.line : QString();
    if (change.isOn) {
        addEvent(*m_database, {.time = time,
                               .series = change.isOfBus ? std::nullopt : std::optional(series),
                               .kind = EventKind::Alarm,
                               .subject = change.subject,
                               .text = change.text,
                               .ended = change.isOneOff ? std::optional(time) : std::nullopt,
                               .priority = change.priority,
                               .line = line});
        return;
    }
    m_database->rows("UPDATE event SET ended = ?, outcome = ? WHERE kind = 'alarm' AND (ended IS NULL OR acknowledged "
                     "IS NULL) AND series IS ? AND old = ? AND subject = ? AND ended IS NULL",
                     {time, QStringList{"", "unknown", "replaced"}.at(change.end),
                      change.isOfBus ? QVariant() : sql(series), line, change.subject});
}

void Writer::putAudit(const Entry &entry, const Audit &audit, SeriesId series, Instant time)
{
    addEvent(*m_database, {0,
                           time,
                           series,
                           EventKind::Write,
                           audit.parameter,
                           {},
                           audit.user.isEmpty() ? systemUser() : audit.user,
                           audit.before,
                           audit.after,
                           keyOf(audit.outcome)});
    m_database->rows("UPDATE series SET writes = writes + 1 WHERE id = ?", {sql(series)});
    const auto countOf = [&](EventKind kind, const QString &subject) {
        return m_database
            ->value("SELECT count(*) FROM event WHERE series = ? AND time > ? AND kind = ? AND subject = ?",
                    {sql(series), time - kDay, keyOf(kind), subject})
            .toInt();
    };
    const int count = countOf(EventKind::Write, audit.parameter);
    if (count < kWearingWritesADay)
        return;
    const QString text = fill(Tr::tr("%1 has been written %2 times in 24 hours. Writes wear the controller's memory: "
                                     "if a script does this, make it write less."),
                              audit.parameter, count);
    if (countOf(EventKind::Alarm, "wear") == 0)
        addEvent(
            *m_database,
            {.time = time, .series = series, .kind = EventKind::Alarm, .subject = "wear", .text = text, .ended = time});
    m_notices.push_back({Notice::Alarm, entry.source, text});
}

} // namespace rampsoak::history
