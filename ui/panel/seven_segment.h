// Draws a row of seven-segment digits as vectors.
#pragma once

#include <QColor>
#include <QRectF>

class QPainter;

namespace rampsoak::ui {

/// `dark` has a bit for each digit to leave unlit, bit 0 for the last.
void drawDigits(QPainter &painter, const QRectF &area, const QString &text, const QColor &light, unsigned dark = 0);

} // namespace rampsoak::ui
