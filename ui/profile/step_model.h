// The steps of the edited recipe as a table. Cells take what a person would type: "1.5 h", "2 °C/min", "80 %".
#pragma once

#include "profile/document.h"
#include "recipe/compile.h"

#include <QAbstractTableModel>

namespace rampsoak::ui {

class StepModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : std::uint8_t { Kind, Target, Time, Rate, Output, Elapsed, ColumnCount };

    StepModel(Document &document, QObject *parent);

    /// Marks the rows that they point at.
    void setFindings(const std::vector<Finding> &findings);

    [[nodiscard]] int rowCount(const QModelIndex &parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    /// What was typed is no value for its cell.
    void refused(const rampsoak::Error &error);

private:
    void follow();
    [[nodiscard]] QString editText(const QModelIndex &index) const;
    Result<> type(Recipe &recipe, const QModelIndex &index, const QString &text) const;

    Document &m_document;
    Recipe m_shown;
    std::map<int, Finding::Severity> m_marks;
};

} // namespace rampsoak::ui
