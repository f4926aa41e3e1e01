// What the benchmark's clients share: the paced line, and the figures that come of polling it.
#pragma once

#include "base/line.h"
#include "support/programs.h"

namespace rampsoak::bench {

inline constexpr int kStations = 30;
inline constexpr LineSettings kLine{19200};

/// 30 P900X stations with a turnaround of 2 ms, in a process of their own.
std::unique_ptr<testing::Simulator> startLine(const QStringList &faults = {});
/// Ends the benchmark if our client has broken a rule or cut a silence short.
void checkClean(testing::Simulator &line);

struct Figures {
    double samplesPerSecond = 0;
    double wireShare = 0; ///< Of the time, for exchanges that were answered, with their silences and turnaround.
    Duration oldestStatus{};
};

/// The time on the wire of one answered read.
Duration wireTime(int registers);
/// Runs the event loop.
void waitFor(Duration duration);

/// The other clients poll as ours does: the same reads, with the whole status whenever it is 4.8 s old.
Figures pollWithLibmodbus(const QString &port, Duration duration);
Figures pollWithQtClient(const QString &port, Duration duration);

} // namespace rampsoak::bench
