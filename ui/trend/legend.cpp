#include "trend/legend.h"

#include "widgets/theme.h"

#include <QApplication>
#include <QPainter>

namespace rampsoak::ui {

namespace {

constexpr int kStroke = 26;
constexpr int kMostLegendRows = 8;

struct Cells {
    QSize size;
    int inRow = 1;
    int rows = 0;
};

Cells cellsFor(const QFontMetrics &metrics, int width, const std::vector<Pen> &pens)
{
    int widest = 0;
    for (const Pen &pen : pens)
        widest = std::max(widest, metrics.horizontalAdvance(pen.name()));
    const int wanted =
        kStroke + std::min(widest, 30 * metrics.horizontalAdvance('x')) + metrics.horizontalAdvance("  1888.8 °C    ");
    const int inRow = std::max(1, width / wanted);
    return {
        {std::min(wanted, width), metrics.height() + 3}, inRow, (static_cast<int>(pens.size()) + inRow - 1) / inRow};
}

} // namespace

Legend::Legend()
{
    setObjectName("legend");
    setAccessibleName(tr("Legend"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void Legend::setPens(const std::vector<Pen> &pens, const QStringList &values)
{
    m_pens = pens;
    m_values = values;
    fitHeight();
    update();
}

void Legend::fitHeight()
{
    const Cells cells = cellsFor(fontMetrics(), width() - 20, m_pens);
    setFixedHeight((std::min(cells.rows, kMostLegendRows) * cells.size.height()) + 10);
}

void Legend::resizeEvent(QResizeEvent * /*event*/)
{
    fitHeight();
}

int Legend::drawAll(QPainter &painter, QPoint corner, int width, const std::vector<Pen> &pens,
                    const QStringList &values)
{
    const QFontMetrics metrics = painter.fontMetrics();
    const Cells cells = cellsFor(metrics, width, pens);
    for (int index = 0; index < std::ssize(pens); ++index) {
        const QRect cell(
            corner + QPoint(index % cells.inRow * cells.size.width(), index / cells.inRow * cells.size.height()),
            cells.size);
        QPen stroke = strokeOf(pens, index);
        stroke.setWidth(2);
        painter.setPen(stroke);
        painter.drawLine(cell.left(), cell.center().y(), cell.left() + kStroke - 6, cell.center().y());
        const QString value = "  " + values.value(index);
        const QString name = metrics.elidedText(pens[index].name(), Qt::ElideMiddle,
                                                cell.width() - kStroke - metrics.horizontalAdvance(value) - 8);
        painter.setPen(QApplication::palette().color(QPalette::Text));
        painter.drawText(cell.adjusted(kStroke, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine, name + value);
    }
    return cells.rows * cells.size.height();
}

void Legend::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const Cells cells = cellsFor(fontMetrics(), width() - 20, m_pens);
    if (cells.rows <= kMostLegendRows) {
        drawAll(painter, {10, 6}, width() - 20, m_pens, m_values);
        return;
    }
    const int last = 6 + ((kMostLegendRows - 1) * cells.size.height());
    painter.setClipRect(0, 0, width(), last);
    drawAll(painter, {10, 6}, width() - 20, m_pens, m_values);
    painter.setClipping(false);
    painter.setPen(colour(Ink::Faint));
    painter.drawText(QRect(10, last, width(), cells.size.height()), Qt::AlignVCenter,
                     fill(tr("And %1 more pens. Cursors lists them all."),
                          std::ssize(m_pens) - (qsizetype(kMostLegendRows - 1) * cells.inRow)));
}

} // namespace rampsoak::ui
