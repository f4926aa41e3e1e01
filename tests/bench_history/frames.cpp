// Pans and zooms the real Trends page, whose queries run on another thread.
#include "bench_history/measure.h"
#include "trend/history_plot.h"
#include "trend/trends_page.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QHeaderView>
#include <QThread>

namespace rampsoak::bench {

using namespace history;

namespace {

constexpr qint64 kBetweenGestures = 16; ///< In milliseconds, as a mouse reports.

/// Each pass of the event loop is a frame, as nothing else is drawn or answered during it.
class FrameClock
{
public:
    void runUntil(const std::function<bool()> &isDone)
    {
        while (!isDone()) {
            QElapsedTimer timer;
            timer.start();
            QCoreApplication::processEvents();
            if (const double taken = double(timer.nsecsElapsed()) / 1e6; taken > 1)
                frames.push_back(taken);
            else
                QThread::usleep(500);
        }
    }

    std::vector<double> frames;
};

} // namespace

void measureFrames(const QString &dataFolder, Period all)
{
    ui::Plant plant(Catalog::builtIn(), dataFolder);
    ui::TrendsPage page(plant, nullptr);
    page.resize(1680, 880);
    page.show();
    auto *plot = page.findChild<ui::HistoryPlot *>();
    auto *pens = page.findChild<QTreeWidget *>("pens");
    FrameClock clock;
    clock.runUntil([&] { return pens->topLevelItemCount() == kRecordedStations; });
    for (const int column : {1, 2, 2, 3, 3, 4, 4, 5, 5}) // Every PV, and nothing else.
        Q_EMIT pens->header()->sectionClicked(column);
    plot->setPeriod(all);
    Q_EMIT plot->periodChanged(true);
    const auto isLoaded = [&] { return plot->content().query.period == plot->period(); };
    clock.runUntil(isLoaded);
    clock.frames.clear();

    std::vector<double> waits;
    const QPointF middle = plot->rect().center();
    const auto post = [&](QEvent *event) {
        QCoreApplication::postEvent(plot, event);
        clock.runUntil([limit = QDeadlineTimer(kBetweenGestures)] { return limit.hasExpired(); });
    };
    for (const int notch : {120, -120}) { // In to a minute and out again, with a drag after each notch.
        while (notch > 0 ? plot->period().length() > kMinute : plot->period().length() < all.length()) {
            post(new QWheelEvent(middle, middle, {}, {0, notch}, {}, {}, Qt::NoScrollPhase, false));
            post(new QMouseEvent(QEvent::MouseButtonPress, middle, middle, Qt::LeftButton, Qt::LeftButton, {}));
            for (int step = 1; step <= 7; ++step) {
                const QPointF at = middle + QPointF(step * notch / 12.0, 0);
                post(new QMouseEvent(QEvent::MouseMove, at, at, Qt::NoButton, Qt::LeftButton, {}));
            }
            post(new QMouseEvent(QEvent::MouseButtonRelease, middle, middle, Qt::LeftButton, Qt::NoButton, {}));
            QElapsedTimer timer;
            timer.start();
            clock.runUntil(isLoaded);
            waits.push_back(double(timer.elapsed()));
        }
    }
    const QString what = fill("A frame of the Trends page with %1 pens, ", plot->content().query.pens.size());
    figure(what + "median, ms", percentile(clock.frames, 0.5));
    figure(what + "95th percentile, ms", percentile(clock.frames, 0.95));
    target(what + fill("the slowest of %1, ms", clock.frames.size()), percentile(clock.frames, 1), 33);
    figure("From the end of a gesture to its own level, the slowest, ms", percentile(waits, 1));
}

} // namespace rampsoak::bench
