#include "history/blocks.h"

#include "history/codec.h"
#include "history/log.h"

#include <algorithm>

namespace rampsoak::history {

namespace {

void noteChannels(Database &database, SeriesId series, std::span<const Sample> samples)
{
    int channels = 0;
    for (const Sample &sample : samples) {
        for (std::size_t channel = 0; channel < kChannels; ++channel)
            channels |= sample.values[channel] != kNoValue ? 1 << channel : 0;
    }
    database.rows("UPDATE series SET channels = channels | ? WHERE id = ? AND channels & ? != ?",
                  {channels, sql(series), channels, channels});
}

/// A damaged block is set aside, so that recording goes on.
template <class T>
std::vector<T> load(Database &database, const Row &key, std::optional<std::vector<T>> (*decode)(const QByteArray &))
{
    const QVariant data = database.value("SELECT data FROM block WHERE series = ? AND level = ? AND start = ?", key);
    std::optional<std::vector<T>> items = data.isNull() ? std::vector<T>() : decode(data.toByteArray());
    if (!items)
        database.rows("INSERT INTO damaged VALUES (?, ?, ?, ?)", key + Row{data});
    return std::move(items).value_or(std::vector<T>());
}

void save(Database &database, const Row &key, const QByteArray &data)
{
    database.rows("INSERT OR REPLACE INTO block VALUES (?, ?, ?, ?)", key + Row{data});
}

void addSummary(std::vector<Bucket> &buckets, const Bucket &added, Instant width)
{
    const Instant start = floorTo(added.first, width);
    const bool isInLast = !buckets.empty() && floorTo(buckets.back().first, width) == start;
    const auto place = isInLast ? buckets.end() - 1 : std::ranges::lower_bound(buckets, start, {}, &Bucket::first);
    if (place != buckets.end() && place->first < start + width)
        place->add(added);
    else
        buckets.insert(place, added);
}

/// Calls `visit` with the key and the items of each block that they fall in.
template <class T, class Visit>
void byBlock(SeriesId series, int level, std::span<const T> items, Instant T::*time, Visit visit)
{
    while (!items.empty()) {
        const Instant start = floorTo(items.front().*time, blockWidth(level));
        const auto count = static_cast<std::size_t>(
            std::ranges::lower_bound(items, start + blockWidth(level), {}, time) - items.begin());
        visit(Row{sql(series), level, start}, items.first(count));
        items = items.subspan(count);
    }
}

} // namespace

void addToTail(Database &database, SeriesId series, std::span<const Sample> samples)
{
    noteChannels(database, series, samples);
    database.rows("INSERT INTO tail (series, data) VALUES (?, ?)", {sql(series), encode(samples)});
}

void addToBlocks(Database &database, SeriesId series, std::span<const Sample> samples)
{
    noteChannels(database, series, samples);
    byBlock(series, 0, samples, &Sample::time, [&](const Row &key, std::span<const Sample> added) {
        std::vector<Sample> all = load(database, key, decodeSamples);
        std::ranges::inplace_merge(all, all.insert(all.end(), added.begin(), added.end()), {}, &Sample::time);
        save(database, key, encode(all));
    });
    std::vector<Bucket> summaries;
    for (const Sample &sample : samples)
        addSummary(summaries, Bucket::of(sample), bucketWidth(1));
    for (int level = 1; level < kLevels; ++level) {
        byBlock<Bucket>(series, level, summaries, &Bucket::first, [&](const Row &key, std::span<const Bucket> added) {
            std::vector<Bucket> all = load(database, key, decodeBuckets);
            for (const Bucket &bucket : added)
                addSummary(all, bucket, bucketWidth(level));
            save(database, key, encode(all));
        });
    }
    database.set("generation", database.setting("generation") + 1); // Readers drop what they have kept.
}

void sealTail(Database &database)
{
    std::map<SeriesId, std::vector<Sample>> bySeries;
    for (const Row &row : database.rows("SELECT series, data FROM tail ORDER BY id")) {
        std::vector<Sample> &samples = bySeries[SeriesId(row[0].toInt())];
        if (const std::optional<std::vector<Sample>> decoded = decodeSamples(row[1].toByteArray()))
            samples.insert(samples.end(), decoded->begin(), decoded->end());
        else
            database.rows("INSERT INTO damaged (series, data) VALUES (?, ?)", row);
    }
    for (auto &[series, samples] : bySeries) {
        std::ranges::stable_sort(samples, {}, &Sample::time);
        addToBlocks(database, series, samples);
    }
    database.rows("DELETE FROM tail");
}

int keptDays(Database &database)
{
    return static_cast<int>(database.setting("keepDays"));
}

void keepDays(Database &database, int days, Instant now, const QString &user)
{
    database.set("keepDays", days);
    addEvent(database, {.time = now, .text = retentionText(days), .user = user});
}

QString retentionText(int days)
{
    return days == 0 ? Tr::tr("The history is kept for ever.") : fill(Tr::tr("The history is kept for %1 days."), days);
}

void applyRetention(Database &database, Instant now)
{
    const Instant kept = keptDays(database) * kDay;
    if (kept <= 0)
        return;
    const QVariant oldest = database.value("SELECT min(start) FROM block WHERE level = 0");
    const Instant horizon = floorTo(std::min(now - kept, oldest.toLongLong() + kDay), blockWidth(0));
    if (oldest.isNull() || horizon <= database.setting("horizon"))
        return;
    database.set("horizon", horizon);
    database.set("generation", database.setting("generation") + 1);
    for (int level = 0; level < kLevels; ++level)
        database.rows("DELETE FROM block WHERE series IN (SELECT id FROM series) AND level = ? AND start <= ?",
                      {level, horizon - blockWidth(level)});
    database.rows("DELETE FROM event WHERE time < ? AND (kind != 'alarm' OR ended < ?)", {horizon, horizon});
    database.rows("DELETE FROM run WHERE seen < ?", {horizon});
}

} // namespace rampsoak::history
