#include "parameters/table_export.h"

#include "base/date.h"
#include "base/spreadsheet.h"

#include <span>

namespace rampsoak::ui {

namespace {

constexpr std::size_t kStationsAcross = 4;

QString headingOf(const Column &column)
{
    if (column.inBackup)
        return fill(Tr::tr("%1 (backup)"), column.title);
    return column.problem.isEmpty() ? column.title : fill(Tr::tr("%1 (not up to date)"), column.title);
}

/// The value, and its unit or its choice.
std::pair<Cell, Cell> csvCells(const SheetCell &cell)
{
    const std::optional<double> value = cell.hasValue() ? cell.draft().read().value(*cell.parameter) : std::nullopt;
    if (!value)
        return {QString(), cell.heldText().remove("—")};
    const Choice *choice = cell.parameter->choice(int(*value));
    return {*value, choice != nullptr ? choice->label : cell.draft().read().unit(*cell.parameter, cell.draft().unit())};
}

QString htmlTable(const ParameterModel &model, std::span<const ColumnPtr> stations, bool onNewPage)
{
    QString html = tableStart(onNewPage) + "<thead><tr>";
    html += tagged("th align=left", Tr::tr("Name")) + tagged("th align=left", Tr::tr("Meaning"));
    for (const ColumnPtr &column : stations)
        html += tagged("th align=left", headingOf(*column));
    html += "</tr></thead>";
    for (const SheetGroup &group : model.groups()) {
        html += "<tr>" + tagged(fill("th align=left bgcolor=#e4e4e4 colspan=%1", stations.size() + 2), group.title) +
                "</tr>";
        for (const SheetRow &row : group.rows) {
            html += "<tr>" + tagged("td", row.name()) + tagged("td", row.title());
            for (const ColumnPtr &column : stations) {
                const SheetCell cell = ParameterModel::cellOf(row, column);
                html += tagged("td", (model.differs(cell) && !cell.isStaged() ? "≠ " : "") + cell.heldText());
            }
            html += "</tr>";
        }
    }
    return html + "</table>";
}

} // namespace

QByteArray tableAsCsv(const ParameterModel &model)
{
    const SpreadsheetWriter writer;
    std::vector<Cell> cells{Tr::tr("Group"), Tr::tr("Name"), Tr::tr("Meaning")};
    for (const ColumnPtr &column : model.stations())
        cells.insert(cells.end(), {headingOf(*column), Tr::tr("Unit or choice")});
    QByteArray bytes = SpreadsheetWriter::start() + writer.line(cells);
    for (const SheetGroup &group : model.groups()) {
        for (const SheetRow &row : group.rows) {
            cells = {group.title, row.name(), row.title()};
            for (const ColumnPtr &column : model.stations()) {
                const auto [value, unit] = csvCells(ParameterModel::cellOf(row, column));
                cells.insert(cells.end(), {value, unit});
            }
            bytes += writer.line(cells);
        }
    }
    return bytes;
}

Drawing tableOnPaper(const ParameterModel &model)
{
    const std::span stations(model.stations());
    QString html = tagged("h2", fill(Tr::tr("Parameters, %1"), minuteText(QDateTime::currentDateTime())));
    for (std::size_t first = 0; first < stations.size(); first += kStationsAcross)
        html +=
            htmlTable(model, stations.subspan(first, std::min(kStationsAcross, stations.size() - first)), first > 0);
    return documentOf(html);
}

} // namespace rampsoak::ui
