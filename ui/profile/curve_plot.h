// A plot of temperature over a program's time, which the editor, the preview and the run view share.
#pragma once

#include "recipe/recipe.h"
#include "widgets/theme.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

class CurvePlot : public QCustomPlot
{
    Q_OBJECT

public:
    struct Look {
        Ink ink = Ink::Sv;
        Qt::PenStyle line = Qt::SolidLine;
        double width = 1;
        QCPScatterStyle::ScatterShape marker = QCPScatterStyle::ssNone;
        double markerSize = 7;
    };

    CurvePlot();

    /// Later ones are drawn on top.
    QCPGraph *addCurve(const Look &look);
    /// A curve with a name and some points is in the legend.
    static void setCurve(QCPGraph *graph, const std::vector<Point> &points, const QString &name = {});
    /// Free cooling takes no time of the program's, but drawn so it would pass for a quench.
    static std::vector<Point> drawnCurve(const Recipe &recipe);
    static void setRecipe(QCPGraph *steps, QCPGraph *cooling, const Recipe &recipe, const QString &name = {});
    /// Where it covers no curve, in as few rows as its width allows.
    void putLegendBelow();
    /// The minutes of all points then count from that time, and the axis shows the time of day.
    void useClock(const QDateTime &origin);
    /// `room` is the share of the time to leave free on the right.
    void fit(const QString &unit, double room = 0.02);
    void redraw();

    [[nodiscard]] QPointF pixelOf(Point point) const;
    [[nodiscard]] Point pointAt(QPointF pixel) const;

private:
    void wrapLegend();
    void changeEvent(QEvent *event) override;

    std::vector<Look> m_looks;
    bool m_showsClock = false;
};

} // namespace rampsoak::ui
