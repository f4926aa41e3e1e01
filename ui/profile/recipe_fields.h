// What a recipe has besides its steps: name, unit, start temperature, soak tolerance, allowances and notes.
#pragma once

#include "base/task.h"
#include "profile/document.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace rampsoak::ui {

class RecipeFields : public QWidget
{
    Q_OBJECT

public:
    explicit RecipeFields(Document &document);

    /// The caller places it.
    [[nodiscard]] QPlainTextEdit *notes() const { return m_notes; }

private:
    Task<> changeAllowances();
    void refresh();
    /// Typing in one field is undone as one change.
    void edit(const QWidget *field, const QString &name, const std::function<void(Recipe &)> &change);

    Document &m_document;
    QLineEdit *m_name = new QLineEdit;
    QComboBox *m_unit = new QComboBox;
    QDoubleSpinBox *m_start = new QDoubleSpinBox;
    QDoubleSpinBox *m_tolerance = new QDoubleSpinBox;
    QPlainTextEdit *m_notes = new QPlainTextEdit;
    std::map<const QWidget *, int> m_gestures;
    bool m_refreshing = false;
};

} // namespace rampsoak::ui
