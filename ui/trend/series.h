// A station's recent samples, and what a plot of a given width needs of them. No widgets.
#pragma once

#include <QList>

#include <array>
#include <cmath>
#include <deque>
#include <vector>

namespace rampsoak::ui {

struct Sample {
    double time = 0;                            ///< Seconds since 1970, UTC.
    std::array<float, 3> values{NAN, NAN, NAN}; ///< PV, SV and MV. NaN where there is no value.
};

struct Curve {
    QList<double> times;
    QList<double> values; ///< NaN breaks the line.
};

struct Outage {
    double from = 0;
    double to = 0;
};

struct Plotted {
    std::array<Curve, 3> curves;
    std::vector<Outage> outages; ///< Where there is no PV.

    [[nodiscard]] QList<double> temperatures() const { return curves[0].values + curves[1].values; }
};

/// An axis with room around the values, that covers at least `leastSpan`.
std::pair<double, double> axisAround(const QList<double> &values, double leastSpan);

class Series
{
public:
    static constexpr double kKeptSeconds = 3600;

    void add(const Sample &sample);
    [[nodiscard]] const std::deque<Sample> &samples() const { return m_samples; }
    /// The lowest and highest value of each of `columns` stretches, so that no spike and no gap is lost.
    [[nodiscard]] Plotted plot(double from, double to, int columns) const;

private:
    std::deque<Sample> m_samples;
};

} // namespace rampsoak::ui
