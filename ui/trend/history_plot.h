// The plot of the Trends page: pens over time, with outages, marks, a crosshair and two cursors.
#pragma once

#include "trend/pen_picture.h"
#include "trend/trend_data.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

class HistoryPlot : public QCustomPlot
{
    Q_OBJECT

public:
    using Cursors = std::optional<std::array<history::Instant, 2>>;

    HistoryPlot();

    [[nodiscard]] history::Period period() const { return m_period; }
    void setPeriod(history::Period period);
    [[nodiscard]] int columns() const { return std::max(100, axisRect()->width()); }
    [[nodiscard]] const TrendData &content() const { return m_content; }
    void setContent(TrendData content);

    /// The time under the crosshair.
    [[nodiscard]] std::optional<history::Instant> pointer() const;
    [[nodiscard]] Cursors cursors() const { return m_cursors; }
    void showCursors(bool shown);
    /// Whether the user has zoomed or moved the temperature axis, which then no longer follows the pens.
    [[nodiscard]] bool isYZoomed() const { return m_isYZoomed; }
    void fitY();
    /// With a legend.
    [[nodiscard]] QImage picture();
    /// By the clock as it stood at the plot's end.
    [[nodiscard]] QDateTime dateOf(history::Instant time) const
    {
        return QDateTime::fromMSecsSinceEpoch(time + m_ahead);
    }
    [[nodiscard]] double pixelOf(history::Instant time) const;
    [[nodiscard]] history::Instant timeAt(double pixel) const;

Q_SIGNALS:
    /// By the user.
    void periodChanged(bool isPan);
    void yZoomChanged();
    /// The crosshair or a cursor.
    void pointed();

private:
    class Painting;

    void drawOutages(QPainter &painter) const;
    void drawMarks(QPainter &painter) const;
    void drawPointers(QPainter &painter) const;
    void fitTemperatures();
    void zoom(double factor, history::Instant about);
    void pan(history::Instant by);
    void zoomY(double factor, double about);
    void setYRange(const QCPRange &range);
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void leaveEvent(QEvent *event) override;

    PenPicture *m_penPicture = new PenPicture(this);
    TrendData m_content;
    history::Period m_period;
    history::Instant m_ahead = 0;
    std::optional<QPointF> m_mouse;
    Cursors m_cursors;
    bool m_isYZoomed = false;
    std::optional<QPointF> m_draggedAt;
    std::optional<std::size_t> m_draggedCursor;
};

} // namespace rampsoak::ui
