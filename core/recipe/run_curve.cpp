#include "recipe/run_curve.h"

#include <algorithm>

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
    return {fill(starts.value(startMode, Tr::tr("The start mode is unknown (STA %1).")), startMode),
            waitBand > 0 ? fill(Tr::tr("Soaks wait until PV is within %1 %2 (WB)."), waitBand, unit)
                         : Tr::tr("Soaks do not wait for PV (WB 0)."),
            repeats > 0 ? fill(Tr::tr("It runs %1 times (RE %2)."), repeats + 1, repeats)
                        : Tr::tr("It runs once (RE 0)."),
            holdsEnd ? Tr::tr("The last SV is then held (END 1).") : Tr::tr("The output then goes off (END 0).")};
}

std::vector<Point> runCurve(const Recipe &recipe, const RunSettings &settings, double pv)
{
    std::vector<Point> points{{0, 0}};
    bool seeking = settings.startMode >= 2;
    for (int pass = 0; pass <= settings.repeats; ++pass) {
        for (const Step &step : recipe.steps) {
            Point &last = points.back();
            double minutes = step.minutes;
            seeking = seeking && step.target > last.temperature && pv > last.temperature;
            if (seeking) {
                const double reached = std::min(pv, step.target);
                minutes *= (step.target - reached) / (step.target - last.temperature);
                last.temperature = reached;
            }
            if (!seeking || pv < step.target)
                points.push_back({last.minutes + minutes, step.target});
        }
        seeking = false;
    }
    return points;
}

std::vector<Point> withEnding(std::vector<Point> curve, const RunSettings &settings)
{
    const Point last = curve.back();
    curve.push_back(settings.holdsEnd ? Point{1.1 * last.minutes, last.temperature} : Point{last.minutes, 0});
    return curve;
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
    if (step.target != begin.temperature)
        return at(step.minutes * (whereabouts.sv - begin.temperature) / (step.target - begin.temperature), true);
    return at(whereabouts.minutesSince.value_or(0), false);
}

} // namespace rampsoak
