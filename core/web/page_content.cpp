#include "web/page_content.h"

#include "plant/planned_start.h"
#include "report/run_report.h"
#include "report/station_furnace.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace rampsoak::web {

using namespace history;

namespace {

constexpr Duration kStatusLife = 1s;
constexpr Duration kCurvesLife = 30s;
/// The history has a run's start and end a moment after the polls.
constexpr Duration kCurvesLifeAfterChange = 4s;
constexpr int kCurveColumns = 100;
constexpr Instant kLastRunShownFor = kDay;
constexpr qsizetype kMostAlarmsShown = 50;

QString keyOfStation(const StationView &view)
{
    return fill("%1-%2", view.line, view.config.station);
}

bool isFiring(const StationView &view)
{
    return view.watched.progress.has_value();
}

QString clockTextOf(const QDateTime &time)
{
    const QDateTime local = time.toLocalTime();
    return local.toString(local.date() == QDate::currentDate() ? "HH:mm" : "yyyy-MM-dd HH:mm");
}

/// Those that are not empty, with a dot between.
QString dotted(const QStringList &parts)
{
    static const QRegularExpression anything(".");
    return parts.filter(anything).join(" · ");
}

QJsonArray pointsJson(const std::vector<Point> &points)
{
    QJsonArray json;
    for (const Point &point : points) // JSON has null for NaN, which breaks the line there too.
        json << QJsonValue(QJsonArray{std::round(100 * point.minutes) / 100, std::round(10 * point.temperature) / 10});
    return json;
}

QJsonObject pageWords()
{
    return {{"title", Tr::tr("Furnaces")},
            {"alarms", Tr::tr("Alarms")},
            {"noAlarms", Tr::tr("No alarm is on or waiting to be acknowledged.")},
            {"noStations", Tr::tr("The workspace has no station.")},
            {"live", Tr::tr("Up to date at %1")},
            {"stale", Tr::tr("No contact with the PC since %1. All that is shown here is old.")},
            {"refused", Tr::tr("This link has been replaced. All that is shown here is old.")},
            {"old", Tr::tr("Old reading")},
            {"simulated", Tr::tr("simulated")},
            {"planned", Tr::tr("As planned")},
            {"language", Tr::tr("Language")},
            {"foot", Tr::tr("This page can only read. Its times are those of the PC.")}};
}

} // namespace

Result<Reader *> PageContent::readerOf(bool ofDemo)
{
    const QString path = historyPath(m_dataFolder, ofDemo);
    if (!m_readers.contains(ofDemo)) {
        if (!QFileInfo::exists(path)) // Opening it would make it.
            return fail(ErrorKind::State,
                        fill(Tr::tr("There is no history: %1 does not exist."), QFileInfo(path).fileName()));
        RS_LET(opened, Reader::open(path));
        m_readers.emplace(ofDemo, std::move(opened));
    }
    return &m_readers.at(ofDemo);
}

std::optional<PageContent::Firing> PageContent::firingOf(Reader &reader, const StationView &view) const
{
    const Instant now = reader.timeline().now();
    const std::optional<SeriesInfo> series = seriesAt(reader, view.line, view.config.station, view.config.unit);
    const std::optional<Run> run = series ? lastRunOf(reader.database(), now, series->id) : std::nullopt;
    if (!series || !run || now - run->period.to > kLastRunShownFor)
        return std::nullopt;
    Firing firing{*run, reader.timeline().dateOf(run->period.to)};
    if (run->ending != Ending::Running)
        firing.verdictStamp = verdictStamp(reader, *run);
    Run shown = *run;
    if (const std::optional<RunProgress> &progress = view.watched.progress;
        progress && progress->pace > 2 * run->program.speed)
        shown.program.speed = progress->pace; // A simulator that is sped up.
    const RunCurves curves = curvesOf(reader, shown, kCurveColumns);
    firing.curve = {{"run", run->id},
                    {"planned", pointsJson(curves.planned)},
                    {"pv", pointsJson(curves.pv)},
                    {"sv", pointsJson(curves.sv)}};
    if (view.state.status && view.watched.progress && view.state.status->values.raw(Role::WaitBand) > 0) {
        if (const auto learned = FurnaceFiles(m_dataFolder, *series).furnace().value_or(std::nullopt))
            firing.outlook =
                outlookOf(reader, *run, *learned, *view.state.status, *view.watched.progress, view.config.unit);
    }
    return firing;
}

void PageContent::readFirings()
{
    QString running;
    QString recorded;
    for (const StationView &view : m_stations) {
        const auto known = m_firings.find(keyOfStation(view));
        running += isFiring(view) ? '1' : '0';
        recorded += known != m_firings.end() && known->second.run.ending == Ending::Running ? '1' : '0';
    }
    const bool hasChanged = std::exchange(m_running, running) != running;
    if (!hasChanged && !m_curves.isOlderThan(recorded == running ? kCurvesLife : kCurvesLifeAfterChange))
        return;
    const std::map<QString, Firing> earlier = std::exchange(m_firings, {});
    QJsonObject json;
    for (const StationView &view : m_stations) {
        const auto read = [&](Reader *reader) { return reader->read([&] { return firingOf(*reader, view); }); };
        std::optional<Firing> firing = readerOf(view.isSimulated).and_then(read).value_or(std::nullopt);
        if (!firing)
            continue;
        const Run &run = firing->run;
        const auto known = earlier.find(keyOfStation(view));
        // Judging reads every sample of the run.
        if (known != earlier.end() && known->second.verdictStamp == firing->verdictStamp)
            firing->verdict = known->second.verdict;
        else if (run.ending != Ending::Running)
            firing->verdict = reportOn(m_readers.at(view.isSimulated), run.id)
                                  .map([](const RunReport &report) { return std::optional(report.judgement.verdict); })
                                  .value_or(std::nullopt);
        json[keyOfStation(view)] = m_firings.emplace(keyOfStation(view), *firing).first->second.curve;
    }
    m_curves = {QJsonDocument(json).toJson(QJsonDocument::Compact), steadyNow()};
}

QJsonObject PageContent::stationJson(const StationView &view)
{
    // One lost poll is no news, and the age of the reading shows if it stays so.
    const StationState &state =
        !view.state.status && view.state.presence == Presence::Live ? view.lastRead.value_or(view.state) : view.state;
    QJsonObject json{{"key", keyOfStation(view)},
                     {"name", stationTitle(view.config.name, view.config.station)},
                     {"bus", view.bus},
                     {"simulated", view.isSimulated},
                     {"unit", toString(view.config.unit)}};
    QStringList troubles = alarmLabels(state.status, view.watched);
    QStringList remarks;
    const auto found = m_firings.find(keyOfStation(view));
    // While a new firing is not in the history yet, the last one must not pass for it.
    const Firing *firing = found != m_firings.end() && (!isFiring(view) || found->second.run.ending == Ending::Running)
                               ? &found->second
                               : nullptr;
    if (firing != nullptr) {
        const Run &run = firing->run;
        json["run"] = run.id;
        json["firing"] = dotted({run.recipe, run.labels.batch});
        if (run.ending != Ending::Running)
            remarks << fill(Tr::tr("Last firing: %1"),
                            dotted({endingText(run.ending), clockTextOf(firing->ended),
                                    firing->verdict ? verdictText(*firing->verdict) : QString()}));
    }
    if (const std::optional<PendingStart> &start = view.watched.start)
        json["start"] = pendingText(*start);
    if (state.status) {
        const Values &values = state.status->values;
        for (const auto &[name, role] : {std::pair("pv", Role::Pv), {"sv", Role::Sv}, {"mv", Role::Mv}})
            json[name] = values.value(role) ? values.text(values.model()[role], view.config.unit) : "—";
        const FiringWords words =
            wordsOn(*state.status, view.watched, firing != nullptr ? firing->outlook : std::nullopt, view.config.unit);
        json["age"] = toSeconds(m_clock.uptime() - state.uptime);
        json["doing"] = words.step.isEmpty() ? words.doing : words.doing + " · " + words.step;
        json["needsCare"] = words.needsCare;
        json["finishCaption"] = words.finishCaption;
        json["finish"] = words.finish ? clockTextOf(*words.finish) : QString();
        remarks << words.remarks;
        if (values.raw(Role::Mode) == 0)
            troubles << state.status->modeText();
        if (!state.status->alarms())
            remarks << Tr::tr("Its own alarms cannot be read.");
    } else {
        const QStringList presences{Tr::tr("searching"), Tr::tr("no reading"), Tr::tr("offline"),
                                    Tr::tr("unknown device")};
        troubles.prepend(presences.at(static_cast<int>(state.presence)));
        if (view.lastRead)
            json["doing"] = fill(Tr::tr("Last read %1"), clockTextOf(toDateTime(view.lastRead->time)));
    }
    json["trouble"] = troubles.join(Tr::tr(", "));
    json["remarks"] = remarks.join(' ');
    return json;
}

QJsonObject PageContent::alarmsJson()
{
    QJsonArray list;
    std::size_t count = 0;
    for (const bool ofDemo : {false, true}) {
        if (std::ranges::count(m_stations, ofDemo, &StationView::isSimulated) == 0)
            continue;
        const auto read = [&](Reader *reader) {
            return reader->read([&] {
                const std::vector<SeriesInfo> series = reader->series();
                const std::vector<Event> open = openAlarms(reader->database());
                for (const Event &alarm :
                     std::span(open).first(std::min<std::size_t>(open.size(), kMostAlarmsShown - list.size()))) {
                    const AlarmPriority priority = alarm.priority.value_or(AlarmPriority::High);
                    const QString source = sourceOf(alarm, series);
                    list << QJsonObject{
                        {"priority", keyOf(priority)},
                        {"on", !alarm.ended},
                        {"source", ofDemo ? fill(Tr::tr("%1 (simulated)"), source) : source},
                        {"text", alarm.text},
                        {"state", QStringList{priorityText(priority),
                                              clockTextOf(reader->timeline().dateOf(alarm.time)), alarm.stateText()}
                                      .join(" · ")}};
                }
                return open.size();
            });
        };
        const Result<std::size_t> open = readerOf(ofDemo).and_then(read);
        if (!open) // An empty list would read as a quiet plant.
            return {{"list", list}, {"note", Tr::tr("The alarms cannot be read from the history.")}};
        count += *open;
    }
    const qsizetype more = static_cast<qsizetype>(count) - list.size();
    return {{"list", list},
            {"note", more > 0 ? fill(Tr::tr("And %1 more, which the Alarms page lists."), more) : QString()}};
}

QByteArray PageContent::status(Language language)
{
    Cached &cached = m_statuses[language];
    if (!cached.isOlderThan(kStatusLife))
        return cached.bytes;
    readFirings();
    const InLanguage inLanguage(language);
    QJsonArray stations;
    for (const StationView &view : m_stations)
        stations << stationJson(view);
    const QJsonObject json{{"language", codeOf(language)},
                           {"words", pageWords()},
                           {"time", QTime::currentTime().toString("HH:mm:ss")},
                           {"date", QDate::currentDate().toString(Qt::ISODate).replace('-', QChar(0x2011))},
                           {"silentAfter", toSeconds(kStaleAfter)},
                           {"staleAfter", toSeconds(kStaleAfter + m_interval)},
                           {"stations", stations},
                           {"alarms", alarmsJson()}};
    cached = {QJsonDocument(json).toJson(QJsonDocument::Compact), steadyNow()};
    return cached.bytes;
}

QByteArray PageContent::curves()
{
    readFirings();
    return m_curves.bytes;
}

} // namespace rampsoak::web
