#include "history/reader.h"

#include "history/codec.h"

#include <algorithm>

namespace rampsoak::history {

namespace {

/// About 35 MB, which holds a plot of 30 stations at any zoom.
constexpr std::size_t kMostKeptBuckets = 240'000;
constexpr Instant kLongestStanding = 20 * kSecond;

/// The coarsest whose buckets are no wider than two pixels.
int levelFor(Instant columnWidth)
{
    int level = 0;
    while (level + 1 < kLevels && bucketWidth(level + 1) <= 2 * columnWidth)
        ++level;
    return level;
}

} // namespace

QString SeriesInfo::title() const
{
    return name.isEmpty() ? fill(Tr::tr("Station %1 on %2"), station, bus) : name;
}

QString channelName(Channel channel)
{
    return QStringList{"PV", "SV", "MV", "PV2", "MV1"}.at(channel);
}

QString titleIn(const std::vector<SeriesInfo> &series, std::optional<SeriesId> id)
{
    const auto found = std::ranges::find(series, id.value_or(SeriesId()), &SeriesInfo::id);
    return found == series.end() ? QString() : found->title();
}

QString sourceOf(const Event &event, const std::vector<SeriesInfo> &series)
{
    const auto onLine = std::ranges::find(series, event.line, &SeriesInfo::line);
    return event.line.isEmpty() || onLine == series.end() ? titleIn(series, event.series) : onLine->bus;
}

bool concerns(const Event &event, const SeriesInfo &station)
{
    return event.series == station.id || (!event.line.isEmpty() && event.line == station.line);
}

Result<Reader> Reader::open(const QString &path)
{
    RS_LET(database, Database::openToRead(path));
    return Reader(std::move(database));
}

void Reader::catchUp()
{
    m_timeline = Timeline(*m_database);
    if (const qint64 generation = m_database->setting("generation");
        std::exchange(m_generation, generation) != generation) {
        m_horizon = m_database->setting("horizon");
        m_tail.clear();
        m_lastTailRow = 0;
        m_kept.clear();
        m_keptCount = 0;
    }
    for (const Row &row :
         m_database->rows("SELECT id, series, data FROM tail WHERE id > ? ORDER BY id", {m_lastTailRow})) {
        m_lastTailRow = row[0].toLongLong();
        std::vector<Sample> &tail = m_tail[SeriesId(row[1].toInt())];
        const std::vector<Sample> added = decodeSamples(row[2].toByteArray()).value_or(std::vector<Sample>());
        std::ranges::inplace_merge(tail, tail.insert(tail.end(), added.begin(), added.end()), {}, &Sample::time);
    }
}

std::vector<SeriesInfo> Reader::series()
{
    std::vector<SeriesInfo> all;
    for (const Row &row : m_database->rows(
             "SELECT id, line, station, unit, bus, name, writes, channels FROM series ORDER BY bus, station, id")) {
        all.push_back({SeriesId(row[0].toInt()), row[1].toString(), row[2].toInt(),
                       row[3] == "F" ? TemperatureUnit::Fahrenheit : TemperatureUnit::Celsius, row[4].toString(),
                       row[5].toString(), row[6].toLongLong(), row[7].toUInt()});
    }
    return all;
}

/// Those that overlap the period, and the nearest on each side.
std::vector<Instant> Reader::blocksAround(SeriesId series, int level, Period period)
{
    const Instant first = floorTo(period.from, blockWidth(level));
    std::vector<Instant> starts;
    for (const Row &row : m_database->rows(
             "SELECT start FROM block WHERE series = ? AND level = ? "
             "AND start >= coalesce((SELECT max(start) FROM block WHERE series = ? AND level = ? AND start < ?), ?) "
             "AND start <= coalesce((SELECT min(start) FROM block WHERE series = ? AND level = ? AND start >= ?), ?) "
             "ORDER BY start",
             {sql(series), level, sql(series), level, first, first, sql(series), level, period.to, period.to}))
        starts.push_back(row[0].toLongLong());
    return starts;
}

template <class T>
std::vector<T> Reader::load(const Key &key, std::optional<std::vector<T>> (*decode)(const QByteArray &))
{
    const auto &[series, level, start] = key;
    const QVariant data = m_database->value("SELECT data FROM block WHERE series = ? AND level = ? AND start = ?",
                                            {sql(series), level, start});
    if (data.isNull())
        return {};
    if (std::optional<std::vector<T>> items = decode(data.toByteArray()))
        return *std::move(items);
    // It reads as an outage, so that the rest stays within reach.
    std::vector<T> ends;
    for (const Instant time : {start, start + blockWidth(level) - 1}) {
        if constexpr (std::is_same_v<T, Sample>)
            ends.push_back({time});
        else
            ends.push_back(Bucket::of({time}));
    }
    return ends;
}

const std::vector<Bucket> &Reader::buckets(const Key &key)
{
    auto found = m_kept.find(key);
    if (found == m_kept.end()) {
        while (m_keptCount > kMostKeptBuckets) {
            const auto oldest =
                std::ranges::min_element(m_kept, {}, [](const auto &entry) { return entry.second.usedAt; });
            m_keptCount -= oldest->second.buckets.capacity();
            m_kept.erase(oldest);
        }
        std::vector<Bucket> loaded;
        if (std::get<1>(key) > 0) {
            loaded = load(key, decodeBuckets);
        } else {
            const std::vector<Sample> raw = load(key, decodeSamples);
            loaded.reserve(raw.size());
            std::ranges::transform(raw, std::back_inserter(loaded), &Bucket::of);
        }
        std::erase_if(loaded, [this](const Bucket &bucket) { return bucket.first < m_horizon; });
        m_keptCount += loaded.capacity();
        found = m_kept.emplace(key, Kept{std::move(loaded)}).first;
    }
    found->second.usedAt = ++m_uses;
    return found->second.buckets;
}

Trace Reader::trace(SeriesId series, Channel channel, Period period, int columns)
{
    const Instant width = period.length() / std::max(columns, 1);
    const int level = levelFor(width);
    TraceBuilder builder(channel, width);
    std::optional<Bucket> before;
    bool isPast = false;
    const auto take = [&](const Bucket &bucket) {
        if (bucket.last < period.from) {
            before = bucket;
            return;
        }
        if (before)
            builder.add(std::exchange(before, {}).value());
        builder.add(bucket);
        isPast = bucket.first >= period.to;
    };
    for (const Instant start : blocksAround(series, level, period)) {
        if (isPast)
            break;
        const std::vector<Bucket> &block = buckets({series, level, start});
        auto bucket = std::ranges::lower_bound(block, period.from, {}, &Bucket::last);
        for (bucket -= bucket == block.begin() ? 0 : 1; bucket != block.end() && !isPast; ++bucket)
            take(*bucket);
    }
    const std::vector<Sample> &tail = m_tail[series];
    for (auto sample = tail.begin(); sample != tail.end() && !isPast; ++sample)
        take(Bucket::of(*sample));
    if (before)
        builder.add(*before);
    if (!isPast)
        builder.endAt(m_timeline.now());
    return builder.finish();
}

void Reader::addStat(Stat &stat, SeriesId series, Channel channel, int level, Period period)
{
    if (period.length() <= 0)
        return;
    const Instant width = level == 0 ? 1 : bucketWidth(level);
    const Period whole{floorTo(period.from + width - 1, width), floorTo(period.to, width)};
    if (whole.length() <= 0) {
        addStat(stat, series, channel, level - 1, period);
        return;
    }
    for (const Instant start : blocksAround(series, level, whole)) {
        if (start >= whole.to || start + blockWidth(level) <= whole.from)
            continue;
        for (const Bucket &bucket : buckets({series, level, start})) {
            if (whole.contains(bucket.first))
                stat.add(bucket.stats[channel]);
        }
    }
    addStat(stat, series, channel, level - 1, {period.from, whole.from});
    addStat(stat, series, channel, level - 1, {whole.to, period.to});
}

Stat Reader::stat(SeriesId series, Channel channel, Period period)
{
    Stat stat;
    addStat(stat, series, channel, kLevels - 1, {std::max(period.from, m_horizon), period.to});
    for (const Sample &sample : m_tail[series]) {
        if (period.contains(sample.time))
            stat.add(Bucket::of(sample).stats[channel]);
    }
    return stat;
}

std::optional<Sample> Reader::sampleAt(SeriesId series, Instant time)
{
    constexpr Instant kReach = 3 * kMinute;
    const std::vector<Sample> around = samples(series, {time - kReach, time + kReach});
    const auto next = std::ranges::upper_bound(around, time, {}, &Sample::time);
    if (next == around.begin())
        return std::nullopt;
    const Sample &last = *std::prev(next);
    const bool isLatest =
        next == around.end() && time - last.time < kLongestStanding && m_timeline.now() - last.time < kLongestStanding;
    return last.time == time || isLatest || (next != around.end() && next->isJoined) ? std::optional(last)
                                                                                     : std::nullopt;
}

std::optional<Period> Reader::firstStretch(std::span<const SeriesId> series, Period period)
{
    Instant first = period.to;
    for (const SeriesId id : series) {
        const QVariant start =
            m_database->value("SELECT min(start) FROM block WHERE series = ? AND level = 0 AND start >= ?",
                              {sql(id), floorTo(period.from, blockWidth(0))});
        const auto inTail = std::ranges::lower_bound(m_tail[id], period.from, {}, &Sample::time);
        first = std::min(
            {first, start.isNull() ? first : start.toLongLong(), inTail == m_tail[id].end() ? first : inTail->time});
    }
    first = std::max(first, period.from);
    if (first >= period.to)
        return std::nullopt;
    return Period{first, std::min(period.to, floorTo(first, blockWidth(0)) + blockWidth(0))};
}

void Reader::forEach(SeriesId series, Period period, const std::function<bool(const Sample &)> &take)
{
    while (const std::optional<Period> stretch = firstStretch({&series, 1}, period)) {
        period.from = stretch->to;
        if (!std::ranges::all_of(samples(series, *stretch), std::cref(take)))
            return;
    }
}

std::vector<Sample> Reader::samples(SeriesId series, Period stretch)
{
    std::vector<Sample> found;
    const auto take = [&](const std::vector<Sample> &some) {
        std::ranges::copy_if(some, std::back_inserter(found),
                             [&](const Sample &sample) { return stretch.contains(sample.time); });
    };
    for (Instant start = floorTo(stretch.from, blockWidth(0)); start < stretch.to; start += blockWidth(0))
        take(load({series, 0, start}, decodeSamples));
    take(m_tail[series]);
    std::ranges::stable_sort(found, {}, &Sample::time);
    return found;
}

std::optional<SeriesInfo> seriesAt(Reader &reader, const QString &line, int station, TemperatureUnit unit)
{
    for (const SeriesInfo &series : reader.series()) {
        if (series.line == line && series.station == station && series.unit == unit)
            return series;
    }
    return std::nullopt;
}

} // namespace rampsoak::history
