#include "trend/history_plot.h"

#include "trend/legend.h"
#include "trend/plot_style.h"
#include "trend/series.h"
#include "widgets/theme.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr Instant kShortestSpan = 10 * kSecond;
constexpr Instant kLongestSpan = 3660 * kDay;
/// More would make a frame too slow for a drag.
constexpr int kMostDirectPens = 8;
constexpr double kGrabPixels = 6;
constexpr double kLeastDegrees = 0.5;
constexpr double kMostDegrees = 20'000;

QString dateFormatFor(Instant span)
{
    if (span > 4 * kDay)
        return "yyyy-MM-dd";
    return span > 10 * kMinute ? "HH:mm\nyyyy-MM-dd" : "HH:mm:ss\nyyyy-MM-dd";
}

} // namespace

/// Draws on one layer. Items would cost an object for each band and mark.
class HistoryPlot::Painting final : public QCPLayerable
{
public:
    Painting(HistoryPlot *plot, const QString &layer, void (HistoryPlot::*paint)(QPainter &) const)
        : QCPLayerable(plot, layer), m_plot(plot), m_paint(paint)
    {}

private:
    void applyDefaultAntialiasingHint(QCPPainter *painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter *painter) override { (m_plot->*m_paint)(*painter); }

    HistoryPlot *m_plot;
    void (HistoryPlot::*m_paint)(QPainter &) const;
};

HistoryPlot::HistoryPlot()
{
    setObjectName("history");
    setAccessibleName(tr("Trend. The arrows pan, + and − zoom the time, Page Up and Page Down the temperature, and "
                         "Shift or Ctrl with an arrow moves a cursor."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(300, 170);
    setPlottingHint(QCP::phFastPolylines);
    setNotAntialiasedElements(QCP::aePlottables);
    axisRect()->setMinimumMargins({60, fontMetrics().height() + 6, 50, 4});
    const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setTickOrigin(QDate::currentDate().startOfDay());
    xAxis->setTicker(ticker);
    yAxis2->setRange(-3, 103);
    yAxis2->setLabel(tr("Output, %"));
    new Painting(this, "grid", &HistoryPlot::drawOutages);
    new Painting(this, "axes", &HistoryPlot::drawMarks);
    new Painting(this, "overlay", &HistoryPlot::drawPointers);
}

double HistoryPlot::pixelOf(Instant time) const
{
    return xAxis->coordToPixel(double(time + m_ahead) / kSecond);
}

Instant HistoryPlot::timeAt(double pixel) const
{
    return std::llround(xAxis->pixelToCoord(pixel) * kSecond) - m_ahead;
}

std::optional<Instant> HistoryPlot::pointer() const
{
    return m_mouse && m_period.contains(timeAt(m_mouse->x())) ? std::optional(timeAt(m_mouse->x())) : std::nullopt;
}

void HistoryPlot::setPeriod(Period period)
{
    m_period = period;
    xAxis->setRange(double(period.from + m_ahead) / kSecond, double(period.to + m_ahead) / kSecond);
    xAxis->ticker().staticCast<QCPAxisTickerDateTime>()->setDateTimeFormat(dateFormatFor(period.length()));
    replot(rpQueuedReplot);
}

void HistoryPlot::setContent(TrendData content)
{
    m_content = std::move(content);
    m_ahead = m_content.timeline.aheadAt(m_period.to);
    const std::vector<Pen> &pens = m_content.query.pens;
    while (graphCount() > std::ssize(pens))
        removeGraph(graphCount() - 1);
    QStringList units;
    for (std::size_t index = 0; index < pens.size(); ++index) {
        QCPGraph *line = std::cmp_less(index, graphCount()) ? graph(static_cast<int>(index)) : addLine(xAxis, yAxis);
        const Trace &trace = m_content.traces.at(index);
        QList<QCPGraphData> points(trace.seconds.size());
        for (qsizetype point = 0; point < points.size(); ++point)
            points[point] = {trace.seconds[point] + (double(m_ahead) / kSecond), trace.values[point]};
        line->data()->set(points, true);
        line->setValueAxis(pens[index].isOutput() ? yAxis2 : yAxis);
        line->setPen(strokeOf(pens, index));
        units << pens[index].unit();
    }
    m_penPicture->takeOver(graphCount() > kMostDirectPens);
    yAxis2->setVisible(units.removeAll("%") > 0);
    units.removeDuplicates();
    yAxis->setLabel(units.join(", "));
    fitTemperatures();
    stylePlot(*this);
    setPeriod(m_period);
}

void HistoryPlot::fitTemperatures()
{
    if (m_isYZoomed)
        return;
    QList<double> values;
    for (std::size_t index = 0; index < m_content.traces.size(); ++index) {
        const Trace &trace = m_content.traces[index];
        for (qsizetype point = 0; point < trace.values.size() && !m_content.query.pens[index].isOutput(); ++point) {
            if (m_content.query.period.contains(Instant(trace.seconds[point] * kSecond)))
                values << trace.values[point];
        }
    }
    const auto [lowest, highest] = axisAround(values);
    yAxis->setRange(lowest, highest);
}

QImage HistoryPlot::picture()
{
    constexpr QSize kSize(1400, 700);
    const std::vector<Pen> &pens = m_content.query.pens;
    QImage image(kSize.width(), kSize.height() + (2 * fontMetrics().height() * (static_cast<int>(pens.size()) + 1)),
                 QImage::Format_RGB32);
    image.fill(QApplication::palette().color(QPalette::Base));
    QPainter painter(&image);
    m_penPicture->takeOver(false);
    painter.drawPixmap(0, 0, toPixmap(kSize.width(), kSize.height()));
    m_penPicture->takeOver(graphCount() > kMostDirectPens);
    const int legendHeight = Legend::drawAll(painter, {60, kSize.height()}, kSize.width() - 80, pens);
    painter.end();
    replot(rpQueuedReplot); // It was laid out for the picture's size.
    return image.copy(0, 0, kSize.width(), kSize.height() + legendHeight + 10);
}

void HistoryPlot::showCursors(bool shown)
{
    m_cursors = shown ? Cursors({m_period.from + (m_period.length() / 3), m_period.to - (m_period.length() / 3)})
                      : std::nullopt;
    replot(rpQueuedReplot);
    Q_EMIT pointed();
}

void HistoryPlot::drawOutages(QPainter &painter) const
{
    const QRect area = axisRect()->rect();
    std::vector<bool> isOut(static_cast<std::size_t>(std::max(0, area.width())));
    const auto columnOf = [&](Instant time) {
        return static_cast<std::ptrdiff_t>(std::clamp<double>(pixelOf(time) - area.left(), 0, area.width()));
    };
    for (const Trace &trace : m_content.traces) {
        for (const Period &outage : trace.outages) {
            if (outage.to >= m_period.from && outage.from < m_period.to) // At least two pixels wide.
                std::fill(isOut.begin() + std::max<std::ptrdiff_t>(0, columnOf(outage.from) - 1),
                          isOut.begin() + std::min(std::ssize(isOut), columnOf(outage.to) + 1), true);
        }
    }
    QColor shade = colour(Ink::Trouble);
    for (auto from = std::ranges::find(isOut, true); from != isOut.end();) {
        const auto to = std::find(from, isOut.end(), false);
        const QRect band(area.left() + static_cast<int>(from - isOut.begin()), area.top(), static_cast<int>(to - from),
                         area.height());
        shade.setAlpha(band.width() > 6 ? 110 : 70);
        painter.fillRect(band, QBrush(shade, band.width() > 6 ? Qt::BDiagPattern : Qt::SolidPattern));
        from = std::find(to, isOut.end(), true);
    }
}

void HistoryPlot::drawMarks(QPainter &painter) const
{
    constexpr std::array kInks{Ink::Trouble, Ink::Caution, Ink::Pv, Ink::Faint, Ink::Faint};
    const QRect area = axisRect()->rect();
    painter.setFont(font());
    for (const Event &mark : m_content.marks) {
        const int x = qRound(std::max<double>(pixelOf(mark.time), area.left() - 1));
        const QColor ink = colour(kInks.at(static_cast<std::size_t>(mark.kind)));
        const int end = qRound(std::min<double>(pixelOf(mark.ended.value_or(m_content.timeline.now())), area.right()));
        if (mark.kind == EventKind::Alarm && end > x)
            painter.fillRect(QRect(x, area.top() - 3, end - x, 3), ink);
        if (x < area.left() || x > area.right())
            continue;
        painter.setPen(ink);
        painter.drawText(QRect(x - 10, 0, 20, area.top() - 3), Qt::AlignCenter,
                         QString("▲◆●|·").at(static_cast<int>(mark.kind)));
        painter.drawLine(x, area.top() - 3, x, area.top() + 4);
    }
}

void HistoryPlot::drawPointers(QPainter &painter) const
{
    const QRect area = axisRect()->rect();
    const auto drawLine = [&](Instant time, const QPen &pen, const QString &name) {
        if (!m_period.contains(time))
            return;
        const int x = qRound(pixelOf(time));
        painter.setPen(pen);
        painter.drawLine(x, area.top(), x, area.bottom());
        painter.drawText(x + 4, area.bottom() - 4, name);
    };
    painter.setFont(font());
    for (std::size_t index = 0; m_cursors && index < m_cursors->size(); ++index)
        drawLine(m_cursors->at(index), QPen(QApplication::palette().text(), 1), index == 0 ? "A" : "B");
    if (const std::optional<Instant> time = pointer()) {
        drawLine(*time, QPen(colour(Ink::Faint), 1, Qt::DotLine), {});
        const int y = std::clamp(m_mouse.value().toPoint().y(), area.top(), area.bottom());
        painter.drawLine(area.left(), y, area.right(), y);
    }
}

void HistoryPlot::zoom(double factor, Instant about)
{
    const Instant span =
        std::clamp<Instant>(std::llround(double(m_period.length()) * factor), kShortestSpan, kLongestSpan);
    const Instant from = about - std::llround(double(span) * double(about - m_period.from) / double(m_period.length()));
    setPeriod({from, from + span});
    Q_EMIT periodChanged(false);
}

void HistoryPlot::pan(Instant by)
{
    setPeriod({m_period.from + by, m_period.to + by});
    Q_EMIT periodChanged(true);
}

void HistoryPlot::setYRange(const QCPRange &range)
{
    if (range.size() < kLeastDegrees || range.size() > kMostDegrees)
        return;
    m_isYZoomed = true;
    yAxis->setRange(range);
    replot(rpQueuedReplot);
    Q_EMIT yZoomChanged();
}

void HistoryPlot::zoomY(double factor, double about)
{
    setYRange(((yAxis->range() - about) * factor) + about);
}

void HistoryPlot::fitY()
{
    m_isYZoomed = false;
    fitTemperatures();
    replot(rpQueuedReplot);
    Q_EMIT yZoomChanged();
}

void HistoryPlot::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    fitY();
}

void HistoryPlot::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_draggedAt = event->position();
    for (std::size_t index = 0; m_cursors && index < m_cursors->size(); ++index) {
        if (std::abs(pixelOf(m_cursors->at(index)) - m_draggedAt->x()) <= kGrabPixels)
            m_draggedCursor = index;
    }
}

void HistoryPlot::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (m_draggedCursor && m_cursors) {
        m_cursors->at(*m_draggedCursor) = std::clamp(timeAt(x), m_period.from, m_period.to - 1);
    } else if (m_draggedAt) {
        const QPointF from = std::exchange(*m_draggedAt, event->position());
        const bool isOnAxis = from.x() < axisRect()->left();
        if (m_isYZoomed || isOnAxis)
            setYRange(yAxis->range() + (yAxis->pixelToCoord(from.y()) - yAxis->pixelToCoord(event->position().y())));
        if (!isOnAxis)
            pan(timeAt(from.x()) - timeAt(x));
    }
    m_mouse = event->position();
    layer("overlay")->replot();
    Q_EMIT pointed();
}

void HistoryPlot::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_draggedAt.reset();
    m_draggedCursor.reset();
}

void HistoryPlot::wheelEvent(QWheelEvent *event)
{
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    if (event->modifiers().testFlag(Qt::ControlModifier) || event->position().x() < axisRect()->left())
        zoomY(factor, yAxis->pixelToCoord(event->position().y()));
    else
        zoom(factor, timeAt(event->position().x()));
}

void HistoryPlot::keyPressEvent(QKeyEvent *event)
{
    const int direction = int(event->key() == Qt::Key_Right) - int(event->key() == Qt::Key_Left);
    const bool isShift = event->modifiers().testFlag(Qt::ShiftModifier);
    if (direction != 0 && m_cursors && (isShift || event->modifiers().testFlag(Qt::ControlModifier))) {
        m_cursors->at(isShift ? 0 : 1) += direction * m_period.length() / 200;
        replot(rpQueuedReplot);
        Q_EMIT pointed();
    } else if (direction != 0) {
        pan(direction * m_period.length() / 10);
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus) {
        zoom(event->key() == Qt::Key_Minus ? 2 : 0.5, m_period.from + (m_period.length() / 2));
    } else if (event->key() == Qt::Key_PageUp || event->key() == Qt::Key_PageDown) {
        zoomY(event->key() == Qt::Key_PageUp ? 0.5 : 2, yAxis->range().center());
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        setYRange(yAxis->range() + (yAxis->range().size() * (event->key() == Qt::Key_Up ? 0.1 : -0.1)));
    } else if (event->key() == Qt::Key_Home) {
        fitY();
    } else {
        QCustomPlot::keyPressEvent(event);
    }
}

void HistoryPlot::leaveEvent(QEvent * /*event*/)
{
    m_mouse.reset();
    replot(rpQueuedReplot);
    Q_EMIT pointed();
}

} // namespace rampsoak::ui
