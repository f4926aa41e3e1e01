#include "trend/trend_view.h"

#include "trend/plot_style.h"
#include "widgets/theme.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

using namespace history;

TrendView::TrendView() : m_plot(new QCustomPlot), m_output(new QCPAxisRect(m_plot))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    m_plot->setObjectName("trend");
    m_plot->setAccessibleName(tr("Trend of PV, SV and MV"));
    m_plot->setMinimumHeight(120);
    m_plot->plotLayout()->addElement(1, 0, m_output);
    m_plot->plotLayout()->setRowStretchFactor(1, 0.36);
    m_plot->plotLayout()->setRowSpacing(0);
    auto *margins = new QCPMarginGroup(m_plot);
    for (QCPAxisRect *rect : m_plot->axisRects()) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        rect->setMinimumMargins({60, 8, 28, 4});
        rect->axis(QCPAxis::atBottom)->setTicker(QSharedPointer<QCPAxisTickerDateTime>::create());
        for (QCPAxis *axis : rect->axes())
            axis->grid()->setLayer("grid");
    }
    m_plot->xAxis->setTickLabels(false);
    QCPAxis *percent = m_output->axis(QCPAxis::atLeft);
    percent->setLabel(tr("MV, %"));
    percent->setRange(-6, 106);
    const auto halves = QSharedPointer<QCPAxisTickerFixed>::create();
    halves->setTickStep(50);
    percent->setTicker(halves);

    addLine(m_plot->xAxis, m_plot->yAxis)->setName("PV");
    addLine(m_plot->xAxis, m_plot->yAxis)->setName("SV");
    addLine(m_output->axis(QCPAxis::atBottom), percent)->setName("MV");
}

void TrendView::draw(const Series &series, Period period, const QString &temperatureUnit)
{
    const Plotted plotted = series.plot(period, m_plot->width());
    stylePlot(*m_plot);
    const std::array pens{QPen(colour(Ink::Pv)), QPen(colour(Ink::Sv), 1, Qt::DashLine), QPen(colour(Ink::Mv))};
    for (int index = 0; index < m_plot->graphCount(); ++index) {
        m_plot->graph(index)->setData(plotted.traces.at(index).seconds, plotted.traces.at(index).values, true);
        m_plot->graph(index)->setPen(pens.at(index));
    }
    for (QCPAxisRect *rect : m_plot->axisRects()) {
        QCPAxis *time = rect->axis(QCPAxis::atBottom);
        time->setRange(double(period.from) / kSecond, double(period.to) / kSecond);
        time->ticker().staticCast<QCPAxisTickerDateTime>()->setDateTimeFormat(
            period.length() > 10 * kMinute ? "HH:mm" : "HH:mm:ss");
    }
    const auto [lowest, highest] = axisAround(plotted.temperatures());
    m_plot->yAxis->setRange(lowest, highest);
    m_plot->yAxis->setLabel(fill(tr("PV and SV, %1"), temperatureUnit));
    showOutages(*m_plot, plotted.traces[Pv].outages);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace rampsoak::ui
