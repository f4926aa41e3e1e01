// The look that all plots share.
#pragma once

#include "watch/sample.h"

#include <vector>

class QCPAxis;
class QCPGraph;
class QCustomPlot;

namespace rampsoak::ui {

/// Colours the background, axes and grid for the theme in force. Cheap enough to call before each redraw.
void stylePlot(QCustomPlot &plot);
/// As hatched bands, in place of all of the plot's items. Its time axes count seconds.
void showOutages(QCustomPlot &plot, const std::vector<history::Period> &outages);
/// A graph that draws every point that it is given, and whose thin line is as wide at 200 % as at 100 %. The plot owns
/// it.
QCPGraph *addLine(QCPAxis *time, QCPAxis *value);

} // namespace rampsoak::ui
