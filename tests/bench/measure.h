// What the benchmark's clients share: the paced line, and the figures that come of polling it.
#pragma once

#include "base/line.h"
#include "base/task.h"
#include "support/programs.h"

#include <iostream>

namespace rampsoak::bench {

inline constexpr int kStations = 30;
inline constexpr LineSettings kLine{19200};
inline constexpr Duration kTurnaround = 2ms;

/// 30 P900X stations with a turnaround of 2 ms, in a process of their own.
std::unique_ptr<testing::Simulator> startLine(const QStringList &faults = {});
/// Ends the benchmark if our client has broken a rule or cut a silence short.
void checkClean(testing::Simulator &line);

struct Figures {
    double samplesPerSecond = 0;
    double wireShare = 0; ///< Of the time, for exchanges that were answered, with their silences and turnaround.
    Duration oldestStatus{};
    /// For each exchange of ours: the time that the frames took beyond the wire's, through the pseudo-terminal and two
    /// wake-ups, and the time between two exchanges beyond the silence.
    Duration lostInTransit{};
    Duration lostBetween{};
};

/// The time on the wire of one answered read.
Duration wireTime(int registers);
/// Runs the event loop.
void waitFor(Duration duration);

/// The other clients poll as ours does: the same reads, with the whole status whenever it is 4.8 s old.
Figures pollWithLibmodbus(const QString &port, Duration duration);
Figures pollWithQtClient(const QString &port, Duration duration);

template <class T>
T await(Pending<T> pending)
{
    while (!pending.await_ready())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return pending.await_resume();
}

class Report
{
public:
    void target(const QString &what, double figure, const QString &relation, double goal)
    {
        const bool met = relation == ">=" ? figure >= goal : figure <= goal;
        m_missed += met ? 0 : 1;
        say(fill("%1: %2 (target %3 %4)%5", what, plainNumber(figure, 2), relation, goal, met ? "" : " MISSED"));
    }
    static void client(const QString &name, const Figures &figures)
    {
        const QString lost = fill("; each exchange loses %1 ms in transit and %2 ms before the next",
                                  plainNumber(toMilliseconds(figures.lostInTransit), 2),
                                  plainNumber(toMilliseconds(figures.lostBetween), 2));
        say(fill("%1: %2 samples/s, %3 % of the wire%4", name, plainNumber(figures.samplesPerSecond, 2),
                 plainNumber(100 * figures.wireShare, 1), figures.lostInTransit > 0s ? lost : QString()));
    }
    static void say(const QString &text) { std::cout << text.toStdString() << '\n' << std::flush; }
    [[nodiscard]] int status() const { return m_missed == 0 ? 0 : 1; }

private:
    int m_missed = 0;
};

void measureBackups(Report &report);
void measurePages(Report &report);
void measureWindows(Report &report);

} // namespace rampsoak::bench
