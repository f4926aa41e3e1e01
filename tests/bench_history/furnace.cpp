// Times learning a furnace and predicting from it, and measures its errors on furnaces of other physics.
#include "bench_history/measure.h"
#include "furnace/learning.h"
#include "furnace/prediction.h"
#include "import/log_table.h"
#include "support/other_furnaces.h"

#include <QElapsedTimer>

namespace rampsoak::bench {

namespace {

using testing::OtherFurnace;

/// From the text of the log.
double secondsToLearn(const furnace::Log &log)
{
    const QByteArray text = testing::csvOf(log);
    QElapsedTimer timer;
    timer.start();
    furnace::learn(parseLog(text).value().log, TemperatureUnit::Celsius).value();
    return double(timer.elapsed()) / 1000;
}

void measureErrors(const OtherFurnace &design)
{
    const QString name = design.name;
    OtherFurnace tuned = design;
    std::tie(tuned.band, tuned.integral, tuned.derivative) = std::tuple(3 * design.band, 2 * design.integral, 0);
    const furnace::Furnace learned = furnace::learn(fire(tuned, design.ordinary()), TemperatureUnit::Celsius).value();
    target(name + ": a firing twice as fast, °C RMS", replay(learned, fire(tuned, design.faster(2))).value().rms, 5);
    const double lag = predict(learned, {design.faster(7)}).worstLag;
    target(name + ": error of the worst lag, %",
           100 * std::abs((lag / testing::worstLagIn(fire(tuned, design.faster(7)))) - 1), 15);
    const double power = replay(learned, fire(tuned, design.faster(1.5), {.power = 0.88})).value().power;
    target(name + ": error of a power of 88 %, in %", 100 * std::abs(power - 0.88), 3);
    const Recipe recipe{.steps = {{0.7 * design.peak, 70 * design.peak / design.perHour}, {0.7 * design.peak, 60}},
                        .start = 21};
    const double before = testing::summedErrorIn(fire(tuned, recipe));
    for (const int gain : {1, 2}) {
        std::tie(tuned.band, tuned.integral, tuned.derivative) =
            std::tuple(learned.advice.band / gain, learned.advice.integral, learned.advice.derivative);
        target(fill("%1: summed error with %2 times the advised gain, %", name, gain),
               100 * testing::summedErrorIn(fire(tuned, recipe)) / before, 33.3);
    }
}

} // namespace

void measureFurnace()
{
    std::ranges::for_each(testing::otherFurnaces(), measureErrors);
    const OtherFurnace &design = testing::otherFurnaces().at(2);
    const Recipe recipe = design.ordinary();
    const auto firingOf = [&](double hours) {
        return fire(design, recipe, {.coolingHours = hours - (totalMinutes(recipe) / 60), .everySeconds = 1});
    };
    const double once = secondsToLearn(firingOf(12));
    target("Learning a 12-hour firing, s", once, 5);
    furnace::Log month;
    for (int day = 0; day < 30; day += 2) {
        for (furnace::LogRow row : firingOf(48)) {
            row.seconds += 86'400.0 * day;
            month.push_back(row);
        }
    }
    const double all = secondsToLearn(month);
    figure("Learning a month, s", all);
    target("That, in 12-hour firings", all / once, 10);

    const furnace::Furnace learned = furnace::learn(firingOf(12), TemperatureUnit::Celsius).value();
    const furnace::Scenario scenario{
        {.steps = {{900, 480}, {900, 120}, {600, 120}}, .start = 21}, TemperatureUnit::Celsius, {.waitBand = 5}};
    std::vector<double> times(50);
    std::ranges::generate(times, [&] {
        QElapsedTimer timer;
        timer.start();
        predict(learned, scenario);
        return double(timer.nsecsElapsed()) / 1e6;
    });
    target("Predicting 12 hours with the uncertainty, the slowest of 50, ms", percentile(times, 1), 50);
}

} // namespace rampsoak::bench
