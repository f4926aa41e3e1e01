#include "overview/ending_keeper.h"

#include <QFileInfo>

namespace rampsoak::ui {

using namespace history;

namespace {

/// After that the load has surely been seen to, and a card that stayed amber would teach people to overlook amber.
constexpr Instant kLongestShownEnding = kDay;

using Endings = std::vector<std::optional<LastRun>>;

std::optional<Run> latelyEnded(Reader &reader, const RunPlace &place)
{
    std::optional<Run> run = findLastRun(reader, place);
    if (!run || run->ending == Ending::Running || reader.timeline().now() - run->period.to >= kLongestShownEnding)
        return std::nullopt;
    return run;
}

Result<Endings> loadEndings(Reader &reader, const std::vector<RunPlace> &places, const Endings &before)
{
    Endings endings(places.size());
    for (std::size_t index = 0; index < places.size(); ++index) {
        RS_LET(run, reader.read([&] { return latelyEnded(reader, places[index]); }));
        if (!run)
            continue;
        RS_LET(judged, judgeLastRun(reader, *run, before[index]));
        endings[index] = judged;
    }
    return endings;
}

} // namespace

void EndingKeeper::refresh()
{
    if (std::exchange(m_dataFolder, m_plant.dataFolder()) != m_plant.dataFolder()) {
        m_history = std::make_unique<HistoryClient>(m_dataFolder);
        m_waiting = 0;
    }
    if (!m_history || m_waiting > 0)
        return;
    for (int index = 0; index < m_plant.busCount(); ++index)
        refreshBus(m_plant.bus(index));
}

void EndingKeeper::refreshBus(const LiveBus &bus)
{
    std::vector<RunPlace> places;
    std::vector<std::shared_ptr<Insight>> insights;
    Endings before;
    for (const auto &[number, station] : bus.stations) {
        if (!station.state.status || station.state.status->values.isRunning() != false)
            continue;
        places.push_back({bus.line, number, bus.config.station(number).unit});
        insights.push_back(station.insight);
        before.push_back(station.insight->lastRun);
    }
    // Opening a history makes its file, which is the recorder's to do.
    if (places.empty() || !QFileInfo::exists(historyPath(m_dataFolder, bus.isSimulated())))
        return;
    ++m_waiting;
    m_history->run(
        bus.isSimulated(), [places, before](Reader &reader) { return loadEndings(reader, places, before); },
        [this, insights](const Result<Endings> &endings) {
            --m_waiting;
            for (std::size_t index = 0; index < insights.size(); ++index) // The recorder tells of a history that fails.
                insights[index]->lastRun = endings ? endings->at(index) : std::nullopt;
        });
}

} // namespace rampsoak::ui
