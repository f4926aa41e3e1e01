#include "support/other_furnaces.h"

#include <algorithm>
#include <deque>
#include <random>

namespace rampsoak::testing {

namespace {

/// Watts from one square metre.
double radiated(double from, double to)
{
    const auto fourth = [](double kelvin) { return kelvin * kelvin * kelvin * kelvin; };
    return 5.67e-8 * (fourth(from + 273.15) - fourth(to + 273.15));
}

double svAt(const std::vector<Point> &curve, double minutes)
{
    const auto next = std::ranges::upper_bound(curve, minutes, {}, &Point::minutes);
    return next == curve.end() ? 0
                               : std::lerp((next - 1)->temperature, next->temperature,
                                           (minutes - (next - 1)->minutes) / (next->minutes - (next - 1)->minutes));
}

Recipe resolved(std::vector<Step> steps)
{
    Recipe recipe{.steps = std::move(steps), .unit = TemperatureUnit::Celsius, .start = kShopTemperature};
    recipe.resolve();
    return recipe;
}

Step rampTo(double target, double perHour)
{
    return {.target = target, .kind = StepKind::RampPerHour, .rate = perHour};
}

} // namespace

Bricks::Bricks(const OtherFurnace &design) : m_design(design)
{
    m_layers.fill(kShopTemperature);
}

double Bricks::advance(double watts, double door)
{
    const double area = m_design.area;
    const double depth = m_design.thickness / double(m_layers.size());
    const auto conducted = [&](double from, double to, double way) {
        return m_design.conductivity * (1 + ((from + to) / 2200)) * area * (from - to) / way;
    };
    const double fromElements = area * ((9 * (m_elements - m_chamber)) + (0.12 * radiated(m_elements, m_chamber)));
    const double toLoad =
        m_design.loadCapacity * ((3e-4 * (m_chamber - m_load)) + (8e-6 * radiated(m_chamber, m_load)));
    const double leak = area * ((0.25 * (m_chamber - kShopTemperature)) +
                                (std::lerp(0.002, 0.06, door) * radiated(m_chamber, kShopTemperature)) +
                                (door * 8 * (m_chamber - kShopTemperature)));
    double inward = conducted(m_chamber, m_layers.front(), depth / 2);
    m_elements += (watts - fromElements) / m_design.elementCapacity;
    m_chamber += (fromElements - toLoad - leak - inward) / m_design.chamberCapacity;
    m_load += toLoad / m_design.loadCapacity / (1 + (m_load / 3000));
    for (std::size_t index = 0; index < m_layers.size(); ++index) {
        double &layer = m_layers.at(index);
        const double onward =
            index + 1 < m_layers.size()
                ? conducted(layer, m_layers.at(index + 1), depth)
                : area * ((6 * (layer - kShopTemperature)) + (0.3 * radiated(layer, kShopTemperature)));
        layer += (std::exchange(inward, onward) - onward) / (m_design.density * area * depth * (850 + (0.3 * layer)));
    }
    m_sensed += (m_chamber - m_sensed) / m_design.sensorSeconds;
    return m_sensed;
}

Recipe OtherFurnace::ordinary() const
{
    return resolved({rampTo(0.5 * peak, perHour),
                     {.minutes = 20, .kind = StepKind::Soak},
                     rampTo(peak, 0.8 * perHour),
                     {.minutes = 40, .kind = StepKind::Soak},
                     rampTo(0.85 * peak, 0.4 * perHour)});
}

Recipe OtherFurnace::faster(double factor) const
{
    return resolved({rampTo(0.97 * peak, factor * perHour), {.minutes = 60, .kind = StepKind::Soak}});
}

const std::vector<OtherFurnace> &otherFurnaces()
{
    static const std::vector<OtherFurnace> all{
        {"muffle", 1800, 120, 900, 400, 0.25, 0.06, 0.09, 250, 6, 0, 30, 150, 10, 1000, 500},
        {"fan oven", 3000, 900, 9000, 12'000, 1.8, 0.05, 0.045, 90, 12, 8, 20, 400, 0, 260, 150},
        {"box furnace", 9000, 1200, 12'000, 25'000, 1.3, 0.11, 0.13, 550, 15, 0, 25, 300, 20, 950, 220},
        {"pottery kiln", 8000, 1800, 14'000, 30'000, 1.9, 0.075, 0.11, 600, 45, 0, 25, 600, 30, 1200, 130}};
    return all;
}

furnace::Log fire(const OtherFurnace &design, const Recipe &recipe, const OtherFiring &firing)
{
    std::mt19937 random(7);
    const std::vector<Point> curve = recipe.curve();
    const double gain = 100 / design.band;
    Bricks bricks(design);
    std::deque<double> delayed(design.deadSeconds, 0);
    furnace::Log log;
    double pv = kShopTemperature;
    double smooth = pv;
    double summed = 0;
    for (int second = 0; second < (60 * curve.back().minutes) + (3600 * firing.coolingHours); ++second) {
        const double sv = svAt(curve, second / 60.0);
        const double slope = (pv - smooth) / 8;
        smooth += slope;
        const double wanted = (gain * (sv - pv - (design.derivative * slope))) + summed;
        const double mv = sv > 0 ? std::round(10 * std::clamp(wanted, 0.0, 100.0)) / 10 : 0;
        summed += (wanted < 100 || sv < pv) && (wanted > 0 || sv > pv) ? gain * (sv - pv) / design.integral : 0;
        if (second % firing.everySeconds == 0)
            log.push_back({double(second), float(pv), float(sv), float(mv)});
        delayed.push_back(firing.power * design.watts * mv / 100);
        const double sensed = bricks.advance(delayed.front(), firing.doorAt >= 0 && second >= firing.doorAt &&
                                                                  second < firing.doorAt + 180);
        delayed.pop_front();
        pv = firing.hasWholeDegrees ? std::round(sensed)
                                    : std::round((10 * sensed) + (double(random() % 400) / 100) - 2) / 10;
    }
    return log;
}

QByteArray csvOf(const furnace::Log &log)
{
    QByteArray text = "seconds,pv,sv,mv\n";
    for (const furnace::LogRow &one : log) {
        text += QByteArray::number(one.seconds, 'f', 0);
        for (const float value : {one.pv, one.sv, one.mv})
            text += ',' + (std::isnan(value) ? QByteArray() : QByteArray::number(value, 'f', 1));
        text += '\n';
    }
    return text;
}

double worstLagIn(const furnace::Log &log)
{
    const auto lagOf = [](const furnace::LogRow &one) { return one.sv - one.pv; };
    return lagOf(std::ranges::max(log, {}, lagOf));
}

double summedErrorIn(const furnace::Log &log)
{
    double sum = 0;
    for (std::size_t index = 1; index < log.size(); ++index)
        sum += log[index].sv > 0
                   ? std::abs(log[index].sv - log[index].pv) * (log[index].seconds - log[index - 1].seconds)
                   : 0;
    return sum;
}

} // namespace rampsoak::testing
