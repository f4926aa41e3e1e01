#include "recipe/run_curve.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

RunSettings RunSettings::in(const Values &values)
{
    return {values.raw(Role::StartMode).value_or(0), values.value(Role::WaitBand).value_or(0),
            std::clamp<int>(values.raw(Role::Repeats).value_or(0), 0, 200), values.raw(Role::EndMode).value_or(0) != 0};
}

QStringList RunSettings::inWords(const QString &unit) const
{
    const QStringList starts{Tr::tr("No program can start: the setpoint is fixed (STA %1)."),
                             Tr::tr("SV starts from 0 (STA %1)."), Tr::tr("SV starts from PV (STA %1)."),
                             Tr::tr("SV starts from PV, also after a power cut (STA %1).")};
    return {fill(starts.value(startMode, Tr::tr("The start mode is unknown (STA %1).")), startMode), waitText(unit),
            repeatText(), endText()};
}

RunSettings RunSettings::with(const WantedSettings &wanted) const
{
    return {startMode, wanted.waitBand.value_or(waitBand), wanted.repeats.value_or(repeats),
            wanted.holdsEnd.value_or(holdsEnd)};
}

QString RunSettings::waitText(const QString &unit) const
{
    return waitBand > 0 ? fill(Tr::tr("Soaks wait until PV is within %1 %2 (WB)."), waitBand, unit)
                        : Tr::tr("Soaks do not wait for PV (WB 0).");
}

QString RunSettings::repeatText() const
{
    return repeats > 0 ? fill(Tr::tr("It runs %1 times (RE %2)."), repeats + 1, repeats)
                       : Tr::tr("It runs once (RE 0).");
}

QString RunSettings::endText() const
{
    return holdsEnd ? Tr::tr("The last SV is then held (END 1).") : Tr::tr("The output then goes off (END 0).");
}

double entryMinutes(const Recipe &group, const RunSettings &settings, double pv)
{
    const std::vector<Step> &steps = group.steps;
    if (settings.startMode < 2 || steps.empty())
        return 0;
    double minutes = 0;
    std::size_t index = 0;
    for (; pv > steps[index].target && index + 1 < steps.size() && steps[index + 1].target > steps[index].target;
         ++index)
        minutes += steps[index].minutes;
    const double from = group.from(index);
    const double rise = steps[index].target - from;
    return rise > 0 ? minutes + (steps[index].minutes * std::clamp((pv - from) / rise, 0.0, 1.0)) : minutes;
}

std::vector<Point> curveFrom(const Recipe &group, const RunSettings &settings, double minutes)
{
    std::vector<Point> points;
    Point last;
    for (int pass = 0; pass <= settings.repeats; ++pass) {
        for (const Step &step : group.steps) {
            const Point next{last.minutes + step.minutes, step.target};
            if (points.empty() && next.minutes > minutes + kTolerance)
                points.push_back({0, std::lerp(last.temperature, next.temperature,
                                               step.minutes > 0 ? (minutes - last.minutes) / step.minutes : 1)});
            if (!points.empty())
                points.push_back({next.minutes - minutes, next.temperature});
            last = next;
        }
    }
    if (points.empty())
        points.push_back({0, last.temperature});
    return points;
}

std::vector<Point> withEnding(std::vector<Point> curve, const RunSettings &settings)
{
    const Point last = curve.back();
    curve.push_back(settings.holdsEnd ? Point{1.1 * last.minutes, last.temperature} : Point{last.minutes, 0});
    return curve;
}

std::vector<Point> curveAhead(const Recipe &group, std::size_t index, double sv, double minutesLeft, int repeatsLeft)
{
    std::vector<Point> points{{0, sv}};
    const std::size_t count = group.steps.size();
    for (std::size_t next = index; next < count * static_cast<std::size_t>(repeatsLeft + 1); ++next) {
        const Step &step = group.steps[next % count];
        points.push_back({points.back().minutes + (next == index ? minutesLeft : step.minutes), step.target});
    }
    return points;
}

std::optional<Position> positionIn(const Recipe &group, const Whereabouts &whereabouts)
{
    if (whereabouts.step >= group.steps.size())
        return std::nullopt;
    const Step &step = group.steps[whereabouts.step];
    const Point begin = group.curve()[whereabouts.step];
    const auto at = [&](double done, bool isExact) {
        return Position{begin.minutes + std::clamp(done, 0.0, step.minutes), isExact};
    };
    if (whereabouts.minutesLeft) // A countdown that was lengthened begins before its segment.
        return Position{begin.minutes + step.minutes - *whereabouts.minutesLeft};
    const double rise = step.target - begin.temperature;
    const double bySv = rise == 0 ? 0 : step.minutes * (whereabouts.sv - begin.temperature) / rise;
    if (rise != 0 && whereabouts.svMoves)
        return at(bySv, true);
    // A register that stands still may show where the ramp began, or its target.
    return at((whereabouts.sv == step.target ? 0 : std::max(0.0, bySv)) + whereabouts.minutesSince.value_or(0), false);
}

} // namespace rampsoak
