#include "report/station_furnace.h"

#include "base/process_lock.h"
#include "base/text_file.h"

#include <QDir>
#include <QFileInfo>
#include <QThread>

namespace rampsoak::history {

using namespace furnace;

namespace {

constexpr Instant kLongestLearned = 31 * kDay;
constexpr int kMostRunsSearched = 2000;
constexpr int kReadingSteps = 1000;
/// While the output is off, readings closer than this tell nothing more.
constexpr double kIdleSeconds = 10;

std::vector<Run> runsOf(Reader &reader, SeriesId series)
{
    std::vector<Run> runs = listRuns(reader.database(), reader.timeline().now(), {}, kMostRunsSearched);
    std::erase_if(runs, [&](const Run &run) { return run.series != series; });
    return runs;
}

/// Its seconds are the furnace's own, which for the demo plant go faster than the clock.
struct LogTime {
    Instant origin = 0;
    double speed = 1;

    [[nodiscard]] double of(Instant time) const { return speed * double(time - origin) / kSecond; }
};

/// Yields whether a cooling output was at work.
bool addSamples(Log &log, const std::vector<Sample> &samples, TemperatureUnit unit, const LogTime &time)
{
    bool cools = false;
    for (const Sample &sample : samples) {
        const auto celsius = [&](Channel channel) {
            return float(Degrees{unit}.in(sample.value(channel).value_or(NAN)));
        };
        const LogRow reading{time.of(sample.time), sample.quality == Quality::Implausible ? NAN : celsius(Pv),
                             celsius(Sv), float(sample.value(Mv).value_or(NAN))};
        cools = cools || sample.value(Mv1) > 0;
        const bool isIdle = log.size() > 1 && reading.mv == 0 && log.back().mv == 0 && log[log.size() - 2].mv == 0 &&
                            reading.seconds - log[log.size() - 2].seconds < kIdleSeconds;
        (isIdle ? log.back() : log.emplace_back()) = reading;
    }
    return cools;
}

/// While a relay was welded or the elements were dead, the output says nothing of the heat that went in.
std::vector<Sample> soundSamples(Reader &reader, SeriesId series, Period stretch, const LogTime &time)
{
    constexpr int kMostAlarms = 1000;
    const auto untilTold = Instant(6 * kMinute / time.speed);
    std::vector<Sample> samples = reader.samples(series, stretch);
    for (const Event &alarm :
         eventsOf(reader.database(), {series}, EventKind::Alarm, {stretch.from, stretch.to + untilTold}, kMostAlarms)) {
        const Period troubled{alarm.time - untilTold, alarm.ended.value_or(Period().to)};
        if (alarm.subject == kUnbiddenHeat || alarm.subject == kNotHeating)
            std::erase_if(samples, [&](const Sample &sample) { return troubled.contains(sample.time); });
    }
    return samples;
}

Result<Log> logOf(Reader &reader, const SeriesInfo &station, Period period, const LogTime &time,
                  const Progress &progress)
{
    Log log;
    for (Period left = period; left.length() > 0;) {
        RS_TRY(progress.step(Tr::tr("Reading the history"),
                             int(kReadingSteps * (left.from - period.from) / period.length()), kReadingSteps));
        RS_LET(cools, reader.read([&] {
            const Period stretch = reader.firstStretch({&station.id, 1}, left).value_or(left);
            left.from = stretch.to;
            return addSamples(log, soundSamples(reader, station.id, stretch, time), station.unit, time);
        }));
        if (cools)
            return fail(ErrorKind::Input,
                        Tr::tr("A cooling output or a valve is at work, which the model does not cover."));
    }
    return log;
}

/// What the furnace is to be learned from now, if anything. Inside Reader::read().
std::optional<Period> periodDue(Reader &reader, const SeriesInfo &station, const std::optional<Furnace> &kept)
{
    constexpr Instant kBeforeRun = kMinute;
    const std::vector<Run> runs = endedRunsOf(reader, station.id, 1);
    if (runs.empty() || !kept)
        return runs.empty() ? std::nullopt : std::optional(Period());
    const Run &run = runs.front();
    const Stat pv = reader.stat(station.id, Pv, run.period);
    const double peak = Degrees{station.unit}.in(pv.max / kValueScale);
    const double least = Degrees{station.unit}.in(pv.min / kValueScale);
    // No run from cold would ever show its power against a furnace that was learned warm.
    const bool isWider =
        kept->isAboveLearned(peak) || (kept->isBelowLearned(least) && peak > (kept->lowest + kept->highest) / 2);
    const double margin = 0.1 * (kept->highest - kept->lowest);
    const Instant learnedAt = run.period.to + reader.timeline().dateOf(run.period.to).msecsTo(kept->learned);
    if (learnedAt < run.period.to)
        return isWider || kept->hasOnlyRisen ? std::optional(Period()) : std::nullopt;
    const bool isOfThatRun = kept->firings == 1 && peak > kept->highest - margin;
    if (isOfThatRun && coolingStageOf(run, reader.timeline().now()) > coolingStageOf(run, learnedAt))
        return Period{.from = run.period.from - kBeforeRun};
    return std::nullopt;
}

} // namespace

int coolingStageOf(const Run &run, Instant time)
{
    const Instant since = time - run.period.to;
    return (since > run.period.length() / 6 ? 1 : 0) + (since > run.period.length() / 2 ? 1 : 0);
}

Result<Furnace> readFurnace(const QString &path)
{
    RS_LET(json, readJsonFile(path, kFurnaceFormat));
    return within(path, furnaceIn(json));
}

Result<> saveFurnace(const QString &path, const Furnace &furnace)
{
    return saveFile(path, formatJson(toJson(furnace), kFurnaceFormat));
}

FurnaceFiles::FurnaceFiles(const QString &dataFolder, const QString &line, int station, TemperatureUnit unit)
    : m_stem(fill("%1/furnaces/%2-%3-%4", dataFolder, QString::fromLatin1(line.toUtf8().toPercentEncoding()), station,
                  toString(unit).right(1))),
      m_unit(unit)
{}

Result<std::optional<Furnace>> FurnaceFiles::furnace() const
{
    if (!QFileInfo::exists(furnacePath()) || rating().value_or(Rating()).hasValve)
        return std::nullopt;
    return readFurnace(furnacePath());
}

Result<Rating> FurnaceFiles::rating() const
{
    if (!QFileInfo::exists(ratingPath()))
        return Rating();
    RS_LET(json, readJsonFile(ratingPath(), kRatingFormat));
    return within(ratingPath(), ratingIn(json));
}

Result<> FurnaceFiles::save(const Rating &rating) const
{
    return saveDataFile(ratingPath(), formatJson(toJson(rating), kRatingFormat));
}

Result<> FurnaceFiles::save(const Furnace &learned) const
{
    return saveDataFile(furnacePath(), formatJson(toJson(learned), kFurnaceFormat));
}

Result<std::optional<Furnace>> FurnaceFiles::keepUnlessChanged(const Furnace &learned, const QString &stampBefore) const
{
    constexpr int kMostTries = 250;
    QDir().mkpath(QFileInfo(m_stem).path());
    ProcessLock lock(m_stem);
    for (int tries = 0; lock.take() == ProcessLock::Outcome::Busy && tries < kMostTries; ++tries)
        QThread::msleep(20);
    if (stamp() != stampBefore && QFileInfo::exists(furnacePath()))
        return furnace();
    std::ignore = save(learned); // In a folder that is read-only, it still serves until the end.
    return learned;
}

QString FurnaceFiles::stamp() const
{
    return fill("%1 %2 %3", m_stem, QFileInfo(furnacePath()).lastModified().toMSecsSinceEpoch(),
                QFileInfo(ratingPath()).lastModified().toMSecsSinceEpoch());
}

QStringList predictedWarnings(const FurnaceFiles &files, const Recipe &recipe, const Values &values)
{
    constexpr qsizetype kMostWarnings = 6;
    const std::optional<Furnace> learned = files.furnace().value_or(std::nullopt);
    const Scenario scenario = scenarioAt(recipe, values, files.unit());
    const Prediction prediction = learned ? predict(*learned, scenario) : Prediction();
    QStringList warnings = warningsOn(prediction, scenario);
    if (const qsizetype more = warnings.size() - kMostWarnings; more > 0)
        warnings = warnings.first(kMostWarnings) << fill(Tr::tr("And %1 more."), more);
    if (!prediction.trustedSv().empty() && prediction.waitingMinutes > 0.05 * prediction.minutes)
        warnings << fill(Tr::tr("With its waiting for PV, the run is expected to last %1."),
                         durationText(prediction.minutes));
    return warnings;
}

Result<Furnace> learnStation(Reader &reader, const SeriesInfo &station, const FurnaceFiles &files, Period period,
                             const Progress &progress)
{
    RS_LET(rating, files.rating());
    RS_LET(runs, reader.read([&] {
        period.to = std::min(period.to, reader.database().setting("latest") + 1);
        return runsOf(reader, station.id);
    }));
    RS_LET(newest, reader.read([&] { return listRuns(reader.database(), reader.timeline().now(), {}, 1); }));
    period.from = std::max(period.from, period.to - kLongestLearned);
    const LogTime time{period.from, newest.empty() ? 1 : newest.front().program.speed}; // A history has one speed.
    std::vector<KnownSettings> known;
    for (auto run = runs.rbegin(); run != runs.rend(); ++run) {
        if (const std::optional<ControlSettings> &control = run->program.control;
            control && period.contains(run->period.from))
            known.push_back({time.of(run->period.from), time.of(run->period.to), *control});
    }
    if (rating.hasValve)
        return fail(ErrorKind::Input,
                    Tr::tr("A cooling output or a valve is at work, which the model does not cover."));
    if (!known.empty() && known.back().settings.cools)
        return fail(ErrorKind::Input, Tr::tr("The output cools, which the model does not cover."));
    RS_LET(log, logOf(reader, station, period, time, progress.part(0, 2)));
    RS_LET(learned, learn(std::move(log), station.unit, known, progress.part(1, 2)));
    learned.learned = QDateTime::currentDateTimeUtc();
    return learned;
}

Result<std::optional<Furnace>> keptFurnace(Reader &reader, const SeriesInfo &station, const FurnaceFiles &files,
                                           const Progress &progress)
{
    const QString stamp = files.stamp();
    RS_LET(kept, files.furnace());
    RS_LET(due, reader.read([&] { return periodDue(reader, station, kept); }));
    if (!due)
        return kept;
    const Result<Furnace> learned = learnStation(reader, station, files, *due, progress);
    if (!learned)
        return kept ? Result<std::optional<Furnace>>(kept) : fail(learned.error());
    return files.keepUnlessChanged(*learned, stamp);
}

std::vector<Run> endedRunsOf(Reader &reader, SeriesId series, std::size_t most)
{
    const std::optional<Run> last = lastRunOf(reader.database(), reader.timeline().now(), series);
    if (!last)
        return {};
    // A run that has only gone out of sight goes on in the controller.
    const bool mayGoOn =
        last->ending == Ending::Unknown && reader.timeline().now() - last->period.from < last->program.length();
    const auto isOpen = [&](const Run &run) {
        return run.ending == Ending::Running || (mayGoOn && run.id == last->id);
    };
    if (most == 1 && !isOpen(*last))
        return {*last};
    std::vector<Run> runs = runsOf(reader, series);
    std::erase_if(runs, isOpen);
    runs.resize(std::min(runs.size(), most));
    return runs;
}

Result<std::vector<RunPower>> powersOf(Reader &reader, const SeriesInfo &station, const Furnace &furnace,
                                       std::size_t most, const Progress &progress)
{
    const double range = furnace.highest - furnace.lowest;
    RS_LET(runs, reader.read([&] { return endedRunsOf(reader, station.id, most); }));
    std::vector<RunPower> powers;
    for (auto run = runs.rbegin(); run != runs.rend() && furnace.doubt().isEmpty(); ++run) {
        RS_LET(log, logOf(reader, station, run->period, {run->period.from, run->program.speed}, progress.quiet()));
        const Result<Replay> replayed = replay(furnace, std::move(log));
        if (replayed && replayed->highest - replayed->lowest > 0.3 * range && !std::isnan(replayed->power))
            powers.push_back({run->id, reader.timeline().dateOf(run->period.from), replayed->power});
    }
    return powers;
}

} // namespace rampsoak::history
