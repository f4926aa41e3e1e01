#include "history/trace.h"

#include <cmath>

namespace rampsoak::history {

namespace {

constexpr Instant kLeastOverdue = 20 * kSecond;

} // namespace

void TraceBuilder::add(const Bucket &bucket)
{
    const Stat &stat = bucket.stats[m_channel];
    const bool isWhole = m_channel != Pv || stat.count == bucket.count;
    if (m_last && (!bucket.isJoined || !isWhole || !m_wasWhole)) {
        addOutage({*m_last, bucket.first});
        if (bucket.first - *m_last >= m_width)
            breakLine();
    }
    if (bucket.isBroken || !isWhole)
        addOutage({bucket.first, bucket.last});
    m_spacing = bucket.isJoined ? bucket.first - m_last.value_or(bucket.first) : m_spacing;
    m_last = bucket.last;
    m_wasWhole = isWhole;
    if (stat.count == 0) {
        if (bucket.last >= m_columnEnd.value_or(0) + m_width)
            breakLine();
        return;
    }
    const Instant time = (bucket.first + bucket.last) / 2;
    if (m_columnEnd && time >= *m_columnEnd)
        endColumn();
    if (!m_columnEnd || stat.min < m_lowest.value)
        m_lowest = {time, stat.min};
    if (!m_columnEnd || stat.max >= m_highest.value)
        m_highest = {time, stat.max};
    if (!m_columnEnd) // On a grid, so that the line does not shimmer as it scrolls.
        m_columnEnd = floorTo(time, m_width) + m_width;
}

void TraceBuilder::addOutage(Period period)
{
    if (m_trace.outages.empty() || period.from > m_trace.outages.back().to + m_width)
        m_trace.outages.push_back(period);
    m_trace.outages.back().to = period.to;
}

void TraceBuilder::put(Instant time, double value)
{
    m_trace.seconds << double(time) / kSecond;
    m_trace.values << value;
}

void TraceBuilder::endColumn()
{
    if (!std::exchange(m_columnEnd, {}))
        return;
    // Within one summary the order is not known, so the nearer comes first.
    const bool isFalling = m_lowest.time == m_highest.time
                               ? !m_trace.values.isEmpty() &&
                                     2 * kValueScale * m_trace.values.last() > double(m_lowest.value) + m_highest.value
                               : m_highest.time < m_lowest.time;
    const Extreme first = isFalling ? m_highest : m_lowest;
    const Extreme second = isFalling ? m_lowest : m_highest;
    put(first.time, first.value / kValueScale);
    if (second.time != first.time || second.value != first.value)
        put(second.time, second.value / kValueScale);
}

void TraceBuilder::breakLine()
{
    endColumn();
    if (m_trace.values.size() == m_lineStart)
        return;
    const Instant end = std::llround(m_trace.seconds.last() * kSecond);
    if (m_trace.values.size() == m_lineStart + 1) // A line of one point would not show.
        put(end + m_width, m_trace.values.last());
    m_trace.seconds << m_trace.seconds.last();
    m_trace.values << NAN;
    m_lineStart = m_trace.values.size();
}

void TraceBuilder::endAt(Instant now)
{
    if (m_last && now > *m_last && (!m_wasWhole || now - *m_last > qMax(kLeastOverdue, 3 * m_spacing)))
        addOutage({*m_last, now});
}

Trace TraceBuilder::finish()
{
    endColumn();
    return std::move(m_trace);
}

} // namespace rampsoak::history
