// Measures the history and its views. docs/performance.md has the method and the figures.
#include "base/text.h"
#include "bench_history/measure.h"

#include <QApplication>
#include <QFile>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <iostream>

namespace rampsoak::bench {

namespace {

int missed = 0;

double megabytesOf(const QString &field)
{
    QFile file("/proc/self/status");
    file.open(QIODevice::ReadOnly);
    return QRegularExpression(field + R"(:\s*(\d+))").match(QString(file.readAll())).captured(1).toDouble() * 1024 /
           1e6;
}

} // namespace

void figure(const QString &what, double figure)
{
    std::cout << fill("%1: %2", what, plainNumber(figure, 2)).toStdString() << '\n' << std::flush;
}

void target(const QString &what, double figure, double most)
{
    missed += figure <= most ? 0 : 1;
    bench::figure(fill("%1 (at most %2)%3", what, most, QString(figure <= most ? "" : " MISSED")), figure);
}

int missedTargets()
{
    return missed;
}

double percentile(std::vector<double> figures, double share)
{
    std::ranges::sort(figures);
    return figures.at(static_cast<std::size_t>(share * double(figures.size() - 1)));
}

double residentMegabytes()
{
    return megabytesOf("VmRSS");
}

double peakMegabytes()
{
    return megabytesOf("VmHWM");
}

history::Sample sampleOf(int station, history::Instant time)
{
    const auto noise = static_cast<quint32>((static_cast<quint64>(time + station) * 0x9e3779b97f4a7c15) >> 40);
    const double hour = std::fmod((double(time) / 3.6e6) + (0.37 * station), 12);
    const double sv = 25 + (std::clamp(std::min(hour / 4, (10 - hour) / 3), 0.0, 1.0) * (600 + (20 * station)));
    const auto tenths = [](double value) { return 10 * static_cast<std::int32_t>(10 * value); };
    return {time + (noise % 40),
            {tenths(sv + (double(noise % 21) / 10) - 1), tenths(sv),
             tenths((sv / 16) + (double((noise >> 8) % 101) / 10)), tenths(sv + (double((noise >> 4) % 21) / 10)),
             tenths(double((noise >> 12) % 51) / 10)},
            static_cast<std::int16_t>(hour < 10 ? 1 + int(hour / 3.5) : 0),
            history::Quality::Good,
            true};
}

} // namespace rampsoak::bench

/// Takes one of: 3, 30 (days to store), window, week, start, furnace, watch. Each needs a process of its own, for its
/// memory to be its own.
int main(int argc, char *argv[])
{
    using namespace rampsoak::bench;
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toLatin1());
    const QApplication application(argc, argv);
    const QString part = QApplication::arguments().value(1);
    if (part.toInt() > 0) {
        measureStore(part.toInt());
    } else if (part == "window") {
        measureWindow();
    } else if (part == "week") {
        measureWeek();
    } else if (part == "start") {
        measureStart();
    } else if (part == "furnace") {
        measureFurnace();
    } else if (part == "watch") {
        measureWatch();
    } else {
        std::cerr << "Usage: bench-history 3|30|window|week|start|furnace|watch\n";
        return 2;
    }
    return missedTargets() == 0 ? 0 : 1;
}
