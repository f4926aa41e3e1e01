// The parameter table: groups with their rows, and a column for each station that is shown.
#pragma once

#include "parameters/columns.h"
#include "station/sheet.h"

#include <QAbstractItemModel>

namespace rampsoak::ui {

/// One station's part of one row.
struct SheetCell {
    const SheetRow *row = nullptr;
    ColumnPtr column;
    const Parameter *parameter = nullptr; ///< Null where the station has no such register, or has not been read.

    [[nodiscard]] Draft &draft() const { return column->draft.value(); }
    [[nodiscard]] bool hasValue() const { return parameter != nullptr && draft().read().raw(*parameter); }
    [[nodiscard]] bool isStaged() const { return parameter != nullptr && draft().editOf(*parameter) != nullptr; }
    /// What is wrong with its edit, or with the last try to write it; empty if nothing.
    [[nodiscard]] QString trouble() const;
    /// The value as the station holds it, or why there is none.
    [[nodiscard]] QString heldText() const;
};

class ParameterModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum FixedColumn : std::uint8_t { Name, Meaning, FirstStation };

    explicit ParameterModel(Columns &columns, QObject *parent = nullptr);

    /// A row with an edit counts as a difference.
    void setFilter(const QString &search, bool onlyDifferences);

    [[nodiscard]] const std::vector<SheetGroup> &groups() const { return m_groups; }
    [[nodiscard]] const std::vector<ColumnPtr> &stations() const { return m_shown; }
    /// For the name and the meaning, the first station that has the parameter. It has no row for a group's heading.
    [[nodiscard]] SheetCell cellAt(const QModelIndex &index) const;
    [[nodiscard]] static SheetCell cellOf(const SheetRow &row, const ColumnPtr &column);
    /// Whether it is set otherwise than in the first station that has it.
    [[nodiscard]] bool differs(const SheetCell &cell) const;
    [[nodiscard]] QModelIndex indexOf(const QString &name, int column, bool isPanelOnly = false) const;
    /// After an edit has been staged or dropped from outside.
    void refresh();

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex &child) const override;
    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    /// What was typed is no value at all.
    void refused(const rampsoak::Error &error);
    void staged();

private:
    [[nodiscard]] std::vector<SheetGroup> filtered() const;
    [[nodiscard]] QString cellText(const SheetCell &cell) const;
    [[nodiscard]] QVariant cellData(const SheetCell &cell, int role) const;

    Columns &m_columns;
    QString m_search;
    bool m_onlyDifferences = false;
    std::vector<ColumnPtr> m_shown;
    std::vector<ModelPtr> m_models;
    bool m_hasSegments = false;
    std::vector<SheetGroup> m_sheet;
    std::vector<SheetGroup> m_groups; ///< What the filter leaves of it.
};

} // namespace rampsoak::ui
