// The learned model against furnaces of other physics, always on a firing that it was not fitted to.
#include "furnace/advice.h"
#include "furnace/furnace_json.h"
#include "furnace/heatwork.h"
#include "report/station_furnace.h"
#include "support/checks.h"
#include "support/other_furnaces.h"

#include <ranges>

using namespace rampsoak;
using namespace rampsoak::furnace;
using namespace rampsoak::testing;

#define VERIFY_BELOW(value, limit) QVERIFY2((value) <= (limit), qPrintable(plainNumber(value)))

namespace {

constexpr auto kCelsius = TemperatureUnit::Celsius;

void addFurnaces()
{
    QTest::addColumn<int>("index");
    for (int index = 0; const OtherFurnace &design : otherFurnaces())
        QTest::newRow(design.name) << index++;
}

const OtherFurnace &box()
{
    return otherFurnaces().at(2);
}

const Furnace &learnedBox()
{
    static const Furnace learned = learn(fire(box(), box().ordinary()), kCelsius).value();
    return learned;
}

OtherFurnace tunedTo(OtherFurnace design, const Pid &pid)
{
    std::tie(design.band, design.integral, design.derivative) = std::tuple(pid.band, pid.integral, pid.derivative);
    return design;
}

Recipe recipeOf(std::vector<Step> steps, WantedSettings settings = {})
{
    Recipe recipe{.steps = std::move(steps), .unit = kCelsius, .start = 21, .settings = settings};
    recipe.resolve();
    return recipe;
}

Scenario scenarioOf(const Recipe &recipe)
{
    return {recipe, recipe.unit.value(), RunSettings().with(recipe.settings)};
}

} // namespace

class TestLearning : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void oneFiringForetellsOthers_data() { addFurnaces(); }
    void oneFiringForetellsOthers()
    {
        QFETCH(int, index);
        const OtherFurnace &design = otherFurnaces().at(index);
        const Furnace learned = learn(fire(design, design.ordinary()), kCelsius).value();
        QCOMPARE(learned.doubt(), "");
        QCOMPARE(learned.disturbances, 0);
        VERIFY_BELOW(replay(learned, fire(design, design.faster(2))).value().rms, 5);
        for (const double power : {1.0, 0.88, 1.1})
            VERIFY_BELOW(
                std::abs(replay(learned, fire(design, design.faster(1.5), {.power = power})).value().power - power),
                0.03);

        const Recipe tooFast = design.faster(7);
        const Prediction prediction = predict(learned, scenarioOf(tooFast));
        VERIFY_BELOW(std::abs((prediction.worstLag / worstLagIn(fire(design, tooFast))) - 1), 0.15);
        QVERIFY(prediction.isTrusted() && prediction.steps[0].limit == StepOutcome::Heating);
        const Recipe slowed = slowedFor(learned, scenarioOf(tooFast));
        VERIFY_BELOW(worstLagIn(fire(design, slowed)), 16);
        QVERIFY(!hasTooFastRamp(predict(learned, scenarioOf(slowed)), slowed) && slowed.steps[1] == tooFast.steps[1]);
        Recipe quicker = slowed; // It is not slowed much more than it must be.
        quicker.steps[0].rate *= 1.5;
        quicker.resolve();
        QVERIFY(hasTooFastRamp(predict(learned, scenarioOf(quicker)), quicker));
    }

    void theAdviceCutsTheErrorAlsoWithTheGainDoubled_data() { addFurnaces(); }
    void theAdviceCutsTheErrorAlsoWithTheGainDoubled()
    {
        QFETCH(int, index);
        const OtherFurnace &design = otherFurnaces().at(index);
        const OtherFurnace sluggish = tunedTo(design, {3 * design.band, 2 * design.integral, 0});
        const Furnace learned = learn(fire(sluggish, design.ordinary()), kCelsius).value();
        VERIFY_BELOW(std::abs((learned.controller.value().band / sluggish.band) - 1), 0.05);
        const Recipe recipe =
            recipeOf({{0.7 * design.peak, 70 * design.peak / design.perHour}, {0.7 * design.peak, 60}});
        const double before = summedErrorIn(fire(sluggish, recipe));
        Pid pid = learned.advice;
        VERIFY_BELOW(summedErrorIn(fire(tunedTo(design, pid), recipe)) / before, 1.0 / 3);
        pid.band /= 2;
        VERIFY_BELOW(summedErrorIn(fire(tunedTo(design, pid), recipe)) / before, 1.0 / 3);
    }

    void anOvershootThatFailsTheSoakIsWarnedOfAndSlowedAway()
    {
        Recipe recipe = recipeOf({{300, 25}, {300, 60}}, {.waitBand = 2});
        recipe.soakTolerance = 2;
        const auto overshootOf = [](const Recipe &fired) {
            return std::ranges::max(fire(box(), fired), {}, &LogRow::pv).pv - 300;
        };
        const Prediction prediction = predict(learnedBox(), scenarioOf(recipe));
        QVERIFY(overshootOf(recipe) > 2 && hasTooFastRamp(prediction, recipe));
        VERIFY_HAS(warningsOn(prediction, scenarioOf(recipe)).join(' '), "past the soak's temperature");
        const Recipe slowed = slowedFor(learnedBox(), scenarioOf(recipe));
        VERIFY_BELOW(overshootOf(slowed), 2);
        QCOMPARE(warningsOn(predict(learnedBox(), scenarioOf(slowed)), scenarioOf(slowed)), QStringList());
    }

    void aPredictionGoesOnSmoothlyFromAnOvershoot()
    {
        const Recipe recipe = recipeOf({{300, 25}, {300, 60}});
        const Log log = fire(box(), recipe, {.coolingHours = 0});
        const auto peak = std::ranges::max_element(log, {}, &LogRow::pv);
        Scenario scenario = scenarioOf(recipe);
        scenario.pv = peak->pv;
        Underway &underway = scenario.underway.emplace(Underway{1, 85 - (peak->seconds / 60), 300, peak->mv});
        for (auto row = log.begin(); row <= peak; ++row) {
            underway.past.push_back({row->seconds / 60, row->pv});
            underway.pastOutput.push_back({row->seconds / 60, row->mv});
        }
        const double lowest = std::ranges::min(predict(learnedBox(), scenario).pv, {}, &Point::temperature).temperature;
        VERIFY_BELOW(std::abs(lowest - std::ranges::min_element(peak, log.end(), {}, &LogRow::pv)->pv), 1.5);
    }

    void aBandBecomesAP1OnlyOnEvidence()
    {
        const OtherFurnace sluggish = tunedTo(box(), {75, 600, 0});
        const Log log = fire(sluggish, box().ordinary());
        const auto learnedWith = [&](const ControlSettings &settings) {
            return learn(log, kCelsius, {{0, 1e6, settings}}).value();
        };
        const ControlSettings settings{7.5, 600, 0, 100,
                                       1200}; // Its P is a share of 1000 degrees, and not of its span.
        const Furnace learned = learnedWith(settings);
        const Advice advice = adviceOn(learned, settings);
        VERIFY_BELOW(std::abs(advice.settings.value().proportional - (learned.advice.band / 10)), 0.15);
        VERIFY_BELOW(advice.after.summedError, advice.before.value().summedError / 3);
        VERIFY_HAS(adviceOn(learned, advice.settings).text, "keep it");

        VERIFY_HAS(adviceOn(learned, ControlSettings{7.5, 600, 0, 100, 1300}).text, "No P1 is given");
        VERIFY_HAS(adviceOn(learnedWith({7.5, 200, 0, 100, 1200}), settings).text, "No P1 is given");
        VERIFY_HAS(adviceOn(learn(log, kCelsius).value(), settings).text, "No P1 is given");
    }

    void faultsOfTheLogDoNotBendTheFit()
    {
        Log log = fire(box(), box().ordinary(), {.doorAt = 12'000});
        const auto between = [&](double from, double to) {
            return std::span(std::ranges::lower_bound(log, from, {}, &LogRow::seconds),
                             std::ranges::lower_bound(log, to, {}, &LogRow::seconds));
        };
        for (const auto &[from, to, pv] : {std::tuple(2000, 2300, 3276.7F),
                                           {4000, 4005, 900.0F},
                                           {7000, 7200, 0.0F},
                                           {9000, 9400, NAN},
                                           {30'000, 30'060, -999.0F}})
            std::ranges::fill(between(from, to) | std::views::transform([](LogRow &row) -> float & { return row.pv; }),
                              pv);
        for (LogRow &row : between(14'500, 15'000)) // Stuck.
            row.pv = between(14'495, 14'500).front().pv;
        std::erase_if(log, [](const LogRow &row) {
            return (row.seconds > 5000 && row.seconds < 5600) || (row.seconds > 21'000 && row.seconds < 24'000);
        });
        const Furnace learned = learn(log, kCelsius).value();
        QVERIFY(learned.doubt().isEmpty() && learned.disturbances >= 1 && learned.sensorFaults > 100 &&
                learned.highest < 970);
        const Replay clean = replay(learned, fire(box(), box().faster(2))).value();
        VERIFY_BELOW(clean.rms, 5);
        VERIFY_BELOW(std::abs(clean.power - 1), 0.03);
        VERIFY_BELOW(std::abs(replay(learnedBox(), log).value().power - 1), 0.03);
    }

    void aCoarseLogHasNoFalseDoorAndStillShowsItsSluggishController()
    {
        const OtherFurnace sluggish = tunedTo(otherFurnaces().back(), {120, 1200, 120});
        Log log = fire(sluggish, sluggish.faster(1), {.everySeconds = 60});
        for (LogRow &row : log)
            row.pv = std::round(row.pv);
        const Furnace learned = learn(log, kCelsius).value();
        QCOMPARE(learned.disturbances, 0);
        const Recipe gentle = recipeOf({{400, 120}, {400, 30}});
        VERIFY_BELOW(std::abs((predict(learned, scenarioOf(gentle)).worstLag / worstLagIn(fire(sluggish, gentle))) - 1),
                     0.15);
    }

    void aLogInWholeDegreesIsTrustedOnlyWhereItShowsThePower()
    {
        const OtherFurnace kiln = tunedTo(otherFurnaces().back(), {30, 500, 90});
        const Log other = fire(kiln, recipeOf({{900, 270}, {900, 40}}));
        const Recipe inStep = recipeOf({{921, 450}, {921, 30}}); // One degree in 30 s.
        int doubted = 0;
        for (const int seconds : {2, 10, 30, 60}) {
            const Furnace learned =
                learn(fire(kiln, inStep, {.everySeconds = seconds, .hasWholeDegrees = true}), kCelsius).value();
            if (learned.doubt().isEmpty())
                VERIFY_BELOW(std::abs(replay(learned, other).value().power - 1), 0.03);
            QVERIFY(seconds > 2 || learned.doubt().isEmpty());
            doubted += learned.isOutputTooQuick ? 1 : 0;
        }
        QVERIFY(doubted > 0);
    }

    void longGapsLeaveOneFiringWithAllOfItsPieces()
    {
        Log log = fire(box(), box().ordinary());
        std::erase_if(log, [](const LogRow &row) {
            return (row.seconds > 6000 && row.seconds < 8000) || (row.seconds > 25'000 && row.seconds < 28'700);
        });
        const Furnace learned = learn(log, kCelsius).value();
        QVERIFY(learned.firings == 1 && learned.lowest < 25 && learned.doubt().isEmpty());
        VERIFY_BELOW(std::abs(learned.trace.back().minutes - (log.back().seconds / 60)), 10);
        VERIFY_BELOW(std::abs(replay(learned, fire(box(), box().faster(2))).value().power - 1), 0.03);
    }

    void aShortSoakWithNoCoolingIsNotTrusted()
    {
        const OtherFurnace &kiln = otherFurnaces().back();
        const Recipe recipe = recipeOf({{1000, 400}, {1000, 20}});
        VERIFY_HAS(learn(fire(kiln, recipe, {.coolingHours = 0.1}), kCelsius).value().doubt(), "only briefly");
        QCOMPARE(learn(fire(kiln, recipe, {.coolingHours = 1}), kCelsius).value().doubt(), "");
    }

    void aLogThatBeginsHotShowsItsPower()
    {
        Log log = fire(box(), box().faster(1.3), {.power = 0.88});
        std::erase_if(log, [](const LogRow &row) { return row.seconds < 5000; });
        const Replay replayed = replay(learnedBox(), log).value();
        QCOMPARE(replayed.warmStarts, 1);
        VERIFY_BELOW(std::abs(replayed.power - 0.88), 0.03);
    }

    void aLogOutsideWhatWasLearnedShowsNoPower()
    {
        const Log whole = fire(box(), box().ordinary());
        for (const float from : {300.0F, 800.0F}) {
            Log hot = whole;
            std::erase_if(hot, [&](const LogRow &row) { return row.pv < from; });
            const Furnace learned = learn(hot, kCelsius).value();
            QVERIFY(std::isnan(replay(learned, whole).value().power));
            VERIFY_BELOW(std::abs(replay(learned, hot).value().power - 1), 0.03);
        }
        const Furnace cool = learn(fire(box(), recipeOf({{500, 150}, {500, 60}})), kCelsius).value();
        QVERIFY(std::isnan(replay(cool, whole).value().power));
        VERIFY_BELOW(std::abs(replay(cool, fire(box(), recipeOf({{530, 120}, {530, 30}}))).value().power - 1), 0.03);
    }

    void repeatedTimesAndOverloadsChangeNothing()
    {
        Log log;
        for (const LogRow &row : fire(box(), box().ordinary()))
            log.insert(log.end(), {row, {row.seconds, 0, 0, 0}, {row.seconds + 1, NAN, NAN, 9.9e37F}});
        QCOMPARE(learn(log, kCelsius).value().rms, learnedBox().rms);
    }

    void manyFiringsAreLearnedAtThePowerOfTheLatest()
    {
        const OtherFurnace &muffle = otherFurnaces().front();
        Log log;
        for (int day = 0; day < 6; ++day) {
            for (LogRow row : fire(muffle, day == 0 ? muffle.ordinary() : muffle.faster(1),
                                   {.power = 1 - (0.02 * day), .everySeconds = 20})) {
                row.seconds += 86'400.0 * day;
                log.push_back(row);
            }
        }
        const Furnace learned = learn(log, kCelsius).value();
        QVERIFY(learned.firings == 3 && learned.highest > 999);
        VERIFY_BELOW(replay(learned, fire(muffle, muffle.faster(2), {.power = 0.9})).value().rms, 5);
    }

    void itSaysOnlyWhatIsKnown()
    {
        QVERIFY(predict(learnedBox(), scenarioOf(recipeOf({{1000, 600}}))).isTrusted());
        VERIFY_HAS(predict(learnedBox(), scenarioOf(recipeOf({{1150, 600}}))).doubts.join(' '),
                   "has been seen only up to 95");

        const Log good = fire(box(), box().ordinary());
        const auto changed = [&](const std::function<void(LogRow &)> &change) {
            Log log = good;
            std::ranges::for_each(log, change);
            return learn(log, kCelsius);
        };
        const Result<Furnace> wandering =
            changed([](LogRow &row) { row.pv += float(50 * std::sin(row.seconds / 900)); });
        QVERIFY(!predict(wandering.value(), scenarioOf(box().ordinary())).isTrusted());
        VERIFY_HAS(learn({good.begin(), good.begin() + 1500}, kCelsius).value().doubt(), "only rising");
        VERIFY_HAS(changed([summed = 0.0F](LogRow &row) mutable {
                       summed += row.mv;
                       row.mv = summed >= 100 ? 100 : 0;
                       summed -= row.mv;
                   })
                       .value()
                       .doubt(),
                   "faster than it was logged");
        VERIFY_FAILS(Input, "heat/cool", changed([](LogRow &row) { row.mv = row.sv > 0 ? row.mv : -60; }));
        VERIFY_FAILS(Input, "The output cools", changed([](LogRow &row) { row.pv = 22 - (row.pv / 20); }));
        VERIFY_FAILS(Input, "no firing", changed([](LogRow &row) { row.pv = 300; }));
        VERIFY_FAILS(Input, "no firing", changed([](LogRow &row) { row.mv = 0; }));
        const Progress progress;
        progress.cancel();
        VERIFY_FAILS(Cancelled, "", learn(good, kCelsius, {}, progress));
    }

    void theWaitBandAndTheOutputLimitsAreAllowedFor()
    {
        const std::vector<Step> steps{{900, 60}, {900, 30}, {400, 30}, {.target = 200, .kind = StepKind::FreeCooling}};
        const Scenario hasty = scenarioOf(recipeOf(steps));
        const Prediction unwaited = predict(learnedBox(), hasty);
        QVERIFY(qRound(unwaited.minutes) == 120 && unwaited.steps[1].minutesAtTemperature == 0 &&
                unwaited.coolingMinutes > 60);
        VERIFY_HAS(warningsOn(unwaited, hasty).join('\n'), "Step 2: The soak is expected to get 0 min of its 30 min");

        const Scenario patient = scenarioOf(recipeOf(steps, {.waitBand = 5}));
        const Prediction waited = predict(learnedBox(), patient);
        const Log real = fire(box(), recipeOf({{900, 60}, {900, 600}}));
        const double arrival =
            std::ranges::find_if(real, [](const LogRow &row) { return row.pv >= 895; })->seconds / 60;
        VERIFY_BELOW(std::abs(waited.minutes - (arrival + 60)), 4);
        QVERIFY(waited.steps[1].minutesAtTemperature > 29.9 && waited.steps[2].limit == StepOutcome::Cooling);
        for (std::size_t index = 0; index < waited.pv.size(); ++index)
            QVERIFY(waited.low[index].temperature <= waited.pv[index].temperature &&
                    waited.pv[index].temperature <= waited.high[index].temperature);

        const Scenario starved = scenarioOf(recipeOf({{900, 60, 15}, {900, 30, 15}}, {.waitBand = 5}));
        VERIFY_HAS(warningsOn(predict(learnedBox(), starved), starved).last(), "would wait here for ever");
        const Scenario inFahrenheit = scenarioOf(inUnit(patient.recipe, TemperatureUnit::Fahrenheit));
        VERIFY_BELOW(std::abs((predict(learnedBox(), inFahrenheit).worstLag / waited.worstLag) - 1.8), 0.01);
    }

    void aSteadyRiseBendsTheConeOfOrtonsTable()
    {
        const std::map<QString, std::array<double, 3>> table{
            {"04", {1046, 1063, 1077}}, {"6", {1185, 1222, 1243}}, {"10", {1251, 1285, 1305}}};
        for (const auto &[cone, temperatures] : table) {
            for (int index = 0; const double perHour : {15, 60, 150}) {
                const auto upTo = [&](double top) {
                    return coneOf({{0, 20}, {60 * (top - 20) / perHour, top}}, kCelsius);
                };
                const double top = temperatures.at(index++);
                QCOMPARE(upTo(top), cone);
                QVERIFY(upTo(top - 3) != cone);
            }
        }
        QCOMPARE(coneOf({{0, 68}, {1166, 2167}}, TemperatureUnit::Fahrenheit), "5");
        QCOMPARE(coneOf({{0, 20}, {1166, 1186}, {1286, 1186}}, kCelsius), "6"); // A long soak is worth a cone.
        QVERIFY(!coneOf({{0, 20}, {600, 500}}, kCelsius));
    }

    void theFilesOpenWhole()
    {
        const Folder folder;
        const Furnace saved = history::readFurnace(sample("furnace-v1.json")).value();
        QVERIFY(saved.controller && saved.settings && !saved.trace.empty());
        VERIFY_OK(history::saveFurnace(folder.filePath("f.json"), saved));
        QVERIFY(history::readFurnace(folder.filePath("f.json")).value() == saved);
        QJsonObject json = toJson(saved);
        json["physics"] = QJsonObject{{"heating", -1}};
        VERIFY_FAILS(Input, "physics.heating", furnaceIn(json));
        const Rating rating = ratingIn(readJsonFile(sample("furnace-rating-v1.json"), kRatingFormat).value()).value();
        QCOMPARE(rating.energyText(2), "about 18 kWh, costing 4.50 €");
        QVERIFY(ratingIn(toJson(rating)).value() == rating && rating.formerTuning);
    }
};

QTEST_GUILESS_MAIN(TestLearning)
#include "tst_learning.moc"
