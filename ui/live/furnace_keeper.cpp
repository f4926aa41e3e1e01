#include "live/furnace_keeper.h"

#include "report/station_furnace.h"

#include <QFileInfo>

namespace rampsoak::ui {

using namespace history;

namespace {

/// All that the thread needs of a station.
struct FurnaceQuery {
    QString dataFolder;
    QString line;
    StationConfig config;
    std::shared_ptr<const KnownFurnace> before;
    std::optional<Status> status;
    std::optional<RunProgress> progress;
};

struct FurnaceAnswer {
    std::shared_ptr<const KnownFurnace> known;
    std::optional<Outlook> outlook;
};

Result<FurnaceAnswer> answerTo(Reader &reader, const FurnaceQuery &query, const Progress &progress)
{
    const FurnaceFiles files(query.dataFolder, query.line, query.config.station, query.config.unit);
    RS_LET(station, reader.read([&] { return seriesAt(reader, query.line, query.config.station, query.config.unit); }));
    RS_LET(now, reader.read([&] { return reader.timeline().now(); }));
    RS_LET(run, reader.read([&] { return station ? lastRunOf(reader.database(), now, station->id) : std::nullopt; }));
    const auto basisNow = [&] {
        const int stage = !run || run->ending == Ending::Running ? -1 : coolingStageOf(*run, now);
        return fill("%1 %2 %3", run ? run->id : 0, stage, files.stamp());
    };
    FurnaceAnswer answer{query.before};
    if (!query.before || query.before->basis != basisNow()) {
        const Result<std::optional<furnace::Furnace>> kept =
            station ? keptFurnace(reader, *station, files, progress) : files.furnace();
        const Result<furnace::Rating> rating = files.rating();
        answer.known = std::make_shared<const KnownFurnace>(KnownFurnace{kept.value_or(std::nullopt),
                                                                         rating.value_or(furnace::Rating()),
                                                                         !rating ? rating.error().text()
                                                                         : !kept ? kept.error().text()
                                                                                 : QString(),
                                                                         basisNow()});
    }
    const std::optional<furnace::Furnace> &learned = answer.known->furnace;
    if (!run || !learned || !query.status || !query.progress)
        return answer;
    return reader.read([&] {
        return FurnaceAnswer{answer.known,
                             outlookOf(reader, *run, *learned, *query.status, *query.progress, query.config.unit)};
    });
}

} // namespace

FurnaceKeeper::FurnaceKeeper(Plant &plant, QObject *parent)
    : QObject(parent), m_plant(plant), m_history(std::in_place, plant.dataFolder())
{
    m_timer.callOnTimeout(this, &FurnaceKeeper::lookAtNext);
    m_timer.start(1s);
    connect(&plant, &Plant::selectionChanged, this, [this] { lookAt(m_plant.selection()); });
    connect(&plant, &Plant::dataFolderChanged, this, [this] {
        std::exchange(m_progress, {}).cancel();
        m_history.emplace(m_plant.dataFolder());
        m_isLooking = false;
    });
}

void FurnaceKeeper::lookAtNext()
{
    std::vector<Selection> places;
    for (int bus = 0; bus < m_plant.busCount(); ++bus) {
        for (const auto &entry : m_plant.bus(bus).stations)
            places.push_back({bus, entry.first});
    }
    if (!places.empty() && !m_isLooking)
        lookAt(++m_turn % 2 == 1 && m_plant.selectedStation() != nullptr ? m_plant.selection()
                                                                         : places[(m_turn / 2) % places.size()]);
}

void FurnaceKeeper::lookAt(Selection place)
{
    if (m_isLooking || !m_history || place.bus < 0 || !m_plant.bus(place.bus).stations.contains(place.station))
        return;
    const LiveBus &bus = m_plant.bus(place.bus);
    // Opening a history makes its file, which is the recorder's to do.
    if (!QFileInfo::exists(historyPath(m_plant.dataFolder(), bus.isSimulated())))
        return;
    const LiveStation &station = bus.stations.at(place.station);
    const FurnaceQuery query{m_plant.dataFolder(),
                             bus.line,
                             bus.config.station(place.station),
                             station.insight->furnace,
                             station.state.status,
                             station.watched.progress};
    m_isLooking = true;
    m_history->run(
        bus.isSimulated(), [query, progress = m_progress](Reader &reader) { return answerTo(reader, query, progress); },
        [this, insight = station.insight](const Result<FurnaceAnswer> &answer) {
            m_isLooking = false;
            insight->furnace = answer ? answer->known : insight->furnace;
            insight->outlook = answer ? answer->outlook : std::nullopt;
        });
}

std::shared_ptr<const KnownFurnace> selectedFurnace(const Plant &plant)
{
    const LiveStation *station = plant.selectedStation();
    return station != nullptr && station->insight->furnace && station->insight->furnace->furnace
               ? station->insight->furnace
               : nullptr;
}

} // namespace rampsoak::ui
