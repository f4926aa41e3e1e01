#include "trend/pen_picture.h"

#include "plant/bus_host.h"

namespace rampsoak::ui {

namespace {

struct PenStroke {
    QPen pen;
    QCPGraphDataContainer points;
    QCPRange values;
};

void drawStroke(QPainter &painter, const PenStroke &stroke, const QCPRange &time, QSizeF size)
{
    painter.setPen(stroke.pen);
    QPolygonF piece;
    for (auto point = stroke.points.constBegin(); point != stroke.points.constEnd(); ++point) {
        if (std::isnan(point->value))
            painter.drawPolyline(std::exchange(piece, {}));
        else
            piece << QPointF(size.width() * (point->key - time.lower) / time.size(),
                             size.height() * (stroke.values.upper - point->value) / stroke.values.size());
    }
    painter.drawPolyline(piece);
}

} // namespace

PenPicture::PenPicture(QCustomPlot *plot) : QCPLayerable(plot, "main")
{
    setVisible(false);
}

void PenPicture::takeOver(bool isOn)
{
    ++m_serial;
    setVisible(isOn);
    if (!isOn)
        m_image = {};
    for (int index = 0; index < mParentPlot->graphCount(); ++index)
        mParentPlot->graph(index)->setVisible(!isOn);
}

void PenPicture::render(const View &view)
{
    std::vector<PenStroke> strokes;
    for (int index = 0; index < mParentPlot->graphCount(); ++index) {
        const QCPGraph *graph = mParentPlot->graph(index);
        strokes.push_back({graph->pen(), *graph->data(), graph->valueAxis()->range()});
    }
    m_isRendering = true;
    QThreadPool::globalInstance()->start([self = QPointer(this), view, strokes] {
        QImage image(view.area.size() * view.pixelRatio, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        if (QPainter painter; !image.isNull() && painter.begin(&image)) {
            for (const PenStroke &stroke : strokes)
                drawStroke(painter, stroke, view.time, image.size());
        }
        onMainThread([self, view, image] {
            if (!self)
                return;
            self->m_isRendering = false;
            self->m_drawn = view;
            self->m_image = image;
            self->mParentPlot->replot(QCustomPlot::rpQueuedReplot);
        });
    });
}

void PenPicture::draw(QCPPainter *painter)
{
    const QCPAxis &time = *mParentPlot->xAxis;
    const QCPAxis &temperature = *mParentPlot->yAxis;
    const View view{m_serial, clipRect(), mParentPlot->devicePixelRatioF(), time.range(), temperature.range()};
    if (view != m_drawn && !m_isRendering)
        render(view);
    const QRectF place(
        QPointF(time.coordToPixel(m_drawn.time.lower), temperature.coordToPixel(m_drawn.temperature.upper)),
        QPointF(time.coordToPixel(m_drawn.time.upper), temperature.coordToPixel(m_drawn.temperature.lower)));
    if (!m_image.isNull() && place.width() < 100.0 * view.area.width())
        painter->drawImage(place, m_image);
}

} // namespace rampsoak::ui
