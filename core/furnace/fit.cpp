#include "furnace/fit.h"

#include "furnace/least_squares.h"

#include <algorithm>
#include <numeric>

namespace rampsoak::furnace {

namespace {

constexpr double kTrackingSeconds = 120;
constexpr double kSlowObservations = 20;
constexpr double kQuickObservations = 30;
constexpr double kWarmthSpread = 0.4;
constexpr double kPowerSpread = 0.1;

/// What is expected of a number before the log is seen. Where the log says little, this keeps the model sensible.
struct Expected {
    double &(*in)(Physics &);
    double value;
    double spread; ///< Of its logarithm.
};

struct Rough {
    double heating = 0; ///< Degrees a second, of a furnace that is one lump.
    double loss = 0;    ///< At its hottest.
    double highest = 0;
    double seconds = 0;
};

/// By a straight-line fit of PV's rise against the summed output and the summed temperature.
Rough roughlyOf(const Stretch &stretch)
{
    std::array<double, 5> sums{};
    double output = 0;
    double warmth = 0;
    const double room = std::min(25.0, stretch.lowest);
    for (const Tick &tick : stretch.ticks) {
        if (tick.use == Tick::Blind)
            continue;
        output += tick.power * tick.seconds;
        warmth -= tick.seconds * (tick.pv - room) / (stretch.highest - room);
        const double rise = tick.pv - stretch.firstPv;
        const std::array terms{output * output, output * warmth, warmth * warmth, output * rise, warmth * rise};
        std::ranges::transform(sums, terms, sums.begin(), std::plus());
    }
    const double determinant = (sums[0] * sums[2]) - (sums[1] * sums[1]);
    const double least = (stretch.highest - stretch.lowest) / stretch.seconds();
    const double heating = std::fmax(((sums[3] * sums[2]) - (sums[4] * sums[1])) / determinant, least);
    return {heating, std::fmax(((sums[4] * sums[0]) - (sums[3] * sums[1])) / determinant, 0.05 * heating),
            stretch.highest, stretch.seconds()};
}

/// The stores are expected to be a hot face, the wall behind it, and a load that is heated by radiation.
std::vector<Expected> expectationsFrom(const Rough &rough)
{
    const double loss = 2 * rough.loss;
    const double rise = std::max(rough.highest - 25, 10.0) / 1000;
    const double radiated = Physics{.radiation = 1}.lossAt(std::max(rough.highest, 35.0));
    const double slow = std::clamp(rough.seconds / 6, 200.0, 10'000.0);
    return {{[](Physics &one) -> double & { return one.heating; }, 2.5 * rough.heating, 2},
            {[](Physics &one) -> double & { return one.conduction; }, 0.6 * loss / rise, 1.5},
            {[](Physics &one) -> double & { return one.convection; }, 0.2 * loss / rise / std::max(rise, 0.5), 1},
            {[](Physics &one) -> double & { return one.radiation; }, 0.2 * loss *std::min(1.0, rise) / radiated, 0.7},
            {[](Physics &one) -> double & { return one.capacityRise; }, 0.25, 0.4},
            {[](Physics &one) -> double & { return one.stores[0].share; }, 0.6, 1.5},
            {[](Physics &one) -> double & { return one.stores[0].seconds; }, slow / 6, 1.5},
            {[](Physics &one) -> double & { return one.stores[0].quickening; }, 0.5, 0.7},
            {[](Physics &one) -> double & { return one.stores[1].share; }, 1.2, 1.5},
            {[](Physics &one) -> double & { return one.stores[1].seconds; }, slow, 1.5},
            {[](Physics &one) -> double & { return one.stores[1].quickening; }, 0.5, 0.7},
            {[](Physics &one) -> double & { return one.stores[2].share; }, 0.4, 1.5},
            {[](Physics &one) -> double & { return one.stores[2].seconds; }, slow / 2, 1.5},
            {[](Physics &one) -> double & { return one.stores[2].quickening; }, 6, 0.4},
            {[](Physics &one) -> double & { return one.elementSeconds; }, 30, 1.2},
            {[](Physics &one) -> double & { return one.elementQuickening; }, 5, 0.7},
            {[](Physics &one) -> double & { return one.sensorSeconds; }, 15, 1.2},
            {[](Physics &one) -> double & { return one.ambient; }, 23, 0.2}};
}

Circumstances circumstancesIn(const Stretch &stretch, bool withPower, std::span<const double> &unknowns)
{
    const auto next = [&] { return std::exchange(unknowns, unknowns.subspan(1)).front(); };
    Circumstances circumstances{withPower ? std::exp(kPowerSpread * next()) : 1};
    for (double &warmth : circumstances.warmth)
        warmth = stretch.startsWarm() ? 1 + (kWarmthSpread * next()) : 1;
    return circumstances;
}

std::size_t countOfCircumstances(const Stretch &stretch, bool withPower)
{
    return (withPower ? 1 : 0) + (stretch.startsWarm() ? 3 : 0);
}

double rootMeanSquare(std::span<const double> values)
{
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / double(values.size()));
}

/// The unknowns are how far each number lies from what was expected, in spreads.
class Fitting
{
public:
    Fitting(const std::vector<Stretch> &stretches, std::vector<Expected> expected, const Progress &progress)
        : m_stretches(stretches), m_expected(std::move(expected)), m_unknowns(m_expected.size()), m_progress(progress)
    {
        for (std::size_t index = 0; index < stretches.size(); ++index)
            m_unknowns.resize(m_unknowns.size() + countOfCircumstances(stretches[index], hasOwnPower(index)));
    }

    [[nodiscard]] Fit fit() const { return fitFor(m_unknowns); }

    /// With the model drawn towards PV, and large errors counting for little. It finds its way from a poor start.
    double approach(int rounds)
    {
        return solve(rounds, [this](const Fit &fit, std::vector<double> &residuals) {
            eachStretch(fit, kTrackingSeconds, [&](const Stretch &) {
                const double weight = 30 / std::sqrt(double(m_errors.size() * m_stretches.size()));
                for (const double error : m_errors)
                    residuals.push_back(weight * error / std::sqrt(1 + std::abs(error)));
            });
        });
    }

    /// The errors of neighbouring ticks are nearly the same error, so the log counts as a few dozen observations of the
    /// whole curve, and some more of its quick moves, from which the lags are told.
    void refine(int rounds)
    {
        std::vector<double> slow;
        std::vector<double> quick;
        split(fit(), slow, quick);
        const double slowWeight =
            std::sqrt(kSlowObservations / double(slow.size())) / std::max(rootMeanSquare(slow), 0.05);
        const double quickWeight =
            std::sqrt(kQuickObservations / double(quick.size())) / std::max(rootMeanSquare(quick), 0.02);
        solve(rounds, [&](const Fit &fit, std::vector<double> &residuals) {
            split(fit, slow, quick);
            std::ranges::transform(slow, std::back_inserter(residuals), [&](double one) { return slowWeight * one; });
            std::ranges::transform(quick, std::back_inserter(residuals), [&](double one) { return quickWeight * one; });
        });
    }

private:
    [[nodiscard]] bool goesOn(std::size_t index) const
    {
        return index > 0 && m_stretches[index].firing == m_stretches[index - 1].firing;
    }
    [[nodiscard]] bool hasOwnPower(std::size_t index) const
    {
        return !goesOn(index) && m_stretches[index].firing != m_stretches.back().firing;
    }

    [[nodiscard]] Fit fitFor(std::span<const double> unknowns) const
    {
        Fit fit;
        for (std::size_t index = 0; index < m_expected.size(); ++index)
            m_expected[index].in(fit.physics) =
                m_expected[index].value * std::exp(m_expected[index].spread * std::clamp(unknowns[index], -6.0, 6.0));
        unknowns = unknowns.subspan(m_expected.size());
        for (std::size_t index = 0; index < m_stretches.size(); ++index) {
            fit.circumstances.push_back(circumstancesIn(m_stretches[index], hasOwnPower(index), unknowns));
            if (goesOn(index))
                fit.circumstances[index].power = fit.circumstances[index - 1].power;
        }
        return fit;
    }

    void eachStretch(const Fit &fit, double trackingSeconds, const std::function<void(const Stretch &)> &use)
    {
        for (std::size_t index = 0; index < m_stretches.size(); ++index) {
            simulate(fit.physics, m_stretches[index], fit.circumstances[index], m_errors, trackingSeconds);
            use(m_stretches[index]);
        }
    }

    void split(const Fit &fit, std::vector<double> &slow, std::vector<double> &quick)
    {
        slow.clear();
        quick.clear();
        eachStretch(fit, 0, [&](const Stretch &stretch) {
            double recent = 0;
            for (std::size_t index = 0; index < m_errors.size(); ++index) {
                const Tick &tick = stretch.ticks[index];
                const bool hasResumed = index > 0 && stretch.ticks[index - 1].use != Tick::Compared;
                recent +=
                    (m_errors[index] - recent) *
                    (tick.use != Tick::Compared || hasResumed ? 1 : tick.seconds / (tick.seconds + kTrackingSeconds));
                quick.push_back(m_errors[index] - recent);
                if (index % 4 == 0)
                    slow.push_back(m_errors[index]);
            }
        });
    }

    double solve(int rounds, const std::function<void(const Fit &, std::vector<double> &)> &addErrors)
    {
        return minimise(
            [&](std::span<const double> unknowns, std::vector<double> &residuals) {
                residuals.assign(unknowns.begin(), unknowns.end());
                addErrors(fitFor(unknowns), residuals);
                return !m_progress.isCancelled();
            },
            m_unknowns, rounds);
    }

    const std::vector<Stretch> &m_stretches;
    std::vector<Expected> m_expected;
    std::vector<double> m_unknowns;
    const Progress &m_progress;
    std::vector<double> m_errors;
};

} // namespace

Result<Fit> fitPhysics(std::vector<Stretch> &stretches, const Progress &progress)
{
    constexpr int kSteps = 6;
    int done = 0;
    const auto step = [&] { return progress.step(Tr::tr("Fitting the furnace"), done++, kSteps); };
    const Rough rough = roughlyOf(std::ranges::max(
        stretches, {}, [](const Stretch &one) { return one.isHeated() ? one.highest - one.lowest : 0; }));
    Fitting fitting(stretches, expectationsFrom(rough), progress);
    RS_TRY(step());
    fitting.approach(15);
    int disturbances = 0;
    const Fit first = fitting.fit();
    for (std::size_t index = 0; index < stretches.size(); ++index)
        disturbances += markDisturbances(first.physics, stretches[index], first.circumstances[index]);
    RS_TRY(step());
    fitting.approach(10);
    while (done < kSteps) {
        RS_TRY(step());
        fitting.refine(25);
    }
    RS_TRY(step());
    Fit fit = fitting.fit();
    fit.disturbances = disturbances;
    return fit;
}

int markDisturbances(const Physics &physics, Stretch &stretch, const Circumstances &circumstances)
{
    constexpr double kSecondsBefore = 60;
    constexpr double kSecondsAfter = 600;
    std::vector<double> errors;
    simulate(physics, stretch, circumstances, errors, kTrackingSeconds);
    std::vector<double> sizes(errors.size());
    std::ranges::transform(errors, sizes.begin(), [](double error) { return std::abs(error); });
    const auto usual = sizes.begin() + (std::ssize(sizes) * 3 / 4);
    std::ranges::nth_element(sizes, usual);
    // Heat can escape unseen, but nothing adds any, so a reading that is too high must be further out.
    const double limit = std::max(8 * *usual, 3.0);
    const auto follow = [&](std::size_t index) {
        Tick &tick = stretch.ticks[index];
        tick.use = tick.use == Tick::Compared ? Tick::Followed : tick.use;
        return tick.seconds;
    };
    int count = 0;
    double left = 0;
    double cut =
        0; // How far the output has lately fallen. No door makes it do that, and the log has it only to a reading.
    for (std::size_t index = 0; index < errors.size(); ++index) {
        const Tick &tick = stretch.ticks[index];
        const double next = stretch.ticks[std::min(index + 1, errors.size() - 1)].power;
        cut = std::max(0.0, (cut * kTrackingSeconds / (kTrackingSeconds + (tick.seconds / 3))) + tick.power - next);
        if (errors[index] > limit + (cut * physics.heating * (tick.seconds + 20)) || errors[index] < -4 * limit) {
            double back = left > 0 ? 0 : kSecondsBefore;
            count += left > 0 ? 0 : 1;
            for (std::size_t before = index; before > 0 && (back > 0 || (left <= 0 && errors[before - 1] > limit / 4));)
                back -= follow(--before);
            left = kSecondsAfter;
        }
        left -= left > 0 ? follow(index) : 0;
    }
    return count;
}

Circumstances fitCircumstances(const Physics &physics, const Stretch &stretch, bool withPower)
{
    std::vector<double> unknowns(countOfCircumstances(stretch, withPower));
    std::vector<double> errors;
    const auto residualsOf = [&](std::span<const double> tried, std::vector<double> &residuals) {
        residuals.assign(tried.begin(), tried.end());
        simulate(physics, stretch, circumstancesIn(stretch, withPower, tried), errors);
        const double weight =
            1000 / std::max(stretch.highest - physics.ambient, 10.0) / std::sqrt(double(errors.size()) / 30);
        std::ranges::transform(errors, std::back_inserter(residuals), [&](double error) { return weight * error; });
        return true;
    };
    if (!unknowns.empty())
        minimise(residualsOf, unknowns, 20);
    std::span<const double> found = unknowns;
    return circumstancesIn(stretch, withPower, found);
}

void SquaredErrors::add(const Physics &physics, const Stretch &stretch, const Circumstances &circumstances)
{
    std::vector<double> errors;
    simulate(physics, stretch, circumstances, errors);
    for (std::size_t index = 0; index < errors.size(); ++index) {
        const Tick &tick = stretch.ticks[index];
        m_sum += errors[index] * errors[index] * tick.seconds;
        m_seconds += tick.use == Tick::Compared ? tick.seconds : 0;
        m_worst = std::max(m_worst, std::abs(errors[index]));
    }
}

} // namespace rampsoak::furnace
