// A pen's line for a plot of a given width: about two points a pixel, with no spike and no outage lost.
#pragma once

#include "watch/sample.h"

#include <QList>

#include <vector>

namespace rampsoak::history {

struct Trace {
    QList<double> seconds; ///< On the timeline.
    QList<double> values;  ///< NaN breaks the line.
    std::vector<Period> outages;
};

class TraceBuilder
{
public:
    TraceBuilder(Channel channel, Instant columnWidth) : m_channel(channel), m_width(qMax<Instant>(1, columnWidth)) {}

    /// In order of time.
    void add(const Bucket &bucket);
    /// For a record that ends before the plot does: from its end to `now`, it is an outage if samples are overdue.
    void endAt(Instant now);
    Trace finish();

private:
    struct Extreme {
        Instant time = 0;
        std::int32_t value = 0;
    };

    void addOutage(Period period);
    void endColumn();
    void breakLine();
    void put(Instant time, double value);

    Channel m_channel;
    Instant m_width;
    Trace m_trace;
    std::optional<Instant> m_last;
    Instant m_spacing = 0;
    bool m_wasWhole = true;
    std::optional<Instant> m_columnEnd;
    Extreme m_lowest;
    Extreme m_highest;
    qsizetype m_lineStart = 0;
};

} // namespace rampsoak::history
