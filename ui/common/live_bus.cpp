#include "common/live_bus.h"

#include <algorithm>

namespace rampsoak::ui {

namespace {

constexpr Duration kRateWindow = 5s;

Sample sampleOf(const StationState &state)
{
    Sample sample{toSeconds(state.time.time_since_epoch())};
    const std::array roles{Role::Pv, Role::Sv, Role::Mv};
    for (std::size_t index = 0; state.status && index < roles.size(); ++index)
        sample.values.at(index) = static_cast<float>(state.status->values.value(roles.at(index)).value_or(NAN));
    return sample;
}

void traceRun(LiveStation &station, const Values &values, UtcTime time)
{
    constexpr std::size_t kMostSamples = 2000;
    std::vector<RunSample> &run = station.run;
    const int segment = values.raw(Role::Segment).value_or(0);
    const bool wasStopped =
        station.lastGood && station.lastGood->status && station.lastGood->status->values.isRunning() == false;
    if (values.isRunning() != true) {
        run.clear();
        station.runSpacing = 500ms;
        return;
    }
    if (wasStopped || (!run.empty() && run.back().segment != segment))
        station.segmentBegan = time;
    if (time - station.runSampledAt < station.runSpacing && run.size() > 1)
        run.pop_back();
    else
        station.runSampledAt = time;
    if (run.size() >= kMostSamples) {
        for (std::size_t index = 0; index < run.size() / 2; ++index)
            run[index] = run[2 * index];
        run.resize(run.size() / 2);
        station.runSpacing *= 2;
    }
    run.push_back({segment, values.value(Role::Countdown),
                   station.segmentBegan ? std::optional(toSeconds(time - *station.segmentBegan) / 60) : std::nullopt,
                   values.value(Role::Sv).value_or(NAN), values.value(Role::Pv).value_or(NAN)});
}

void addChanges(std::vector<Happening> &happenings, const QString &source, const Status &before, const Status &now)
{
    const auto add = [&](bool happened, const QString &text, bool isTrouble = false) {
        if (happened)
            happenings.push_back({source, text, isTrouble});
    };
    const bool running = now.values.isRunning() == true;
    const bool wasRunning = before.values.isRunning() == true;
    add(running != wasRunning, running ? Tr::tr("The program started.") : Tr::tr("The program ended or was stopped."));
    add(running && wasRunning && now.values.raw(Role::Segment) != before.values.raw(Role::Segment),
        fill(Tr::tr("Segment %1 began."), now.values.raw(Role::Segment).value_or(0)));
    add(now.modeText() != before.modeText(), fill(Tr::tr("The mode is now %1."), now.modeText()));
    add(now.alarms() != before.alarms(), fill(Tr::tr("Alarms: %1."), now.alarmText()),
        now.alarms() != std::vector<int>());
    add(now.pvWarning() != before.pvWarning(),
        now.pvWarning().isEmpty() ? Tr::tr("PV is in range again.") : now.pvWarning(), !now.pvWarning().isEmpty());
}

} // namespace

std::vector<Happening> LiveBus::take(const BusReport &report)
{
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
        const QString source = stationTitle(config.station(state.station).name, state.station);
        const Presence was = station.state.presence;
        if (state.presence != was && state.presence == Presence::Live && was != Presence::Searching)
            happenings.push_back({source, Tr::tr("It answers again.")});
        else if (state.presence != was && state.presence != Presence::Live && !down)
            happenings.push_back({source, state.problem, true});
        if (state.status && station.lastGood && station.lastGood->status)
            addChanges(happenings, source, *station.lastGood->status, *state.status);
        if (state.status && state.isFull)
            traceRun(station, state.status->values, state.time);
        else if (!state.status && !station.run.empty()) // A gap.
            station.run.back().pv = NAN;
        station.state = state;
        station.trend.add(sampleOf(state));
        if (state.status) {
            station.lastGood = state;
            recentSamples.push_back(state.time);
        }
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

double LiveBus::samplesPerSecond() const
{
    return liveCount() > 0 ? double(recentSamples.size()) / toSeconds(kRateWindow) : 0;
}

} // namespace rampsoak::ui
