#include "panel/seven_segment.h"

#include "panel/digits.h"

#include <QPainter>

namespace rampsoak::ui {

namespace {

// One digit's cell, and the corners of its figure 8.
constexpr QSizeF kCell(66, 100);
constexpr double kLeft = 6;
constexpr double kRight = 46;
constexpr double kTop = 6;
constexpr double kMiddle = 50;
constexpr double kBottom = 94;
constexpr double kHalfWidth = 5.5;
constexpr double kGap = 1.6;
constexpr double kSlant = -0.09;

QPolygonF segment(QLineF line)
{
    const QPointF along = (line.p2() - line.p1()) / line.length();
    const QPointF across = QPointF(along.y(), -along.x()) * kHalfWidth;
    const QPointF from = line.p1() + (along * kGap);
    const QPointF to = line.p2() - (along * kGap);
    const QPointF bevel = along * kHalfWidth;
    return QList<QPointF>{from, from + bevel + across, to - bevel + across,
                          to,   to - bevel - across,   from + bevel - across};
}

} // namespace

void drawDigits(QPainter &painter, const QRectF &area, const QString &text, const QColor &light, unsigned dark)
{
    static const std::array kSegments{
        segment({kLeft, kTop, kRight, kTop}),        segment({kRight, kTop, kRight, kMiddle}),
        segment({kRight, kMiddle, kRight, kBottom}), segment({kLeft, kBottom, kRight, kBottom}),
        segment({kLeft, kMiddle, kLeft, kBottom}),   segment({kLeft, kTop, kLeft, kMiddle}),
        segment({kLeft, kMiddle, kRight, kMiddle})};
    QColor unlit = light;
    unlit.setAlpha(20);
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.translate(area.topLeft());
    painter.scale(area.width() / kPanelDigits / kCell.width(), area.height() / kCell.height());
    painter.translate(-kSlant * kCell.height(), 0);
    painter.shear(kSlant, 0);
    unsigned digitBit = 1U << kPanelDigits;
    for (const Glyph glyph : glyphsOf(text)) {
        digitBit >>= 1;
        for (std::size_t index = 0; index < kSegments.size(); ++index) {
            painter.setBrush((glyph & (1U << index)) != 0 && (dark & digitBit) == 0 ? light : unlit);
            painter.drawPolygon(kSegments.at(index));
        }
        painter.setBrush((glyph & kDecimalPoint) != 0 ? light : unlit);
        painter.drawEllipse(QPointF(kRight + 13, kBottom), kHalfWidth, kHalfWidth);
        painter.translate(kCell.width(), 0);
    }
    painter.restore();
}

} // namespace rampsoak::ui
