#include "station/scan.h"

#include <algorithm>
#include <numeric>

namespace rampsoak {

namespace {

/// An empty address may take this long with its frames, so that all 255 take under 20 s.
constexpr Duration kTimePerAddress = 60ms;
constexpr Duration kLeastPatience = 20ms;
/// Most plants number from 1, so these find the line settings long before a whole pass would.
constexpr std::size_t kLikeliestStations = 8;

/// One pass over the addresses. It waits little at each, and looks again at the recent ones whenever something comes
/// that may have been a slow station's reply.
class Pass
{
public:
    Pass(Bus &bus, Catalog catalog, FoundSink sink, Progress progress)
        : m_bus(bus), m_catalog(std::move(catalog)), m_sink(std::move(sink)), m_progress(std::move(progress))
    {}

    Task<Result<std::vector<Found>>> run(std::vector<int> stations, bool slow)
    {
        const LineSettings &line = m_bus.settings().line;
        const Duration frames = line.timeFor(15) + line.silence() + m_bus.settings().silence();
        std::optional<Duration> patience = std::max(kLeastPatience, kTimePerAddress - frames);
        if (slow)
            patience.reset();
        for (int done = 0; done < std::ssize(stations); ++done) {
            RS_CO_TRY(m_progress.step(stepText(stations.size()), done, static_cast<int>(stations.size())));
            const TimePoint asked = m_bus.clock().now();
            RS_CO_TRY(co_await ask(stations[done], patience));
            RS_CO_TRY(co_await suitGateway());
            RS_CO_TRY(co_await followUp(asked));
        }
        const TimePoint end = m_bus.clock().now();
        RS_CO_TRY(co_await m_bus.sleep(m_unsure.empty() ? Duration() : window()));
        RS_CO_TRY(co_await suitGateway());
        RS_CO_TRY(co_await followUp(end));
        std::ranges::sort(m_found, {}, &Found::station);
        co_return m_found;
    }

private:
    [[nodiscard]] Duration window() const { return m_bus.settings().timeout + (2 * kTimePerAddress); }
    [[nodiscard]] StationCounts countsOf(int station) const
    {
        const auto found = m_bus.counts().stations.find(station);
        return found == m_bus.counts().stations.end() ? StationCounts() : found->second;
    }

    [[nodiscard]] QString stepText(std::size_t addresses) const
    {
        if (m_bus.settings().port.kind != Port::ModbusTcp)
            return fill(Tr::tr("Scanning at %1"), m_bus.settings().line.text());
        const double patience = std::round(10 * toSeconds(m_bus.gatewayPatience().value_or(Duration()))) / 10;
        if (patience * double(addresses) < 60)
            return Tr::tr("Scanning");
        return fill(Tr::tr("Scanning. The gateway waits %1 s at each empty address, so this takes up to %2 min"),
                    patience, std::ceil(patience * double(addresses) / 60));
    }

    /// Once a gateway's patience is known, the addresses that were not waited for so long are asked again.
    Task<Result<>> suitGateway()
    {
        if (m_bus.settings().port.kind != Port::ModbusTcp)
            co_return {};
        // A gateway that gives up in silence shows its patience by holding up a station that is known to answer.
        if (!m_found.empty() && m_unsure.size() > 1 && !std::exchange(m_hasTriedGateway, true)) {
            const ReadOptions once{Priority::Bulk, 1};
            const Result<Device> known = co_await identify(m_bus, m_catalog, m_found.front().station, nullptr, once);
            RS_CO_TRY(co_await m_bus.sleep(known ? Duration() : GatewayPace::kFirstWatch));
        }
        while (m_bus.gatewayPatience() && !m_unsure.empty()) {
            RS_CO_TRY(m_progress.quiet().step({}, 0, 0));
            RS_CO_TRY(co_await ask(m_unsure.front().first, std::nullopt));
        }
        co_return {};
    }

    Task<Result<>> ask(int station, std::optional<Duration> patience)
    {
        const TimePoint asked = m_bus.clock().now();
        const StationCounts before = countsOf(station);
        std::erase_if(m_unsure, [&](const auto &entry) { return entry.first == station; });
        ReadOptions options{Priority::Bulk, 1, patience};
        Result<Device> device = co_await identify(m_bus, m_catalog, station, nullptr, options);
        const StationCounts after = countsOf(station);
        const bool garbled = !patience && after.garbled > before.garbled;
        const bool heard = after.answers + after.exceptions + after.late > 0;
        if (!device && (heard || garbled)) {
            options = {Priority::Bulk, 3};
            device = co_await identify(m_bus, m_catalog, station, nullptr, options);
        }
        if (device)
            report({station, device->model, m_bus.settings().line});
        else if (device.error().kind == ErrorKind::Link || device.error().kind == ErrorKind::Cancelled)
            co_return fail(device.error());
        else if (heard)
            report({station, nullptr, m_bus.settings().line, problemOf(station, device.error())});
        else if (patience && !m_bus.gatewayPatience())
            m_unsure.emplace_back(station, asked);
        co_return {};
    }

    [[nodiscard]] QString problemOf(int station, const Error &error) const
    {
        const StationCounts counts = countsOf(station);
        if (counts.slowest > m_bus.settings().timeout)
            return fill(Tr::tr("It answers after %1 ms. Raise the timeout above that."),
                        qRound(toMilliseconds(counts.slowest)));
        return Error{error.kind, error.what, error.advice}.text();
    }

    /// For whatever strays have come after `since`.
    Task<Result<>> followUp(TimePoint since)
    {
        while (m_bus.counts().strays != m_straysSeen) {
            m_straysSeen = m_bus.counts().strays;
            // A reply that names its sender needs only that one asked again. Garbage may be anybody's.
            const int unnamed = m_bus.counts().strays - lateReplies();
            const bool anybody = std::exchange(m_unnamedSeen, unnamed) != unnamed;
            const std::vector<std::pair<int, TimePoint>> unsure = m_unsure;
            for (const auto &[station, asked] : unsure) {
                if (countsOf(station).late == 0 && (!anybody || since - asked > window()))
                    continue;
                RS_CO_TRY(m_progress.quiet().step({}, 0, 0));
                RS_CO_TRY(co_await ask(station, std::nullopt));
            }
        }
        co_return {};
    }

    [[nodiscard]] int lateReplies() const
    {
        int total = 0;
        for (const auto &entry : m_bus.counts().stations)
            total += entry.second.late;
        return total;
    }

    void report(const Found &found)
    {
        m_found.push_back(found);
        if (m_sink)
            m_sink(found);
    }

    Bus &m_bus;
    Catalog m_catalog;
    FoundSink m_sink;
    Progress m_progress;
    std::vector<Found> m_found;
    std::vector<std::pair<int, TimePoint>> m_unsure; ///< Silent, but not waited for in full.
    bool m_hasTriedGateway = false;
    int m_straysSeen = m_bus.counts().strays;
    int m_unnamedSeen = m_straysSeen - lateReplies();
};

std::vector<int> orAll(std::vector<int> stations)
{
    if (stations.empty()) {
        stations.resize(kHighestStation);
        std::iota(stations.begin(), stations.end(), 1);
    }
    return stations;
}

Task<Result<std::vector<Found>>> scanAt(Clock &clock, BusSettings settings, LinkMaker links, Catalog catalog,
                                        ScanOptions options, FoundSink sink, Progress progress)
{
    Bus bus(clock, settings, links(settings), options.relays);
    Result<std::vector<Found>> found = co_await scanBus(bus, catalog, options, sink, progress);
    co_await nextTurn(clock);
    co_return found;
}

} // namespace

Task<> nextTurn(Clock &clock)
{
    const Pending<bool> turn;
    Timer timer(clock, [turn] { turn.finish(true); });
    timer.start({});
    co_await Pending<bool>(turn);
}

std::vector<LineSettings> settingsToTry(const Port &port, std::optional<int> baud, std::optional<LineFormat> format)
{
    std::vector<LineSettings> settings;
    for (const LineFormat candidate : format ? std::vector{*format} : allLineFormats()) {
        for (const int rate : baud ? std::vector{*baud} : allBaudRates())
            settings.push_back({rate, candidate});
    }
    // The two rates that both families have come first, in every format.
    std::ranges::stable_partition(settings,
                                  [](const LineSettings &line) { return line.baud == 9600 || line.baud == 19200; });
    if (port.kind == Port::ModbusTcp || port.kind == Port::RtuOverTcp)
        settings.resize(1);
    return settings;
}

Task<Result<std::vector<Found>>> scanBus(Bus &bus, Catalog catalog, ScanOptions options, FoundSink sink,
                                         Progress progress)
{
    Pass pass(bus, catalog, sink, progress);
    RS_CO_TRY(co_await bus.waitForLink());
    // Only the holder sees a late reply, and one would collide with its polls.
    const bool isRelayed = bus.connection().relay() != nullptr;
    co_return co_await pass.run(orAll(options.stations), options.slow || isRelayed);
}

Task<Result<std::vector<Found>>> scanPort(Clock &clock, BusSettings settings, LinkMaker links, Catalog catalog,
                                          ScanOptions options, FoundSink sink, Progress progress)
{
    options.stations = orAll(options.stations);
    if (PortClaim(settings).take()) // The line is then at its holder's settings.
        options.settings.resize(1);
    if (options.settings.size() > 1 && options.stations.size() > kLikeliestStations) {
        ScanOptions glance = options;
        glance.stations.resize(kLikeliestStations);
        for (const LineSettings &line : glance.settings) {
            settings.line = line;
            RS_CO_LET(found, co_await scanAt(clock, settings, links, catalog, glance, nullptr, progress));
            if (!found.empty()) {
                options.settings.assign(1, line);
                break;
            }
        }
    }
    for (const LineSettings &line : options.settings) {
        settings.line = line;
        RS_CO_LET(found, co_await scanAt(clock, settings, links, catalog, options, sink, progress));
        if (!found.empty())
            co_return found;
    }
    co_return std::vector<Found>();
}

} // namespace rampsoak
