// Reads samples from a history file, while any number of recorders write to it.
#pragma once

#include "history/log.h"
#include "history/timeline.h"
#include "history/trace.h"
#include "model/values.h"

#include <functional>
#include <span>

namespace rampsoak::history {

struct SeriesInfo {
    SeriesId id{};
    QString line;
    int station = 0;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    QString bus;
    QString name;
    qint64 writes = 0;     ///< Registers written, ever.
    unsigned channels = 0; ///< A bit for each that has had a value.

    [[nodiscard]] QString title() const;
    [[nodiscard]] bool has(Channel channel) const { return (channels & (1U << channel)) != 0; }
    bool operator==(const SeriesInfo &) const = default;
};

/// "PV"
QString channelName(Channel channel);
/// Empty for an event of no station.
QString titleIn(const std::vector<SeriesInfo> &series, std::optional<SeriesId> id);

/// Of its station, or of its bus where it is about a whole one.
QString sourceOf(const Event &event, const std::vector<SeriesInfo> &series);
/// Whether it is about that station, alone or with its bus.
bool concerns(const Event &event, const SeriesInfo &station);

class Reader
{
public:
    explicit Reader(std::unique_ptr<Database> database) : m_database(std::move(database)) {}
    static Result<Reader> open(const QString &path);

    /// Everything below belongs inside one of these, and sees the file as it is at one moment.
    template <class Work>
    auto read(Work work) -> Result<decltype(work())>
    {
        decltype(work()) result{};
        RS_TRY(m_database->read([&] {
            catchUp();
            result = work();
        }));
        return result;
    }

    [[nodiscard]] Database &database() const { return *m_database; }
    [[nodiscard]] const Timeline &timeline() const { return m_timeline; }
    std::vector<SeriesInfo> series();
    /// It also has the points next beyond each end, so that the line leaves the plot rightly.
    Trace trace(SeriesId series, Channel channel, Period period, int columns);
    /// Exact, whatever the length.
    Stat stat(SeriesId series, Channel channel, Period period);
    /// The sample that stood at that time; nothing within an outage.
    std::optional<Sample> sampleAt(SeriesId series, Instant time);

    /// The first stretch of `period` that may have samples, small enough to hold in memory. Nothing after the last.
    std::optional<Period> firstStretch(std::span<const SeriesId> series, Period period);
    std::vector<Sample> samples(SeriesId series, Period stretch);
    /// Each sample of a period of any length, in order, for as long as `take` yields true.
    void forEach(SeriesId series, Period period, const std::function<bool(const Sample &)> &take);

private:
    using Key = std::tuple<SeriesId, int, Instant>;
    struct Kept {
        std::vector<Bucket> buckets;
        qint64 usedAt = 0;
    };

    void catchUp();
    std::vector<Instant> blocksAround(SeriesId series, int level, Period period);
    template <class T>
    std::vector<T> load(const Key &key, std::optional<std::vector<T>> (*decode)(const QByteArray &));
    const std::vector<Bucket> &buckets(const Key &key);
    void addStat(Stat &stat, SeriesId series, Channel channel, int level, Period period);

    std::unique_ptr<Database> m_database;
    Timeline m_timeline;
    qint64 m_generation = -1;
    Instant m_horizon = 0;
    std::map<SeriesId, std::vector<Sample>> m_tail;
    qint64 m_lastTailRow = 0;
    std::map<Key, Kept> m_kept;
    std::size_t m_keptCount = 0;
    qint64 m_uses = 0;
};

/// Inside Reader::read().
std::optional<SeriesInfo> seriesAt(Reader &reader, const QString &line, int station, TemperatureUnit unit);

} // namespace rampsoak::history
