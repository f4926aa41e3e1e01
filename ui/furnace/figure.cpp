#include "furnace/figure.h"

#include "trend/plot_style.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

Figure::Figure(const QString &title, const char *name, const std::vector<QWidget *> &buttons) : m_plot(new QCustomPlot)
{
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_plot->setObjectName(name);
    m_plot->setAccessibleName(title);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setMinimumSize(200, 90);
    m_plot->legend->setBorderPen(Qt::NoPen);
    m_plot->legend->setRowSpacing(-2);
    m_plot->legend->setMargins({4, 0, 4, 0});
    m_plot->yAxis->ticker()->setTickCount(3);
    m_caption->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QHBoxLayout *top = row(buttons);
    top->insertWidget(0, (new Label(title))->scaled(1, true)->elided(), 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 8, 6);
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_caption->wrapped());
}

void Figure::draw(std::vector<Line> lines, const QString &xLabel, const QString &yLabel)
{
    m_lines = std::move(lines);
    m_plot->clearGraphs();
    for (const Line &line : m_lines) {
        QCPGraph *graph = addLine(m_plot->xAxis, m_plot->yAxis);
        graph->setData(line.x, line.y, true);
        graph->setName(line.name);
        if (line.name.isEmpty())
            graph->removeFromLegend();
    }
    m_plot->rescaleAxes();
    m_plot->xAxis->scaleRange(1.06);
    const QCPRange values = m_plot->yAxis->range();
    m_plot->yAxis->setRange(values.lower - (0.08 * values.size()),
                            values.upper + (0.3 * values.size())); // For the legend.
    m_plot->xAxis->setLabel(xLabel);
    m_plot->yAxis->setLabel(yLabel);
    restyle();
}

void Figure::nameTicks(const QStringList &names)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (qsizetype index = names.size() - 1; index >= 0; index -= 1 + (names.size() / 12))
        ticker->addTick(double(index), names[index]);
    m_plot->xAxis->setTicker(ticker);
}

void Figure::setCaption(const QString &text, bool needsCare)
{
    m_caption->setText(needsCare ? flagged(text) : text);
    m_caption->setInk(needsCare ? Ink::Caution : Ink::Faint);
}

void Figure::restyle()
{
    stylePlot(*m_plot);
    for (int index = 0; const Line &line : m_lines) {
        QCPGraph *graph = m_plot->graph(index++);
        graph->setPen(QPen(colour(line.ink), line.name.isEmpty() ? 1 : 2, line.style));
        graph->setScatterStyle(QCPScatterStyle(line.hasDots ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone, 7));
    }
    QColor behind = palette().color(QPalette::Base);
    behind.setAlpha(200);
    m_plot->legend->setBrush(behind);
    m_plot->legend->setTextColor(colour(Ink::Faint));
    m_plot->legend->setVisible(m_plot->legend->itemCount() > 1);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void Figure::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange && layout() != nullptr)
        restyle();
    QFrame::changeEvent(event);
}

} // namespace rampsoak::ui
