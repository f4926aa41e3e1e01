#include "trend/series.h"

#include <algorithm>
#include <optional>

namespace rampsoak::ui {

namespace {

/// No line is drawn across a longer time without samples, as when the computer slept.
constexpr double kLongestJoin = 20;

using Iterator = std::deque<Sample>::const_iterator;

void addColumn(Curve &curve, std::size_t index, const Iterator &begin, const Iterator &end)
{
    std::optional<Iterator> lowest;
    std::optional<Iterator> highest;
    std::optional<Iterator> gap;
    for (Iterator sample = begin; sample != end; ++sample) {
        const float value = sample->values.at(index);
        if (std::isnan(value)) {
            gap = sample;
            continue;
        }
        lowest = lowest && (*lowest)->values.at(index) <= value ? *lowest : sample;
        highest = highest && (*highest)->values.at(index) > value ? *highest : sample;
    }
    std::array picked{lowest, highest, gap};
    std::ranges::sort(picked);
    for (const std::optional<Iterator> &sample : picked) {
        if (sample && (curve.times.isEmpty() || curve.times.last() != (*sample)->time)) {
            curve.times << (*sample)->time;
            curve.values << (*sample)->values.at(index);
        }
    }
}

} // namespace

std::pair<double, double> axisAround(const QList<double> &values, double leastSpan)
{
    double lowest = INFINITY;
    double highest = -INFINITY;
    for (const double value : values) {
        lowest = std::fmin(lowest, value);
        highest = std::fmax(highest, value);
    }
    if (lowest > highest)
        return {0, 100};
    const double half = 0.58 * std::max(highest - lowest, leastSpan);
    return {((lowest + highest) / 2) - half, ((lowest + highest) / 2) + half};
}

void Series::add(const Sample &sample)
{
    // After the clock is set back, the samples that now lie in the future would put the rest out of order.
    while (!m_samples.empty() && m_samples.back().time >= sample.time)
        m_samples.pop_back();
    if (!m_samples.empty() && sample.time - m_samples.back().time > kLongestJoin)
        m_samples.push_back({m_samples.back().time + 0.001});
    m_samples.push_back(sample);
    while (m_samples.front().time < sample.time - kKeptSeconds)
        m_samples.pop_front();
}

Plotted Series::plot(double from, double to, int columns) const
{
    Plotted plotted;
    auto begin = std::ranges::lower_bound(m_samples, from, {}, &Sample::time);
    begin -= begin == m_samples.begin() ? 0 : 1;
    const auto end = std::ranges::upper_bound(begin, m_samples.end(), to, {}, &Sample::time);
    const double width = (to - from) / std::max(columns, 1);

    for (auto sample = begin; sample != end; ++sample) {
        if (!std::isnan(sample->values[0]))
            continue;
        const double start = (sample == begin ? sample : sample - 1)->time;
        if (plotted.outages.empty() || start > plotted.outages.back().to + width)
            plotted.outages.push_back({start, start});
        plotted.outages.back().to = sample + 1 == end ? to : (sample + 1)->time;
    }
    while (begin != end) {
        const double edge = (std::floor(begin->time / width) + 1) * width;
        const auto next = std::ranges::lower_bound(begin + 1, end, edge, {}, &Sample::time);
        for (std::size_t index = 0; index < plotted.curves.size(); ++index)
            addColumn(plotted.curves.at(index), index, begin, next);
        begin = next;
    }
    return plotted;
}

} // namespace rampsoak::ui
