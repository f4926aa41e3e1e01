#include "recipe/recipe_csv.h"

#include "base/number.h"
#include "base/text_file.h"
#include "recipe/csv.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace rampsoak {

namespace {

constexpr std::array kColumnNames{"target", "minutes", "output_limit"};
enum Column : std::uint8_t { Target, Minutes, OutputLimit };

struct Table {
    CsvRow header;
    std::vector<CsvRow> rows;
    QChar separator;
    std::array<qsizetype, 3> columns{-1, -1, -1};

    [[nodiscard]] QString cell(const CsvRow &row, Column column) const { return row.cells.value(columns.at(column)); }
};

QString columnKey(const QString &heading)
{
    static const QRegularExpression gaps(R"([\s_-]+)");
    return heading.normalized(QString::NormalizationForm_KC).toLower().replace(gaps, "_");
}

bool isHeader(const CsvRow &row)
{
    const auto has = [&](Column column) {
        return std::ranges::any_of(row.cells,
                                   [&](const QString &cell) { return columnKey(cell) == kColumnNames.at(column); });
    };
    return has(Target) && has(Minutes);
}

/// The separator is the one under which the file has a header.
Result<Table> findTable(const QString &text)
{
    std::optional<Error> broken;
    for (const QChar separator : {u',', u';', u'\t', u'|'}) {
        const Result<std::vector<CsvRow>> rows = splitCsv(text, separator);
        if (!rows) {
            broken = rows.error();
            continue;
        }
        const auto header = std::ranges::find_if(*rows, isHeader);
        if (header != rows->end())
            return Table{*header, {header + 1, rows->end()}, separator};
    }
    if (broken)
        return fail(*broken);
    const QString advice = Tr::tr("A recipe starts with the line target,minutes,output_limit.");
    if (text.trimmed().isEmpty())
        return fail(ErrorKind::Input, Tr::tr("The file is empty."), advice);
    return fail(ErrorKind::Input,
                fill(Tr::tr("No line names the columns target and minutes; the file starts with %1."),
                     quoted(text.trimmed().section('\n', 0, 0))),
                advice);
}

Result<> findColumns(Table &table, QStringList &notes)
{
    QStringList unknown;
    for (qsizetype i = 0; i < table.header.cells.size(); ++i) {
        const QString &heading = table.header.cells[i];
        const auto *const name = std::ranges::find(kColumnNames, columnKey(heading));
        if (name == kColumnNames.end())
            unknown << heading;
        else if (std::exchange(table.columns.at(name - kColumnNames.begin()), i) >= 0)
            return fail(ErrorKind::Input, fill(Tr::tr("Line %1 has two columns named %2."), table.header.line, *name));
    }
    unknown.removeAll(QString());
    for (const QString &heading : unknown) {
        // Leaving out a misspelt output limit would heat at full power.
        static const QRegularExpression likeLimit("out|limit|power|^ou$|^mv$|%");
        const QString key = columnKey(heading);
        if (table.columns[OutputLimit] < 0 &&
            (key.contains(likeLimit) || editDistance(key, kColumnNames[OutputLimit]) <= 3))
            return fail(ErrorKind::Input,
                        fill(Tr::tr("Line %1 has the unknown column %2."), table.header.line, quoted(heading)),
                        Tr::tr("If it is the output limit, name it output_limit; otherwise remove it."));
        notes << fill(Tr::tr("The column %1 is ignored."), quoted(heading));
    }
    return {};
}

/// The mark that the file's unambiguous numbers agree on.
std::optional<QChar> decimalMarkOf(const Table &table)
{
    QString marks;
    for (const CsvRow &row : table.rows) {
        for (const Column column : {Target, Minutes, OutputLimit}) {
            const std::optional<QChar> mark = provenDecimalMark(table.cell(row, column));
            if (mark && !marks.contains(*mark))
                marks += *mark;
        }
    }
    if (marks.size() == 1)
        return marks[0];
    return marks.isEmpty() && table.separator == ',' ? std::optional(QChar('.')) : std::nullopt;
}

Result<Step> readStep(const Table &table, const CsvRow &row, std::optional<QChar> mark)
{
    if (row.cells.size() > table.header.cells.size())
        return fail(ErrorKind::Input,
                    fill(Tr::tr("Line %1 has %2 cells, and the header has %3."), row.line, row.cells.size(),
                         table.header.cells.size()),
                    table.separator == ',' ? Tr::tr("A number with a decimal comma needs quotes around it.") : "");
    const auto number = [&](Column column) -> Result<double> {
        QString text = table.cell(row, column);
        if (column == OutputLimit && text.endsWith('%'))
            text.chop(1);
        const QString place = fill(Tr::tr("Line %1, %2"), row.line, kColumnNames.at(column));
        if (text.isEmpty())
            return within(place, Result<double>(fail(ErrorKind::Input, Tr::tr("The cell is empty."))));
        return within(place, parseNumber(text, mark));
    };
    RS_LET(target, number(Target));
    RS_LET(minutes, number(Minutes));
    RS_LET(limit, table.cell(row, OutputLimit).isEmpty() ? Result<double>(Step().outputLimit) : number(OutputLimit));
    if (minutes < 0)
        return fail(ErrorKind::Input, fill(Tr::tr("Line %1, minutes: %2 is negative."), row.line, minutes));
    if (limit < 0 || limit > 100)
        return fail(ErrorKind::Input, fill(Tr::tr("Line %1, output_limit: %2 is out of range."), row.line, limit),
                    Tr::tr("Allowed: 0 to 100."));
    return Step{target, minutes, limit, row.line};
}

} // namespace

Result<Recipe> parseRecipeCsv(const QString &text)
{
    Recipe recipe;
    RS_LET(table, findTable(text));
    RS_TRY(findColumns(table, recipe.notes));
    std::erase_if(table.rows, [&](const CsvRow &row) {
        const bool comment = row.cells.first().startsWith('#') && table.header.cells.first() != "#";
        if (comment)
            recipe.notes << fill(Tr::tr("Line %1 starts with # and is ignored."), row.line);
        return comment;
    });
    if (table.rows.empty())
        return fail(ErrorKind::Input, fill(Tr::tr("There is no step below the header on line %1."), table.header.line));
    if (table.rows.size() > kMostRecipeSteps)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("The recipe has %1 steps, and the limit is %2."), table.rows.size(), kMostRecipeSteps));

    const std::optional<QChar> mark = decimalMarkOf(table);
    for (const CsvRow &row : table.rows) {
        RS_LET(step, readStep(table, row, mark));
        recipe.steps.push_back(step);
    }
    return recipe;
}

Result<Recipe> readRecipeFile(const QString &path)
{
    RS_LET(text, readTextFile(path, kLargestRecipeFile, LegacyText::AsLatin1));
    return within(path, parseRecipeCsv(text));
}

QByteArray formatRecipeCsv(const Recipe &recipe)
{
    QString text = "target,minutes,output_limit\n";
    for (const Step &step : recipe.steps)
        text += fill("%1,%2,%3\n", step.target, plainNumber(step.minutes, 6), step.outputLimit);
    return text.toUtf8();
}

Result<> saveRecipeFile(const QString &path, const Recipe &recipe)
{
    if (QStringList{"json", "xlsx", "xls", "pdf", "tsv"}.contains(QFileInfo(path).suffix().toLower()))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be saved: recipes are saved as CSV."), path),
                    Tr::tr("Give it a name that ends in .csv."));
    return saveFile(path, formatRecipeCsv(recipe));
}

} // namespace rampsoak
