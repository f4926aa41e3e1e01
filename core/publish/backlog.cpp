#include "publish/backlog.h"

#include "publish/composer.h"

#include <algorithm>

namespace rampsoak::publish {

using namespace history;

namespace {

/// What may go out next. Only those that do are put into words.
struct Candidate {
    Instant order = 0;
    std::function<Message()> compose;
    std::function<void(Cursor &)> advance;
};
using Candidates = std::vector<Candidate>;

/// Where they are of one time, they stay in the order in which they were added.
void keepEarliest(Candidates &candidates, std::size_t most)
{
    std::ranges::stable_sort(candidates, {}, &Candidate::order);
    candidates.resize(std::min(candidates.size(), most));
}

class Search
{
public:
    Search(Reader &reader, const Topics &topics, Cursor &cursor)
        : m_reader(reader), m_database(reader.database()), m_composer(topics, reader), m_cursor(cursor)
    {}

    Candidates alarms(std::size_t most);
    Candidates runs(std::size_t most);
    Candidates samples(std::size_t most);

private:
    std::optional<Event> alarmOf(qint64 id);
    void addOpenAlarms(Candidates &found);
    void addSequels(Candidates &found, const Event &alarm, const AlarmMark &mark, Instant earliest) const;
    void addRuns(Candidates &found, SeriesId series, std::size_t most);
    void addSamples(Candidates &found, SeriesId series, Instant latest, std::size_t most);

    Reader &m_reader;
    Database &m_database;
    Composer m_composer;
    Cursor &m_cursor;
};

std::optional<Event> Search::alarmOf(qint64 id)
{
    const std::vector<Row> rows = m_database.rows("SELECT time, series, subject, text, user, outcome, ended, "
                                                  "acknowledged, old, new FROM event WHERE id = ? AND kind = 'alarm'",
                                                  {id});
    if (rows.empty())
        return std::nullopt;
    const Row &row = rows.front();
    Event alarm{.id = id,
                .time = row[0].toLongLong(),
                .kind = EventKind::Alarm,
                .subject = row[2].toString(),
                .text = row[3].toString(),
                .user = row[4].toString(),
                .outcome = row[5].toString(),
                .priority = priorityNamed(row[9].toString()),
                .line = row[8].toString()};
    if (!row[1].isNull())
        alarm.series = SeriesId(row[1].toInt());
    if (!row[6].isNull())
        alarm.ended = row[6].toLongLong();
    if (!row[7].isNull())
        alarm.acknowledged = row[7].toLongLong();
    return alarm;
}

void Search::addSequels(Candidates &found, const Event &alarm, const AlarmMark &mark, Instant earliest) const
{
    if (alarm.ended && !mark.isCleared)
        found.push_back({std::max(earliest, *alarm.ended), [this, alarm] { return m_composer.cleared(alarm); },
                         [id = alarm.id](Cursor &cursor) { cursor.markAlarm(id, &AlarmMark::isCleared); }});
    if (alarm.acknowledged && !mark.isAcknowledged)
        found.push_back({std::max(earliest, *alarm.acknowledged),
                         [this, alarm] { return m_composer.acknowledged(alarm); },
                         [id = alarm.id](Cursor &cursor) { cursor.markAlarm(id, &AlarmMark::isAcknowledged); }});
}

void Search::addOpenAlarms(Candidates &found)
{
    std::map<qint64, AlarmMark> &open = m_cursor.openAlarms;
    if (open.empty())
        return;
    // One query shows which are as they were, so that only the others are looked up.
    std::map<qint64, AlarmMark> changed = open;
    for (const Row &row :
         m_database.rows("SELECT id, time, ended IS NOT NULL, acknowledged IS NOT NULL FROM event INDEXED BY openAlarm "
                         "WHERE kind = 'alarm' AND (ended IS NULL OR acknowledged IS NULL) AND id BETWEEN ? AND ?",
                         {open.begin()->first, open.rbegin()->first})) {
        const auto known = changed.find(row[0].toLongLong());
        if (known != changed.end() && known->second == AlarmMark{row[1].toLongLong(), row[2].toBool(), row[3].toBool()})
            changed.erase(known);
    }
    for (const auto &[id, mark] : changed) {
        if (const std::optional<Event> alarm = alarmOf(id); alarm && alarm->time == mark.raised)
            addSequels(found, *alarm, mark, alarm->time);
        else
            open.erase(id);
    }
}

Candidates Search::alarms(std::size_t most)
{
    Candidates found;
    addOpenAlarms(found);
    // They are raised in the order of their ids, which is that of the commits, so that a late one is not passed over.
    Instant order = 0;
    for (const Row &row :
         m_database.rows("SELECT id FROM event INDEXED BY eventByKind WHERE kind = 'alarm' AND (id > ? OR time > ?) "
                         "AND (ended IS NULL OR ended >= ?) ORDER BY id LIMIT ?",
                         {m_cursor.lastAlarm, m_cursor.newestAlarm, m_cursor.since, qint64(most)})) {
        const Event alarm = alarmOf(row[0].toLongLong()).value_or(Event());
        order = std::max(order, alarm.time);
        found.push_back({order, [this, alarm] { return m_composer.raised(alarm); },
                         [id = alarm.id, time = alarm.time](Cursor &cursor) { cursor.markRaised(id, time); }});
        addSequels(found, alarm, {}, order);
    }
    return found;
}

void Search::addRuns(Candidates &found, SeriesId series, std::size_t most)
{
    const RunMark mark = m_cursor.runs.contains(series) ? m_cursor.runs.at(series) : RunMark();
    const std::vector<Row> last =
        m_database.rows("SELECT id, started, seen FROM run WHERE series = ? ORDER BY id DESC LIMIT 1", {sql(series)});
    if (last.empty() || last[0][2].toLongLong() < m_cursor.since)
        return;
    const std::vector<Row> ids =
        last[0][1].toLongLong() == mark.started
            ? last
            : m_database.rows("SELECT id FROM run WHERE series = ? AND started >= ? AND seen >= ? ORDER BY id LIMIT ?",
                              {sql(series), mark.started, m_cursor.since, qint64(most) + 1});
    Instant order = 0;
    const auto add = [&](Instant time, std::function<Message()> compose, const RunMark &next) {
        order = std::max(order, time);
        found.push_back({order, std::move(compose), [series, next](Cursor &cursor) { cursor.runs[series] = next; }});
    };
    for (const Row &row : ids) {
        // With no present given, a run whose recorder is late does not pass for one that has ended.
        Run run = findRun(m_database, 0, row[0].toLongLong()).value_or(Run());
        if (run.ending == Ending::Running && row[0] != last[0][0])
            run.ending = Ending::Unknown;
        const RunMark running{run.period.from};
        const RunMark over{run.period.from, run.period.to - 1, keyOf(run.ending)};
        if (run.period.from != mark.started)
            add(run.period.from, [this, run] { return m_composer.started(run); }, running);
        else if (run.ending == Ending::Running && mark != running)
            add(over.ended, [this, run, mark] { return m_composer.resumed(run, mark.ended); }, running);
        if (run.ending != Ending::Running && mark != over)
            add(over.ended, [this, run] { return m_composer.ended(run); }, over);
    }
}

Candidates Search::runs(std::size_t most)
{
    Candidates found;
    for (const SeriesInfo &series : m_composer.series()) {
        addRuns(found, series.id, most);
        keepEarliest(found, most);
    }
    return found;
}

void Search::addSamples(Candidates &found, SeriesId series, Instant latest, std::size_t most)
{
    SampleMark mark = m_cursor.samples.contains(series) ? m_cursor.samples.at(series) : SampleMark{m_cursor.since};
    const auto add = [&](const Sample &sample, int place) {
        found.push_back({sample.time,
                         [this, series, sample, place] { return m_composer.sample(series, sample, place); },
                         [series, mark](Cursor &cursor) { cursor.samples[series] = mark; }});
    };
    // Once there are enough, only an earlier one can take a place. The 1 is for a gap, which lies before its sample.
    const Instant end = std::min(latest, found.size() < most ? latest : found.back().order + 1);
    const std::size_t enough = found.size() + most;
    int sent = mark.count;
    Period left{mark.time, end + 1};
    while (const std::optional<Period> stretch = m_reader.firstStretch({&series, 1}, left)) {
        for (const Sample &sample : m_reader.samples(series, *stretch)) {
            if (sample.time == mark.time && sent-- > 0)
                continue;
            if (found.size() >= enough)
                return;
            // As in an export, a time in which nothing recorded gets a gap at its end.
            if (!sample.isJoined && sample.quality != Quality::Gap && !std::exchange(mark.isGap, true))
                add({std::max(mark.time, sample.time - 1)}, 0);
            mark = {sample.time, sample.time == mark.time ? mark.count + 1 : 1, sample.quality == Quality::Gap};
            sent = 0;
            add(sample, mark.count);
        }
        left.from = stretch->to;
    }
}

Candidates Search::samples(std::size_t most)
{
    // A damaged block reads as a gap up to its end, which may lie ahead of samples that are still to come.
    const Instant latest = m_database.setting("latest");
    Candidates found;
    for (const SeriesInfo &series : m_composer.series()) {
        addSamples(found, series.id, latest, most);
        keepEarliest(found, most);
    }
    return found;
}

} // namespace

Cursor cursorFrom(Reader &reader, const QDateTime &switchedOn)
{
    // The history's end is the limit, so that a clock that is wrongly ahead now cannot hide what is recorded later.
    const Instant time = switchedOn.toMSecsSinceEpoch() - reader.timeline().aheadAt(Period().to);
    return {.since = std::min(time, reader.database().setting("latest") + 1)};
}

bool isBeyondHistory(Reader &reader, const Cursor &cursor)
{
    const Instant latest = reader.database().setting("latest");
    return cursor.since > latest + 1 ||
           std::ranges::any_of(cursor.samples, [&](const auto &entry) { return entry.second.time > latest; });
}

std::vector<Due> nextDue(Reader &reader, const Topics &topics, Cursor &cursor, std::size_t most)
{
    Search search(reader, topics, cursor);
    std::vector<Due> due;
    for (const auto kind : {&Search::alarms, &Search::runs, &Search::samples}) {
        const std::size_t room = most - due.size();
        if (room == 0)
            break;
        Candidates found = (search.*kind)(room);
        keepEarliest(found, room);
        for (Candidate &candidate : found)
            due.push_back({candidate.compose(), std::move(candidate.advance)});
    }
    return due;
}

} // namespace rampsoak::publish
