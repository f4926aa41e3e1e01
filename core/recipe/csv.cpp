#include "recipe/csv.h"

namespace rampsoak {

Result<std::vector<CsvRow>> splitCsv(const QString &text, QChar separator)
{
    std::vector<CsvRow> rows;
    int line = 1;
    CsvRow row{line, {}};
    QString cell;
    bool inQuotes = false;
    bool cellStarted = false;

    const auto endCell = [&] {
        row.cells << std::exchange(cell, {}).trimmed();
        cellStarted = false;
    };
    const auto endRow = [&] {
        endCell();
        while (!row.cells.isEmpty() && row.cells.last().isEmpty())
            row.cells.removeLast();
        if (!row.cells.isEmpty())
            rows.push_back(row);
        row = {line, {}};
    };

    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar letter = text[i];
        line += letter == '\n' ? 1 : 0;
        if (inQuotes) {
            if (letter != '"')
                cell += letter;
            else if (i + 1 < text.size() && text[i + 1] == '"')
                cell += text[++i];
            else
                inQuotes = false;
        } else if (letter == separator) {
            endCell();
        } else if (letter == '\n') {
            endRow();
        } else {
            inQuotes = letter == '"' && !cellStarted;
            cellStarted = cellStarted || !letter.isSpace();
            if (!inQuotes)
                cell += letter;
        }
    }
    if (inQuotes)
        return fail(ErrorKind::Input, fill(Tr::tr("Line %1 opens a quote that is never closed."), row.line));
    endRow();
    return rows;
}

} // namespace rampsoak
