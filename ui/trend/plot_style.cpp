#include "trend/plot_style.h"

#include "common/theme.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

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
