#include "import/recipe_file.h"
#include "station/download.h"
#include "station/run_control.h"
#include "support/rig.h"

#include <QDir>

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// The simulator is watched this often, in seconds. Every time in minutes is a multiple of it.
constexpr double kLook = 6;

Recipe recipeFrom(double start, std::vector<Step> steps)
{
    Recipe recipe{.steps = std::move(steps), .start = start};
    recipe.resolve();
    return recipe;
}

Step ramp(double target, double perHour)
{
    return {.target = target, .kind = StepKind::RampPerHour, .rate = perHour};
}

Step soak(double minutes)
{
    return {.minutes = minutes, .kind = StepKind::Soak};
}

struct Glimpse {
    int segment = 0;
    double sv = 0;
};

/// Runs the selected group of a copy of the instrument, with no furnace.
std::vector<Glimpse> runOf(const sim::Instrument &kiln, double pv)
{
    sim::Store store = kiln.store();
    store.set(store.model()[Role::WaitBand], 0); // No PV would ever come within it.
    sim::ProgramEngine engine(store, kiln.readings);
    std::vector<Glimpse> seen;
    engine.start(pv);
    for (engine.advance(1e-6, pv); engine.phase() == sim::ProgramEngine::Phase::Running; engine.advance(kLook, pv))
        seen.push_back({store.whole(Role::Segment), engine.setpoint()});
    return seen;
}

/// Empty if each step that ran kept its rate within 1 %, or its whole time, and none is missing but those that a start
/// from PV passes.
QString faultOf(const Recipe &recipe, const DownloadPlan &plan, const std::vector<Glimpse> &seen,
                std::optional<double> enteredAt)
{
    std::map<int, std::vector<double>> byStep;
    for (const Glimpse &one : seen)
        byStep[plan.course.origin.steps.at(one.segment - plan.group.first)].push_back(one.sv);
    bool isPassed = enteredAt.has_value();
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        const Step &step = recipe.steps[index];
        const std::vector<double> &svs = byStep[int(index) + 1];
        const double rate = recipe.rateOf(index).value_or(0);
        const bool rises = step.target > recipe.from(index) || (index == 0 && step.target == 0);
        isPassed = isPassed && rises && *enteredAt > recipe.from(index) - 1;
        if (step.minutes == 0 || (isPassed && svs.size() < 2))
            continue;
        if (svs.size() < 2)
            return fill("step %1 did not run", index + 1);
        const double ran = 3600 * (svs.back() - svs.front()) / (kLook * double(svs.size() - 1));
        if (std::abs(ran - rate) > 0.01 * std::abs(rate) + 1e-9)
            return fill("step %1 ran at %2, not %3", index + 1, ran, rate);
        if (rate == 0 &&
            (std::abs(svs.front() - step.target) > kTolerance || kLook * double(svs.size() + 1) <= 60 * step.minutes))
            return fill("the soak of step %1 had %2 s at %3", index + 1, kLook * double(svs.size()), svs.front());
        if (std::abs(svs.back() - step.target) > (1.02 * std::abs(rate) * kLook / 3600) + 0.06)
            return fill("step %1 ended at %2", index + 1, svs.back());
    }
    return {};
}

struct Kiln : Rig {
    explicit Kiln(const ModelPtr &model = p900x(), int startMode = 2) : unit(add(model, 1))
    {
        unit.set("USP", 3000);
        unit.set("STA", startMode);
    }
    Result<DownloadPlan> write(const Recipe &recipe, DownloadOptions options = {})
    {
        options.unit = recipe.unit.value_or(TemperatureUnit::Celsius);
        RS_LET(plan, run(planDownload(device(1), recipe, options)));
        RS_TRY(run(download(device(1), plan)));
        return plan;
    }
    QString fault(const Recipe &recipe, const DownloadPlan &plan, double pv)
    {
        return faultOf(recipe, plan, runOf(unit, pv), unit.get("STA") > 1 ? std::optional(pv) : std::nullopt);
    }

    sim::Instrument &unit;
};

Recipe randomRecipe(std::mt19937 &random, int mostSteps)
{
    const auto between = [&](int low, int high) { return low + int(random() % unsigned(high - low + 1)); };
    const std::array starts{0.0, 20.0, 70.0, between(1, 9000) / 10.0};
    Recipe recipe = recipeFrom(starts.at(random() % starts.size()), {});
    recipe.unit = static_cast<TemperatureUnit>(random() % 2);
    for (int count = random() % 4 == 0 ? mostSteps : between(1, 6); count > 0; --count) {
        const double from = recipe.from(recipe.steps.size());
        const double minutes = random() % 40 == 0 ? between(1000, 2100) : between(5100, 40'000) / 997.0;
        const double target = from < 300 || random() % 2 == 0 ? from + between(20, 300) : from - between(20, 250);
        const int kind = between(0, 9);
        recipe.steps.push_back(kind < 3 || target > 2500 ? soak(minutes)
                               : kind < 6                ? ramp(target, 60 * std::abs(target - from) / minutes)
                               : kind < 9                ? Step{target, minutes}
                                                         : Step{.target = target, .kind = StepKind::Jump});
        recipe.resolve();
    }
    return recipe;
}

} // namespace

class TestFirstStep : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theOpeningRunsAsItIsDrawn()
    {
        std::vector<Recipe> recipes{
            recipeFrom(500, {ramp(580, 30), soak(20)}), recipeFrom(500, {soak(30), ramp(200, 100)}),
            recipeFrom(800, {ramp(500, 60), soak(10)}), recipeFrom(20, {ramp(220, 6), soak(10)})};
        for (const QFileInfo &file : QDir(RAMPSOAK_SOURCE "/resources/recipes").entryInfoList(QDir::Files))
            recipes.push_back(readRecipeFile(file.filePath()).value().recipe);
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Kiln kiln(model);
            for (const Recipe &celsius : recipes) {
                for (const Recipe &recipe :
                     {celsius, inUnit(inUnit(celsius, TemperatureUnit::Celsius), TemperatureUnit::Fahrenheit)}) {
                    const DownloadPlan plan = kiln.write(recipe).value();
                    for (const int startMode : {1, 2, 3}) {
                        kiln.unit.set("STA", startMode);
                        kiln.unit.readings = {.zeroTimeEndsGroup = true, .firstSegmentFromPv = startMode == 3};
                        QCOMPARE(kiln.fault(recipe, plan, recipe.startTemperature() + 5), "");
                    }
                }
            }
        }
    }

    void anyRecipeThatDownloadsFollowsItsCurve()
    {
        std::mt19937 random(12);
        int downloaded = 0;
        int lengthened = 0;
        for (int round = 0; round < 200; ++round) {
            Kiln kiln(round % 4 == 0 ? m2000() : p900x(), 1 + (round % 3));
            const Recipe recipe = randomRecipe(random, 30);
            const double pv = random() % 2 == 0 ? 25 : double(random() % 900);
            kiln.unit.settleAt(pv);
            const Result<DownloadPlan> plan = kiln.write(recipe);
            if (!plan) {
                QVERIFY2(plan.error().kind == ErrorKind::Input && kiln.writes.empty(), qPrintable(plan.error().text()));
                continue;
            }
            ++downloaded;
            lengthened += plan->course.origin.start != 0 && !plan->course.hasLead() ? 1 : 0;
            const double read = plan->found.value(Role::Pv).value();
            const std::vector<Glimpse> seen = runOf(kiln.unit, read);
            const QString fault = kiln.fault(recipe, *plan, read);
            QVERIFY2(fault.isEmpty(), qPrintable(fill("round %1: %2", round, fault)));
            QVERIFY(std::abs((kLook * double(seen.size())) - (60 * plan->preview.curve.back().minutes)) <=
                    kLook + 1e-3);
            if (!seen.empty() && plan->group.segments.front().time > 0)
                QVERIFY(std::abs(seen.front().sv - plan->preview.curve.front().temperature) < 0.1);
            const Recipe back = kiln.run(readSelectedProgram(kiln.device(1))).value().courseOf(plan->group).recipe();
            QCOMPARE(back.steps.size(), recipe.steps.size());
            QVERIFY(recipe.steps.front().minutes == 0 ||
                    std::abs(back.steps.front().minutes - recipe.steps.front().minutes) < 0.11);
        }
        QVERIFY2(downloaded > 150 && lengthened > 2, qPrintable(fill("%1, %2", downloaded, lengthened)));
    }

    void withNoSlotToSpareTheFirstSegmentIsLengthened()
    {
        const Recipe recipe = recipeFrom(20, {ramp(100, 80), soak(30)});
        for (const DownloadOptions &options :
             {DownloadOptions{.firstSegment = 29}, DownloadOptions{.firstSegment = 1}}) {
            Kiln kiln;
            kiln.unit.setSegments(4, {{300, 5, 100}});
            const DownloadPlan plan = kiln.write(recipe, options).value();
            QCOMPARE(plan.group.segments, (std::vector<Segment>{{1000, 750, 1000}, {1000, 300, 1000}}));
            QCOMPARE(kiln.fault(recipe, plan, 25), "");
            QCOMPARE(plan.course.leadMinutes(), 15.0);
            VERIFY_HAS(plan.warnings.join(' '), "no slot for a lead");
            QCOMPARE(kiln.unit.get("SV04"), 300.0);
        }
    }

    void aStartOutsideTheLimitsIsNeverWritten()
    {
        Kiln kiln;
        kiln.unit.set("LSP", 50);
        QCOMPARE(kiln.write(recipeFrom(20, {ramp(100, 80)})).value().group.segments,
                 (std::vector<Segment>{{1000, 750, 1000}}));
        kiln.unit.set("LSP", -100);
        QCOMPARE(kiln.write(recipeFrom(-5, {ramp(100, 100)})).value().group.segments,
                 (std::vector<Segment>{{1000, 600, 1000}}));
        VERIFY_FAILS(Input, "start = -40 is out of range", kiln.write(recipeFrom(-40, {ramp(100, 100)})));
    }

    void whatCannotBeDoneIsRefusedBeforeAnyWrite()
    {
        Kiln kiln;
        for (const Step &first : {soak(30), ramp(300, 60)}) {
            Recipe recipe = recipeFrom(500, {first, soak(5)});
            VERIFY_FAILS(Input, "lead segment", kiln.write(recipe, {.firstSegment = 29}));
            recipe.steps.resize(30, soak(5));
            recipe.resolve();
            VERIFY_FAILS(Input, "cannot be lengthened", kiln.write(recipe));
        }
        QVERIFY(kiln.writes.empty());
    }

    void aTableWithNoStartGoesRowForRow()
    {
        Kiln kiln;
        const Recipe table = parseRecipe("target,minutes\n100,60\n100,30\n").value().recipe;
        const DownloadPlan plan = kiln.write(table).value();
        QCOMPARE(plan.group.segments, (std::vector<Segment>{{1000, 600, 1000}, {1000, 300, 1000}}));
        QVERIFY(table.rateOf(0) == 100 && plan.preview.firstRate == 100 && plan.warnings.isEmpty());
        QCOMPARE(
            kiln.write(parseRecipe("target,minutes\n100,60\n", {.start = 20}).value().recipe).value().preview.firstRate,
            80.0);
        QCOMPARE(kiln.write(parseRecipe("rate °C/h,target\n80,100\n").value().recipe).value().preview.firstRate, 80.0);
    }

    void theFurnaceBeingFarFromTheStartIsWarnedOf()
    {
        const auto warnings = [](const Recipe &recipe, int startMode, double pv) {
            Kiln kiln(p900x(), startMode);
            kiln.unit.settleAt(pv);
            const QString atDownload = kiln.write(recipe).value().warnings.join(' ');
            const QString atStart = kiln.run(planStart(kiln.device(1), {})).value().warnings.join(' ');
            return atDownload.isEmpty() == atStart.isEmpty() ? atStart : "only one of them warns";
        };
        QCOMPARE(warnings(recipeFrom(20, {ramp(600, 100)}), 2, 35), "");
        QCOMPARE(warnings(recipeFrom(500, {soak(30)}), 1, 490), "");
        VERIFY_HAS(warnings(recipeFrom(500, {soak(30)}), 2, 25), "far below the recipe's start at 500 °C");
        VERIFY_HAS(warnings(recipeFrom(500, {soak(30)}), 2, 25), "the soak's time runs meanwhile");
        VERIFY_HAS(warnings(recipeFrom(20, {ramp(600, 100)}), 2, 320), "skips the recipe's first 3 h");
        VERIFY_HAS(warnings(recipeFrom(20, {ramp(600, 100)}), 1, 320), "hotter than the curve");
    }

    void repeatsAndAHoldAreNamed()
    {
        Kiln kiln;
        const Recipe recipe = recipeFrom(20, {ramp(600, 100), soak(10)});
        QCOMPARE(kiln.write(recipe).value().preview.ending, "");
        kiln.unit.set("RE", 3);
        kiln.unit.set("END", 1);
        VERIFY_HAS(kiln.write(recipe).value().preview.ending, "runs 4 times, then holds 600 °C");
        const StartPlan start = kiln.run(planStart(kiln.device(1), {})).value();
        VERIFY_HAS(start.preview.ending, "runs 4 times, then holds 600 °C");
        VERIFY_HAS(start.warnings.join(' '), "Each repeat begins at 600 °C");
    }
};

QTEST_GUILESS_MAIN(TestFirstStep)
#include "tst_first_step.moc"
