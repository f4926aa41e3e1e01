// The live trend of one station: PV and SV above, MV below, and outages as bands.
#pragma once

#include "trend/series.h"

#include <QWidget>

class QCPAxisRect;
class QCustomPlot;

namespace rampsoak::ui {

class TrendView : public QWidget
{
    Q_OBJECT

public:
    TrendView();

    /// Draws the `seconds` up to `now`.
    void draw(const Series &series, double now, double seconds, const QString &temperatureUnit);

private:
    void drawOutages(const std::vector<Outage> &outages);

    QCustomPlot *m_plot;
    QCPAxisRect *m_output;
};

} // namespace rampsoak::ui
