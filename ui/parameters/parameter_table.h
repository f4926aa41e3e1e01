// The view of the parameter table: editors that fit each value, and a place that outlasts changes of its rows.
#pragma once

#include "parameters/parameter_model.h"

#include <QTreeView>

namespace rampsoak::ui {

class ParameterTable : public QTreeView
{
    Q_OBJECT

public:
    explicit ParameterTable(ParameterModel &model);

    [[nodiscard]] SheetCell currentCell() const { return m_model.cellAt(currentIndex()); }

Q_SIGNALS:
    void cellChanged();
    /// The user tried to edit a cell that has no editor.
    void editDenied();

private:
    void rememberPlace();
    void restorePlace();
    void editCurrent();
    void freezeNames();
    void updateGeometries() override;
    void scrollTo(const QModelIndex &index, ScrollHint hint) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

    ParameterModel &m_model;
    QTreeView *m_names = new QTreeView(this); ///< Lies over the first column once that has scrolled away.
    QString m_name;
    bool m_isPanelOnly = false;
    std::weak_ptr<Column> m_column;
    int m_scrolled = 0;
    QStringList m_collapsed;
};

} // namespace rampsoak::ui
