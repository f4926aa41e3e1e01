#include "history/codec.h"

#include <QtEndian>

namespace rampsoak::history {

namespace {

constexpr qsizetype kChecksumSize = 4;
constexpr int kQualityShift = 5;
constexpr std::int64_t kBrokenBit = 1 << 5;
constexpr std::int64_t kJoinedBit = 1 << 7;

/// FNV-1a. SQLite does not notice a changed byte inside a value.
quint32 checksumOf(QByteArrayView bytes)
{
    quint32 hash = 2166136261U;
    for (const char byte : bytes)
        hash = (hash ^ static_cast<quint8>(byte)) * 16777619U;
    return hash;
}

/// Seven bits a byte, with the sign in the lowest bit, so that small changes take one byte.
class Packer
{
public:
    void put(std::int64_t number)
    {
        auto bits = (static_cast<quint64>(number) << 1) ^ static_cast<quint64>(number >> 63);
        for (; bits >= 0x80; bits >>= 7)
            m_bytes.push_back(static_cast<char>(bits | 0x80));
        m_bytes.push_back(static_cast<char>(bits));
    }
    void putByte(std::int64_t byte) { m_bytes.push_back(static_cast<char>(byte)); }
    [[nodiscard]] QByteArray finish() const
    {
        QByteArray bytes(m_bytes.data(), std::ssize(m_bytes));
        const quint32 checksum = qToLittleEndian(checksumOf(bytes));
        return bytes.append(reinterpret_cast<const char *>(&checksum), kChecksumSize);
    }

private:
    std::vector<char> m_bytes;
};

class Unpacker
{
public:
    explicit Unpacker(const QByteArray &bytes)
        : m_next(bytes.constData()), m_end(m_next + std::max<qsizetype>(0, bytes.size() - kChecksumSize)),
          m_isSound(bytes.size() >= kChecksumSize && qFromLittleEndian<quint32>(m_end) == checksumOf({m_next, m_end}))
    {}

    [[nodiscard]] bool hasMore() const { return m_isSound && m_next != m_end; }
    [[nodiscard]] bool isSound() const { return m_isSound; }
    std::int64_t takeByte()
    {
        m_isSound = m_isSound && m_next != m_end;
        return m_isSound ? static_cast<quint8>(*m_next++) : 0;
    }
    std::int64_t take()
    {
        quint64 bits = 0;
        for (int shift = 0; shift < 56; shift += 7) {
            const auto byte = static_cast<quint64>(takeByte());
            bits |= (byte & 0x7f) << shift;
            if (byte < 0x80)
                break;
        }
        return static_cast<std::int64_t>(bits >> 1) ^ -static_cast<std::int64_t>(bits & 1);
    }

private:
    const char *m_next;
    const char *m_end;
    bool m_isSound;
};

bool has(std::int64_t flags, std::size_t channel)
{
    return (flags & (1 << channel)) != 0;
}

} // namespace

QByteArray encode(std::span<const Sample> samples)
{
    Packer packer;
    Sample last{.values = {}};
    for (const Sample &sample : samples) {
        // Two bits hold the quality. An implausible reading is kept as no sensor, with a PV.
        const Quality quality = sample.quality == Quality::Implausible ? Quality::NoSensor : sample.quality;
        std::int64_t flags = (static_cast<int>(quality) << kQualityShift) | (sample.isJoined ? kJoinedBit : 0);
        for (std::size_t channel = 0; channel < kChannels; ++channel)
            flags |= sample.values[channel] != kNoValue ? 1 << channel : 0;
        packer.putByte(flags);
        packer.put(sample.time - std::exchange(last.time, sample.time));
        packer.put(sample.segment - std::exchange(last.segment, sample.segment));
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            if (has(flags, channel))
                packer.put(std::int64_t(sample.values[channel]) -
                           std::exchange(last.values[channel], sample.values[channel]));
        }
    }
    return packer.finish();
}

std::optional<std::vector<Sample>> decodeSamples(const QByteArray &bytes)
{
    Unpacker unpacker(bytes);
    std::vector<Sample> samples;
    Sample last{.values = {}};
    while (unpacker.hasMore()) {
        const std::int64_t flags = unpacker.takeByte();
        Sample &sample = samples.emplace_back();
        sample.quality = static_cast<Quality>((flags >> kQualityShift) & 3);
        if (sample.quality == Quality::NoSensor && has(flags, Pv))
            sample.quality = Quality::Implausible;
        sample.isJoined = (flags & kJoinedBit) != 0;
        sample.time = last.time += unpacker.take();
        sample.segment = last.segment = static_cast<std::int16_t>(last.segment + unpacker.take());
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            if (has(flags, channel))
                sample.values[channel] = last.values[channel] =
                    static_cast<std::int32_t>(last.values[channel] + unpacker.take());
        }
    }
    return unpacker.isSound() ? std::optional(std::move(samples)) : std::nullopt;
}

QByteArray encode(std::span<const Bucket> buckets)
{
    Packer packer;
    Instant lastTime = 0;
    std::array<std::int64_t, kChannels> lastMin{};
    for (const Bucket &bucket : buckets) {
        std::int64_t flags = (bucket.isBroken ? kBrokenBit : 0) | (bucket.isJoined ? kJoinedBit : 0);
        for (std::size_t channel = 0; channel < kChannels; ++channel)
            flags |= bucket.stats[channel].count > 0 ? 1 << channel : 0;
        packer.putByte(flags);
        packer.put(bucket.first - std::exchange(lastTime, bucket.last));
        packer.put(bucket.last - bucket.first);
        packer.put(bucket.count);
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            const Stat &stat = bucket.stats[channel];
            if (!has(flags, channel))
                continue;
            packer.put(bucket.count - stat.count);
            packer.put(stat.min - std::exchange(lastMin[channel], stat.min));
            packer.put(std::int64_t(stat.max) - stat.min);
            packer.put(stat.sum - (stat.count * stat.min));
        }
    }
    return packer.finish();
}

std::optional<std::vector<Bucket>> decodeBuckets(const QByteArray &bytes)
{
    Unpacker unpacker(bytes);
    std::vector<Bucket> buckets;
    buckets.reserve(blockWidth(1) / bucketWidth(1));
    Instant lastTime = 0;
    std::array<std::int64_t, kChannels> lastMin{};
    while (unpacker.hasMore()) {
        const std::int64_t flags = unpacker.takeByte();
        Bucket &bucket =
            buckets.emplace_back(Bucket{.isJoined = (flags & kJoinedBit) != 0, .isBroken = (flags & kBrokenBit) != 0});
        bucket.first = lastTime + unpacker.take();
        bucket.last = lastTime = bucket.first + unpacker.take();
        bucket.count = static_cast<std::int32_t>(unpacker.take());
        for (std::size_t channel = 0; channel < kChannels; ++channel) {
            Stat &stat = bucket.stats[channel];
            if (!has(flags, channel))
                continue;
            stat.count = bucket.count - unpacker.take();
            stat.min = static_cast<std::int32_t>(lastMin[channel] += unpacker.take());
            stat.max = static_cast<std::int32_t>(stat.min + unpacker.take());
            stat.sum = unpacker.take() + (stat.count * stat.min);
        }
    }
    return unpacker.isSound() ? std::optional(std::move(buckets)) : std::nullopt;
}

} // namespace rampsoak::history
