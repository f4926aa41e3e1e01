#include "furnace/least_squares.h"

#include <cminpack.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rampsoak::furnace {

namespace {

/// MINPACK takes its differences in proportion to each unknown, which fails near 0.
constexpr double kShift = 100;
constexpr double kWildResidual = 1e6;

struct Problem {
    const Residuals &function;
    std::vector<double> unknowns;
    std::vector<double> residuals;
};

int evaluate(void *context, int /*count*/, int size, const double *shifted, double *residuals, int /*flag*/)
{
    Problem &problem = *static_cast<Problem *>(context);
    std::transform(shifted, shifted + size, problem.unknowns.begin(), [](double one) { return one - kShift; });
    problem.residuals.clear();
    if (!problem.function(problem.unknowns, problem.residuals))
        return -1;
    std::ranges::transform(problem.residuals, residuals,
                           [](double one) { return std::abs(one) < kWildResidual ? one : kWildResidual; });
    return 0;
}

} // namespace

double minimise(const Residuals &residuals, std::vector<double> &unknowns, int rounds)
{
    constexpr double kTolerance = 1e-4;
    constexpr double kSquaredDifference = 1e-15;
    constexpr double kFirstStep = 1 / kShift;
    constexpr int kScaledByUs = 2;
    Problem problem{residuals, unknowns};
    if (!residuals(unknowns, problem.residuals) || problem.residuals.size() < unknowns.size())
        return HUGE_VAL;
    const auto count = static_cast<int>(problem.residuals.size());
    const auto size = static_cast<int>(unknowns.size());
    std::vector<double> found(count);
    std::vector<double> jacobian(found.size() * unknowns.size());
    std::vector<double> scales(size, 1);
    std::vector<int> pivots(size);
    std::vector<std::vector<double>> work(5, std::vector<double>(count));
    int evaluations = 0;
    for (double &one : unknowns)
        one += kShift;
    lmdif(evaluate, &problem, count, size, unknowns.data(), found.data(), kTolerance, 0, 0, rounds * (size + 1),
          kSquaredDifference, scales.data(), kScaledByUs, kFirstStep / std::sqrt(size), 0, &evaluations,
          jacobian.data(), count, pivots.data(), work[0].data(), work[1].data(), work[2].data(), work[3].data(),
          work[4].data());
    for (double &one : unknowns)
        one -= kShift;
    return std::inner_product(found.begin(), found.end(), found.begin(), 0.0);
}

} // namespace rampsoak::furnace
