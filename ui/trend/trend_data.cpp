#include "trend/trend_data.h"

#include "trend/series.h"

namespace rampsoak::ui {

using namespace history;

namespace {

/// Of each kind. More could not be told apart.
constexpr int kMostMarks = 100;

} // namespace

TrendData loadTrend(Reader &reader, const TrendQuery &query)
{
    TrendData data{query, reader.timeline()};
    for (const Pen &pen : query.pens)
        data.traces.push_back(reader.trace(pen.series.id, pen.channel, query.period, query.columns));
    std::vector<SeriesId> series;
    std::ranges::transform(stationsOf(query.pens), std::back_inserter(series), &SeriesInfo::id);
    for (const EventKind kind :
         {EventKind::Segment, EventKind::Write, EventKind::Other, EventKind::Note, EventKind::Alarm}) {
        const std::vector<Event> marks = eventsOf(reader.database(), series, kind, query.period, kMostMarks);
        data.hasMoreMarks = data.hasMoreMarks || std::ssize(marks) >= kMostMarks;
        data.marks.insert(data.marks.end(), marks.begin(), marks.end());
    }
    return data;
}

std::map<int, std::vector<Sample>> recentSamples(Reader &reader, const QString &line, const BusConfig &bus)
{
    const Instant now = reader.timeline().now();
    const Instant ahead = reader.timeline().aheadAt(now);
    std::map<int, std::vector<Sample>> recent;
    for (const SeriesInfo &series : reader.series()) {
        if (series.line != line || !bus.lists(series.station) || series.unit != bus.station(series.station).unit)
            continue;
        recent[series.station] = reader.samples(series.id, {now - Series::kKept, now});
        for (Sample &sample : recent[series.station])
            sample.time += ahead;
    }
    return recent;
}

std::vector<QStringList> readPens(Reader &reader, const std::vector<Pen> &pens, Instant pointer,
                                  std::optional<std::array<Instant, 2>> cursors)
{
    std::vector<QStringList> rows;
    for (const Pen &pen : pens) {
        const auto valueAt = [&](Instant time) {
            return reader.sampleAt(pen.series.id, time).value_or(Sample()).value(pen.channel);
        };
        const auto text = [&](std::optional<double> value, const QString &per = {}) {
            return value ? fill("%1 %2%3", QString::number(*value, 'f', 1), pen.unit(), per) : QString("—");
        };
        QStringList &cells = rows.emplace_back(QStringList{pen.name(), text(valueAt(pointer))});
        if (!cursors)
            continue;
        const auto [a, b] = *cursors;
        const std::optional<double> first = valueAt(a);
        const std::optional<double> second = valueAt(b);
        const std::optional<double> rise = first && second ? std::optional(*second - *first) : std::nullopt;
        cells << text(first) << text(second) << text(rise)
              << text(rise && a != b ? std::optional(*rise * 60 * kMinute / double(b - a)) : std::nullopt,
                      Tr::tr("/h"));
        const Stat stat = reader.stat(pen.series.id, pen.channel, {std::min(a, b), std::max(a, b) + 1});
        for (const double value :
             {double(stat.min), double(stat.max), double(stat.sum) / double(std::max<qint64>(stat.count, 1))})
            cells << text(stat.count > 0 ? std::optional(value / kValueScale) : std::nullopt);
    }
    return rows;
}

} // namespace rampsoak::ui
