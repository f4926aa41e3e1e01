#include "recipe/recipe_csv.h"

#include "base/number.h"
#include "model/values.h"
#include "recipe/table_layout.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

constexpr auto kStartWords = "start(?:ing)?(?:[ _]temp(?:erature)?)?|ambient|(?:起始|初始)(?:[溫温]度)?|室[溫温]";

QString labelOf(const CsvRow &row)
{
    return std::ranges::find_if_not(row.cells, &QString::isEmpty)->toLower();
}

bool isBlank(const QString &cell)
{
    static const QRegularExpression blank("^(?:|[-–—]+|n/?a|none)$", QRegularExpression::CaseInsensitiveOption);
    return cell.contains(blank);
}

class TableReader
{
public:
    TableReader(TableLayout table, const ImportOptions &options) : m_table(std::move(table)), m_options(options) {}

    Result<Imported> read()
    {
        m_imported.remarks = m_table.remarks;
        m_imported.isOurs = m_table.isOurs();
        dropRowsThatAreNoSteps();
        if (m_table.rows.size() > Recipe::kMostSteps)
            return fail(ErrorKind::Input, fill(Tr::tr("The recipe has %1 steps, and the limit is %2."),
                                               m_table.rows.size(), Recipe::kMostSteps));
        m_mark = decimalMark();
        for (const auto &entry : m_table.columns)
            RS_TRY(noteUnit(entry.second.units.temperature, m_table.header.line));
        for (const CsvRow &title : m_table.titles)
            RS_TRY(readTitle(title));
        for (const CsvRow &row : m_table.rows)
            RS_TRY(readRow(row));
        if (recipe().steps.empty())
            return fail(ErrorKind::Input,
                        fill(Tr::tr("There is no step below the header on line %1."), m_table.header.line));
        // Such a table lists a controller's segments, and the first of those rises from 0.
        m_imported.isStartImplied = !m_table.has(Field::Rate) && !recipe().start && !m_options.start;
        if (m_imported.isStartImplied)
            recipe().start = 0;
        nameKinds(recipe());
        m_imported.remarks.removeDuplicates();
        return completed(m_imported, m_options);
    }

private:
    Recipe &recipe() { return m_imported.recipe; }

    void dropRowsThatAreNoSteps()
    {
        static const QRegularExpression total(R"(^(?:(?:grand )?totals?|sum)\b|^(?:合[計计]|[總总共][計计時时]))");
        std::erase_if(m_table.rows, [&](const CsvRow &row) {
            const bool comment =
                row.cells.first().startsWith('#') && !m_table.header.cells.first().startsWith('#') &&
                !row.cells.first().contains(QRegularExpression("^#[0-9A-Z/]+[!?]?$")); // "#2", or "#REF!"
            const bool isTotal = labelOf(row).contains(total);
            if (comment || isTotal)
                m_imported.remarks << fill(comment ? Tr::tr("Line %1 starts with # and is ignored.")
                                                   : Tr::tr("Line %1 is a total and is ignored."),
                                           row.line);
            return comment || isTotal;
        });
    }

    /// The mark that the file's unambiguous numbers agree on.
    [[nodiscard]] DecimalMark decimalMark() const
    {
        QString marks;
        for (const CsvRow &row : m_table.rows) {
            for (const auto &entry : m_table.columns) {
                const DecimalMark mark = provenDecimalMark(unitsIn(m_table.cell(row, entry.first)).rest);
                if (mark && !marks.contains(*mark))
                    marks += *mark;
            }
        }
        if (marks.size() == 1)
            return marks[0];
        return marks.isEmpty() && m_table.separator == ',' ? DecimalMark('.') : std::nullopt;
    }

    Result<> noteUnit(std::optional<TemperatureUnit> unit, int line)
    {
        const std::optional<TemperatureUnit> known = recipe().unit;
        if (unit && known && unit != known)
            return fail(ErrorKind::Input,
                        fill(Tr::tr("Line %1 has %2, and line %3 has %4."), line, toString(*unit), m_unitLine,
                             toString(*known)),
                        Tr::tr("Use one unit throughout."));
        if (unit && !known) {
            recipe().unit = unit;
            m_unitLine = line;
        }
        return {};
    }

    /// Only a line that is nothing but "Unit: °F" or "Start: 70" counts. A title may name any temperature.
    Result<> readTitle(const CsvRow &row)
    {
        static const QRegularExpression setting(
            fill(R"(^[#\s]*(?:((?:temperature )?units?|(?:[溫温]度)?[單单]位)|%1)[\s:：=]+(.+)$)", kStartWords),
            QRegularExpression::CaseInsensitiveOption);
        const QRegularExpressionMatch match = setting.match(row.cells.join(' '));
        if (match.hasCaptured(1))
            return noteUnit(unitsIn(match.captured(2)).temperature, row.line);
        const Result<Quantity> start = parseTemperature(match.captured(2), m_mark);
        if (!start)
            return {};
        recipe().start = start->value;
        return noteUnit(start->unit, row.line);
    }

    template <class T>
    [[nodiscard]] Result<T> at(const CsvRow &row, Field field, Result<T> result) const
    {
        if (!result && m_table.cell(row, field).isEmpty())
            result = fail(ErrorKind::Input, Tr::tr("The cell is empty."));
        return within(fill(Tr::tr("Line %1, %2"), row.line, m_table.cell(m_table.header, field).simplified()), result);
    }

    Result<double> minutesIn(const CsvRow &row, Field field)
    {
        const QString text = m_table.cell(row, field);
        const TableColumn &column = m_table.columns.at(field);
        // Under "minutes", 1:30 is still open.
        const bool saysEnough = column.units.time && (column.units.time != TimeStyle::Minutes || !text.contains(':'));
        const std::optional<TimeStyle> style = saysEnough ? column.units.time : m_options.times;
        const double bare = parseNumber(text, m_mark).value_or(0);
        if (!style && bare != std::floor(bare))
            return at(row, field,
                      Result<double>(
                          fail(ErrorKind::WhichTimes, fill(Tr::tr("%1 could be minutes or hours."), quoted(text)))));
        if (!style && bare != 0)
            m_imported.remarks << fill(Tr::tr("The times under %1 are taken as minutes."), quoted(column.heading));
        return at(row, field, parseMinutes(text, style, m_mark));
    }

    /// Nothing where the row only holds.
    Result<std::optional<Step>> rampIn(const CsvRow &row, Step step)
    {
        const bool first = recipe().steps.empty();
        const double rise = step.target - (first ? recipe().start.value_or(NAN) : recipe().steps.back().target);
        const bool hasTime = !isBlank(m_table.cell(row, Field::Time));
        if (!hasTime && rise == 0 && !isBlank(m_table.cell(row, Field::Hold)))
            return std::nullopt;
        if (hasTime || !m_table.has(Field::Rate)) {
            RS_LET(minutes, minutesIn(row, Field::Time));
            step.minutes = minutes;
        }
        if (!m_table.has(Field::Rate) || (hasTime && (rise == 0 || isBlank(m_table.cell(row, Field::Rate)))))
            return step;

        const bool perMinute = m_table.columns.at(Field::Rate).units.per == TimeStyle::Minutes;
        RS_LET(rate, at(row, Field::Rate, parseRate(m_table.cell(row, Field::Rate), perMinute, m_mark)));
        RS_TRY(noteUnit(rate.unit, row.line));
        const double perHour = rate.perHour.value_or(INFINITY);
        if (std::abs(perHour) < Recipe::kSlowestRate || (perHour < 0 && rise > 0))
            return fail(ErrorKind::Input, fill(Tr::tr("Line %1: at a rate of %2, the target %3 is never reached."),
                                               row.line, perHour, step.target));
        if (hasTime) {
            const double from = m_options.start.value_or(roomTemperature(recipe().unit));
            const double byRate = 60 * std::abs((std::isnan(rise) ? step.target - from : rise) / perHour);
            if (std::abs(byRate - step.minutes) > 1 + ((std::isnan(rise) ? 0.25 : 0.05) * byRate))
                return fail(ErrorKind::Input,
                            fill(Tr::tr("Line %1: the rate gives %2 minutes, and the time says %3."), row.line,
                                 plainNumber(byRate, 1), step.minutes),
                            Tr::tr("If that column is the time at the target, name it hold."));
            return step;
        }
        step.kind = rate.givenPerMinute ? StepKind::RampPerMinute : StepKind::RampPerHour;
        step.rate = std::abs(perHour);
        if (!rate.perHour)
            step.kind = StepKind::Jump;
        return step;
    }

    Result<> readRow(const CsvRow &row)
    {
        static const QRegularExpression startWord(fill("^(?:%1)$", kStartWords));
        if (row.cells.size() > m_table.header.cells.size())
            return fail(ErrorKind::Input,
                        fill(Tr::tr("Line %1 has %2 cells, and the header has %3."), row.line, row.cells.size(),
                             m_table.header.cells.size()),
                        m_table.separator == ',' ? Tr::tr("A number with a decimal comma needs quotes around it.")
                                                 : "");
        RS_LET(target, at(row, Field::Target, parseTemperature(m_table.cell(row, Field::Target), m_mark)));
        RS_TRY(noteUnit(target.unit, row.line));
        RS_TRY(noteUnit(unitsIn(m_table.cell(row, Field::Unit)).temperature, row.line));

        const auto lacks = [&](Field field) {
            return isBlank(m_table.cell(row, field)) || m_table.cell(row, field) == "0";
        };
        const bool labelled = labelOf(row).contains(startWord) && lacks(Field::Time) && lacks(Field::Hold);
        const bool untimed =
            !m_imported.isOurs && isBlank(m_table.cell(row, Field::Time)) && lacks(Field::Rate) && lacks(Field::Hold);
        if (&row == &m_table.rows.front() && (labelled || untimed)) {
            recipe().start = target.value;
            m_imported.remarks << fill(Tr::tr("Line %1 is taken as the start temperature."), row.line);
            return {};
        }

        Step step{.target = target.value, .line = row.line};
        if (!isBlank(m_table.cell(row, Field::OutputLimit))) {
            RS_LET(limit, at(row, Field::OutputLimit, parsePercent(m_table.cell(row, Field::OutputLimit), m_mark)));
            step.outputLimit = limit;
        }
        RS_LET(ramp, rampIn(row, step));
        if (ramp)
            recipe().steps.push_back(*ramp);
        RS_LET(hold, isBlank(m_table.cell(row, Field::Hold)) ? Result<double>(0) : minutesIn(row, Field::Hold));
        step.minutes = hold;
        if (hold > 0)
            recipe().steps.push_back(step);
        return {};
    }

    TableLayout m_table;
    ImportOptions m_options;
    Imported m_imported;
    DecimalMark m_mark;
    int m_unitLine = 0;
};

} // namespace

Result<Imported> parseRecipeTable(const QString &text, const ImportOptions &options)
{
    RS_LET(table, findTable(text));
    if (table)
        return TableReader(*table, options).read();
    const QString advice =
        Tr::tr("A recipe starts with a line such as target,minutes,output_limit or rate,target,hold.");
    if (text.trimmed().isEmpty())
        return fail(ErrorKind::Input, Tr::tr("It is empty."), advice);
    return fail(ErrorKind::Input,
                fill(Tr::tr("No line names the columns for a target and a time or rate; it starts with %1."),
                     quoted(text.trimmed().section('\n', 0, 0))),
                advice);
}

QByteArray formatRecipeCsv(const Recipe &recipe, char separator)
{
    QString text = "target,minutes,output_limit\n";
    for (const Step &step : recipe.steps)
        text += fill("%1,%2,%3\n", step.target, plainNumber(step.minutes, 6), step.outputLimit);
    return text.toUtf8().replace(',', separator);
}

} // namespace rampsoak
