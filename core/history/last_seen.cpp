#include "history/last_seen.h"

#include "history/log.h"

namespace rampsoak::history {

namespace {

/// The newest sample in `period` that fits. It reads ever longer stretches, from the end.
std::optional<Sample> lastSample(Reader &reader, SeriesId series, Period period,
                                 const std::function<bool(const Sample &)> &fits)
{
    for (Instant to = period.to, length = 10 * kMinute; to > period.from; to -= length, length *= 2) {
        std::optional<Sample> found;
        reader.forEach(series, {std::max(period.from, to - length), to}, [&](const Sample &sample) {
            found = fits(sample) ? sample : found;
            return true;
        });
        if (found)
            return found;
    }
    return std::nullopt;
}

} // namespace

Result<std::optional<LastSeen>> lastSeen(Reader &reader, const Source &source, UtcTime now)
{
    return reader.read([&]() -> std::optional<LastSeen> {
        const std::optional<SeriesInfo> series = seriesAt(reader, source.line, source.station, source.unit);
        if (!series)
            return std::nullopt;
        const Instant present = now.time_since_epoch().count() - reader.timeline().aheadAt(Period().to);
        const Instant end = reader.database().setting("latest") + 1;
        const std::optional<Sample> polled =
            lastSample(reader, series->id, {end - (7 * kDay), end}, [](const Sample &) { return true; });
        if (!polled)
            return std::nullopt;
        // A station that had long been silent has had its alarm.
        const std::optional<Sample> read =
            lastSample(reader, series->id, {polled->time - (60 * kMinute), end},
                       [](const Sample &sample) { return sample.value(Pv).has_value(); });
        LastSeen last{std::chrono::milliseconds(present - polled->time)};
        if (!read)
            return last;
        last.wasFiring = read->segment > 0 || read->value(Mv) > 0;
        last.pv = read->value(Pv).value_or(0);
        for (const Event &alarm :
             eventsOf(reader.database(), {series->id}, EventKind::Alarm, {polled->time - kSecond, end}, 100)) {
            if (!alarm.hasCleared() && alarm.outcome != "replaced")
                last.alarms << alarm.subject;
        }
        if (read->quality != Quality::Implausible)
            return last;
        if (const std::optional<Sample> good =
                lastSample(reader, series->id, {read->time - (2 * kDay), read->time},
                           [](const Sample &sample) { return sample.quality == Quality::Good; }))
            last.trustedPv = good->value(Pv);
        return last;
    });
}

} // namespace rampsoak::history
