#include "furnace/advice.h"
#include "base/text.h"

#include <algorithm>
#include <complex>

namespace rampsoak::furnace {

namespace {

using Complex = std::complex<double>;

constexpr double kLongestTime = 3600; ///< That the controllers take for I and D.
constexpr double kMostSensitivity = 1.7;
constexpr double kMostSensitivityDoubled = 3;
constexpr double kMostResonance = 1.5;

/// PV's answer to 1 % of output, at an angular frequency.
struct Answer {
    double frequency = 0;
    Complex gain;
};

std::vector<Answer> answersOf(const Furnace &furnace)
{
    const Physics &physics = furnace.physics;
    // A log cannot show a delay that is shorter than its spacing, and a controller's output cycle adds one.
    const double delay = 3 + (furnace.spacing / 4) + (physics.sensorSeconds / 8);
    std::vector<Answer> answers;
    for (const double share : {0.1, 0.5, 1.0}) {
        const double temperature = std::lerp(furnace.lowest, furnace.highest, share);
        for (int step = 0; step < 70; ++step) {
            const Complex s(0, 1e-4 * std::pow(1.14, step));
            Complex capacity = 1;
            for (const Store &store : physics.stores)
                capacity +=
                    store.share / (1.0 + (s * Physics::quickened(store.seconds, store.quickening, temperature)));
            const Complex lags =
                (1.0 + (s * Physics::quickened(physics.elementSeconds, physics.elementQuickening, temperature))) *
                (1.0 + (s * physics.sensorSeconds));
            answers.push_back(
                {s.imag(), physics.heating / 100 * std::exp(-s * delay) / lags /
                               ((s * capacity * physics.capacityAt(temperature)) + physics.lossSlopeAt(temperature))});
        }
    }
    return answers;
}

/// By Nyquist's curve of the loop, which must keep away from -1 and pass it on the right.
bool isCalm(const std::vector<Answer> &answers, const Pid &pid)
{
    Complex last;
    for (const Answer &answer : answers) {
        const Complex s(0, answer.frequency);
        const Complex loop = answer.gain * (100 / pid.band) *
                             (1.0 + (1.0 / (s * pid.integral)) + (s * pid.derivative / (1.0 + (s * kSlopeSeconds))));
        const double distance = std::abs(1.0 + loop);
        const bool passesLeft = last.imag() < 0 && loop.imag() >= 0 && loop.real() < -0.5;
        if (passesLeft || distance * kMostSensitivity < 1 ||
            std::abs(1.0 + (2.0 * loop)) * kMostSensitivityDoubled < 1 || std::abs(loop) > kMostResonance * distance)
            return false;
        last = loop;
    }
    return true;
}

/// Where the model is at each temperature on its way, as degrees an hour. 0 for one that it does not pass.
std::vector<double> ratesOnTheWay(const Physics &physics, double from, double power,
                                  const std::vector<double> &temperatures)
{
    constexpr double kStep = 5;
    constexpr int kMostSteps = 3 * 24 * 720;
    const double sign = power > 0 ? 1 : -1;
    Heat heat = Heat::evenAt(from);
    std::vector<double> rates;
    for (int step = 0; step < kMostSteps && rates.size() < temperatures.size(); ++step) {
        const double before = heat.sensed;
        heat.advance(physics, kStep, power);
        while (rates.size() < temperatures.size() && sign * heat.sensed >= sign * temperatures[rates.size()])
            rates.push_back(sign * 3600 * (heat.sensed - before) / kStep);
    }
    rates.resize(temperatures.size());
    return rates;
}

Response responseOf(const Furnace &furnace, const Pid &pid)
{
    const Degrees degrees{furnace.unit};
    const Physics &physics = furnace.physics;
    const double from = std::lerp(furnace.lowest, furnace.highest, 0.5);
    const double to = std::lerp(furnace.lowest, furnace.highest, 0.6);
    double capacity = 1;
    for (const Store &store : physics.stores)
        capacity += store.share;
    const double perSecond = 0.4 * std::max(physics.heating - physics.lossAt(to), 0.05 * physics.heating) / capacity /
                             physics.capacityAt(to);
    const double minutes = std::min((to - from) / perSecond / 60, 600.0);
    const double soak = std::max(minutes, 8 * furnace.advice.integral / 60);
    Recipe recipe{.steps = {{degrees.out(to), minutes}, {degrees.out(to), soak}}, .start = degrees.out(from)};
    const Prediction prediction = predict(furnace, {.recipe = recipe, .unit = furnace.unit, .pid = pid});
    Response response;
    for (std::size_t index = 0; index < prediction.pv.size(); ++index) {
        const Point error{prediction.pv[index].minutes,
                          prediction.pv[index].temperature - prediction.sv[index].temperature};
        response.summedError +=
            index == 0 ? 0 : std::abs(error.temperature) * (error.minutes - response.error.back().minutes);
        response.error.push_back(error);
    }
    response.overshoot = prediction.steps.back().above;
    return response;
}

} // namespace

Pid adviseFor(const Furnace &furnace)
{
    const std::vector<Answer> answers = answersOf(furnace);
    const double range = furnace.highest - furnace.lowest;
    Pid best{20 * range, kLongestTime, 0};
    for (int step = 0; step < 30; ++step) {
        const double integral = std::round(kLongestTime / std::pow(1.2, step));
        for (const double share : {0.0, 0.08, 0.16}) {
            Pid pid{20 * range, integral, std::round(share * integral)};
            // In a narrower band, each step of the last digit of PV would throw the output about.
            const double narrowest = std::max({2.0, 0.004 * range, 0.6 * (1 + (pid.derivative / kSlopeSeconds))});
            for (; pid.band >= narrowest; pid.band /= 1.07) {
                if (pid.band * pid.integral < best.band * best.integral && isCalm(answers, pid))
                    best = pid;
            }
        }
    }
    best.band = std::ceil(10 * best.band) / 10;
    return best;
}

Advice adviceOn(const Furnace &furnace, const std::optional<ControlSettings> &now)
{
    constexpr double kWorthwhile = 0.8;
    const Degrees degrees{furnace.unit};
    const Pid &pid = furnace.advice;
    // How it was seen to act says nothing of a controller that has been set otherwise since.
    const bool isAsSeen = !now || !furnace.settings || now->isTunedAs(*furnace.settings);
    const std::optional<Pid> set = now ? furnace.pidOf(*now) : std::nullopt;
    const std::optional<Pid> present = set || !isAsSeen ? set : furnace.controller;
    Advice advice{.after = responseOf(furnace, pid), .settings = now ? furnace.advisedSettings(*now) : std::nullopt};
    QStringList sentences{fill(Tr::tr("Advised: band %1, integral %2 s, derivative %3 s."),
                               degrees.differenceText(pid.band), pid.integral, pid.derivative)};
    if (present) {
        const Response &before = advice.before.emplace(responseOf(furnace, *present));
        if (advice.after.summedError > kWorthwhile * before.summedError &&
            advice.after.overshoot > kWorthwhile * before.overshoot) {
            advice.settings.reset();
            advice.text =
                (sentences << Tr::tr("The present tuning is expected to do about as well, so keep it.")).join(' ');
            return advice;
        }
        sentences << fill(Tr::tr("The overshoot would go from %1 to %2 %3, and the summed error to %4 %."),
                          plainNumber(before.overshoot, 1), plainNumber(advice.after.overshoot, 1),
                          toString(furnace.unit),
                          qRound(100 * advice.after.summedError / std::max(before.summedError, 1e-6)));
    }
    sentences << (advice.settings
                      ? fill(Tr::tr("By this controller's history, that is P1 = %1 %."), advice.settings->proportional)
                      : Tr::tr("No P1 is given, as no recorded run shows how many degrees 1 % of it is."));
    advice.text = sentences.join(' ');
    return advice;
}

std::vector<FastestRate> fastestRates(const Furnace &furnace, int count)
{
    const Degrees degrees{furnace.unit};
    std::vector<double> temperatures(count);
    for (int index = 0; index < count; ++index)
        temperatures[index] = std::lerp(furnace.lowest, furnace.highest, 0.1 + (0.85 * index / (count - 1)));
    const std::vector<double> heating = ratesOnTheWay(furnace.physics, furnace.physics.ambient, 1, temperatures);
    const std::vector<double> cooling =
        ratesOnTheWay(furnace.physics, furnace.highest, 0, {temperatures.rbegin(), temperatures.rend()});
    std::vector<FastestRate> rates(count);
    for (int index = 0; index < count; ++index)
        rates[index] = {degrees.out(temperatures[index]), degrees.factor() * heating[index],
                        degrees.factor() * cooling[count - 1 - index]};
    return rates;
}

} // namespace rampsoak::furnace
