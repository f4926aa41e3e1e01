// The look that all plots share.
#pragma once

class QCustomPlot;

namespace rampsoak::ui {

/// Colours the background, axes and grid for the theme in force. Cheap enough to call before each redraw.
void stylePlot(QCustomPlot &plot);

} // namespace rampsoak::ui
