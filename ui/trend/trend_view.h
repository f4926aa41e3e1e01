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

    void draw(const Series &series, history::Period period, const QString &temperatureUnit);

private:
    QCustomPlot *m_plot;
    QCPAxisRect *m_output;
};

} // namespace rampsoak::ui
