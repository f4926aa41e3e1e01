#include "report/export.h"

#include "base/spreadsheet.h"
#include "base/text_file.h"

#include <QSaveFile>

#include <algorithm>

namespace rampsoak::history {

namespace {

constexpr int kProgressSteps = 1000;

struct Line {
    Sample sample;
    std::size_t series = 0;
};

class CsvText
{
public:
    CsvText(const ExportOptions &options, Instant ahead) : m_writer(options.locale), m_ahead(ahead)
    {
        for (const SeriesInfo &series : options.series) {
            m_labels.emplace_back(m_writer.line({series.bus, double(series.station)}).chopped(2),
                                  m_writer.line({unitKey(series.unit), series.name}).chopped(2));
        }
    }

    /// The mark that tells Excel of UTF-8 trips other readers, so it is there only where a name needs it.
    [[nodiscard]] QByteArray heading() const
    {
        const bool isAscii = std::ranges::all_of(m_labels, [](const auto &labels) {
            return std::ranges::all_of(QByteArray(labels.first + labels.second),
                                       [](char byte) { return static_cast<quint8>(byte) < 0x80; });
        });
        const QByteArray names = "time,bus,station,pv,sv,mv,quality,pv2,mv1,segment,unit,name,local_time\r\n";
        return (isAscii ? QByteArray() : SpreadsheetWriter::start()) +
               QByteArray(names).replace(',', m_writer.separator());
    }

    void add(QByteArray &bytes, const Line &line)
    {
        const Sample &sample = line.sample;
        const Instant utc = sample.time + m_ahead;
        if (const Instant second = floorTo(utc, kSecond); std::exchange(m_second, second) != second) {
            const QDateTime date = QDateTime::fromMSecsSinceEpoch(second, Qt::UTC);
            m_utc = date.toString(Qt::ISODate).chopped(1).toLatin1() + '.';
            m_local = dateText(date).toLatin1();
        }
        const auto cell = [&](const QByteArray &text) { bytes.append(m_writer.separator()).append(text); };
        const auto number = [&](Channel channel) {
            cell(sample.value(channel) ? m_writer.number(*sample.value(channel)) : QByteArray());
        };
        bytes.append(m_utc).append(QByteArray::number(kSecond + utc - m_second).mid(1)).append('Z');
        cell(m_labels[line.series].first);
        std::ranges::for_each(std::array{Pv, Sv, Mv}, number);
        cell(kQualityKeys.at(static_cast<std::size_t>(sample.quality)));
        std::ranges::for_each(std::array{Pv2, Mv1}, number);
        cell(sample.segment > 0 ? QByteArray::number(sample.segment) : QByteArray());
        cell(m_labels[line.series].second);
        cell(m_local);
        bytes.append("\r\n");
    }

private:
    SpreadsheetWriter m_writer;
    Instant m_ahead;
    std::vector<std::pair<QByteArray, QByteArray>> m_labels;
    Instant m_second = -1;
    QByteArray m_utc;
    QByteArray m_local;
};

/// A time when nothing was recorded gets a row too, just before the sample that ends it.
std::vector<Line> linesIn(Reader &reader, const std::vector<SeriesId> &series, Period stretch,
                          std::vector<Quality> &last)
{
    std::vector<Line> lines;
    for (std::size_t index = 0; index < series.size(); ++index) {
        for (const Sample &sample : reader.samples(series[index], stretch)) {
            if (!sample.isJoined && sample.quality != Quality::Gap && last[index] != Quality::Gap)
                lines.push_back({{std::max(stretch.from, sample.time - 1)}, index});
            lines.push_back({sample, index});
            last[index] = sample.quality;
        }
    }
    std::ranges::stable_sort(lines, {}, [](const Line &line) { return line.sample.time; });
    return lines;
}

} // namespace

Result<Exported> exportCsv(Reader &reader, const ExportOptions &options, const Progress &progress)
{
    RS_TRY(checkCanSave(options.path));
    // It ends where the history did when it began, or it might never catch up.
    RS_LET(latest, reader.read([&] { return reader.database().setting("latest"); }));
    Period left{options.period.from, std::min(options.period.to, latest + 1)};
    const Instant ahead = reader.timeline().aheadAt(left.to);
    std::vector<SeriesId> series;
    std::ranges::transform(options.series, std::back_inserter(series), &SeriesInfo::id);
    std::vector last(series.size(), Quality::Gap);
    CsvText text(options, ahead);
    QSaveFile file(options.path);
    bool isWritten = file.open(QIODevice::WriteOnly) && file.write(text.heading()) > 0;
    qint64 rows = 0;
    std::optional<Instant> first;
    while (isWritten && left.length() > 0) {
        RS_LET(lines, reader.read([&] {
            const Period stretch = reader.firstStretch(series, left).value_or(Period{left.to, left.to});
            left.from = stretch.to;
            return linesIn(reader, series, stretch, last);
        }));
        QByteArray bytes;
        for (const Line &line : lines) {
            first = first.value_or(line.sample.time);
            text.add(bytes, line);
        }
        rows += std::ssize(lines);
        isWritten = file.write(bytes) == bytes.size();
        const Instant begin = first.value_or(left.from);
        RS_TRY(progress.step(
            Tr::tr("Exporting"),
            static_cast<int>(kProgressSteps * (left.from - begin) / std::max<Instant>(1, left.to - begin)),
            kProgressSteps));
    }
    return finishExport(file, isWritten, rows, reader.timeline(), {first.value_or(0), left.to});
}

Result<Exported> finishExport(QSaveFile &file, bool isWritten, qint64 rows, const Timeline &timeline, Period period)
{
    if (isWritten && rows == 0)
        return fail(ErrorKind::Input, Tr::tr("Nothing was recorded of these stations in that time."));
    if (!isWritten || !file.commit())
        return fail(ErrorKind::State, fill(Tr::tr("%1 cannot be saved: %2."), file.fileName(), file.errorString()));
    Exported exported{rows};
    if (rows > kExcelRows)
        exported.notes << fill(Tr::tr("Excel opens only the first %1 rows; export less at a time for it."), kExcelRows);
    if (timeline.aheadAt(period.from) != timeline.aheadAt(period.to))
        exported.notes << Tr::tr(
            "The computer's clock was set in this time. All times are by the clock as it stood at the end.");
    return exported;
}

} // namespace rampsoak::history
