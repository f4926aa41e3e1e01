#include "report/wide_export.h"

#include "base/spreadsheet.h"
#include "base/text_file.h"

#include <QSaveFile>

#include <algorithm>
#include <deque>

namespace rampsoak::history {

namespace {

constexpr int kWideProgressSteps = 1000;
/// No two samples that are joined lie further apart.
constexpr Instant kLongestSpacing = 3 * kMinute;

/// One station's samples around the row that is being written.
class Follower
{
public:
    Follower(SeriesId series, Instant from) : m_series(series), m_loadedTo(from - kLongestSpacing) {}

    /// Inside Reader::read().
    void loadUpTo(Reader &reader, Period rows)
    {
        const Period wanted{std::max(m_loadedTo, rows.from - kLongestSpacing), rows.to + kLongestSpacing};
        std::ranges::copy(reader.samples(m_series, wanted), std::back_inserter(m_samples));
        m_loadedTo = wanted.to;
    }

    /// For times in order.
    std::optional<double> valueAt(Instant time, Channel channel)
    {
        while (m_samples.size() > 1 && m_samples[1].time <= time)
            m_samples.pop_front();
        const bool stands = !m_samples.empty() && m_samples[0].time <= time &&
                            (m_samples[0].time == time || (m_samples.size() > 1 && m_samples[1].isJoined));
        return stands ? m_samples[0].value(channel) : std::nullopt;
    }

private:
    SeriesId m_series;
    Instant m_loadedTo;
    std::deque<Sample> m_samples;
};

Instant stepFor(Period period)
{
    for (const Instant step : {kSecond, 10 * kSecond, kMinute}) {
        if (period.length() / step <= kExcelRows)
            return step;
    }
    return 10 * kMinute;
}

QByteArray headingOf(const WideOptions &options, const SpreadsheetWriter &writer)
{
    std::vector<Cell> cells{QString("time"), QString("local_time")};
    for (const auto &[series, channel] : options.pens) {
        const QString unit = channel == Mv || channel == Mv1 ? "%" : toString(series.unit);
        cells.emplace_back(
            fill("%1 %2/%3 %4", channelName(channel), series.bus, series.station, series.name).simplified() +
            fill(" (%1)", unit));
    }
    return SpreadsheetWriter::start() + writer.line(cells);
}

class WideRows
{
public:
    WideRows(const WideOptions &options, Period period, Instant ahead)
        : m_options(options), m_writer(options.locale), m_step(options.step.value_or(stepFor(period))), m_ahead(ahead)
    {
        for (const auto &pen : options.pens)
            m_followers.try_emplace(pen.first.id, pen.first.id, period.from);
    }

    [[nodiscard]] QByteArray heading() const { return headingOf(m_options, m_writer); }
    [[nodiscard]] qint64 count() const { return m_count; }
    [[nodiscard]] Instant step() const { return m_step; }

    /// Of a time in which no pen has a reading, only the first row is written.
    QByteArray linesIn(Reader &reader, Period stretch)
    {
        for (auto &entry : m_followers)
            entry.second.loadUpTo(reader, stretch);
        QByteArray bytes;
        for (Instant time = floorTo(stretch.from + m_ahead + m_step - 1, m_step) - m_ahead; time < stretch.to;
             time += m_step) {
            QByteArray cells;
            bool hasValue = false;
            for (const auto &[series, channel] : m_options.pens) {
                const std::optional<double> value = m_followers.at(series.id).valueAt(time, channel);
                cells.append(m_writer.separator()).append(value ? m_writer.number(*value) : QByteArray());
                hasValue = hasValue || value;
            }
            if (!std::exchange(m_hadValue, hasValue) && !hasValue)
                continue;
            const QDateTime date = QDateTime::fromMSecsSinceEpoch(time + m_ahead, Qt::UTC);
            bytes += date.toString(Qt::ISODate).toLatin1() + m_writer.separator() + dateText(date).toLatin1() + cells +
                     "\r\n";
            ++m_count;
        }
        return bytes;
    }

    /// The next stretch of `left` that has rows. One that follows a reading is not passed over, as a gap may begin in
    /// it.
    Period nextIn(Reader &reader, const std::vector<SeriesId> &series, Period left) const
    {
        if (m_hadValue)
            return {left.from, std::min(left.to, left.from + blockWidth(0))};
        return reader.firstStretch(series, left).value_or(Period{left.to, left.to});
    }

private:
    const WideOptions &m_options;
    SpreadsheetWriter m_writer;
    Instant m_step;
    Instant m_ahead;
    std::map<SeriesId, Follower> m_followers;
    bool m_hadValue = false;
    qint64 m_count = 0;
};

} // namespace

Result<Exported> exportWide(Reader &reader, const WideOptions &options, const Progress &progress)
{
    RS_TRY(checkCanSave(options.path));
    std::vector<SeriesId> series;
    std::ranges::transform(options.pens, std::back_inserter(series), [](const auto &pen) { return pen.first.id; });
    RS_LET(whole, reader.read([&] {
        const Period asked{options.period.from, std::min(options.period.to, reader.database().setting("latest") + 1)};
        return Period{reader.firstStretch(series, asked).value_or(Period{asked.to}).from, asked.to};
    }));
    WideRows rows(options, whole, reader.timeline().aheadAt(whole.to));
    QSaveFile file(options.path);
    bool isWritten = file.open(QIODevice::WriteOnly) && file.write(rows.heading()) > 0;
    for (Period left = whole; isWritten && left.length() > 0;) {
        RS_LET(bytes, reader.read([&] {
            const Period stretch = rows.nextIn(reader, series, left);
            left.from = stretch.to;
            return rows.linesIn(reader, stretch);
        }));
        isWritten = file.write(bytes) == bytes.size();
        RS_TRY(progress.step(Tr::tr("Exporting"),
                             static_cast<int>(kWideProgressSteps * (left.from - whole.from) / whole.length()),
                             kWideProgressSteps));
    }
    RS_LET(exported, finishExport(file, isWritten, rows.count(), reader.timeline(), whole));
    exported.notes.prepend(
        fill(Tr::tr("It has a row each %1, with the last reading up to then."), lengthText(rows.step())));
    return exported;
}

} // namespace rampsoak::history
