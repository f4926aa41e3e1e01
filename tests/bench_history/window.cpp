#include "bench_history/measure.h"
#include "plant/links.h"
#include "shell/main_window.h"
#include "support/checks.h"
#include "support/programs.h"
#include "trend/trend_data.h"

#include <QAction>
#include <QEventLoop>
#include <QTimer>

#include <ctime>

namespace rampsoak::bench {

using namespace history;

namespace {

void waitFor(std::chrono::milliseconds duration)
{
    QEventLoop loop;
    QTimer::singleShot(duration, &loop, &QEventLoop::quit);
    loop.exec();
}

BusConfig busOf(const QString &port)
{
    BusConfig config{"bench", {parsePort(port).value(), {19200}}};
    for (int station = 1; station <= kRecordedStations; ++station)
        config.stations.push_back({station});
    return config;
}

StationState stateOf(int station, const Moment &moment)
{
    static const ModelPtr model = testing::p900x();
    const Sample sample = sampleOf(station, moment.utc.time_since_epoch().count());
    Values values(model);
    for (const auto &[role, raw] : {std::pair(Role::Pv, sample.values[Pv] / 10),
                                    {Role::Sv, sample.values[Sv] / 10},
                                    {Role::Mv, sample.values[Mv] / 10},
                                    {Role::Segment, sample.segment},
                                    {Role::Run, sample.segment > 0 ? 1 : 0}})
        values.set((*model)[role], static_cast<Raw>(raw));
    return {station, moment.utc, Presence::Live, model, Status{values}, true, {}, moment.uptime};
}

} // namespace

void measureWindow()
{
    const testing::Simulator line({"p900x:1-30", "--baud", "19200"});
    const QTemporaryDir folder;
    ui::Plant plant(Catalog::builtIn(), folder.path(), testing::built("rampsoak-cli"));
    ui::MainWindow window(plant);
    plant.open({{busOf(line.port())}}, {});
    window.resize(1920, 1000);
    window.show();
    waitFor(10s);
    for (const QString page : {"Overview", "Run", "Trends"}) {
        window.findChild<QAction *>("page" + page)->trigger();
        waitFor(1s);
        const std::clock_t before = std::clock();
        waitFor(15s);
        target(page + ", % of a core", 100.0 * double(std::clock() - before) / CLOCKS_PER_SEC / 15, 10);
    }
    const std::unique_ptr<Database> database = Database::open(historyPath(folder.path(), false)).value();
    Instant lag = 0;
    for (int look = 0; look < 300; ++look) {
        waitFor(20ms);
        lag = std::max(lag, Timeline().now() - database->setting("latest"));
    }
    target("What a kill would lose at the worst moment, s", double(lag) / kSecond, 2);
    figure("Live stations", plant.bus(0).liveCount());
    target("Memory at its peak, MB", peakMegabytes(), 200);
    std::ignore = plant.stopEngine();
    waitFor(1s);
}

/// Made-up polls go through the recorder, the window's live state and a trend, beside an open window.
void measureWeek()
{
    constexpr Duration kPollPeriod = 5s;
    const QTemporaryDir folder;
    ui::Plant plant(Catalog::builtIn(), folder.path());
    ui::MainWindow window(plant);
    window.show();
    ManualClock clock;
    const auto live = std::make_unique<ui::LiveBus>();
    live->config = busOf("demo");
    Bus bus(clock, live->config.settings, linksFor(clock, live->config.settings));
    bus.close();
    Recorder recorder(bus, {historyPath(folder.path(), false), kPollPeriod, 1, [](const Notice &) {}});
    for (int station = 1; station <= kRecordedStations; ++station) {
        recorder.describe({"", station}, {});
        live->stations[station];
    }
    Reader reader = Reader::open(historyPath(folder.path(), false)).value();
    std::vector<double> daily;
    for (int hour = 1; hour <= 7 * 24; ++hour) {
        for (Duration time{}; time < 1h; time += kPollPeriod) {
            clock.suspend(kPollPeriod);
            BusReport report;
            for (int station = 1; station <= kRecordedStations; ++station)
                recorder.observe(report.states.emplace_back(stateOf(station, clock.moment())), {});
            live->take(report);
        }
        recorder.flush();
        const Instant now = clock.utc().time_since_epoch().count();
        std::ignore = reader.read([&] {
            ui::TrendQuery query{{}, {now - kDay, now}, 1400};
            std::ranges::transform(reader.series(), std::back_inserter(query.pens),
                                   [](const SeriesInfo &one) { return ui::Pen{one, Pv}; });
            return ui::loadTrend(reader, query);
        });
        QCoreApplication::processEvents();
        if (hour % 24 == 0)
            figure(fill("Memory after day %1, MB", hour / 24), daily.emplace_back(residentMegabytes()));
    }
    target("Growth from day 2 to day 7, MB", daily.back() - daily.at(1), 2);
}

} // namespace rampsoak::bench
