#include "station/run_control.h"
#include "support/recording.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

using namespace rampsoak::history;

namespace {

struct Firing : Recording {
    explicit Firing(const ModelPtr &model = p900x()) : Recording(model)
    {
        load();
        begin();
        unit.set("RAP", 1); // At the panel.
    }
    QString outcome()
    {
        const std::vector<Run> all = runs();
        return all.size() != 1 ? fill("%1 runs", all.size())
                               : keyOf(all[0].ending) + ' ' + keyOf(report(all[0].id).judgement.verdict);
    }
};

} // namespace

class TestRuns : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aGoodRunPasses()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Firing rig(model);
            rig.wait(1min);
            QVERIFY(rig.runs().at(0).ending == Ending::Running);
            rig.wait(24min);
            QCOMPARE(rig.outcome(), "completed pass");
            const RunReport report = rig.report(1);
            const std::vector<Visit> &visits = report.judgement.visits;
            QVERIFY(report.run.isStartSeen && report.run.program.recipe.steps.size() == 3 && visits.size() == 3);
            QVERIFY(std::abs(report.run.period.length() - 1'350'000) < 3 * kSecond &&
                    std::abs(report.run.position - 2.5) < 0.2);
            QVERIFY(visits[0].plannedRate == 600 && std::abs(visits[0].rate.value() - 600) < 40 &&
                    std::abs(visits[2].rate.value() + 120) < 60);
            // From PV, at 25 of 100 °C, three quarters of the first ramp are left.
            QVERIFY(std::abs(visits[0].planned.value() - 450 * kSecond) < 12 * kSecond);
            QVERIFY(visits[1].planned == 10 * kMinute && visits[2].planned == 5 * kMinute);
            QVERIFY(visits[1].isSoak && std::abs(visits[1].inTolerance - 10 * kMinute) < 2 * kSecond &&
                    visits[1].overshoot > 0 && visits[1].overshoot < 5);
            QVERIFY(std::abs(report.curves.planned.front().temperature - 25) < 2 &&
                    std::abs(report.curves.planned.back().minutes - 22.5) < 0.2);
        }
    }

    void whyItEnded_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<int>("seconds");
        for (const char *id : {"p900x", "m2000"}) {
            for (const int seconds : {100, 700, 1320})
                QTest::addRow("%s %d", id, seconds) << id << seconds;
        }
    }

    void whyItEnded()
    {
        QFETCH(const QString, id);
        QFETCH(const int, seconds);
        for (const char *how : {"stopped-here fail", "stopped-elsewhere fail", "unknown not-proven"}) {
            Firing rig(Catalog::builtIn().find(id).value());
            rig.wait(seconds * 1s);
            if (QString(how).contains("here fail") && !QString(how).contains("else"))
                VERIFY_OK(rig.run(stopProgram(rig.device(1))));
            if (QString(how).contains("unknown"))
                rig.fault("dead");
            rig.unit.set("RAP", 0);
            rig.wait(60s);
            rig.line->faults().clear();
            rig.wait(15s);
            QCOMPARE(rig.outcome(), how);
        }
    }

    void aFinalSoakWithNoCountdown()
    {
        for (const auto &[minutes, outcome] :
             std::map<int, QString>{{15, "stopped-elsewhere fail"}, {19, "completed pass"}}) {
            Recording rig(m2000());
            rig.load();
            rig.unit.setSegments(3, {{0, 0, 0}});
            rig.begin();
            rig.unit.set("RAP", 1);
            rig.wait(minutes * 1min);
            rig.unit.set("RAP", 0);
            rig.wait(5s);
            QCOMPARE(keyOf(rig.runs().at(0).ending) + ' ' + keyOf(rig.report(1).judgement.verdict), outcome);
        }
    }

    void aGapInASoakNeverPasses()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 9; ++round) {
            Firing rig;
            rig.wait(round == 0 ? 440s : round == 1 ? 1045s : (455 + int(random() % 580)) * 1s);
            if (round % 3 == 0)
                rig.end();
            else if (round % 3 == 1)
                rig.fault("dead");
            else
                rig.unit.setSensorBroken(true);
            rig.wait(round < 2 ? 25s : 3s);
            rig.line->faults().clear();
            rig.unit.setSensorBroken(false);
            if (!rig.recorder)
                rig.begin();
            rig.wait(20min);
            QCOMPARE(rig.outcome(), "completed not-proven");
            VERIFY_HAS(rig.report(1).judgement.reasons.join(' '), "gap in the soak of segment 2");
        }
    }

    void aGapInARampIsListedOnly()
    {
        Firing rig;
        rig.wait(1min);
        rig.end();
        rig.wait(2min);
        rig.begin();
        rig.wait(22min);
        QCOMPARE(rig.outcome(), "completed pass");
        QVERIFY(std::abs(rig.report(1).judgement.gaps.at(0).length() - 2 * kMinute) < 3 * kSecond);
    }

    void connectingInTheMiddle()
    {
        for (const auto &[minutes, outcome] :
             std::map<int, QString>{{3, "pass"}, {10, "not-proven"}, {19, "not-proven"}}) {
            Recording rig;
            rig.load();
            rig.unit.set("RAP", 1);
            rig.wait(minutes * 1min);
            rig.begin();
            rig.wait(22min);
            const RunReport report = rig.report(1);
            QVERIFY(!report.run.isStartSeen && report.run.ending == Ending::Completed &&
                    std::abs(report.run.position - 2.5 - minutes) < 0.2);
            QCOMPARE(keyOf(report.judgement.verdict), outcome);
        }
    }

    void aSoakThatIsSpoiledCutOrSkippedFails()
    {
        const std::vector<std::tuple<int, std::function<void(sim::Instrument &)>, QString>> cases{
            {700, [](sim::Instrument &unit) { unit.settleAt(107); }, "beyond the tolerance"},
            {700, [](sim::Instrument &unit) { unit.set("ST", 1); }, "of the planned 10 min"},
            {100, [](sim::Instrument &unit) { unit.setSegments(1, {{80, 10, 100}, {80, 10, 100}}); },
             "of the planned 10 min"},
            {300, [](sim::Instrument &unit) { unit.set("SN", 3); }, "was left out"}};
        for (const auto &[seconds, spoil, reason] : cases) {
            Firing rig;
            rig.wait(seconds * 1s);
            spoil(rig.unit);
            rig.wait(25min);
            QCOMPARE(rig.outcome(), "completed fail");
            VERIFY_HAS(rig.report(1).judgement.reasons.join(' '), reason);
        }
    }

    void aJumpDoesNotMakeAnEarlyStopLookComplete()
    {
        Firing rig;
        rig.wait(5s);
        rig.unit.set("SN", 3);
        rig.wait(5s);
        rig.unit.set("RAP", 0);
        rig.wait(5s);
        QCOMPARE(rig.outcome(), "stopped-elsewhere fail");
    }

    void repeatsAreOneRunAndTwoStartsAreTwo()
    {
        Recording rig;
        rig.load();
        rig.unit.set("RE", 1);
        rig.begin();
        rig.unit.set("RAP", 1);
        rig.wait(50min);
        QVERIFY(rig.runs().size() == 1 && rig.runs()[0].ending == Ending::Completed &&
                rig.report(1).judgement.visits.size() == 6);
        rig.unit.set("RAP", 1);
        rig.wait(10s);
        QCOMPARE(rig.runs().size(), 2);
    }

    void settingTheClockDuringARunChangesNothing()
    {
        Firing rig;
        rig.wait(10min);
        dynamic_cast<ManualClock &>(*rig.clock).setTimeOfDay(1h);
        rig.wait(15min);
        QCOMPARE(rig.outcome(), "completed pass");
        QVERIFY(std::abs(rig.runs().at(0).period.length() - 1'350'000) < 3 * kSecond);
    }

    void aRestartOutOfSightIsAnotherRun()
    {
        Firing rig;
        rig.wait(5min);
        rig.end();
        rig.unit.set("RAP", 0);
        rig.unit.set("STA", 1);
        rig.unit.set("RAP", 1);
        rig.unit.set("STA", 2);
        rig.begin();
        QVERIFY(rig.runs().size() == 2 && rig.runs()[1].ending == Ending::Unknown);
    }
};

QTEST_GUILESS_MAIN(TestRuns)
#include "tst_runs.moc"
