#include "bench/measure.h"

#include <QEventLoop>
#include <QTimer>

namespace rampsoak::bench {

std::unique_ptr<testing::Simulator> startLine(const QStringList &faults)
{
    QStringList arguments{fill("p900x:1-%1", kStations), "--baud", QString::number(kLine.baud), "--turnaround", "2"};
    for (const QString &fault : faults)
        arguments << "--fault" << fault;
    return std::make_unique<testing::Simulator>(arguments);
}

void checkClean(testing::Simulator &line)
{
    const QString report = line.finish().err;
    if (!report.contains(": 0 broken rules; 0 requests"))
        qFatal("%s", qPrintable(report));
}

Duration wireTime(int registers)
{
    return kLine.timeFor(13 + (2 * qsizetype(registers))) + (2 * kLine.silence()) + kTurnaround;
}

void waitFor(Duration duration)
{
    QEventLoop loop;
    QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(duration), Qt::PreciseTimer, &loop,
                       &QEventLoop::quit);
    loop.exec();
}

} // namespace rampsoak::bench
