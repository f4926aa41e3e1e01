// What the history keeps of one poll, and of a stretch of them.
#pragma once

#include <QString>

#include <array>
#include <climits>
#include <cstdint>
#include <optional>

namespace rampsoak::history {

/// Milliseconds on the history's own timeline, which never steps. It is UTC until the computer's clock is set.
using Instant = qint64;
inline constexpr Instant kSecond = 1000;
inline constexpr Instant kMinute = 60 * kSecond;
inline constexpr Instant kDay = kMinute * 60 * 24;

struct Period {
    Instant from = 0;
    Instant to = INT64_MAX / 2; ///< Not included.

    [[nodiscard]] Instant length() const { return to - from; }
    [[nodiscard]] bool contains(Instant time) const { return time >= from && time < to; }
    bool operator==(const Period &) const = default;
};

/// "45 s", "12.5 min" or "3 h 05 min"
QString lengthText(Instant length);

enum class SeriesId : int {};

enum Channel : std::uint8_t { Pv, Sv, Mv, Pv2, Mv1 };
inline constexpr std::size_t kChannels = 5;

/// An implausible PV is in range, but comes from a sensor that has shorted or frozen.
enum class Quality : std::uint8_t { Good, OutOfRange, NoSensor, Gap, Implausible };
/// As exports and published messages spell them.
inline constexpr std::array kQualityKeys{"good", "out-of-range", "no-sensor", "gap", "implausible"};

/// Values are kept in hundredths.
inline constexpr double kValueScale = 100;
inline constexpr std::int32_t kNoValue = INT32_MIN;

struct Sample {
    Instant time = 0;
    std::array<std::int32_t, kChannels> values{kNoValue, kNoValue, kNoValue, kNoValue, kNoValue};
    std::int16_t segment = 0; ///< 0 unless a program runs.
    Quality quality = Quality::Gap;
    bool isJoined = false; ///< The station was in view all the way from the sample before.

    [[nodiscard]] std::optional<double> value(Channel channel) const
    {
        return values[channel] == kNoValue ? std::nullopt : std::optional(values[channel] / kValueScale);
    }
    bool operator==(const Sample &) const = default;
};

struct Stat {
    std::int32_t min = INT32_MAX;
    std::int32_t max = INT32_MIN;
    std::int64_t sum = 0;
    std::int64_t count = 0;

    void add(const Stat &other)
    {
        min = qMin(min, other.min);
        max = qMax(max, other.max);
        sum += other.sum;
        count += other.count;
    }
    bool operator==(const Stat &) const = default;
};

/// The summary of the samples in a stretch of time, or of one sample.
struct Bucket {
    Instant first = 0;
    Instant last = 0;
    std::int32_t count = 0;
    bool isJoined = false; ///< As its first sample is.
    bool isBroken = false; ///< One of the others is not joined.
    std::array<Stat, kChannels> stats;

    static Bucket of(const Sample &sample)
    {
        Bucket bucket{sample.time, sample.time, 1, sample.isJoined};
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            if (const std::int32_t value = sample.values[channel]; value != kNoValue)
                bucket.stats[channel] = {value, value, value, 1};
        }
        return bucket;
    }
    void add(const Bucket &other)
    {
        isBroken = isBroken || other.isBroken || !(other.first < first ? isJoined : other.isJoined);
        isJoined = other.first < first ? other.isJoined : isJoined;
        first = qMin(first, other.first);
        last = qMax(last, other.last);
        count += other.count;
        for (std::size_t channel = 0; channel < kChannels; ++channel)
            stats[channel].add(other.stats[channel]);
    }
    bool operator==(const Bucket &) const = default;
};

/// Level 0 holds the samples. Each level above has buckets eight times as wide as the one below.
inline constexpr int kLevels = 5;
constexpr Instant bucketWidth(int level)
{
    return kSecond << (3 * level);
}
/// The time that one stored block covers.
constexpr Instant blockWidth(int level)
{
    return 512 * bucketWidth(level);
}
constexpr Instant floorTo(Instant time, Instant width)
{
    return time - (((time % width) + width) % width);
}

} // namespace rampsoak::history
