// Finds the table in a spreadsheet's text: its separator, its header, and what each column holds.
#pragma once

#include "recipe/csv.h"
#include "recipe/quantities.h"

#include <map>

namespace rampsoak {

enum class Field : std::uint8_t { Target, Time, Rate, Hold, OutputLimit, Unit };

struct TableColumn {
    qsizetype index = 0;
    QString heading;
    Units units;
};

struct TableLayout {
    QChar separator;
    std::vector<CsvRow> titles; ///< Above the header.
    CsvRow header;
    std::vector<CsvRow> rows;
    std::map<Field, TableColumn> columns;
    QStringList remarks;

    [[nodiscard]] bool has(Field field) const { return columns.contains(field); }
    /// Empty if there is no such column.
    [[nodiscard]] QString cell(const CsvRow &row, Field field) const;
    /// Whether its columns are our own: target, minutes and perhaps output_limit.
    [[nodiscard]] bool isOurs() const;
};

/// Nothing if no line is a header. An error if one is, and a column of it is unclear.
Result<std::optional<TableLayout>> findTable(const QString &text);

} // namespace rampsoak
