// Measures the bus on paced simulated lines. docs/performance.md has the method and the figures.
#include "bench/measure.h"
#include "plant/background_scan.h"
#include "plant/bus_host.h"
#include "station/settings.h"

#include <QTemporaryDir>
#include <ctime>
#include <random>
#include <ranges>
#include <span>

using namespace rampsoak;
using namespace rampsoak::bench;

namespace {

constexpr Duration kWarmUp = 14s;
constexpr Duration kMeasured = 19200ms; ///< Four periods of the status.
constexpr int kRounds = 5;

QStringList threeDead()
{
    return {"dead:station=4", "dead:station=15", "dead:station=26"};
}

BusSettings settingsFor(const testing::Simulator &line)
{
    return {parsePort(line.port()).value(), kLine};
}

/// One line, polled as the window polls it.
class Watched
{
public:
    explicit Watched(const QStringList &faults = {}) : m_line(startLine(faults))
    {
        BusConfig config{"bench", settingsFor(*m_line)};
        for (int station = 1; station <= kStations; ++station)
            config.stations.push_back({station});
        host = std::make_unique<BusHost>(config, Catalog::builtIn(), m_folder.path(), [this](const BusReport &report) {
            states.insert(states.end(), report.states.begin(), report.states.end());
            log.insert(log.end(), report.log.begin(), report.log.end());
        });
    }
    ~Watched()
    {
        host.reset();
        checkClean(*m_line);
    }
    Q_DISABLE_COPY_MOVE(Watched)

    void forget()
    {
        states.clear();
        log.clear();
    }

    [[nodiscard]] Figures figures() const
    {
        Figures figures;
        const double seconds = toSeconds(states.back().time - states.front().time);
        std::map<int, UtcTime> statusAt;
        for (const StationState &state : std::span(states).subspan(1)) {
            figures.samplesPerSecond += state.status ? 1 / seconds : 0;
            if (state.isFull) {
                const UtcTime last =
                    std::exchange(statusAt.try_emplace(state.station, state.time).first->second, state.time);
                figures.oldestStatus = std::max<Duration>(figures.oldestStatus, state.time - last);
            }
        }
        Duration used{};
        Duration beyondTurnaround{};
        int exchanges = 0;
        for (const LogEntry &entry : std::span(log).subspan(1)) {
            if (entry.kind != LogEntry::Answer)
                continue;
            used += wireTime(int(entry.bytes.size() - 5) / 2);
            beyondTurnaround += entry.response.value_or(kTurnaround) - kTurnaround;
            ++exchanges;
        }
        const Duration passed = log.back().time - log.front().time;
        figures.wireShare = toSeconds(used) / toSeconds(passed);
        figures.lostInTransit = beyondTurnaround / exchanges;
        figures.lostBetween = (passed - used - beyondTurnaround) / exchanges;
        return figures;
    }

    /// As a command beside it has.
    [[nodiscard]] std::unique_ptr<BusHost> client() const
    {
        return std::make_unique<BusHost>(host->config(), Catalog::builtIn(), m_folder.path());
    }

    std::unique_ptr<BusHost> host;
    std::vector<StationState> states;
    std::vector<LogEntry> log;

private:
    std::unique_ptr<testing::Simulator> m_line;
    QTemporaryDir m_folder;
};

Figures measureOne(const QStringList &faults)
{
    Watched bus(faults);
    waitFor(kWarmUp);
    bus.forget();
    waitFor(kMeasured);
    return bus.figures();
}

template <class T>
T medianOf(const std::vector<Figures> &runs, T Figures::*figure)
{
    std::vector<T> all;
    std::ranges::transform(runs, std::back_inserter(all), figure);
    std::ranges::sort(all);
    return all.at(all.size() / 2);
}

Figures mediansOf(const std::vector<Figures> &runs)
{
    return {medianOf(runs, &Figures::samplesPerSecond), medianOf(runs, &Figures::wireShare),
            medianOf(runs, &Figures::oldestStatus), medianOf(runs, &Figures::lostInTransit),
            medianOf(runs, &Figures::lostBetween)};
}

/// The clients take turns, so that a slow spell of the computer falls on all alike.
void measureRates(Report &report)
{
    const std::vector<std::pair<QString, std::function<Figures()>>> clients{
        {"Rampsoak", [] { return measureOne({}); }},
        {"Qt's client", [] { return pollWithQtClient(startLine()->port(), kMeasured); }},
        {"libmodbus", [] { return pollWithLibmodbus(startLine()->port(), kMeasured); }},
        {"Rampsoak, 3 dead", [] { return measureOne(threeDead()); }}};
    std::array<std::vector<Figures>, 4> runs;
    for (int round = 1; round <= kRounds; ++round) {
        for (std::size_t index = 0; index < clients.size(); ++index)
            Report::client(fill("Run %1, %2", round, clients[index].first),
                           runs.at(index).emplace_back(clients[index].second()));
    }
    for (std::size_t index = 0; index < clients.size(); ++index)
        Report::client("Median, " + clients[index].first, mediansOf(runs.at(index)));
    const Figures healthy = mediansOf(runs[0]);
    const Figures dead = mediansOf(runs[3]);
    report.target("Samples a second", healthy.samplesPerSecond,
                  ">=", std::max(23.5, mediansOf(runs[1]).samplesPerSecond));
    report.target("The wire in use, %", 100 * healthy.wireShare, ">=", 97);
    report.target("With 3 dead, % of healthy", 100 * dead.samplesPerSecond / healthy.samplesPerSecond, ">=", 95);
    report.target("Oldest status, s", toSeconds(std::max(healthy.oldestStatus, dead.oldestStatus)), "<=", 5);
}

void measureTenBuses(Report &report)
{
    const Figures healthy = measureOne({});
    std::array<Watched, 10> buses;
    waitFor(kWarmUp);
    std::ranges::for_each(buses, &Watched::forget);
    const std::clock_t before = std::clock();
    waitFor(kMeasured);
    report.target("Ten buses, % of a core",
                  100.0 * double(std::clock() - before) / CLOCKS_PER_SEC / toSeconds(kMeasured), "<=", 25);
    double slowest = INFINITY;
    for (const Watched &bus : buses)
        slowest = std::min(slowest, bus.figures().samplesPerSecond);
    report.target("Ten buses, the slowest as % of one alone", 100 * slowest / healthy.samplesPerSecond, ">=", 90);
}

void measureWrites(Report &report, bool isThroughSocket)
{
    Watched bus;
    waitFor(kWarmUp);
    const std::unique_ptr<BusHost> client = isThroughSocket ? bus.client() : nullptr;
    for (int station = 1; client && station <= kStations; ++station) // So that each has been identified.
        await(client->call(station, getValues, QStringList("PV"), Progress())).value();
    std::mt19937 random(1);
    std::vector<double> delays;
    for (int round = 0; round < 100; ++round) {
        bus.forget();
        const auto asked = std::chrono::system_clock::now();
        const std::vector<Assignment> sv{{"SV", QString::number(30 + round)}};
        await((client ? client : bus.host)->call(1 + (round % kStations), setValues, sv, Progress())).value();
        waitFor(200ms + (1ms * (random() % 100)));
        const auto sent = std::ranges::find_if(
            bus.log, [](const LogEntry &entry) { return entry.request && entry.request->isWrite(); });
        // The log is in whole milliseconds, and the frame follows its entry after the silence.
        delays.push_back(toMilliseconds(sent->time - asked + 1ms + kLine.silence()));
    }
    std::ranges::sort(delays);
    report.target(
        fill("A write%1 is on the wire after, ms (95th percentile)", isThroughSocket ? " through the socket" : ""),
        delays.at(94), "<=", 100);
}

void measureScan(Report &report)
{
    const auto line = startLine({"late:station=17,ms=300"});
    const TimePoint start = std::chrono::steady_clock::now();
    const ScanOptions options{parseStations("1-247").value(), {kLine}};
    const auto found =
        await(scanInBackground(settingsFor(*line), Catalog::builtIn(), options, [](const Found &) {}, {})).value();
    report.target("Scan of 247 addresses, s", toSeconds(std::chrono::steady_clock::now() - start), "<=", 20);
    report.target("Stations found, one of them needing 300 ms",
                  double(std::ranges::count_if(found, [](const Found &one) { return one.model != nullptr; })),
                  ">=", kStations);
}

/// Three live stations and a dead one, at 1 Hz for the first 30 s.
void measureGateway(Report &report)
{
    const testing::Simulator line(
        {"p900x:1-3", "--baud", QString::number(kLine.baud), "--tcp", "0", "--gateway", "timeout=500,retries=2"});
    const QTemporaryDir folder;
    std::map<int, int> samples{{1, 0}, {2, 0}, {3, 0}};
    const auto count = [&](const BusReport &news) {
        for (const StationState &state : news.states) {
            if (state.status)
                ++samples[state.station];
        }
    };
    const BusHost host({"bench", settingsFor(line), {{1}, {2}, {3}, {4}}}, Catalog::builtIn(), folder.path(), count,
                       {.interval = 1s});
    waitFor(30s);
    report.target("Behind a gateway with a dead station, the fewest samples in 30 s",
                  std::ranges::min(samples | std::views::values), ">=", 24);
}

void measureOthers()
{
    Report::client("libmodbus, 3 dead", pollWithLibmodbus(startLine(threeDead())->port(), kMeasured));
    Report::client("Qt's client, 3 dead", pollWithQtClient(startLine(threeDead())->port(), kMeasured));
}

} // namespace

/// The arguments choose among rates, ten, writes, windows, pages, scan, gateway, backup and others; with none, all run.
int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const auto wants = [&](const char *part) { return argc == 1 || QCoreApplication::arguments().contains(part); };
    Report report;
    if (wants("rates"))
        measureRates(report);
    if (wants("ten"))
        measureTenBuses(report);
    if (wants("gateway"))
        measureGateway(report);
    if (wants("writes")) {
        measureWrites(report, false);
        measureWrites(report, true);
    }
    if (wants("windows"))
        measureWindows(report);
    if (wants("pages"))
        measurePages(report);
    if (wants("scan"))
        measureScan(report);
    if (wants("backup"))
        measureBackups(report);
    if (wants("others"))
        measureOthers();
    return report.status();
}
