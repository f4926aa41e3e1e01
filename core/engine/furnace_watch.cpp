#include "engine/furnace_watch.h"

#include "plant/background.h"
#include "report/station_furnace.h"

#include <QFileInfo>

namespace rampsoak::engine {

using namespace history;

namespace {

constexpr Duration kFirstPowerCheck = 3s;
constexpr Duration kPowerPeriod = 20s;

} // namespace

FurnaceWatch::FurnaceWatch(Clock &clock, QString dataFolder, std::function<Hosts()> hosts)
    : m_dataFolder(std::move(dataFolder)), m_hosts(std::move(hosts)), m_timer(clock, [this] { check(); })
{
    m_timer.start(kFirstPowerCheck);
}

Task<> FurnaceWatch::check()
{
    const Progress progress = m_progress;
    // No target is kept across a wait, as it would keep its port open.
    for (std::size_t index = 0; index < targetsOn(m_hosts()).size(); ++index) {
        Target target = targetsOn(m_hosts())[index];
        const std::weak_ptr host = target.host;
        const StationConfig config = target.config();
        const std::pair place(target.host->line().key, target.station);
        const bool ofDemo = std::exchange(target, {}).host->config().settings.port.kind == Port::Demo;
        const auto looking = inBackground([=, folder = m_dataFolder, before = m_looks[place]] {
            return lookAt(folder, ofDemo, place.first, config, before, progress);
        });
        const Look look = co_await looking;
        if (progress.isCancelled())
            co_return;
        m_looks[place] = look;
        if (const std::shared_ptr<BusHost> alive = host.lock(); alive && alive->config().lists(config.station)) {
            alive->setAlarm(config.station, "power", look.text);
            alive->setFurnace(config.station, look.physics);
        }
    }
    m_timer.start(kPowerPeriod);
}

FurnaceWatch::Look FurnaceWatch::lookAt(const QString &dataFolder, bool ofDemo, const QString &line,
                                        const StationConfig &config, const Look &before, const Progress &progress)
{
    const auto look = [&](Reader &&reader) -> Result<Look> {
        RS_LET(station, reader.read([&] { return seriesAt(reader, line, config.station, config.unit); }));
        if (!station)
            return Look();
        const FurnaceFiles files(dataFolder, *station);
        RS_LET(last, reader.read([&] {
            const std::vector<Run> runs = endedRunsOf(reader, station->id, 1);
            return runs.empty() ? QString()
                                : fill("%1 %2", runs[0].id, coolingStageOf(runs[0], reader.timeline().now()));
        }));
        const QString basis = fill("%1 %2 %3", last, files.stamp(), config.alarms.powerLoss);
        if (basis == before.basis)
            return before;
        const std::optional<furnace::Furnace> furnace =
            keptFurnace(reader, *station, files, progress).value_or(std::nullopt);
        const auto physics = furnace && furnace->doubt().isEmpty() ? std::optional(furnace->physics) : std::nullopt;
        if (!furnace || config.alarms.powerLoss <= 0)
            return Look{basis, physics};
        // A short trial says nothing of the power, and must not clear the alarm.
        RS_LET(powers, powersOf(reader, *station, *furnace, 5, progress));
        if (powers.empty() || 100 * (1 - powers.back().power) < config.alarms.powerLoss)
            return Look{basis, physics};
        return Look{
            basis, physics,
            fill(Tr::tr(
                     "Run %1 shows %2 % of the heating power that was learned. The elements may be wearing out, but a "
                     "heavier load or a lower mains voltage looks the same."),
                 powers.back().run, qRound(100 * powers.back().power))};
    };
    const QString path = historyPath(dataFolder, ofDemo);
    if (!QFileInfo::exists(path)) // Opening a history makes its file, which is the recorder's to do.
        return before;
    return Reader::open(path).and_then(look).value_or(before);
}

} // namespace rampsoak::engine
