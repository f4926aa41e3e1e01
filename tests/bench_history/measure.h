// What the history's benchmarks share.
#pragma once

#include "watch/sample.h"

#include <QString>

#include <vector>

namespace rampsoak::bench {

inline constexpr int kRecordedStations = 30;

/// Prints a figure beside the most that it may be, and counts a miss.
void target(const QString &what, double figure, double most);
void figure(const QString &what, double figure);
int missedTargets();

double percentile(std::vector<double> figures, double share);
double residentMegabytes();
double peakMegabytes();

/// A noisy furnace that fires twice a day, a sample a second.
history::Sample sampleOf(int station, history::Instant time);

void measureStore(int days);
void measureFrames(const QString &dataFolder, history::Period all);
void measureWindow();
void measureWeek();
void measureStart();
void measureFurnace();
void measureWatch();

} // namespace rampsoak::bench
