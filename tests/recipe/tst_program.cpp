#include "recipe/compile.h"
#include "recipe/recipe_csv.h"
#include "support/checks.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Values station(const ModelPtr &model = p900x())
{
    return Values(model, {{(*model)[Role::LowLimit].address, 0}, {(*model)[Role::HighLimit].address, 12000}});
}

Result<Compiled> compiled(const std::vector<Step> &steps, TimeUnit unit = TimeUnit::Minutes)
{
    return compile({steps}, station(), unit);
}

/// A letter is a segment, and a dot a separator.
Memory memoryOf(const QByteArray &picture)
{
    Memory memory;
    for (const char letter : picture)
        memory.push_back(letter == '.' ? Segment() : Segment{letter, 10, 1000});
    return memory;
}

} // namespace

class TestProgram : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void scalesSteps()
    {
        QCOMPARE(compiled({{600.5, 30, 80}}).value().segments, (std::vector<Segment>{{6005, 300, 800}}));
        QCOMPARE(compiled({{600, 1.5}}, TimeUnit::Seconds).value().segments, (std::vector<Segment>{{6000, 900, 1000}}));
    }

    void splitsALongStepOnOneLine()
    {
        QCOMPARE(compiled({{100, 10}, {700, 2400}}).value().segments,
                 (std::vector<Segment>{{1000, 100, 1000}, {3000, 8000, 1000}, {5000, 8000, 1000}, {7000, 8000, 1000}}));
    }

    void refusesWhatTheControllerCannotHold()
    {
        VERIFY_FAILS(Input, "Line 7: target = 1300 is out of range", compiled({{1300, 10, 100, 7}}));
        VERIFY_FAILS(Input, "finer", compiled({{100.05, 10}}));
        VERIFY_FAILS(Input, "end of the group", compiled({{100, 10}, {0, 0}}));
        VERIFY_FAILS(Input, "first step is too long", compiled({{100, 1000}}));
        VERIFY_FAILS(Input, "needs 31 segments", compiled(std::vector<Step>(31, {100, 1})));
        VERIFY_FAILS(Input, "lasts", compiled({{100, 1}, {100, 1e30}}));
        VERIFY_HAS(compiled({{100, 1, 0}}).value().notes.join(' '), "does not heat");
    }

    void timesNeverDriftAndFilesKeepTheSegments()
    {
        std::mt19937 random(2);
        for (int round = 0; round < 300; ++round) {
            const TimeUnit unit = round % 2 == 0 ? TimeUnit::Minutes : TimeUnit::Seconds;
            Recipe recipe{{{20, 1}}};
            for (unsigned count = random() % 12; count > 0; --count)
                recipe.steps.push_back(
                    {double(1 + (random() % 12000)) / 10, double(random() % 30'000) / 997, double(random() % 101)});
            const std::vector<Segment> segments = compile(recipe, station(), unit).value().segments;
            const Recipe back = toRecipe(segments, *p900x(), unit);
            QVERIFY(std::abs(totalMinutes(back) - totalMinutes(recipe)) <= 0.0501);
            QCOMPARE(back.steps.back().target, recipe.steps.back().target);
            QCOMPARE(compile(parseRecipeCsv(formatRecipeCsv(back)).value(), station(), unit).value().segments,
                     segments);
        }
    }

    void placesAGroup_data()
    {
        QTest::addColumn<int>("first");
        QTest::addColumn<QByteArray>("group");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<int>("damaged");
        const auto add = [](const char *name, int first, const QByteArray &group, const QByteArray &after,
                            int damaged) { QTest::newRow(name) << first << group << after << damaged; };
        // Into "abc.de...."
        add("shorter clears the tail", 1, "X", "X...de....", 0);
        add("as long", 1, "XYZ", "XYZ.de....", 0);
        add("separator on a neighbour", 1, "WXYZ", "WXYZ.e....", 1);
        add("on a neighbour's separator", 7, "X", "abc.deX...", 1);
        add("inside a group", 2, "X", "aX..de....", 1);
        add("the last slot needs no separator", 8, "XYZ", "abc.de.XYZ", 0);
    }

    void placesAGroup()
    {
        QFETCH(const int, first);
        QFETCH(const QByteArray, group);
        QFETCH(const QByteArray, after);
        const Placement placement = place(memoryOf("abc.de...."), {first, memoryOf(group)}).value();
        QCOMPARE(placement.memory, memoryOf(after));
        QTEST(int(placement.damaged.size()), "damaged");
    }

    void everyOtherGroupSurvivesOrIsReported()
    {
        std::mt19937 random(3);
        for (int round = 0; round < 2000; ++round) {
            QByteArray picture;
            while (picture.size() < 12)
                picture += random() % 3 == 0 ? '.' : char('a' + picture.size());
            const Group group{int(1 + (random() % 12)), memoryOf(QByteArray(qsizetype(1 + (random() % 5)), 'X'))};
            const Result<Placement> placement = place(memoryOf(picture), group);
            QCOMPARE(placement.has_value(), group.last() <= 12);
            if (!placement)
                continue;
            QCOMPARE(groupFrom(placement->memory, group.first), group);
            for (const Group &old : groupsIn(memoryOf(picture))) {
                const bool changed = old.first != group.first && groupFrom(placement->memory, old.first) != old;
                QCOMPARE(std::ranges::count(placement->damaged, old), changed ? 1 : 0);
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestProgram)
#include "tst_program.moc"
