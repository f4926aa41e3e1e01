// Each pen's value at the crosshair, and its figures between the cursors.
#pragma once

#include "trend/pen.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

class PenTable : public Table
{
    Q_OBJECT

public:
    PenTable();

    /// `rows` are those of readPens().
    void showPens(const std::vector<Pen> &pens, const std::vector<QStringList> &rows, const QDateTime &pointer);
};

} // namespace rampsoak::ui
