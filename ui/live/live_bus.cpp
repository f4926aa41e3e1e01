#include "live/live_bus.h"

#include "simulator/demo_plant.h"

#include <QFile>
#include <algorithm>
#include <cmath>

namespace rampsoak::ui {

namespace {

constexpr Duration kRateWindow = 5s;
constexpr Duration kLongestSilence = 3s;

} // namespace

void LiveBus::configure(const BusConfig &wanted)
{
    if (config.settings.port != wanted.settings.port) // Other furnaces, so their trends start afresh.
        stations.clear();
    config = wanted;
    std::erase_if(stations, [&](const auto &entry) { return !config.lists(entry.first); });
    for (const StationConfig &station : config.stations)
        stations.try_emplace(station.station);
}

void LiveBus::connect(std::shared_ptr<BusHost> follower)
{
    host = std::move(follower);
    line = host->line().key;
    isHeard = false;
    for (auto &entry : stations)
        entry.second.state = {};
    guide({}, 0);
}

void LiveBus::guide(const QString &offer, qint64 process) const
{
    Guidance guidance{{offer, process, {ErrorKind::Link, problem}}};
    for (const auto &[number, station] : stations) {
        if (station.state.presence == Presence::Live && station.state.status)
            guidance.live[number] = station.state.model;
    }
    host->follow(guidance);
}

bool LiveBus::fallsSilent()
{
    return isHeard && ++silentWatches * kWatchPeriod > kLongestSilence;
}

void LiveBus::lose(const QString &reason)
{
    link = Connection::State::Down;
    problem = reason;
    isHeard = false;
    recentSamples.clear();
    for (auto &[number, station] : stations) {
        station.state = {
            .station = number, .presence = Presence::Offline, .model = station.state.model, .problem = reason};
        station.watched.progress.reset();
    }
    guide({}, 0);
}

bool LiveBus::forgetCancelledStarts()
{
    bool isAnyGone = false;
    for (auto &[number, station] : stations) {
        if (station.watched.start && !QFile::exists(station.watched.start->file)) {
            station.watched.start.reset();
            isAnyGone = true;
        }
    }
    return isAnyGone;
}

void LiveBus::forgetReadings()
{
    host.reset();
    for (auto &entry : stations)
        entry.second.lastGood.reset();
}

std::vector<Happening> LiveBus::take(const BusReport &report)
{
    const bool isFirst = !std::exchange(isHeard, true);
    silentWatches = 0;
    for (auto &[number, station] : stations) {
        station.watched = report.watched.contains(number) ? report.watched.at(number) : history::Watched();
        if (isFirst) { // The history has what the window has missed.
            station.trend = {};
            station.wasLiveBefore = !report.isRecap;
        }
    }
    std::vector<Happening> happenings;
    const bool down = report.link == Connection::State::Down;
    if (down && report.problem != problem)
        happenings.push_back({config.name, report.problem, true});
    else if (report.link == Connection::State::Up && !problem.isEmpty())
        happenings.push_back({config.name, Tr::tr("Connected again.")});
    link = report.link;
    problem = report.problem;
    counts = report.counts;
    logged += std::ssize(report.log);
    log.insert(log.end(), report.log.begin(), report.log.end());
    while (log.size() > kLoggedFrames)
        log.pop_front();

    for (const StationState &state : report.states) {
        const auto found = stations.find(state.station);
        if (found == stations.end())
            continue;
        LiveStation &station = found->second;
        station.state = state;
        if (!report.isRecap)
            station.trend.add(history::sampleOf(state));
        else if (isFirst)
            station.wasLiveBefore = state.status.has_value();
        if (state.status) {
            station.lastGood = state;
        }
        if (state.status && !report.isRecap)
            recentSamples.push_back(state.time);
        while (!recentSamples.empty() && state.time - recentSamples.front() > kRateWindow)
            recentSamples.pop_front();
    }
    return happenings;
}

int LiveBus::liveCount() const
{
    return static_cast<int>(std::ranges::count_if(
        stations, [](const auto &entry) { return entry.second.state.presence == Presence::Live; }));
}

QString LiveBus::healthText() const
{
    int errors = 0;
    for (const auto &[station, own] : counts.stations) // A scan asks at empty addresses too.
        errors += stations.contains(station) ? own.errors() : 0;
    if (link == Connection::State::Down)
        return Tr::tr("not connected; trying again");
    return fill(Tr::tr("%1 of %2 live, %3 samples/s, errors: %4"), liveCount(), stations.size(),
                qRound(samplesPerSecond()), errors);
}

bool LiveBus::isAbnormal() const
{
    return link == Connection::State::Down || std::ranges::any_of(stations, [](const auto &entry) {
               return entry.second.state.presence == Presence::Offline;
           });
}

double LiveBus::speed() const
{
    return isSimulated() ? sim::kDemoSpeed : 1;
}

double LiveBus::samplesPerSecond() const
{
    return liveCount() > 0 ? double(recentSamples.size()) / toSeconds(kRateWindow) : 0;
}

} // namespace rampsoak::ui
