// Names each pen beside its line, with its value at the crosshair.
#pragma once

#include "trend/pen.h"

#include <QWidget>

namespace rampsoak::ui {

class Legend : public QWidget
{
    Q_OBJECT

public:
    Legend();

    void setPens(const std::vector<Pen> &pens, const QStringList &values);
    /// All pens, however many, for a picture of the plot. Yields the height that it took.
    static int drawAll(QPainter &painter, QPoint corner, int width, const std::vector<Pen> &pens,
                       const QStringList &values = {});

private:
    void fitHeight();
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

    std::vector<Pen> m_pens;
    QStringList m_values;
};

} // namespace rampsoak::ui
