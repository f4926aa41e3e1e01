#include "trend/plot_style.h"

#include "widgets/theme.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

namespace {

/// Only a line of one device pixel is drawn quickly, so a wider one is made of several.
class Line final : public QCPGraph
{
public:
    Line(QCPAxis *time, QCPAxis *value) : QCPGraph(time, value) {}

private:
    void drawLinePlot(QCPPainter *painter, const QList<QPointF> &lines) const override
    {
        QCPGraph::drawLinePlot(painter, lines);
        const double ratio = painter->device()->devicePixelRatioF();
        for (int pixel = 1; pen().widthF() <= 1 && pixel < qRound(ratio); ++pixel) {
            for (const QPointF &shift : {QPointF(pixel / ratio, 0), QPointF(0, pixel / ratio)}) {
                painter->translate(shift);
                QCPGraph::drawLinePlot(painter, lines);
                painter->translate(-shift);
            }
        }
    }
};

} // namespace

QCPGraph *addLine(QCPAxis *time, QCPAxis *value)
{
    auto *line = new Line(time, value);
    line->setAdaptiveSampling(false); // It can hide a gap, or the spike beside one.
    return line;
}

void showOutages(QCustomPlot &plot, const std::vector<history::Period> &outages)
{
    plot.clearItems();
    QColor shade = colour(Ink::Trouble);
    shade.setAlpha(110);
    for (const history::Period &outage : outages) {
        for (QCPAxisRect *rect : plot.axisRects()) {
            auto *band = new QCPItemRect(&plot);
            band->setClipAxisRect(rect);
            band->setPen(Qt::NoPen);
            band->setBrush(QBrush(shade, Qt::BDiagPattern));
            for (QCPItemPosition *corner : band->positions()) {
                corner->setTypeY(QCPItemPosition::ptAxisRectRatio);
                corner->setAxisRect(rect);
            }
            band->topLeft->setCoords(double(outage.from) / history::kSecond, 0);
            band->bottomRight->setCoords(double(outage.to) / history::kSecond, 1);
        }
    }
}

void stylePlot(QCustomPlot &plot)
{
    plot.setBackground(QApplication::palette().base());
    for (QCPAxisRect *rect : plot.axisRects()) {
        for (QCPAxis *axis : rect->axes()) {
            axis->setBasePen(colour(Ink::Faint));
            axis->setTickPen(colour(Ink::Faint));
            axis->setSubTicks(false);
            axis->setTickLabelColor(colour(Ink::Faint));
            axis->setLabelColor(colour(Ink::Faint));
            axis->grid()->setPen(colour(Ink::Grid));
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
    }
}

} // namespace rampsoak::ui
