#include "furnace/controller_fit.h"

#include "furnace/least_squares.h"

#include <algorithm>
#include <numeric>

namespace rampsoak::furnace {

namespace {

/// A PID is linear, so its law also holds between means over such a time, in which the sensor's noise is gone.
constexpr double kBlockSeconds = 40;
constexpr std::size_t kLeastInBlock = 2;
constexpr std::size_t kLeastChanges = 12;
/// In %. In a smaller move of the output, the rounding of PV and SV hides the error that caused it.
constexpr double kLeastMove = 0.7;
/// Of the moves' sum of squares. Noise in the error shrinks a fitted gain by about as much.
constexpr double kMostUnexplained = 0.1;

/// The output, and the three terms that should add up to it.
using Terms = std::array<double, 4>;

/// From each block to the next, wherever the output is free of its limits.
std::vector<Terms> changesIn(std::span<const LogRow> log)
{
    double ceiling = 0;
    for (const LogRow &one : log)
        ceiling = std::fmax(ceiling, one.mv);
    std::vector<Terms> changes;
    std::optional<Terms> before;
    Terms block{};
    double length = 0;
    double summed = 0;
    double smooth = NAN;
    std::size_t count = 0;
    for (std::size_t index = 1; index < log.size(); ++index) {
        const LogRow &last = log[index - 1];
        const LogRow &now = log[index];
        const double seconds = now.seconds - last.seconds;
        const double error = (now.sv - now.pv + last.sv - last.pv) / 2;
        const auto isFree = [&](const LogRow &one) { return one.mv > 0.5 && one.mv < ceiling - 0.5; };
        const bool isUsable = std::isfinite(error) && isFree(last) && isFree(now) && seconds < 3 * kBlockSeconds;
        const double smoothBefore = std::isnan(smooth) ? last.pv : smooth;
        smooth = std::lerp(double(now.pv), smoothBefore, std::exp(-seconds / kSlopeSeconds));
        if (isUsable) {
            const Terms area{seconds * (last.mv + now.mv) / 2, seconds * error,
                             seconds * (summed + (error * seconds / 2)), smoothBefore - smooth};
            std::ranges::transform(block, area, block.begin(), std::plus());
            summed += error * seconds;
            length += seconds;
            if (++count < kLeastInBlock || length < kBlockSeconds)
                continue;
            std::ranges::for_each(block, [&](double &term) { term /= length; });
            if (before && std::abs(block[0] - (*before)[0]) >= kLeastMove)
                std::ranges::transform(block, *before, changes.emplace_back().begin(), std::minus());
        }
        before = isUsable ? std::optional(block) : std::nullopt;
        block = {};
        length = 0;
        count = 0;
    }
    return changes;
}

/// The gains of the three terms, of which those that are 0 in `scales` stay 0, and the sum of squares that is left.
std::pair<std::array<double, 3>, double> gainsFor(const std::vector<Terms> &changes,
                                                  const std::array<double, 3> &scales)
{
    std::vector<double> unknowns(3);
    const double left = minimise(
        [&](std::span<const double> tried, std::vector<double> &residuals) {
            for (const Terms &one : changes)
                residuals.push_back((scales[0] * tried[0] * one[1]) + (scales[1] * tried[1] * one[2]) +
                                    (scales[2] * tried[2] * one[3]) - one[0]);
            return true;
        },
        unknowns, 40);
    return {{scales[0] * unknowns[0], scales[1] * unknowns[1], scales[2] * unknowns[2]}, left};
}

double squaredMoves(const std::vector<Terms> &changes)
{
    return std::accumulate(changes.begin(), changes.end(), 0.0,
                           [](double sum, const Terms &one) { return sum + (one[0] * one[0]); });
}

/// Runs the log's SV in closed loop, and appends how far each error is from the logged one. Large ones count for less.
void addLoopMisfits(const Physics &physics, Heat heat, const Pid &pid, std::span<const LogRow> log, double ceiling,
                    std::vector<double> &misfits)
{
    constexpr double kLongestStep = 3;
    constexpr std::size_t kMostCompared = 3000;
    PidState controller(pid, heat.sensed, log.front().mv, log.front().sv - heat.sensed);
    for (std::size_t index = 1; index < log.size(); ++index) {
        const LogRow &last = log[index - 1];
        const LogRow &now = log[index];
        const int steps = int(std::ceil((now.seconds - last.seconds) / kLongestStep));
        const double seconds = (now.seconds - last.seconds) / steps;
        const bool isOff = last.mv == 0 && now.mv == 0; // With no program, SV may still read anything.
        for (int step = 0; step < steps; ++step) {
            const double output = controller.output(seconds, std::lerp(last.sv, now.sv, float(step) / float(steps)),
                                                    heat.sensed, ceiling);
            heat.advance(physics, seconds, isOff ? 0 : output / 100);
        }
        if (const double misfit = heat.sensed - now.pv;
            now.mv > 0 && now.mv < ceiling && index % (1 + (log.size() / kMostCompared)) == 0)
            misfits.push_back(misfit / std::sqrt(1 + (std::abs(misfit) / 2)));
    }
}

} // namespace

std::optional<Pid> fitByLoop(const Physics &physics, const Heat &start, std::span<const LogRow> whole, const Pid &guess)
{
    Log log;
    std::ranges::copy_if(whole, std::back_inserter(log),
                         [](const LogRow &row) { return std::isfinite(row.pv + row.sv + row.mv); });
    if (log.size() < kLeastChanges)
        return std::nullopt;
    const double ceiling =
        std::ranges::max(log, {}, &LogRow::mv).mv > 99 ? 100 : std::ranges::max(log, {}, &LogRow::mv).mv + 20;
    const auto pidFor = [&](std::span<const double> tried) {
        const auto factor = [&](std::size_t index) { return std::exp(2 * std::clamp(tried[index], -3.0, 3.0)); };
        return Pid{2 * guess.band * factor(0), 2 * guess.integral * factor(1), 0.1 * guess.integral * factor(2)};
    };
    std::vector<double> unknowns(3);
    minimise(
        [&](std::span<const double> tried, std::vector<double> &residuals) {
            addLoopMisfits(physics, start, pidFor(tried), log, std::min(ceiling, 100.0), residuals);
            const double weight = 20 / std::sqrt(double(residuals.size() + 1));
            std::ranges::for_each(residuals, [&](double &one) { one *= weight; });
            residuals.insert(residuals.end(), tried.begin(), tried.end());
            return true;
        },
        unknowns, 15);
    // It must explain the errors that were logged, or there must be hardly any to explain.
    std::vector<double> misfits;
    addLoopMisfits(physics, start, pidFor(unknowns), log, std::min(ceiling, 100.0), misfits);
    double logged = 0;
    double count = 0;
    for (const LogRow &row : log) {
        const double error = row.mv > 0 && row.mv < 100 ? std::abs(row.sv - row.pv) : NAN;
        logged += std::isnan(error) ? 0 : error * error / (1 + (error / 2));
        count += std::isnan(error) ? 0 : 1;
    }
    const double left =
        std::inner_product(misfits.begin(), misfits.end(), misfits.begin(), 0.0) / double(misfits.size());
    return misfits.size() >= kLeastChanges && left < std::max(0.25 * logged / count, 0.3)
               ? std::optional(pidFor(unknowns))
               : std::nullopt;
}

std::optional<Pid> fitBand(std::span<const LogRow> log, double integral, double derivative)
{
    const std::vector<Terms> changes = changesIn(log);
    double squares = 0;
    double products = 0;
    for (const Terms &one : changes) {
        const double sum = one[1] + (integral > 0 ? one[2] / integral : 0) + (derivative * one[3]);
        squares += sum * sum;
        products += sum * one[0];
    }
    if (changes.size() < kLeastChanges ||
        !(products > std::sqrt((1 - kMostUnexplained) * squares * squaredMoves(changes))))
        return std::nullopt;
    return Pid{100 * std::sqrt(squares / squaredMoves(changes)), integral, derivative};
}

std::optional<Pid> fitController(std::span<const LogRow> log)
{
    constexpr std::array kUsualGains{5.0, 0.02, 100.0};
    const std::vector<Terms> changes = changesIn(log);
    if (changes.size() < kLeastChanges)
        return std::nullopt;
    auto [gains, left] = gainsFor(changes, kUsualGains);
    if (gains[2] < 0)
        std::tie(gains, left) = gainsFor(changes, {kUsualGains[0], kUsualGains[1], 0});
    // Unless the proportional term is needed to explain the output, its gain is a guess.
    const double leftWithoutIt = gainsFor(changes, {0, kUsualGains[1], kUsualGains[2]}).second;
    if (!(gains[0] > 0.01) || !(left < 0.4 * leftWithoutIt) || left > kMostUnexplained * squaredMoves(changes))
        return std::nullopt;
    const bool integrates = gains[1] > gains[0] / 20'000;
    return Pid{100 / gains[0], integrates ? gains[0] / gains[1] : 0, gains[2] / gains[0]};
}

} // namespace rampsoak::furnace
