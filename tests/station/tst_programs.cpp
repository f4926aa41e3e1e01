#include "station/download.h"
#include "station/run_control.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// A row for each segment.
Recipe table(const std::vector<Step> &steps)
{
    return {.steps = steps, .start = 0};
}

Recipe threeSteps()
{
    return table({{600, 30}, {600, 60, 80}, {200, 90}});
}

Result<> write(Rig &rig, const Recipe &recipe, const DownloadOptions &options = {}, const Progress &progress = {})
{
    RS_LET(plan, rig.run(planDownload(rig.device(1), recipe, options)));
    return rig.run(download(rig.device(1), plan, progress));
}

QString groupsOf(Rig &rig)
{
    const Programs programs = rig.run(readPrograms(rig.device(1))).value();
    QStringList texts;
    for (const Group &group : programs.groups)
        texts << fill("%1-%2%3", group.first, group.last(), group == programs.selected ? "*" : "");
    return texts.join(' ');
}

} // namespace

class TestPrograms : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void downloadsVerifiesAndSelects()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Rig rig;
            rig.add(model, 1);
            VERIFY_OK(write(rig, threeSteps(), {.firstSegment = 15}));
            QCOMPARE(groupsOf(rig), "15-17*");
            QCOMPARE(rig.run(readSelectedProgram(rig.device(1))).value().selected.segments,
                     (std::vector<Segment>{{6000, 300, 1000}, {6000, 600, 800}, {2000, 900, 1000}}));
            QCOMPARE(rig.writes.size(), model == p900x() ? 3 : 10);
            rig.writes.clear();
            VERIFY_OK(write(rig, threeSteps()));
            QVERIFY(rig.writes.empty());
        }
    }

    void fillsTheMemoryInBlocks()
    {
        Rig rig;
        rig.add(p900x(), 1);
        VERIFY_OK(write(rig, table(std::vector<Step>(30, {100, 5}))));
        QCOMPARE(groupsOf(rig), "1-30*");
        QCOMPARE(rig.writes.size(), 6);
    }

    void damageNeedsConsent()
    {
        Rig rig;
        rig.add(p900x(), 1).setSegments(1, {{100, 5, 100}, {100, 5, 100}, {0, 0, 0}, {300, 5, 100}, {300, 5, 100}});
        VERIFY_FAILS(Damage, "segments 4–5", write(rig, threeSteps()));
        VERIFY_FAILS(Input, "room for 2", write(rig, threeSteps(), {.firstSegment = 29}));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(write(rig, table({{50, 1}})));
        QCOMPARE(groupsOf(rig), "1-1* 4-5");
        VERIFY_OK(write(rig, threeSteps(), {.allowDamage = true}));
        QCOMPARE(groupsOf(rig), "1-3* 5-5");
    }

    void stoppingIsTheUsersDecision()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        kiln.setSegments(1, {{100, 500, 100}});
        kiln.set("STA", 1);
        kiln.set("RAP", 1);
        VERIFY_FAILS(Running, "running", write(rig, threeSteps()));
        VERIFY_FAILS(Input, "out of range", write(rig, table({{5000, 1}}), {.stop = true}));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(write(rig, threeSteps(), {.stop = true}));
        QCOMPARE(rig.written(1, "RAP"), std::vector<Raw>{0});
    }

    void theTimeUnitIsConfirmedAndNeverChanged()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        const Recipe recipe = table({{100, 2}});
        VERIFY_FAILS(State, "minutes, not seconds", write(rig, recipe, {.timeUnit = TimeUnit::Seconds}));
        kiln.set("CT", 0);
        VERIFY_FAILS(TimeUnit, "60-fold", write(rig, recipe));
        VERIFY_OK(write(rig, recipe, {.timeUnit = TimeUnit::Seconds}));
        QCOMPARE(kiln.get("TM01"), 120.0);
        VERIFY_OK(write(rig, recipe, {.timeUnit = TimeUnit::Minutes}));
        QCOMPARE(kiln.get("TM01"), 2.0);
        VERIFY_OK(write(rig, table({{100, 3}}))); // The unit is kept.
        QCOMPARE(kiln.get("TM01"), 3.0);
        const Reading time = rig.run(getValues(rig.device(1), {"TM01"})).value();
        QCOMPARE(time.values.text(*time.parameters.front(), {}), "3.0 min");
        QVERIFY(rig.written(1, "CT").empty());
    }

    void aDownloadThatBreaksOffSaysSo()
    {
        Rig rig;
        rig.add(m2000(), 1);
        Progress progress;
        progress = Progress([&](const QString &, int, int) {
            if (rig.writes.size() == 2)
                progress.cancel();
        });
        VERIFY_FAILS(Cancelled, "half written", write(rig, threeSteps(), {.firstSegment = 5}, progress));
        QVERIFY(rig.written(1, "CAL").empty());

        // A later run does not start it either.
        rig.closeBus();
        VERIFY_OK(rig.set(1, {"STA=2", "CAL=5"}));
        VERIFY_FAILS(State, "half written", rig.run(startProgram(rig.device(1))));
        VERIFY_OK(write(rig, table({{50, 5}}), {.firstSegment = 20}));
        VERIFY_OK(rig.run(planStart(rig.device(1), {})));
        VERIFY_OK(write(rig, threeSteps(), {.firstSegment = 5}));
        VERIFY_OK(rig.run(startProgram(rig.device(1))));
    }

    void aRefusedDownloadLeavesTheGroupStartable()
    {
        Rig rig;
        rig.add(p900x(), 1).set("STA", 2);
        VERIFY_OK(write(rig, threeSteps()));
        rig.bus().setMonitorOnly(true);
        VERIFY_FAILS(State, "Monitor only", write(rig, table({{50, 5}})));
        VERIFY_OK(rig.run(planStart(rig.device(1), {})));
    }

    void placesSelectsAndDeletesGroups()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        VERIFY_OK(write(rig, threeSteps(), {.inFreeRoom = true}));
        VERIFY_OK(write(rig, threeSteps(), {.inFreeRoom = true}));
        QCOMPARE(groupsOf(rig), "1-3 5-7*");
        VERIFY_FAILS(State, "no program at segment 4", rig.run(selectGroup(rig.device(1), 4)));
        VERIFY_OK(rig.run(selectGroup(rig.device(1), 1)));
        const std::vector<Group> groups = rig.run(readPrograms(rig.device(1))).value().groups;
        VERIFY_OK(rig.run(deleteGroup(rig.device(1), groups[1])));
        kiln.set("SV02", 1);
        VERIFY_FAILS(Changed, "has changed", rig.run(deleteGroup(rig.device(1), groups[0])));
        QCOMPARE(groupsOf(rig), "1-3*");
    }
};

QTEST_GUILESS_MAIN(TestPrograms)
#include "tst_programs.moc"
