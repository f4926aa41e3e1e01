#include "import/log_table.h"

#include "base/text_file.h"
#include "import/log_heading.h"
#include "import/log_order.h"
#include "import/log_thousands.h"
#include "import/log_time.h"

#include <cfloat>

namespace rampsoak {

namespace tables {
namespace {

constexpr int kMostLinesBeforeHeading = 60;
constexpr std::size_t kMostLogColumns = 1000;
constexpr std::size_t kMostLogRows = 10'000'000;

using LogCells = std::vector<std::string_view>;

std::string_view takeLogLine(std::string_view &rest)
{
    const std::string_view line(rest.begin(),
                                std::ranges::find_if(rest, [](char one) { return one == '\n' || one == '\r'; }));
    rest.remove_prefix(line.size());
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(rest.size(), 1));
    return line;
}

void splitLogLine(std::string_view line, char separator, LogCells &cells)
{
    cells.clear();
    bool isQuoted = false;
    std::size_t begin = 0;
    for (std::size_t index = 0; index <= line.size() && cells.size() <= kMostLogColumns; ++index) {
        if (index < line.size() && (line[index] != separator || isQuoted)) {
            isQuoted = isQuoted != (line[index] == '"');
            continue;
        }
        std::string_view cell = line.substr(begin, index - begin);
        begin = index + 1;
        cell.remove_prefix(std::min(cell.find_first_not_of(" \t\"'"), cell.size()));
        cell = cell.substr(0, cell.find_last_not_of(" \t\"\x1a") + 1);
        if (separator != ' ' || !cell.empty())
            cells.push_back(cell);
    }
}

/// Only headings are decoded, and in those of a legacy code page it is the degree sign that counts.
QStringList logTextsOf(const LogCells &cells)
{
    QStringList texts;
    for (const std::string_view cell : cells) {
        const QByteArray bytes(cell.data(), qsizetype(std::min<std::size_t>(cell.size(), 200)));
        texts << (bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes));
    }
    return texts;
}

class LogReader
{
public:
    LogReader(std::string_view text, const LogOptions &options, ThousandsMark mark = {})
        : m_rest(text), m_options(options), m_thousands(mark)
    {}

    /// The reading ends where it learns of such a mark, as the rows before may have had it too.
    [[nodiscard]] const ThousandsMark &thousands() const { return m_thousands; }

    Result<ReadLog> read()
    {
        RS_TRY(findHeading());
        m_read.notes = m_heading.notes;
        while (!m_rest.empty()) {
            ++m_line;
            splitLogLine(takeLogLine(m_rest), m_separator, m_cells);
            if (m_thousands.learnFrom({cell(m_heading.time), cell(m_heading.pv)},
                                      !m_options.times && m_heading.timeUnit.value_or(1) < 1))
                return {};
            if (const Result<> taken = takeRow(); !taken)
                return within(fill(Tr::tr("Line %1"), m_line), Result<ReadLog>(fail(taken.error())));
        }
        if (m_flaws > 0)
            m_read.notes << fill(Tr::tr("Cells that are no number were left out: %1, the first in line %2."), m_flaws,
                                 m_firstFlaw);
        if (std::ranges::all_of(m_read.log,
                                [](const furnace::LogRow &one) { return std::isnan(one.pv) || std::isnan(one.mv); }))
            return fail(ErrorKind::Input, Tr::tr("No row has a time, a temperature and an output."));
        RS_TRY(settleTimes());
        RS_TRY(settleUnits());
        return std::move(m_read);
    }

private:
    [[nodiscard]] std::string_view cell(int column) const
    {
        return column >= 0 && column < std::ssize(m_cells) ? m_cells[column] : std::string_view();
    }

    Result<> findHeading()
    {
        if (!m_options.columns.isEmpty()) {
            RS_LET(given, logHeadingFor(m_options.columns));
            m_heading = given;
        }
        std::vector<std::string_view> starts;
        for (; m_line < kMostLinesBeforeHeading && !m_rest.empty(); ++m_line) {
            starts.push_back(m_rest);
            const std::string_view line = takeLogLine(m_rest);
            for (const char separator : {'\t', ';', '|', ',', ' '}) {
                splitLogLine(line, m_separator = separator, m_cells);
                if (m_cells.size() < 3 || m_cells.size() > kMostLogColumns)
                    continue;
                if (!m_options.columns.isEmpty() && numberInLog(cell(m_heading.pv)) &&
                    numberInLog(cell(m_heading.mv)) && hasDigit(cell(m_heading.time)))
                    return lookAbove(starts);
                RS_LET(found, m_options.columns.isEmpty() ? logHeadingIn(logTextsOf(m_cells), m_options.station)
                                                          : std::nullopt);
                if (found && hasRowsAhead(*found)) {
                    m_heading = *found;
                    ++m_line;
                    return {};
                }
            }
        }
        return fail(ErrorKind::Input, Tr::tr("No heading names a time, a temperature and an output."),
                    Tr::tr("Head the columns like seconds,pv,sv,mv, or name them with --columns."));
    }

    /// With --columns, from the first row that is all numbers. Above it may be rows of an open sensor, a row of units
    /// and a heading. `starts` has the text from each line on.
    Result<> lookAbove(const std::vector<std::string_view> &starts)
    {
        m_rest = starts.back();
        for (int index = m_line - 1; index >= 0; --index) {
            std::string_view rest = starts[index];
            splitLogLine(takeLogLine(rest), m_separator, m_cells);
            if (isTitle())
                continue;
            if (hasTime()) {
                m_rest = starts[m_line = index];
                continue;
            }
            const QStringList texts = logTextsOf(m_cells);
            RS_TRY(takeLogUnits(m_heading, texts));
            if (!isRowOfUnits(m_heading, texts))
                break;
        }
        return {};
    }

    /// A title may have the same words in it as a heading.
    [[nodiscard]] bool hasRowsAhead(const LogHeading &heading) const
    {
        std::string_view rest = m_rest;
        LogCells cells;
        bool hasOtherRows = false;
        for (int count = 0; count < kMostLinesBeforeHeading && !rest.empty(); ++count) {
            splitLogLine(takeLogLine(rest), m_separator, cells);
            if (std::ssize(cells) > heading.time && std::ssize(cells) >= std::min(heading.count, 3) &&
                hasDigit(cells[heading.time]))
                return true;
            if (logHeadingIn(logTextsOf(cells), m_options.station).value_or(std::nullopt))
                return false;
            hasOtherRows = hasOtherRows || std::ranges::any_of(cells, hasDigit);
        }
        return !hasOtherRows && m_separator != ' ';
    }

    static bool hasDigit(std::string_view text) { return text.find_first_of("0123456789") != std::string_view::npos; }

    /// Whether the row is of the chosen station.
    Result<bool> isChosen()
    {
        if (m_heading.station < 0)
            return true;
        if (m_options.station && numberInLog(cell(m_heading.station)) != *m_options.station)
            return false;
        const std::pair place(cell(m_heading.bus), cell(m_heading.station));
        if (std::exchange(m_place, place).value_or(place) != place)
            return fail(ErrorKind::Input, Tr::tr("Another station begins here, and a log is of one furnace."),
                        Tr::tr("Choose one with --station, or export just that one."));
        return true;
    }

    void countFlaw() { m_firstFlaw = m_flaws++ == 0 ? m_line : m_firstFlaw; }

    float valueIn(int column)
    {
        const std::optional<double> number = numberInLog(m_thousands.without(cell(column)));
        if (!number && !cell(column).empty() && (column == m_heading.pv || column == m_heading.mv))
            countFlaw();
        return number && std::abs(*number) <= FLT_MAX ? float(*number) : NAN;
    }

    /// With its date. Valid until the next call.
    std::string_view timeCell()
    {
        if (cell(m_heading.date).empty())
            return m_thousands.without(cell(m_heading.time));
        return m_dateAndTime.assign(cell(m_heading.date)).append(" ").append(cell(m_heading.time));
    }

    bool hasTime() { return hasDigit(cell(m_heading.time)) && LogClock(3600).secondsOf(timeCell()); }

    /// Such as "Firing 2". A last row that broke off in its time looks the same.
    bool isTitle()
    {
        return cell(m_heading.pv).empty() && cell(m_heading.mv).empty() && (m_cells.size() < 2 || !hasTime());
    }

    Result<double> secondsOfRow()
    {
        if (!m_clock) {
            const TimeStyle style = m_options.times.value_or(TimeStyle::Seconds);
            const double given = style == TimeStyle::Seconds                                     ? 1
                                 : style == TimeStyle::Hours || style == TimeStyle::HoursMinutes ? 3600
                                                                                                 : 60;
            if (!m_options.times && !m_heading.oddTimeUnit.isEmpty() && numberInLog(timeCell()))
                return fail(ErrorKind::Input,
                            fill(Tr::tr("The unit of the column %1 is not clear."), quoted(m_heading.oddTimeUnit)),
                            Tr::tr("Give its times in s, min or h, and say which with --times."));
            m_clock.emplace(m_options.times ? given : m_heading.timeUnit);
        }
        return m_clock->secondsOf(timeCell());
    }

    /// A row of units, or what stands between firings.
    Result<> takeText()
    {
        const QStringList texts = logTextsOf(m_cells);
        if (m_read.log.empty())
            return takeLogUnits(m_heading, texts);
        const auto layoutOf = [](const LogHeading &one) { return std::tuple(one.time, one.pv, one.sv, one.mv); };
        const auto differ = [](const auto &one, const auto &other) { return one && other && one != other; };
        const std::optional<LogHeading> again = logHeadingIn(texts, m_options.station).value_or(std::nullopt);
        if (again && ((m_options.columns.isEmpty() && layoutOf(*again) != layoutOf(m_heading)) ||
                      differ(again->timeUnit, m_heading.timeUnit) || differ(again->unit, m_heading.unit)))
            return fail(ErrorKind::Input,
                        fill(Tr::tr("The heading %1 has other columns or units than the first."),
                             quoted(texts.join(m_separator))),
                        Tr::tr("Cut the log there."));
        return {};
    }

    /// From its own column, or from a PV such as "68 °F".
    Result<> takeUnitOfRow()
    {
        const std::string_view text = cell(m_heading.unitOfRow < 0 ? m_heading.pv : m_heading.unitOfRow);
        if ((!text.ends_with('F') && !text.ends_with('C')) || (m_heading.unitOfRow < 0 && !numberInLog(text)))
            return {};
        const TemperatureUnit unit = text.ends_with('F') ? TemperatureUnit::Fahrenheit : TemperatureUnit::Celsius;
        if (const TemperatureUnit before = std::exchange(m_heading.unit, unit).value_or(unit); before != unit)
            return fail(
                ErrorKind::Input,
                fill(Tr::tr("It is in %1, and the lines before it are in %2."), toString(unit), toString(before)),
                Tr::tr("Cut the log there."));
        return {};
    }

    Result<> takeRow()
    {
        if (!hasDigit(cell(m_heading.time)) || m_cells.front().starts_with('#')) {
            if (!numberInLog(cell(m_heading.pv)) || !numberInLog(cell(m_heading.mv)))
                return m_cells.size() < 2 ? Result<>() : takeText();
            countFlaw();
            return {};
        }
        if (isTitle())
            return {};
        if (m_heading.count > 0 &&
            std::any_of(m_cells.begin() + std::min<std::ptrdiff_t>(m_heading.count, std::ssize(m_cells)), m_cells.end(),
                        hasDigit))
            return fail(ErrorKind::Input, Tr::tr("It has more cells than the heading."),
                        Tr::tr("With decimal commas, the cells must be parted by semicolons or tabs. A date with a "
                               "comma needs quotes."));
        RS_LET(isOwn, isChosen());
        if (!isOwn)
            return {};
        RS_LET(seconds, secondsOfRow());
        if (valueIn(m_heading.cooling) > 0)
            return fail(ErrorKind::Input,
                        Tr::tr("A cooling output or a valve is at work, which the model does not cover."));
        RS_TRY(takeUnitOfRow());
        const bool isGood = m_heading.quality < 0 || cell(m_heading.quality) != "no-sensor";
        if (m_read.log.size() == kMostLogRows)
            return fail(ErrorKind::Input, fill(Tr::tr("A log may have %1 rows at most."), kMostLogRows));
        m_read.log.push_back(
            {seconds, isGood ? valueIn(m_heading.pv) : NAN, valueIn(m_heading.sv), valueIn(m_heading.mv)});
        m_order.add(seconds, {m_line, cell(m_heading.time), cell(m_heading.firing)});
        return {};
    }

    Result<> settleTimes()
    {
        furnace::Log &log = m_read.log;
        const bool isAssumed = m_clock && m_clock->hasAssumedSeconds();
        if (isAssumed && m_order.meanStep() < 0.2) {
            if (log.front().seconds < 30'000 || log.front().seconds > 80'000)
                return fail(ErrorKind::Input, Tr::tr("Its times have no unit, and lie too close for seconds."),
                            Tr::tr("Add --times s, min or h."));
            for (furnace::LogRow &row : log)
                row.seconds *= 86'400; // A spreadsheet's dates count days.
        } else if (isAssumed) {
            m_read.notes << Tr::tr("Its times are taken as seconds. Use --times if they are not.");
        }
        RS_LET(restarts, m_order.arrange(log));
        if (!restarts.empty())
            m_read.notes << fill(Tr::tr("Its time starts again, first in line %1, so it is read as %2 firings."),
                                 std::ranges::min(restarts), restarts.size() + 1);
        return {};
    }

    Result<> settleUnits()
    {
        furnace::Log &log = m_read.log;
        if (m_options.unit && m_heading.unit && m_options.unit != m_heading.unit)
            return fail(ErrorKind::Input, fill(Tr::tr("The log says that it is in %1."), toString(*m_heading.unit)));
        m_read.unit = m_options.unit.value_or(m_heading.unit.value_or(m_options.usualUnit));
        if (!m_options.unit && !m_heading.unit)
            m_read.notes << fill(Tr::tr("Its temperatures are taken as %1. Use --from-unit if they are not."),
                                 toString(m_read.unit));
        const bool isShare =
            !m_heading.fullOutput && std::ranges::none_of(log, [](const furnace::LogRow &one) { return one.mv > 1; });
        if (isShare)
            m_read.notes << Tr::tr("Its output never exceeds 1, which is taken as full power.");
        else if (!m_heading.fullOutput && !m_heading.barePwm.isEmpty())
            m_read.notes << fill(
                Tr::tr(
                    "The column %1 is taken as %. If it is not, put its range in its heading, as in \"PWM (0-255)\"."),
                quoted(m_heading.barePwm));
        const auto percents = float(100 / m_heading.fullOutput.value_or(isShare ? 1 : 100));
        for (furnace::LogRow &one : log) {
            for (float *temperature : {&one.pv, &one.sv})
                *temperature = float(convertTemperature(*temperature, m_read.unit, TemperatureUnit::Celsius));
            one.mv *= percents;
        }
        return {};
    }

    std::string_view m_rest;
    const LogOptions &m_options;
    ThousandsMark m_thousands;
    int m_line = 0;
    int m_flaws = 0;
    int m_firstFlaw = 0;
    char m_separator = ',';
    LogCells m_cells;
    LogHeading m_heading;
    std::optional<LogClock> m_clock;
    std::optional<std::pair<std::string_view, std::string_view>> m_place;
    LogOrder m_order;
    std::string m_dateAndTime;
    ReadLog m_read;
};

} // namespace
} // namespace tables

Result<ReadLog> parseLog(QByteArray bytes, const LogOptions &options)
{
    if (bytes.startsWith("PK\x03\x04"))
        return fail(ErrorKind::Input, Tr::tr("This is a workbook or an archive."), Tr::tr("Save the log as CSV."));
    if (bytes.left(1000).contains('\0')) {
        RS_LET(text, decodeText(bytes));
        bytes = text.toUtf8();
    }
    if (bytes.left(10'000).contains("\xEF\xBC")) // Digits and commas of full width.
        bytes = QString::fromUtf8(bytes).normalized(QString::NormalizationForm_KC).toUtf8();
    std::string_view text(bytes.constData(), std::size_t(bytes.size()));
    while (text.starts_with("\xEF\xBB\xBF"))
        text.remove_prefix(3);
    tables::LogReader reader(text, options);
    Result<ReadLog> read = reader.read();
    if (reader.thousands().isKnown())
        return tables::LogReader(text, options, reader.thousands()).read();
    return read;
}

Result<ReadLog> readLogFile(const QString &path, const LogOptions &options)
{
    RS_LET(bytes, readFile(path, kLargestLog));
    return within(path, parseLog(std::move(bytes), options));
}

} // namespace rampsoak
