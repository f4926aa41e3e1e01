#include "recipe/table_layout.h"

#include <QRegularExpression>

#include <algorithm>

namespace rampsoak {

namespace {

constexpr qsizetype kMostColumns = 100;
constexpr std::size_t kMostTitleRows = 100;

struct Vocabulary {
    Field field;
    const char *name; ///< To call it by.
    QRegularExpression words;
    QRegularExpression hints; ///< An unknown heading with this in it may be the field under another name.
};

const std::vector<Vocabulary> &vocabularies()
{
    const auto entry = [](Field field, const char *name, const QString &words, const char *hints) {
        return Vocabulary{field, name, QRegularExpression("^(?:" + words + ")$"), QRegularExpression(hints)};
    };
    static const std::vector all{
        entry(Field::Target, "target",
              "(?:target|to|end|final|set|goal)?temp(?:erature)?|target|setpoint|sv|sp|to|(?:目[標标]|[設设]定|[終终]["
              "點点])?[溫温]度|目[標标]值?|[設设]定值",
              "^$"),
        entry(Field::Time, "minutes",
              "(?:ramp|step|segment)?(?:time|duration)|tm|(?:升[溫温]|升降[溫温]|段|[運运]行)?[時时](?:[間间]|[長长])",
              "^$"),
        entry(Field::Rate, "rate",
              "(?:ramp|heating|firing)?(?:rate|speed)|ramp|ra|dph|(?:升[溫温]|升降[溫温])?(?:速率|速度|斜率)",
              "rate|ramp|速|率"),
        entry(Field::Hold, "hold",
              "(?:hold(?:ing)?|hld|soak|dwell)(?:time|duration)?|(?:[保恆恒持][溫温]|保持)(?:[時时][間间])?",
              "hold|soak|dwell|[保恆恒持]"),
        entry(Field::OutputLimit, "output_limit",
              "(?:max(?:imum)?)?(?:output|power)(?:limit)?|limit|ou|mv|(?:最大)?(?:[輸输]出|功率)(?:上限|高限|限制|"
              "限幅)?",
              "out|limit|power|[輸输]出|功率"),
        entry(Field::Unit, "unit", "(?:temp(?:erature)?)?units?|[單单]位", "^$")};
    return all;
}

QString keyOf(const Units &units)
{
    static const QRegularExpression filler(R"(\bin\b|[\s\p{P}\p{S}])");
    return QString(units.rest).replace('_', ' ').remove(filler);
}

std::optional<Field> fieldOf(const Units &units)
{
    const QString key = keyOf(units);
    if ((key.isEmpty() || key == "ramp") && (units.per || units.time))
        return units.per ? Field::Rate : Field::Time;
    if (key.isEmpty())
        return units.temperature ? std::optional(Field::Target) : std::nullopt;
    const auto found =
        std::ranges::find_if(vocabularies(), [&](const Vocabulary &known) { return key.contains(known.words); });
    return found != vocabularies().end() ? std::optional(found->field) : std::nullopt;
}

bool isHeader(const CsvRow &row)
{
    bool target = false;
    bool timing = false;
    for (const QString &cell : row.cells.mid(0, kMostColumns)) {
        const std::optional<Field> field = fieldOf(unitsIn(cell));
        target = target || field == Field::Target;
        timing = timing || field == Field::Time || field == Field::Rate;
    }
    return target && timing;
}

bool isRowOfUnits(const CsvRow &row)
{
    static const QRegularExpression digit("[0-9]");
    return std::ranges::all_of(
        row.cells, [](const QString &cell) { return !cell.contains(digit) && keyOf(unitsIn(cell)).isEmpty(); });
}

Result<> findColumns(TableLayout &table)
{
    std::vector<TableColumn> unknown;
    for (qsizetype index = 0; index < std::min(table.header.cells.size(), kMostColumns); ++index) {
        const TableColumn column{index, table.header.cells[index], unitsIn(table.header.cells[index])};
        const std::optional<Field> field = fieldOf(column.units);
        if (field && table.columns.emplace(*field, column).second)
            continue;
        // Some schedules list every temperature in both units.
        const std::optional<TemperatureUnit> first = field ? table.columns.at(*field).units.temperature : std::nullopt;
        if (field && (!first || !column.units.temperature || first == column.units.temperature))
            return fail(ErrorKind::Input,
                        fill(Tr::tr("Line %1 has two columns for the same thing: %2 and %3."), table.header.line,
                             quoted(table.columns.at(*field).heading), quoted(column.heading)));
        if (!column.heading.isEmpty())
            unknown.push_back(column);
    }
    for (const TableColumn &column : unknown) {
        // Leaving out a hold or an output limit would change the firing.
        const QString key = keyOf(column.units);
        for (const Vocabulary &known : vocabularies()) {
            const bool isLimit =
                known.field == Field::OutputLimit && (column.units.percent || editDistance(key, "outputlimit") <= 3);
            if (!table.has(known.field) && (isLimit || (!key.isEmpty() && key.contains(known.hints))))
                return fail(
                    ErrorKind::Input,
                    fill(Tr::tr("Line %1 has the unknown column %2."), table.header.line, quoted(column.heading)),
                    fill(Tr::tr("If it is the %1, name it %1; otherwise remove it."), known.name));
        }
        table.remarks << fill(Tr::tr("The column %1 is ignored."), quoted(column.heading));
    }
    return {};
}

} // namespace

QString TableLayout::cell(const CsvRow &row, Field field) const
{
    return has(field) ? row.cells.value(columns.at(field).index) : QString();
}

bool TableLayout::isOurs() const
{
    return !has(Field::Rate) && !has(Field::Hold) && cell(header, Field::Target).toLower() == "target" &&
           cell(header, Field::Time).toLower() == "minutes";
}

Result<std::optional<TableLayout>> findTable(const QString &text)
{
    std::optional<Error> broken;
    for (const QChar separator : {u',', u';', u'\t', u'|'}) {
        const Result<std::vector<CsvRow>> rows = splitCsv(text, separator);
        if (!rows) {
            broken = rows.error();
            continue;
        }
        const auto end = rows->begin() + static_cast<std::ptrdiff_t>(std::min(rows->size(), kMostTitleRows));
        const auto header = std::find_if(rows->begin(), end, isHeader);
        if (header == end)
            continue;
        TableLayout table{separator, {rows->begin(), header}, *header, {header + 1, rows->end()}};
        if (!table.rows.empty() && isRowOfUnits(table.rows.front())) {
            for (qsizetype index = 0; index < table.header.cells.size(); ++index)
                table.header.cells[index] =
                    (table.header.cells[index] + ' ' + table.rows.front().cells.value(index)).trimmed();
            table.rows.erase(table.rows.begin());
        }
        RS_TRY(findColumns(table));
        return table;
    }
    if (broken)
        return fail(*broken);
    return std::nullopt;
}

} // namespace rampsoak
