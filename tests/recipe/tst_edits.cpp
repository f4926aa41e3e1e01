#include "recipe/edits.h"
#include "recipe/recipe_json.h"
#include "recipe/run_curve.h"
#include "simulator/instrument.h"
#include "support/checks.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// From 20: up to 220 at 100 an hour, soak 30, down to 120 in 60.
Recipe basic()
{
    Recipe recipe{{{220, 0, 80, 0, StepKind::RampPerHour, 100}, {0, 30, 100, 0, StepKind::Soak}, {120, 60}}};
    recipe.resolve();
    return recipe;
}

QString textOf(const std::vector<Point> &curve)
{
    QStringList parts;
    for (const Point &point : curve)
        parts << fill("%1:%2", point.minutes, point.temperature);
    return parts.join(' ');
}

QString after(const std::function<void(Recipe &)> &edit)
{
    Recipe recipe = basic();
    edit(recipe);
    return textOf(recipe.curve());
}

std::vector<Point> runCurve(Recipe group, const RunSettings &settings, double pv)
{
    group.start = 0;
    return curveFrom(group, settings, entryMinutes(group, settings, pv));
}

} // namespace

class TestEdits : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void whatTheUserGaveStays()
    {
        QCOMPARE(textOf(basic().curve()), "0:20 120:220 150:220 210:120");
        QCOMPARE(after([](Recipe &r) { setTarget(r, 0, 320); }), "0:20 180:320 210:320 270:120");
        QCOMPARE(after([](Recipe &r) { setTarget(r, 1, 250); }), "0:20 120:220 150:250 210:120");
        QCOMPARE(after([](Recipe &r) { setMinutes(r, 0, 10); }), "0:20 10:220 40:220 100:120");
        QCOMPARE(after([](Recipe &r) { setRate(r, 2, -600, StepKind::RampPerMinute); }),
                 "0:20 120:220 150:220 160:120");
        QCOMPARE(after([](Recipe &r) { setKind(r, 2, StepKind::RampPerHour); }), "0:20 120:220 150:220 210:120");
        QCOMPARE(after([](Recipe &r) { setKind(r, 0, StepKind::Jump); }), "0:20 0:220 30:220 90:120");
        QCOMPARE(after([](Recipe &r) { moveSteps(r, 1, 1, false); }), "0:20 120:220 180:120 210:120");
        QCOMPARE(after([](Recipe &r) { removeSteps(r, 0, 1); }), "0:20 30:20 90:120");
    }

    void pointsMoveAndSplitSteps()
    {
        QCOMPARE(after([](Recipe &r) { movePoint(r, 1, {60, 300}); }), "0:20 60:300 90:300 150:120");
        QCOMPARE(after([](Recipe &r) { movePoint(r, 2, {200, 220}); }), "0:20 120:220 200:220 260:120");
        QCOMPARE(after([](Recipe &r) { movePoint(r, 2, {150, 320}); }), "0:20 180:320 210:320 270:120");
        QCOMPARE(after([](Recipe &r) { movePoint(r, 3, {0, 120}); }), "0:20 120:220 150:220 150:120");
        QCOMPARE(after([](Recipe &r) { movePoint(r, 0, {50, 120}); }), "0:120 60:220 90:220 150:120");
        QCOMPARE(after([](Recipe &r) { addPoint(r, {20, 150}); }), "0:20 20:150 120:220 150:220 210:120");
        QCOMPARE(after([](Recipe &r) { addPoint(r, {130, 240}); }), "0:20 120:220 130:240 150:220 210:120");
        QCOMPARE(after([](Recipe &r) { addPoint(r, {300, 120}); }), "0:20 120:220 150:220 210:120 300:120");
        QCOMPARE(snapped(617.3, 3.1), 615.0);
        QCOMPARE(snapped(617.34, 0), 617.3);
    }

    /// Or an unsaved recipe could not be recovered.
    void anyEditedRecipeCanBeSavedAndRead()
    {
        std::mt19937 random(12);
        const auto wild = [&] { return (double(random() % 2001) - 500) * std::pow(10, double(random() % 7) - 3); };
        Recipe recipe = basic();
        for (int round = 0; round < 1500; ++round) {
            const std::size_t index = random() % recipe.steps.size();
            const std::array<std::function<void()>, 7> edits{
                [&] { setKind(recipe, index, StepKind(random() % 5)); },
                [&] { setTarget(recipe, index, wild()); },
                [&] { setMinutes(recipe, index, wild()); },
                [&] { setRate(recipe, index, wild(), StepKind::RampPerMinute); },
                [&] { movePoint(recipe, index + (random() % 2), {wild(), wild()}); },
                [&] { addPoint(recipe, {wild(), wild()}); },
                [&] { removeSteps(recipe, index, recipe.steps.size() > 4 ? 1 : 0); }};
            edits.at(random() % edits.size())();
            const Result<Imported> back = parseRecipeJson(formatRecipeJson(recipe));
            VERIFY_OK(back);
            QVERIFY(qFuzzyCompare(1 + totalMinutes(back->recipe), 1 + totalMinutes(recipe)));
        }
    }

    void theSharedSettingsShapeTheRun()
    {
        QCOMPARE(textOf(runCurve(basic(), {1}, 110)), "0:0 120:220 150:220 210:120");
        QCOMPARE(textOf(runCurve(basic(), {2}, 110)), "0:110 60:220 90:220 150:120");
        QCOMPARE(textOf(runCurve(basic(), {3}, 500)), "0:220 30:220 90:120");
        QCOMPARE(textOf(withEnding(runCurve(basic(), {1, 0, 1}, 0), {})),
                 "0:0 120:220 150:220 210:120 330:220 360:220 420:120 420:0");
    }

    void theRunCurveEndsWhenTheSimulatorDoes()
    {
        for (const double pv : {25, 150, 260, 400}) {
            sim::Instrument kiln(p900x(), 1);
            kiln.setSegments(1, {{100, 4, 100}, {300, 6, 100}, {300, 2, 100}});
            kiln.settleAt(pv);
            for (const auto &[name, value] : {std::pair("STA", 2), std::pair("RE", 1), std::pair("RAP", 1)})
                kiln.set(name, value);
            kiln.advance(
                (60 * runCurve({{{100, 4}, {300, 6}, {300, 2}}}, RunSettings::in(kiln.store()), pv).back().minutes) -
                1);
            QCOMPARE(kiln.get("RAP"), 1.0);
            kiln.advance(2);
            QCOMPARE(kiln.get("RAP"), 0.0);
        }
    }

    void findsThePositionWithOrWithoutACountdown()
    {
        const auto at = [](const Whereabouts &whereabouts) {
            return positionIn(basic(), whereabouts).value_or(Position{-1});
        };
        QCOMPARE(at({1, 10, {}, 220}).minutes, 140.0);
        QCOMPARE(at({2, {}, {}, 170}).minutes, 180.0);
        QCOMPARE(at({1, {}, 500, 220}).minutes, 150.0);
        QVERIFY(!at({1, {}, 5, 220}).isExact);
        QCOMPARE(at({3, 1, {}, 0}).minutes, -1.0);
    }
};

QTEST_GUILESS_MAIN(TestEdits)
#include "tst_edits.moc"
