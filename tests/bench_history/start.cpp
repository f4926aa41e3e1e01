// Times the real window from its launch to its first painted frame.
#include "bench_history/measure.h"
#include "plant/workspace.h"
#include "support/programs.h"

#include <QElapsedTimer>
#include <QTemporaryDir>

namespace rampsoak::bench {

namespace {

double millisecondsToReady(const QStringList &arguments)
{
    QElapsedTimer timer;
    timer.start();
    QProcess window;
    window.setReadChannel(QProcess::StandardError);
    window.start(testing::built("rampsoak"), arguments);
    for (QByteArray told; !told.contains("rampsoak.start: ready"); told += window.readAll()) {
        if (!window.waitForReadyRead())
            qFatal("The window did not start: %s", told.constData());
    }
    const auto taken = double(timer.elapsed());
    window.terminate();
    window.waitForFinished();
    return taken;
}

void report(const QString &what, const std::function<double()> &start)
{
    std::vector<double> times(9);
    std::ranges::generate(times, start);
    figure(fill("Ready %1, ms, the median", what), percentile(times, 0.5));
    target(fill("Ready %1, ms, the slowest of 9", what), std::ranges::max(times), 1000);
}

/// An engine outlives its windows, and would keep the line from the next benchmark.
void stopEngineOf(const QTemporaryDir &folder)
{
    testing::runProgram(testing::built("rampsoak-cli"), {"engine", "stop", "--data-dir", folder.path(), "--yes"});
}

} // namespace

void measureStart()
{
    const testing::Simulator line({fill("p900x:1-%1", kRecordedStations)});
    const QTemporaryDir folder;
    BusConfig bus{"bench", {parsePort(line.port()).value()}};
    for (int station = 1; station <= kRecordedStations; ++station)
        bus.stations.push_back({station});
    if (!saveWorkspace(folder.filePath("w.json"), {{bus}}))
        qFatal("The workspace cannot be saved.");
    qputenv("QT_LOGGING_RULES", "rampsoak.start=true");
    for (const QString language : {"en", "zh_TW"}) {
        report("in " + language, [&] {
            return millisecondsToReady(
                {folder.filePath("w.json"), "--data-dir", folder.path(), "--language", language});
        });
    }
    stopEngineOf(folder);
    report("with the demo in a new data folder", [] {
        const QTemporaryDir fresh;
        const double taken = millisecondsToReady({"--port", "demo", "--data-dir", fresh.path()});
        stopEngineOf(fresh);
        return taken;
    });
    const QTemporaryDir fresh;
    QElapsedTimer timer;
    timer.start();
    testing::runProgram(testing::built("rampsoak-cli"), {"runs", "--port", "demo", "--data-dir", fresh.path()});
    figure("Making the demo's past, ms", double(timer.elapsed()));
}

} // namespace rampsoak::bench
