#include "alerts/news.h"

#include "plant/planned_start.h"
#include "report/run_report.h"

namespace rampsoak::alerts {

using namespace history;

namespace {

constexpr int kMostAlarmsAtOnce = 100'000;
/// Alarms that have one cause come a few polls apart.
constexpr Instant kGathering = 2 * kSecond;
/// Longer than the longest interval between samples.
constexpr Instant kOldestReading = 90 * kSecond;
constexpr Instant kLongestCoolingWait = 14 * kDay;

class Finder
{
public:
    Finder(Reader &reader, Bookmark &bookmark, const Asking &asking)
        : m_reader(reader), m_database(reader.database()), m_bookmark(bookmark), m_asking(asking),
          m_settings(asking.settings), m_series(reader.series())
    {}

    std::optional<Alert> next()
    {
        // The file has been replaced by an older or another one.
        if (m_bookmark.run > m_database.value("SELECT max(seq) FROM sqlite_sequence WHERE name = 'run'").toLongLong() ||
            m_bookmark.event > m_database.value("SELECT max(id) FROM event").toLongLong())
            m_bookmark = Bookmark::atPresentOf(m_reader);
        for (const auto look : {&Finder::newAlarms, &Finder::clearedAlarms, &Finder::reminder, &Finder::endedRun,
                                &Finder::cooledFurnace}) {
            if (std::optional<Alert> alert = (this->*look)())
                return alert;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] bool isWanted(const Event &alarm) const
    {
        return m_settings.leastPriority && alarm.priority >= m_settings.leastPriority &&
               alarm.subject != m_asking.ownSubject && alarm.outcome != "replaced" &&
               (alarm.time >= m_bookmark.since ||
                (alarm.ended.value_or(Period().to) >= m_bookmark.since && !alarm.acknowledged));
    }

    /// The high ones that have been told, and that nobody has acknowledged.
    std::vector<Event> unheeded()
    {
        std::vector<Event> alarms = openAlarms(m_database);
        std::erase_if(alarms, [&](const Event &alarm) {
            return alarm.acknowledged || alarm.priority != AlarmPriority::High || alarm.id > m_bookmark.event ||
                   !isWanted(alarm);
        });
        return alarms;
    }

    std::optional<Alert> newAlarms()
    {
        std::vector<Event> alarms = newsAfter(m_database, m_bookmark.event, kMostAlarmsAtOnce);
        const auto start = std::ranges::find(alarms, EventKind::Other, &Event::kind);
        if (start == alarms.begin() && start != alarms.end())
            return startMade(*start);
        alarms.erase(start, alarms.end());
        const qint64 last = alarms.empty() ? m_bookmark.event : alarms.back().id;
        std::erase_if(alarms, [&](const Event &alarm) { return !isWanted(alarm); });
        if (!alarms.empty() && (!m_asking.takesAlarms || std::abs(m_asking.now - alarms.front().time) < kGathering))
            return std::nullopt;
        if (!alarms.empty() && unheeded().empty())
            m_bookmark.remindedAt = m_asking.now;
        m_bookmark.event = last;
        for (const Event &alarm : alarms) {
            if (alarm.priority == AlarmPriority::High && !alarm.ended)
                m_bookmark.standing.insert(alarm.id);
        }
        return alarms.empty() ? std::nullopt : std::optional(alertOn(alarms, Alert::Alarms));
    }

    /// Whoever hears of the end of a firing hears of this too.
    std::optional<Alert> startMade(const Event &start)
    {
        m_bookmark.event = start.id;
        if (!m_settings.tellsFinished || start.time < m_bookmark.since)
            return std::nullopt;
        const QString source = sourceOf(start, m_series);
        return Alert{Alert::Started,
                     AlarmPriority::Medium,
                     fill(Tr::tr("%1 has started as planned"), source),
                     {dateText(m_reader.timeline().dateOf(start.time)) + ' ' + start.text},
                     {QJsonObject{{"source", source}, {"started", isoOf(start.time)}, {"user", start.user}}}};
    }

    /// One that another has replaced, or that ended with the recording, has not cleared.
    std::optional<Alert> clearedAlarms()
    {
        if (!m_asking.takesAlarms)
            return std::nullopt;
        std::vector<Event> cleared;
        std::erase_if(m_bookmark.standing, [&](qint64 id) {
            const std::optional<Event> alarm = findEvent(m_database, id);
            if (alarm && alarm->hasCleared() && m_settings.leastPriority)
                cleared.push_back(*alarm);
            return !alarm || alarm->ended;
        });
        if (cleared.empty())
            return std::nullopt;
        Alert alert = alertOn(cleared, Alert::Cleared);
        alert.priority = AlarmPriority::Medium;
        return alert;
    }

    std::optional<Alert> reminder()
    {
        if (m_settings.repeatMinutes <= 0 || !m_asking.takesAlarms ||
            double(std::abs(m_asking.now - m_bookmark.remindedAt)) < m_settings.repeatMinutes * kMinute)
            return std::nullopt;
        const std::vector<Event> alarms = unheeded();
        if (alarms.empty())
            return std::nullopt;
        m_bookmark.remindedAt = m_asking.now;
        Alert alert = alertOn(alarms, Alert::Reminder);
        alert.title = fill(Tr::tr("Not acknowledged: %1"), alert.title);
        alert.lines << fill(Tr::tr("This is repeated every %1 min until it is acknowledged at the PC."),
                            m_settings.repeatMinutes);
        return alert;
    }

    [[nodiscard]] Alert alertOn(std::vector<Event> alarms, Alert::Kind kind) const
    {
        std::ranges::stable_sort(alarms, std::greater(), &Event::urgency);
        const auto textOf = [&](const Event &alarm, const QString &text) {
            const QString source = sourceOf(alarm, m_series);
            return source.isEmpty() ? text : fill(Tr::tr("%1: %2"), source, text);
        };
        const Event &first = alarms.front();
        Alert alert{kind, std::ranges::max(alarms, {}, &Event::priority).priority.value_or(AlarmPriority::High),
                    textOf(first, first.text)};
        if (std::ranges::all_of(alarms, &Event::hasCleared))
            alert.title = fill(Tr::tr("Over by now: %1"), alert.title);
        if (alarms.size() > 1)
            alert.title = fill(Tr::tr("%1 alarms. %2"), alarms.size(), alert.title);
        for (const Event &alarm : std::span(alarms).first(std::min(alarms.size(), kMostAlarmsListed))) {
            const AlarmPriority priority = alarm.priority.value_or(AlarmPriority::High);
            alert.lines << fill("%1 [%2] %3 %4", dateText(m_reader.timeline().dateOf(alarm.time)),
                                priorityText(priority), textOf(alarm, alarm.fullText()),
                                alarm.acknowledged ? fill(Tr::tr("Acknowledged by %1."), alarm.user) : QString());
            alert.items << QJsonObject{{"alarm", alarm.id},           {"source", sourceOf(alarm, m_series)},
                                       {"rule", alarm.subject},       {"priority", keyOf(priority)},
                                       {"raised", isoOf(alarm.time)}, {"text", alarm.text},
                                       {"on", !alarm.ended},          {"acknowledged", alarm.acknowledged.has_value()}};
        }
        if (alarms.size() > kMostAlarmsListed)
            alert.lines << fill(Tr::tr("And %1 more, which the Alarms page lists."), alarms.size() - kMostAlarmsListed);
        return alert;
    }

    [[nodiscard]] QString isoOf(Instant time) const
    {
        return m_reader.timeline().dateOf(time).toUTC().toString(Qt::ISODate);
    }

    std::vector<Sample> latestSamples(SeriesId series)
    {
        std::vector<Sample> all;
        m_reader.forEach(series, {m_asking.now - kCoolFor - (2 * kOldestReading), m_asking.now + kSecond},
                         [&](const Sample &sample) {
                             all.push_back(sample);
                             return true;
                         });
        return all;
    }

    bool isSuperseded(const Run &run)
    {
        return m_database.value("SELECT max(id) FROM run WHERE series = ?", {sql(run.series)}).toLongLong() != run.id;
    }

    /// A run whose record broke off may still be going, until its station is seen with no program.
    bool hasEnded(const Run &run)
    {
        if (run.ending != Ending::Unknown)
            return run.ending != Ending::Running;
        const std::vector<Sample> samples = latestSamples(run.series);
        const auto idle = std::ranges::count_if(samples, [&](const Sample &sample) {
            return sample.time > run.period.to && sample.quality != Quality::Gap && sample.segment == 0;
        });
        return isSuperseded(run) || (idle >= 3 && samples.back().segment == 0);
    }

    /// The verdict waits for a PV that stood still to move, which takes moments unless the sensor is frozen.
    bool awaitsCooling(const Run &run)
    {
        if (run.ending != Ending::Completed || run.program.settings.holdsEnd ||
            m_asking.now - run.period.to > kLongestStandstillAfter)
            return false;
        const Stat pv = m_reader.stat(run.series, Pv,
                                      {run.period.to - Instant(kSuspectStandstill / run.program.speed), Period().to});
        return pv.min == pv.max && !isSuperseded(run) &&
               m_reader.stat(run.series, Mv, {run.period.to - 1, run.period.to}).max > 0;
    }

    /// After such an alarm, the sensor may lie outside a furnace that is still hot.
    bool hasHadColdAlarm(const Run &run)
    {
        return std::ranges::count(eventsOf(m_database, {run.series}, EventKind::Alarm, run.period, kMostAlarmsAtOnce),
                                  kNotHeating, &Event::subject) > 0;
    }

    std::optional<Alert> endedRun()
    {
        for (const Row &row : m_database.rows("SELECT id FROM run WHERE id > ? ORDER BY id", {m_bookmark.run}))
            m_bookmark.unfinished.insert(m_bookmark.run = row.front().toLongLong());
        for (const qint64 id : std::set(m_bookmark.unfinished)) {
            const std::optional<Run> run = findRun(m_database, m_asking.now, id);
            if (run && (!hasEnded(*run) || awaitsCooling(*run)))
                continue;
            m_bookmark.unfinished.erase(id);
            if (!run || (run->period.to < m_bookmark.since && run->ending != Ending::Unknown))
                continue;
            m_bookmark.cooling.insert(id);
            if (m_settings.tellsFinished)
                return Alert{.kind = Alert::Finished, .run = id};
        }
        return std::nullopt;
    }

    /// The last of them, if the heat has been off and PV at most `limit` for long enough, and that is still so.
    std::optional<Sample> coolSample(const Run &run, double limit)
    {
        const std::vector<Sample> samples = latestSamples(run.series);
        const auto warm = std::find_if(samples.rbegin(), samples.rend(), [&](const Sample &sample) {
            return sample.quality != Quality::Good || sample.segment != 0 || sample.value(Mv) != 0 ||
                   sample.value(Pv).value_or(limit + 1) > limit;
        });
        const std::span cool(warm.base(), samples.end());
        if (cool.size() < 3 || m_asking.now - cool.back().time > kOldestReading ||
            double(cool.back().time - cool.front().time) * run.program.speed < kCoolFor)
            return std::nullopt;
        return cool.back();
    }

    std::optional<Alert> cooledFurnace()
    {
        for (const qint64 id : std::set(m_bookmark.cooling)) {
            const std::optional<Run> run = findRun(m_database, m_asking.now, id);
            const auto station = std::ranges::find(m_series, run ? run->series : SeriesId(), &SeriesInfo::id);
            if (!run || !m_settings.tellsCool || station == m_series.end() || isSuperseded(*run) ||
                m_asking.now - run->period.to > kLongestCoolingWait) {
                m_bookmark.cooling.erase(id);
                continue;
            }
            const double limit = run->program.course.origin.coolsTo.value_or(
                convertTemperature(m_settings.coolBelow, TemperatureUnit::Celsius, station->unit));
            const std::optional<Sample> sample = coolSample(*run, limit);
            if (!sample)
                continue;
            m_bookmark.cooling.erase(id);
            if (m_reader.stat(run->series, Pv, run->period).max / kValueScale <= limit) // It never was hot.
                continue;
            const double pv = sample->value(Pv).value_or(0);
            Alert alert{
                Alert::Cool,
                AlarmPriority::Medium,
                fill(Tr::tr("%1 is cool enough to open"), station->title()),
                {fill(Tr::tr("At %1, after run %2, the heat is off and PV is %3 %5, where the limit is %4 %5."),
                      dateText(m_reader.timeline().dateOf(sample->time)), id, pv, plainNumber(limit, 1),
                      toString(station->unit)),
                 Tr::tr("That is the sensor's temperature. The load may be hotter.")},
                {QJsonObject{{"run", id}, {"source", station->title()}, {"PV", pv}, {"unit", unitKey(station->unit)}}}};
            if (hasHadColdAlarm(*run)) {
                alert.title = fill(Tr::tr("%1 reads cool, but may still be hot"), station->title());
                alert.lines << Tr::tr("The furnace failed to heat in that run, so its sensor may have slid out.");
            } else if (const Result<PlannedStart> plan =
                           readPlan(planFileIn(m_asking.dataFolder, station->line, station->station))) {
                alert.title = fill(Tr::tr("%1 is cool, but will heat by itself at %2"), station->title(),
                                   startTimeText(plan->at));
                alert.lines << pendingText(plan->pending({}));
            }
            return alert;
        }
        return std::nullopt;
    }

    Reader &m_reader;
    Database &m_database;
    Bookmark &m_bookmark;
    const Asking &m_asking;
    const Settings &m_settings;
    std::vector<SeriesInfo> m_series;
};

void describeRun(Alert &alert, const RunReport &report)
{
    const Run &run = report.run;
    const bool isCompleted = run.ending == Ending::Completed;
    const QString verdict = verdictText(report.judgement.verdict);
    alert.title = isCompleted ? fill(Tr::tr("%1 has finished: %2"), report.station.title(), verdict)
                              : fill(Tr::tr("%1 is no longer running (%2): %3"), report.station.title(),
                                     endingText(run.ending), verdict);
    alert.lines << fill(run.ending == Ending::Unknown ? Tr::tr("Run %1 was last seen at %2, after %3.")
                                                      : Tr::tr("Run %1 ended at %2, after %3."),
                        run.id, dateText(report.dateOf(run.period.to)), lengthText(run.period.length()));
    const auto stop = std::ranges::find_if(report.writes, [&](const Event &write) {
        return write.subject == "RAP" && write.after.startsWith('0') && write.time > run.period.from &&
               write.outcome == history::keyOf(WriteOutcome::Verified);
    });
    if (run.ending == Ending::StoppedHere && stop != report.writes.end())
        alert.lines << fill(Tr::tr("It was stopped by %1."), stop->user);
    if (isCompleted && run.program.settings.holdsEnd)
        alert.lines << Tr::tr("The heat stays on at the last SV (END 1).");
    for (const auto &[name, text] : {std::pair(Tr::tr("Recipe"), run.recipe),
                                     {Tr::tr("Batch"), run.labels.batch},
                                     {Tr::tr("Operator"), run.labels.operatorName}}) {
        if (!text.isEmpty())
            alert.lines << fill(Tr::tr("%1: %2"), name, text.left(200));
    }
    alert.lines << report.judgement.reasons;
    alert.items << QJsonObject{{"run", run.id},
                               {"source", report.station.title()},
                               {"recipe", run.recipe},
                               {"batch", run.labels.batch},
                               {"operator", run.labels.operatorName},
                               {"ending", keyOf(run.ending)},
                               {"verdict", keyOf(report.judgement.verdict)}};
}

} // namespace

Result<Due> findDue(Reader &reader, Bookmark bookmark, const Asking &asking)
{
    RS_LET(alert, reader.read([&] { return Finder(reader, bookmark, asking).next(); }));
    if (alert && alert->kind == Alert::Finished) {
        const Result<RunReport> report = reportOn(reader, alert->run);
        if (report) {
            describeRun(*alert, *report);
        } else { // It must not hold up all that follows.
            alert->title = fill(Tr::tr("Run %1 has ended"), alert->run);
            alert->lines << report.error().text();
        }
    }
    if (alert && asking.isSimulated) {
        alert->isSimulated = true;
        alert->title = fill(Tr::tr("Simulated: %1"), alert->title);
    }
    return Due{alert, bookmark};
}

} // namespace rampsoak::alerts
