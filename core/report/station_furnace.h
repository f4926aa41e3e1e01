// A station's furnace: learning it from the history, and the files in which the data folder keeps it.
#pragma once

#include "furnace/furnace_json.h"
#include "furnace/learning.h"
#include "history/reader.h"
#include "history/run.h"

namespace rampsoak::history {

Result<furnace::Furnace> readFurnace(const QString &path);
Result<> saveFurnace(const QString &path, const furnace::Furnace &furnace);

/// The files of one station.
class FurnaceFiles
{
public:
    FurnaceFiles(const QString &dataFolder, const QString &line, int station, TemperatureUnit unit);
    FurnaceFiles(const QString &dataFolder, const SeriesInfo &station)
        : FurnaceFiles(dataFolder, station.line, station.station, station.unit)
    {}

    [[nodiscard]] QString furnacePath() const { return m_stem + ".json"; }
    /// Nothing while none has been learned, and for a furnace with a valve.
    [[nodiscard]] Result<std::optional<furnace::Furnace>> furnace() const;
    /// The defaults while it has no file.
    [[nodiscard]] Result<furnace::Rating> rating() const;
    [[nodiscard]] Result<> save(const furnace::Rating &rating) const;
    [[nodiscard]] Result<> save(const furnace::Furnace &learned) const;
    /// The engine and a window may learn at once. Yields the one that is kept, which is the first to be saved.
    [[nodiscard]] Result<std::optional<furnace::Furnace>> keepUnlessChanged(const furnace::Furnace &learned,
                                                                            const QString &stampBefore) const;
    [[nodiscard]] TemperatureUnit unit() const { return m_unit; }
    /// It changes whenever either file does.
    [[nodiscard]] QString stamp() const;

private:
    [[nodiscard]] QString ratingPath() const { return m_stem + ".rating.json"; }

    QString m_stem;
    TemperatureUnit m_unit;
};

/// Where the furnace has been learned, the steps that it is not expected to follow from the station's present `values`.
QStringList predictedWarnings(const FurnaceFiles &files, const Recipe &recipe, const Values &values);

/// From the last month that it was recorded in, unless `period` is a shorter one.
Result<furnace::Furnace> learnStation(Reader &reader, const SeriesInfo &station, const FurnaceFiles &files,
                                      Period period = {}, const Progress &progress = {});
/// How much of a run's cooling has gone by at that time: 0 at first, and 2 once there is little more to learn from it.
int coolingStageOf(const Run &run, Instant time);
/// The kept one. It is learned and saved first if there is none and a run has ended, if the last run went well beyond
/// what it has seen, and as the run that it was learned from cools. Otherwise it stays, as the measure of wear.
Result<std::optional<furnace::Furnace>> keptFurnace(Reader &reader, const SeriesInfo &station,
                                                    const FurnaceFiles &files, const Progress &progress = {});

/// The station's newest runs that have ended, the newest first. Inside Reader::read().
std::vector<Run> endedRunsOf(Reader &reader, SeriesId series, std::size_t most);

struct RunPower {
    qint64 run = 0;
    QDateTime started;
    double power = 1;
};

/// Of the newest runs that went far enough to tell and stayed within what was learned, the oldest first.
Result<std::vector<RunPower>> powersOf(Reader &reader, const SeriesInfo &station, const furnace::Furnace &furnace,
                                       std::size_t most, const Progress &progress = {});

} // namespace rampsoak::history
