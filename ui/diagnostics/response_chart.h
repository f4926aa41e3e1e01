// Each station's mean and slowest response time, as bars.
#pragma once

#include "bus/diagnostics.h"

#include <QChartView>

class QBarCategoryAxis;
class QBarSet;
class QValueAxis;

namespace rampsoak::ui {

class ResponseChart : public QChartView
{
    Q_OBJECT

public:
    ResponseChart();
    void setCounts(const BusCounts &counts);

private:
    QBarSet *m_mean;
    QBarSet *m_slowest;
    QBarCategoryAxis *m_stations;
    QValueAxis *m_time;
};

} // namespace rampsoak::ui
