#include "furnace/learning.h"

#include "furnace/advice.h"
#include "furnace/controller_fit.h"
#include "furnace/fit.h"

#include <algorithm>
#include <set>

namespace rampsoak::furnace {

namespace {

constexpr std::size_t kMostFirings = 3;
constexpr std::size_t kMostStretches = 6;
constexpr double kLeastRange = 8;
constexpr std::size_t kLeastTicks = 30;
constexpr std::size_t kTracePoints = 300;

double rangeOf(const Stretch &stretch)
{
    return stretch.highest - stretch.lowest;
}

/// Keeps one row for each time, without the huge numbers by which a logger marks an overload. Yields how many readings
/// of PV were faulty.
int cleanUp(Log &log)
{
    constexpr float kOverload = 1e9;
    log.erase(std::ranges::unique(log, {}, &LogRow::seconds).begin(), log.end());
    for (LogRow &row : log) {
        for (float *value : {&row.sv, &row.mv})
            *value = std::abs(*value) < kOverload ? *value : NAN;
    }
    return strikeSensorFaults(log);
}

Result<> checkOutputs(const Log &log)
{
    if (std::ranges::any_of(log, [](const LogRow &one) { return one.mv < -1; }))
        return fail(ErrorKind::Input,
                    Tr::tr("The output goes below 0, as on a heat/cool unit, which the model does not cover."));
    if (std::ranges::any_of(log, [](const LogRow &one) { return one.mv > 110; }))
        return fail(ErrorKind::Input, Tr::tr("The output goes above 100 %."),
                    Tr::tr("Give it in % of full power, or put its range in its heading, as in \"PWM (0-255)\"."));
    return {};
}

bool isFiring(const Stretch &stretch)
{
    return stretch.ticks.size() >= kLeastTicks && rangeOf(stretch) >= kLeastRange && stretch.isHeated();
}

/// Those in which the output made PV rise, and what gaps have parted from them.
Result<std::vector<Stretch>> firingsIn(const Log &log)
{
    RS_TRY(checkOutputs(log));
    std::vector<Stretch> stretches = stretchesOf(log);
    std::set<int> firings;
    for (const Stretch &stretch : stretches) {
        if (isFiring(stretch))
            firings.insert(stretch.firing);
    }
    std::erase_if(stretches,
                  [&](const Stretch &one) { return one.ticks.size() < kLeastTicks || !firings.contains(one.firing); });
    if (stretches.empty())
        return fail(ErrorKind::Input, fill(Tr::tr("There is no firing in it: that takes at least %1 readings, in which "
                                                  "the output is on and PV moves by %2 °C."),
                                           kLeastTicks, kLeastRange));
    return stretches;
}

std::vector<Stretch> chosenAmong(std::vector<Stretch> stretches)
{
    struct Firing {
        int number = 0;
        double lowest = 0;
        double range = 0;
    };
    std::vector<Firing> firings;
    for (const Stretch &one : stretches) {
        if (firings.empty() || firings.back().number != one.firing)
            firings.push_back({one.firing, one.lowest});
        Firing &firing = firings.back();
        const double highest = std::max(firing.lowest + firing.range, one.highest);
        firing.lowest = std::min(firing.lowest, one.lowest);
        firing.range = highest - firing.lowest;
    }
    const double widestRange = std::ranges::max(firings, {}, &Firing::range).range;
    std::erase_if(firings, [&](const Firing &one) { return one.range < widestRange / 2; });
    while (firings.size() > kMostFirings) {
        const auto isWide = [&](const Firing &one) { return one.range >= 0.98 * widestRange; };
        const bool isOnlyWide = isWide(firings.front()) && std::ranges::count_if(firings, isWide) == 1;
        firings.erase(firings.begin() + (isOnlyWide ? 1 : 0));
    }
    std::erase_if(stretches,
                  [&](const Stretch &one) { return std::ranges::count(firings, one.firing, &Firing::number) == 0; });
    while (stretches.size() > kMostStretches)
        stretches.erase(std::ranges::min_element(
            stretches, {}, [](const Stretch &one) { return std::pair(one.isHeated(), rangeOf(one)); }));
    return stretches;
}

/// A cooler's PV is lower where its output is higher, and falls as that rises.
bool isCooledByOutput(const Stretch &stretch)
{
    double meanPv = 0;
    double meanPower = 0;
    for (const Tick &tick : stretch.ticks) {
        meanPv += (tick.use == Tick::Blind ? 0 : tick.pv * tick.power);
        meanPower += (tick.use == Tick::Blind ? 0 : tick.power);
    }
    return stretch.highest < stretch.firstPv + 2 && meanPv < 15 * meanPower;
}

/// Whether it ends soon after its peak, and PV was hardly level or falling before, in the upper half of its range. With
/// less than these shares of its time, simulated kilns replayed at up to 57 °C RMS, and with more at up to 7.
bool hasOnlyRisen(const Stretch &stretch)
{
    constexpr double kLeastAfterPeak = 0.11;
    constexpr double kLeastCalm = 0.08;
    const std::vector<Tick> &ticks = stretch.ticks;
    const auto peak = std::ranges::find_if(
        ticks, [&](const Tick &one) { return one.pv > stretch.highest - (rangeOf(stretch) / 50); });
    const std::size_t apart = ticks.size() / 25;
    double calm = 0;
    for (std::size_t index = apart; index < ticks.size(); ++index) {
        const double pv = ticks[index - apart].pv;
        calm += pv > stretch.lowest + (rangeOf(stretch) / 2) && ticks[index].pv - pv < rangeOf(stretch) / 100 ? 1 : 0;
    }
    const auto all = double(ticks.size());
    const bool beginsAtPeak = stretch.firstPv >= stretch.highest;
    return !beginsAtPeak && double(ticks.end() - peak) < kLeastAfterPeak * all && calm < kLeastCalm * all;
}

/// Whether it is mostly either off or full, and then seldom stays so for three readings.
bool isOutputTooQuick(const Log &log)
{
    std::size_t on = 0;
    std::size_t between = 0;
    std::size_t switches = 0;
    for (std::size_t index = 1; index < log.size(); ++index) {
        on += log[index].mv > 90 ? 1 : 0;
        between += log[index].mv > 10 && log[index].mv <= 90 ? 1 : 0;
        switches += log[index].mv > 90 && log[index - 1].mv < 10 ? 1 : 0;
    }
    return between < on / 4 && 3 * switches > on;
}

/// Each step of a PV in whole degrees kicks the output. Readings that keep pace with a ramp meet every kick at the same
/// point, so they show a calm output that is not its mean. Only the fit's error then tells of that.
bool mayHaveMissedKicks(const Log &log, const Furnace &furnace)
{
    constexpr double kFineSeconds = 5.5;
    constexpr double kSoundShareOfRange = 0.0035;
    std::size_t steps = 0;
    std::size_t coarseSteps = 0;
    for (std::size_t index = 1; index < log.size(); ++index) {
        const LogRow &last = log[index - 1];
        const double step = std::abs(log[index].pv - last.pv);
        if (!(step > 0 && last.mv > 0))
            continue;
        ++steps;
        const double degrees = step * Degrees{furnace.unit}.factor();
        const bool isWhole = degrees > 0.5 && std::abs(degrees - std::round(degrees)) < 0.01;
        coarseSteps += isWhole && log[index].seconds - last.seconds > kFineSeconds ? 1 : 0;
    }
    return 10 * coarseSteps > 9 * steps &&
           furnace.rms > std::max(1.0, kSoundShareOfRange * (furnace.highest - furnace.lowest));
}

/// Of one firing's stretches.
std::vector<FitPoint> traceOf(const Physics &physics, std::span<const Stretch> stretches,
                              std::span<const Circumstances> circumstances)
{
    std::vector<FitPoint> trace;
    std::vector<double> errors;
    for (std::size_t piece = 0; piece < stretches.size(); ++piece) {
        const Stretch &stretch = stretches[piece];
        simulate(physics, stretch, circumstances[piece], errors);
        double seconds = stretch.from - stretches.front().from;
        for (std::size_t index = 0; index < errors.size(); ++index) {
            const Tick &tick = stretch.ticks[index];
            seconds += tick.seconds;
            if (index % (1 + (stretches.size() * errors.size() / kTracePoints)) == 0 && tick.use == Tick::Compared)
                trace.push_back({std::round(10 * seconds / 6) / 100, std::round(10 * tick.pv) / 10,
                                 std::round(10 * (tick.pv + errors[index])) / 10});
        }
    }
    return trace;
}

void addController(Furnace &furnace, const Log &log, std::span<const Stretch> last, const Heat &start,
                   const std::vector<KnownSettings> &known)
{
    const auto between = [&](double from, double to) {
        return std::span(std::ranges::lower_bound(log, from, {}, &LogRow::seconds),
                         std::ranges::upper_bound(log, to, {}, &LogRow::seconds));
    };
    // The settings count only if the controller also acted by their times, as the manuals do not give its formula.
    for (auto one = known.rbegin(); one != known.rend() && one - known.rbegin() < int(kMostFirings); ++one) {
        const std::span<const LogRow> run = between(one->from, one->to);
        const std::optional<Pid> acted = fitBand(run, one->settings.integral, one->settings.derivative);
        if (acted && std::abs((fitController(run).value_or(*acted).band / acted->band) - 1) < 0.3) {
            furnace.controller = acted;
            furnace.settings = one->settings;
            return;
        }
    }
    const std::span<const LogRow> firing = between(last.front().from, last.back().from + last.back().seconds());
    furnace.controller = fitController(firing);
    if (!furnace.controller)
        furnace.controller = fitByLoop(furnace.physics, start, firing, furnace.advice);
}

/// With no more of the log than its opening, as the replay must not lean on what it is to show.
Circumstances openingOf(const Physics &physics, Stretch stretch)
{
    stretch.ticks.resize(std::max(kLeastTicks, stretch.ticks.size() / 8));
    return fitCircumstances(physics, stretch, false);
}

} // namespace

Result<Furnace> learn(Log log, TemperatureUnit unit, const std::vector<KnownSettings> &known, const Progress &progress)
{
    Furnace furnace{.unit = unit, .sensorFaults = cleanUp(log)};
    RS_LET(firings, firingsIn(log));
    std::vector<Stretch> stretches = chosenAmong(std::move(firings));
    if (std::ranges::any_of(stretches, isCooledByOutput))
        return fail(ErrorKind::Input, Tr::tr("The output cools, which the model does not cover."));
    RS_LET(fit, fitPhysics(stretches, progress));
    furnace.physics = fit.physics;
    furnace.disturbances = fit.disturbances;
    furnace.lowest = std::ranges::min(stretches, {}, &Stretch::lowest).lowest;
    furnace.highest = std::ranges::max(stretches, {}, &Stretch::highest).highest;
    SquaredErrors errors;
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Stretch &stretch = stretches[index];
        errors.add(fit.physics, stretch, fit.circumstances[index]);
        furnace.firings += index == 0 || stretch.firing != stretches[index - 1].firing ? 1 : 0;
        furnace.hours += stretch.seconds() / 3600;
        furnace.spacing = std::max(furnace.spacing, stretch.seconds() / double(stretch.ticks.size()));
    }
    furnace.rms = errors.rms();
    furnace.worst = errors.worst();
    if (!(furnace.rms < 0.1 * (furnace.highest - furnace.lowest)))
        return fail(ErrorKind::Input, Tr::tr("The output does not explain PV, so nothing was learned."),
                    Tr::tr("The model covers a furnace with one heating output, and no cooler or valve."));
    const std::span<const Stretch> last(std::ranges::find(stretches, stretches.back().firing, &Stretch::firing),
                                        stretches.end());
    const std::span<const Circumstances> ofLast = std::span(fit.circumstances).last(last.size());
    furnace.trace = traceOf(fit.physics, last, ofLast);
    furnace.hasOnlyRisen = std::ranges::all_of(stretches, hasOnlyRisen);
    furnace.isOutputTooQuick = isOutputTooQuick(log) || mayHaveMissedKicks(log, furnace);
    furnace.advice = adviseFor(furnace);
    addController(furnace, log, last, heatAtStart(fit.physics, last.front(), ofLast.front()), known);
    return furnace;
}

Result<Replay> replay(const Furnace &furnace, Log log)
{
    cleanUp(log);
    RS_LET(stretches, firingsIn(log));
    std::erase_if(stretches, std::not_fn(isFiring));
    Replay result{.lowest = HUGE_VAL, .highest = -HUGE_VAL, .starts = static_cast<int>(stretches.size())};
    SquaredErrors errors;
    double powers = 0;
    double weights = 0;
    for (Stretch &stretch : stretches) {
        errors.add(furnace.physics, stretch, openingOf(furnace.physics, stretch));
        markDisturbances(furnace.physics, stretch, fitCircumstances(furnace.physics, stretch, true));
        const double weight = rangeOf(stretch) * rangeOf(stretch);
        powers += weight * fitCircumstances(furnace.physics, stretch, true).power;
        weights += weight;
        result.lowest = std::min(result.lowest, stretch.lowest);
        result.highest = std::max(result.highest, stretch.highest);
        result.warmStarts += stretch.startsWarm() ? 1 : 0;
    }
    result.rms = errors.rms();
    result.worst = errors.worst();
    // Out there, the error of the model would pass for a change of power.
    const bool isOutside = furnace.isBelowLearned(result.lowest) || furnace.isAboveLearned(result.highest);
    result.power = isOutside ? NAN : powers / weights;
    return result;
}

} // namespace rampsoak::furnace
