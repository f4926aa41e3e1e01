#include "import/recipe_file.h"
#include "recipe/recipe_json.h"
#include "support/checks.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Recipe randomRecipe(std::mt19937 &random)
{
    Recipe recipe{{}, "name", "notes", TemperatureUnit(random() % 2), double(random() % 100)};
    for (unsigned count = 1 + (random() % 15); count > 0; --count)
        recipe.steps.push_back({double(random() % 13000) / 10, double(random() % 6000) / 7, double(random() % 101), 0,
                                StepKind(random() % 5), double(1 + (random() % 900))});
    recipe.resolve();
    return recipe;
}

bool sameCurve(const Recipe &first, const Recipe &second, double degrees)
{
    return std::ranges::equal(first.curve(), second.curve(), [degrees](const Point &a, const Point &b) {
        return std::abs(a.minutes - b.minutes) <= 0.51 / 60 && std::abs(a.temperature - b.temperature) <= degrees;
    });
}

} // namespace

class TestRecipeFiles : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void version3HasSettingsAndFreeCooling()
    {
        const Recipe recipe = readRecipeFile(sample("recipe-v3.json")).value().recipe;
        QVERIFY(recipe.settings == (WantedSettings{4, 1, false}) && totalMinutes(recipe) == 150);
        QVERIFY(recipe.steps.back().kind == StepKind::FreeCooling && recipe.steps.back().target == 120);
        QVERIFY(parseRecipe(formatRecipeJson(recipe)).value().recipe == recipe);
        QCOMPARE(inUnit(recipe, TemperatureUnit::Fahrenheit).settings.waitBand, 7.2);
        VERIFY_FAILS(Input, "end: ", parseRecipe(contentOf(sample("recipe-v3.json")).replace("\"off\"", "\"stop\"")));
    }

    void version2HasAllowances()
    {
        const Recipe recipe = readRecipeFile(sample("recipe-v2.json")).value().recipe;
        QVERIFY(recipe.allowances == (Allowances{1, 12, 0, 8}) && totalMinutes(recipe) == 205);
        QVERIFY(parseRecipe(formatRecipeJson(recipe)).value().recipe == recipe);
        QCOMPARE(inUnit(recipe, TemperatureUnit::Fahrenheit).allowances.wildRate, 21.6);
        VERIFY_FAILS(Input, "allowances.gaps: Expected a whole number",
                     parseRecipe(contentOf(sample("recipe-v2.json")).replace("\"gaps\": 0", "\"gaps\": 0.5")));
        VERIFY_FAILS(Input, "The names are", recipe.allowances.with("gap=1"));
    }

    void version1OpensWhole()
    {
        const Recipe expected{{{200, 30, 60},
                               {400, 120, 100, 0, StepKind::RampPerHour, 100},
                               {900, 100, 100, 0, StepKind::RampPerMinute, 300},
                               {900, 15, 100, 0, StepKind::Soak},
                               {500, 0, 100, 0, StepKind::Jump}},
                              "退火 <b>A</b>",
                              "Two\nlines",
                              TemperatureUnit::Fahrenheit,
                              70,
                              2.5};
        QCOMPARE(readRecipeFile(sample("recipe-v1.json")).value().recipe, expected);
        QCOMPARE(parseRecipe(formatRecipeJson(expected)).value().recipe, expected);
    }

    void aBadRecipeNamesThePlace()
    {
        const auto with = [](const char *from, const char *to) {
            return parseRecipe(contentOf(sample("recipe-v1.json")).replace(from, to));
        };
        VERIFY_FAILS(Input, "steps[1].perHour", with("\"perHour\": 100", "\"perHour\": 0"));
        VERIFY_FAILS(Input, "steps[3]", with("\"minutes\": 15", "\"minutes\": 15, \"target\": 1"));
        VERIFY_FAILS(Input, "newer", with("\"version\": 1", "\"version\": 4"));
    }

    void readsKilnControllerProfiles()
    {
        const QString profile =
            R"({"type": "profile", "name": "trial", %1 "data": [[0, 65], [610, 200.04], [4210, 200.04], [4210, 150]]})";
        VERIFY_FAILS(WhichUnit, "°C or °F", parseRecipe(profile.arg("")));
        for (const char *unit : {R"("units": "F",)", R"("temp_units": "f",)"}) {
            const Recipe recipe = parseRecipe(profile.arg(unit)).value().recipe;
            QVERIFY(recipe.unit == TemperatureUnit::Fahrenheit && recipe.start == 65 && recipe.name == "trial");
            QCOMPARE(recipe.steps,
                     (std::vector<Step>{
                         {200, 610.0 / 60}, {200, 60, 100, 0, StepKind::Soak}, {150, 0, 100, 0, StepKind::Jump}}));
        }
        VERIFY_FAILS(Input, "disagrees", parseRecipe(profile.arg(R"("units": "F", "temp_units": "c",)")));
        VERIFY_FAILS(Input, "data[2][0]", parseRecipe(R"({"units": "c", "data": [[0, 20], [60, 30], [30, 40]]})"));
        VERIFY_FAILS(Input, "two points", parseRecipe(R"({"units": "c", "data": [[0, 20]]})"));
    }

    void everyExportKeepsTheCurve()
    {
        std::mt19937 random(9);
        const Folder folder;
        for (int round = 0; round < 60; ++round) {
            const Recipe recipe = randomRecipe(random);
            for (const char *name : {"r.json", "r.kiln.json", "r.csv", "r.tsv", "r.xlsx"}) {
                const QString path = folder.filePath(name);
                const RecipeFormat format = formatForName(path).value();
                VERIFY_OK(saveRecipeFile(path, recipe, format));
                const Recipe back = readRecipeFile(path).value().recipe;
                QVERIFY2(back.unit == recipe.unit && sameCurve(back, recipe, 0), name);
            }
        }
    }

    void convertingThereAndBackKeepsTheCurve()
    {
        std::mt19937 random(10);
        for (int round = 0; round < 300; ++round) {
            Recipe recipe = randomRecipe(random);
            recipe.unit = TemperatureUnit::Celsius;
            QVERIFY(
                sameCurve(inUnit(inUnit(recipe, TemperatureUnit::Fahrenheit), TemperatureUnit::Celsius), recipe, 1e-9));
        }
    }
};

QTEST_GUILESS_MAIN(TestRecipeFiles)
#include "tst_recipe_files.moc"
