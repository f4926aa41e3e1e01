#include "bench_history/measure.h"
#include "history/blocks.h"
#include "report/export.h"
#include "trend/history_plot.h"

#include <random>

namespace rampsoak::bench {

using namespace history;

namespace {

constexpr QSize kPlotSize(1400, 700);

double millisecondsOf(const std::function<void()> &work)
{
    const TimePoint start = std::chrono::steady_clock::now();
    work();
    return toMilliseconds(std::chrono::steady_clock::now() - start);
}

void fillStore(const QString &path, Period all)
{
    const std::unique_ptr<Database> database = Database::open(path).value();
    for (Instant from = all.from; from < all.to; from += kDay / 4) {
        const Result<> written = database->write([&] {
            for (int station = 1; station <= kRecordedStations; ++station) {
                database->rows("INSERT OR IGNORE INTO series (id, line, station, unit, bus, name) VALUES (?, '', ?, "
                               "'C', 'bench', '')",
                               {station, station});
                std::vector<Sample> samples;
                for (Instant time = from; time < from + (kDay / 4); time += kSecond) {
                    samples.push_back(sampleOf(station, time));
                    if (samples.size() > 1 && samples.back().segment != samples[samples.size() - 2].segment)
                        addEvent(*database, {.time = time,
                                             .series = SeriesId(station),
                                             .kind = EventKind::Segment,
                                             .text = "A segment began."});
                }
                addToBlocks(*database, SeriesId(station), samples);
            }
            database->set("latest", from + (kDay / 4));
        });
        if (!written)
            qFatal("%s", qPrintable(written.error().text()));
    }
}

/// From the file to the pixels, all on one thread.
void measureViews(const QString &path, const std::vector<ui::Pen> &pens, Period all)
{
    ui::HistoryPlot plot;
    plot.resize(kPlotSize);
    plot.show();
    QCoreApplication::processEvents();
    std::mt19937 random(1);
    std::vector<double> openings;
    for (Instant span = all.length(); span > kMinute; span = span * 4 / 5) {
        const Instant from = all.from + Instant(random() % (all.length() - span + 1));
        openings.push_back(millisecondsOf([&] {
            Reader reader = Reader::open(path).value();
            const ui::TrendQuery query{pens, {from, from + span}, plot.columns()};
            plot.setPeriod(query.period);
            plot.setContent(reader.read([&] { return ui::loadTrend(reader, query); }).value());
            std::ignore = plot.picture(); // It draws every pen here and now.
        }));
    }
    target(fill("Opening a span with %1 pens, the slowest, ms", pens.size()), percentile(openings, 1), 300);
}

void measurePlainPlot(Period all)
{
    QCustomPlot plot;
    plot.resize(kPlotSize);
    plot.show();
    for (const Channel channel : {Pv, Sv, Mv}) {
        QList<QCPGraphData> points;
        for (Instant time = all.from; time < all.to; time += kSecond)
            points << QCPGraphData(double(time) / kSecond, sampleOf(1, time).value(channel).value_or(0));
        plot.addGraph()->data()->set(points, true);
    }
    plot.rescaleAxes();
    QCoreApplication::processEvents();
    std::vector<double> frames(20);
    std::ranges::generate(frames,
                          [&] { return millisecondsOf([&] { plot.replot(QCustomPlot::rpImmediateRefresh); }); });
    figure("QCustomPlot given 3 pens whole, all in view, median, ms", percentile(frames, 0.5));
}

void measureExport(Reader &reader, const std::vector<SeriesInfo> &series, const QString &path, Period period)
{
    const double before = residentMegabytes();
    double most = before;
    qint64 rows = 0;
    const Progress progress([&](const QString &, int, int) { most = std::max(most, residentMegabytes()); });
    const double time =
        millisecondsOf([&] { rows = exportCsv(reader, {path, series, period}, progress).value().rows; });
    figure(fill("Exporting %1 rows, s", rows), time / 1000);
    target("Memory that it took, MB", most - before, 20);
}

} // namespace

void measureStore(int days)
{
    const QTemporaryDir folder;
    const QString path = historyPath(folder.path(), false);
    const Instant end = floorTo(Timeline().now(), kSecond);
    const Period all{end - (days * kDay), end};
    fillStore(path, all);
    const qint64 samples = kRecordedStations * all.length() / kSecond;
    figure("Million samples", double(samples) / 1e6);
    target("Bytes a sample", double(QFileInfo(path).size() + QFileInfo(path + "-wal").size()) / double(samples), 24);

    Reader reader = Reader::open(path).value();
    const std::vector<SeriesInfo> series = reader.series();
    measureExport(reader, series, folder.filePath("x.csv"), {all.from, all.from + (all.length() / 30)});
    measureViews(path, {{series[0], Pv}, {series[0], Sv}, {series[0], Mv}}, all);
    std::vector<ui::Pen> many;
    std::ranges::transform(series, std::back_inserter(many), [](const SeriesInfo &one) { return ui::Pen{one, Pv}; });
    measureViews(path, many, all);
    measureFrames(folder.path(), all);
    measurePlainPlot(all);
}

} // namespace rampsoak::bench
