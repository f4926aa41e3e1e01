#include "furnace/closed_loop.h"

#include <algorithm>

namespace rampsoak::furnace {

namespace {

constexpr double kLongestWait = 48 * 3600;
constexpr double kLongestCooling = 7 * 24 * 3600;
constexpr std::size_t kMostPoints = 1000;
/// A ramp that falls behind by less than this many degrees, or its tolerance, counts as followed.
constexpr double kLeastShortfall = 10;

Physics strengthened(Physics physics, double strength)
{
    physics.heating *= std::sqrt(strength);
    for (double *loss : {&physics.conduction, &physics.convection, &physics.radiation})
        *loss /= std::sqrt(strength);
    return physics;
}

Pid pidFor(const Furnace &furnace, const Scenario &scenario)
{
    const std::optional<Pid> set = scenario.control ? furnace.pidOf(*scenario.control) : std::nullopt;
    return scenario.pid.value_or(set.value_or(furnace.controller.value_or(furnace.advice)));
}

class Loop
{
public:
    Loop(const Furnace &furnace, const Scenario &scenario, double strength)
        : m_scenario(scenario), m_degrees{scenario.unit}, m_physics(strengthened(furnace.physics, strength)),
          m_pid(pidFor(furnace, scenario)),
          m_step(std::clamp((m_physics.sensorSeconds + (m_pid.integral / 20)) / 8, 0.5, 4.0)),
          m_tolerance(scenario.recipe.soakTolerance / m_degrees.factor())
    {
        m_result.steps.resize(scenario.recipe.steps.size());
    }

    Prediction run()
    {
        const std::vector<Step> &steps = m_scenario.recipe.steps;
        const std::size_t count = steps.size() - (m_scenario.recipe.coolsTo() ? 1 : 0);
        auto [first, minutesLeft] = begin(count);
        keepPoint();
        const std::size_t end = count * static_cast<std::size_t>(m_scenario.settings.repeats + 1);
        for (std::size_t next = first; next < end && !m_result.stuckIn && m_seconds < kLongestPrediction; ++next)
            runStep(next % count, 60 * (next == first ? minutesLeft : steps[next % count].minutes));
        keepPoint();
        m_result.minutes = m_seconds / 60;
        if (count < steps.size() && !m_result.stuckIn)
            coolFreely(m_degrees.in(steps.back().target));
        return std::move(m_result);
    }

private:
    /// Yields the step that it begins in, and how much of that is left.
    std::pair<std::size_t, double> begin(std::size_t count)
    {
        const Recipe &recipe = m_scenario.recipe;
        const double pv = m_scenario.pv ? m_degrees.in(*m_scenario.pv)
                                        : std::max(m_degrees.in(recipe.startTemperature()), m_physics.ambient);
        m_heat = Heat::evenAt(pv);
        const double holding = std::clamp(m_physics.lossAt(pv) / m_physics.heating, 0.0, 1.0);
        m_controller = {m_pid, pv, 100 * holding};
        if (m_scenario.underway) {
            followPast(*m_scenario.underway, pv);
            m_sv = m_degrees.in(m_scenario.underway->sv);
            m_controller = {m_pid, pv, m_scenario.underway->mv, m_sv - pv};
            if (m_scenario.underway->pastOutput.empty())
                m_heat.settleElements(m_physics, m_scenario.underway->mv / 100);
            return {m_scenario.underway->index, m_scenario.underway->minutesLeft};
        }
        m_heat.settleElements(m_physics, m_scenario.pv ? 0 : holding);
        RunSettings fromPv = m_scenario.settings;
        fromPv.startMode = fromPv.startMode == 0 ? 2 : fromPv.startMode;
        double skipped = entryMinutes(recipe, fromPv, m_degrees.out(pv));
        std::size_t index = 0;
        for (; index + 1 < count && skipped > 0 && skipped >= recipe.steps[index].minutes; ++index)
            skipped -= recipe.steps[index].minutes;
        const Step &step = recipe.steps[index];
        m_sv = m_degrees.in(std::lerp(recipe.from(index), step.target, step.minutes > 0 ? skipped / step.minutes : 0));
        return {index, step.minutes - skipped};
    }

    void followPast(const Underway &underway, double pv)
    {
        std::optional<double> last;
        auto output = underway.pastOutput.begin();
        double power = 0;
        for (const Point &point : underway.past) {
            if (std::isnan(point.temperature) || (last && point.minutes <= *last))
                continue;
            for (; output != underway.pastOutput.end() && output->minutes <= point.minutes; ++output)
                power = std::isnan(output->temperature) ? power : output->temperature / 100;
            if (last)
                m_heat.follow(m_physics, 60 * (point.minutes - *last), power, m_degrees.in(point.temperature));
            else
                m_heat = Heat::evenAt(m_degrees.in(point.temperature));
            last = point.minutes;
        }
        m_heat.chamber += pv - std::exchange(m_heat.sensed, pv);
    }

    /// Yields the output, in %.
    double advance(double seconds, double limit)
    {
        const double output = m_controller.output(seconds, m_sv, m_heat.sensed, limit);
        m_heat.advance(m_physics, seconds, output / 100);
        m_result.fullPowerHours += output / 100 * seconds / 3600;
        m_seconds += seconds;
        if (m_seconds >= m_nextPoint)
            keepPoint();
        return output;
    }

    void runStep(std::size_t index, double left)
    {
        const Step &step = m_scenario.recipe.steps[index];
        StepOutcome &outcome = m_result.steps[index];
        const double target = m_degrees.in(step.target);
        const double limit = std::clamp(
            std::min(step.outputLimit, m_scenario.control ? m_scenario.control->outputHigh : 100), 0.0, 100.0);
        const bool isSoak = std::abs(target - m_sv) < kTolerance;
        const double band = isSoak || m_scenario.bandHoldsRamps ? m_scenario.settings.waitBand / m_degrees.factor() : 0;
        // What an earlier step has left behind is not this one's fault.
        const double inherited = m_sv - m_heat.sensed;
        const double enough = std::max(kLeastShortfall, m_tolerance);
        const double began = m_seconds;
        outcome.plannedMinutes += left / 60;
        for (double waited = 0; left > 0 && !m_result.stuckIn && m_seconds < kLongestPrediction;) {
            const bool waits = band > 0 && std::abs(m_sv - m_heat.sensed) > band;
            const double seconds = waits ? m_step : std::min(m_step, left);
            m_sv += waits ? 0 : (target - m_sv) * seconds / left;
            left -= waits ? 0 : seconds;
            waited += waits ? seconds : 0;
            const double output = advance(seconds, limit);
            const double lag = m_sv - m_heat.sensed;
            outcome.below = std::max(outcome.below, lag * m_degrees.factor());
            outcome.above = std::max(outcome.above, -lag * m_degrees.factor());
            outcome.minutesAtTemperature += std::abs(target - m_heat.sensed) <= m_tolerance ? seconds / 60 : 0;
            m_result.waitingMinutes += waits ? seconds / 60 : 0;
            if (output >= limit && lag > std::max(enough, isSoak ? 0 : inherited + (enough / 2)))
                outcome.limit = StepOutcome::Heating;
            else if (!isSoak && output <= 0 && target < m_sv && -lag > std::max(enough, (enough / 2) - inherited))
                outcome.limit = StepOutcome::Cooling;
            if (waited > kLongestWait)
                m_result.stuckIn = index;
        }
        m_sv = m_result.stuckIn ? m_sv : target;
        m_result.worstLag = std::max(m_result.worstLag, outcome.below);
        if (outcome.minutes == 0)
            std::tie(outcome.fromMinutes, outcome.toMinutes) = std::pair(began / 60, m_seconds / 60);
        outcome.minutes += (m_seconds - began) / 60;
    }

    void coolFreely(double target)
    {
        constexpr double kCoolingStep = 20;
        const double began = m_seconds;
        if (target <= m_physics.ambient + 1)
            return;
        m_sv = target;
        while (m_heat.sensed > target && m_seconds - began < kLongestCooling)
            advance(kCoolingStep, 0);
        keepPoint();
        if (m_heat.sensed <= target)
            m_result.coolingMinutes = m_result.steps.back().minutes = (m_seconds - began) / 60;
    }

    /// Whenever there are too many, every second one goes.
    void keepPoint()
    {
        m_result.pv.push_back({m_seconds / 60, m_degrees.out(m_heat.sensed)});
        m_result.sv.push_back({m_seconds / 60, m_degrees.out(m_sv)});
        if (m_result.pv.size() > kMostPoints) {
            m_between *= 2;
            for (std::vector<Point> *points : {&m_result.pv, &m_result.sv})
                std::erase_if(*points, [isOdd = true](const Point &) mutable { return isOdd = !isOdd; });
        }
        m_nextPoint = m_seconds + m_between;
    }

    const Scenario &m_scenario;
    Degrees m_degrees;
    Physics m_physics;
    Pid m_pid;
    double m_step;
    double m_tolerance;
    Heat m_heat;
    double m_sv = 0;
    PidState m_controller{m_pid, 0};
    double m_seconds = 0;
    double m_between = 4;
    double m_nextPoint = 0;
    Prediction m_result;
};

} // namespace

Prediction runClosedLoop(const Furnace &furnace, const Scenario &scenario, double strength)
{
    const bool hasProgram = scenario.recipe.steps.size() > (scenario.recipe.coolsTo() ? 1U : 0U);
    return hasProgram ? Loop(furnace, scenario, strength).run() : Prediction();
}

} // namespace rampsoak::furnace
