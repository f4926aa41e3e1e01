#include "trend/pen_table.h"

#include <QHeaderView>
#include <QPainter>

namespace rampsoak::ui {

PenTable::PenTable()
    : Table({tr("Pen"), {}, "A", "B", "B − A", tr("Rate"), tr("Min"), tr("Max"), tr("Mean"), {}},
            tr("Tick a value on the left."))
{
    setObjectName("penValues");
    setAccessibleName(tr("The pens' values"));
    setSelectionMode(NoSelection);
    setIconSize({24, 12});
    alignRight({1, 2, 3, 4, 5, 6, 7, 8});
    setColumnWidth(0, letterWidth(*this) * 32);
    for (int column = 1; column + 1 < columnCount(); ++column)
        setColumnWidth(
            column, fontMetrics().horizontalAdvance(column == 1 || column == 5 ? "-18888.8 °C/h" : "-1888.8 °C") + 10);
}

void PenTable::showPens(const std::vector<Pen> &pens, const std::vector<QStringList> &rows, const QDateTime &pointer)
{
    setRows(rows);
    headerItem()->setText(1, fill(tr("At %1"), pointer.toString("HH:mm:ss")));
    for (int column = 2; column + 1 < columnCount(); ++column)
        setColumnHidden(column, rows.empty() || column >= rows.front().size());
    for (std::size_t index = 0; index < rows.size(); ++index) {
        QPixmap stroke(iconSize());
        stroke.fill(Qt::transparent);
        QPen pen = strokeOf(pens, index);
        pen.setWidth(2);
        QPainter painter(&stroke);
        painter.setPen(pen);
        painter.drawLine(0, stroke.height() / 2, stroke.width(), stroke.height() / 2);
        topLevelItem(static_cast<int>(index))->setIcon(0, stroke);
    }
}

} // namespace rampsoak::ui
