#include "history/run_order.h"
#include "report/station_furnace.h"
#include "station/download.h"
#include "station/stop.h"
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
};

QString outcomeOf(Recording &rig)
{
    const std::vector<Run> all = rig.runs();
    return all.size() != 1 ? fill("%1 runs", all.size())
                           : keyOf(all[0].ending) + ' ' + keyOf(rig.report(all[0].id).judgement.verdict);
}

/// Exactly one poll reads PV this much too high.
void spike(Recording &rig, double degrees)
{
    const auto record = rig.line->onTraffic;
    const int pv = rig.unit.model()[Role::Pv].address;
    bool isRead = false;
    rig.line->onTraffic = [&](const sim::Traffic &read) {
        isRead = isRead || (read.address <= pv && pv < read.address + std::ssize(read.values));
    };
    rig.waitFor([&] { return isRead; }, 5s);
    rig.wait(780ms);
    isRead = false;
    rig.unit.setSpike(degrees);
    rig.waitFor([&] { return isRead; }, 5s);
    rig.unit.setSpike(0);
    rig.line->onTraffic = record;
}

} // namespace

class TestRuns : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aStopBeforeAnyPollHasFoundTheRunEndsIt()
    {
        Recording rig;
        rig.load();
        rig.begin();
        const QString orderFile = rig.device(1).orderFile;
        VERIFY_OK(placeOrder(orderFile, {.labels = {"Lot 7"}}));
        const Moment now{utcNow(), rig.clock->uptime()};
        rig.recorder->noteRunControl({1, p900x()->find(Role::Run), Values(p900x()), 1, WriteOutcome::Verified, now},
                                     orderFile);
        rig.wait(200ms);
        VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
        rig.wait(20s);
        QCOMPARE(rig.runs().size(), 1);
        QCOMPARE(keyOf(rig.runs().front().ending), keyOf(Ending::StoppedHere));
    }

    void aFurnaceIsLearnedAgainWithItsCoolingAndThenStays()
    {
        Firing rig;
        rig.wait(60min);
        Reader reader = rig.read();
        const Run run = rig.runs().at(0);
        const SeriesInfo station = reader.read([&] { return reader.series().at(0); }).value();
        const FurnaceFiles files(rig.folder.path(), station);
        furnace::Furnace early = learnStation(reader, station, files, {.to = run.period.to}).value();
        early.learned = reader.timeline().dateOf(run.period.to + (5 * kSecond));
        VERIFY_OK(files.save(early));
        QVERIFY(keptFurnace(reader, station, files).value().value().hours > early.hours + 0.1);

        early.learned = early.learned.addSecs(1800);
        VERIFY_OK(files.save(early));
        QCOMPARE(keptFurnace(reader, station, files).value().value().hours, early.hours);
    }

    void aGoodRunPasses()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Firing rig(model);
            rig.wait(1min);
            QVERIFY(rig.runs().at(0).ending == Ending::Running);
            rig.wait(24min);
            QCOMPARE(outcomeOf(rig), "completed pass");
            const RunReport report = rig.report(1);
            const std::vector<Visit> &visits = report.judgement.visits;
            QVERIFY(report.run.isStartSeen && report.run.program.steps().size() == 3 && visits.size() == 3);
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
                VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
            if (QString(how).contains("unknown"))
                rig.fault("dead");
            rig.unit.set("RAP", 0);
            rig.wait(60s);
            rig.line->faults().clear();
            rig.wait(15s);
            // Out of sight, only a program that should still be running has surely ended early.
            const bool isEarly = QString(how).contains("unknown") && seconds < 1000;
            QCOMPARE(outcomeOf(rig), isEarly ? "stopped-elsewhere fail" : how);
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
            QCOMPARE(outcomeOf(rig), outcome);
        }
    }

    void aSoakWithNoCountdownKeepsItsTimeThroughADropoutAndShowsWhenItIsOverdue()
    {
        Firing rig(m2000());
        const auto progress = [&] { return rig.recorder->watched().at(1).progress.value(); };
        QVERIFY(rig.waitFor([&] { return rig.unit.get("SN") == 2; }, 20min));
        rig.wait(5min);
        rig.fault("dead");
        rig.wait(1min);
        rig.line->faults().clear();
        rig.wait(1min);
        QVERIFY2(std::abs(progress().stepMinutesLeft - 3) < 0.3, qPrintable(plainNumber(progress().stepMinutesLeft)));
        QCOMPARE(progress().minutesOverdue, 0);
        rig.unit.set("RAP", 2);
        rig.wait(10min);
        QVERIFY2(std::abs(progress().minutesOverdue - 7) < 0.3, qPrintable(plainNumber(progress().minutesOverdue)));
    }

    void aSoakThatHasLeftItsToleranceStaysMarked()
    {
        Recording rig;
        Recipe recipe{.name = "Temper", .start = 25, .soakTolerance = 5};
        recipe.steps = {{100, 10}, {100, 10}, {90, 5}};
        VERIFY_OK(rig.run(
            download(rig.device(1), rig.run(planDownload(rig.device(1), recipe, {.isToStart = true})).value())));
        rig.begin();
        rig.unit.set("RAP", 1);
        const auto isMarked = [&] { return rig.recorder->watched().at(1).alarms.contains(kFailing); };
        rig.wait(12min);
        spike(rig, 50);
        rig.wait(1min);
        QVERIFY(!isMarked());
        rig.unit.settleAt(120);
        rig.wait(1min);
        rig.unit.settleAt(100);
        rig.wait(1min);
        QVERIFY(isMarked());
        QCOMPARE(rig.report(1).judgement.reasons.front(),
                 "In the soak of step 2 (segment 3), PV went beyond the tolerance of ±5 °C.");

        rig.fault("dead");
        rig.wait(7min); // Into the next step.
        rig.line->faults().clear();
        rig.wait(1min);
        QCOMPARE(rig.recorder->watched().at(1).progress.value().step, 3);
        QVERIFY(isMarked());
    }

    void aFurnaceIsNotLearnedFromARunThatIsOnlyOutOfSight()
    {
        Recording rig;
        rig.load();
        dynamic_cast<ManualClock &>(*rig.clock).setTimeOfDay(utcNow() - rig.clock->utc() - 9min);
        rig.begin();
        rig.unit.set("RAP", 1);
        rig.wait(7min);
        rig.end();
        Reader reader = rig.read();
        const Run run = rig.runs().at(0);
        QVERIFY(run.ending == Ending::Unknown);
        QVERIFY(reader.read([&] { return endedRunsOf(reader, run.series, 1); }).value().empty());
    }

    void aLongGapInASoakNeverPasses()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 9; ++round) {
            Firing rig;
            rig.wait(round == 0 ? 440s : round == 1 ? 1045s : (455 + int(random() % 570)) * 1s);
            if (round % 3 == 0)
                rig.end();
            else if (round % 3 == 1)
                rig.fault("dead");
            else
                rig.unit.setSensorBroken(true);
            rig.wait(round < 2 ? 25s : 11s);
            rig.line->faults().clear();
            rig.unit.setSensorBroken(false);
            if (!rig.recorder)
                rig.begin();
            rig.wait(20min);
            QCOMPARE(outcomeOf(rig), "completed not-proven");
            VERIFY_HAS(rig.report(1).judgement.reasons.join(' '), "gap in the soak of segment 2");
        }
    }

    void aLostPollAndAWildReadingAreAllowedAndListed()
    {
        Firing rig;
        rig.wait(10min);
        rig.fault("dead:times=2");
        rig.wait(1min);
        spike(rig, 400);
        rig.wait(15min);
        QCOMPARE(outcomeOf(rig), "completed pass");
        const RunReport report = rig.report(1);
        QCOMPARE(report.judgement.allowed.size(), 2);
        VERIFY_HAS(allowedText(report.judgement.allowed[0], report), "in the soak of segment 2 was allowed");
        VERIFY_HAS(allowedText(report.judgement.allowed[1], report), "A lone reading of 5");
        QVERIFY(report.judgement.gaps.size() == 1 && report.judgement.visits[1].overshoot < 5);
        QCOMPARE(std::ranges::count_if(rig.samples(), [](const Sample &one) { return one.value(Pv) > 400; }), 1);

        // A run from before there were allowances is judged as it was then.
        Reader reader = rig.read();
        VERIFY_OK(reader.database().write([&] {
            reader.database().rows("UPDATE run SET program = json_remove(program, '$.origin', '$.timeUnit')");
        }));
        QCOMPARE(outcomeOf(rig), "completed fail");
    }

    void allowancesEndWhereTheRecipeSays_data()
    {
        QTest::addColumn<QString>("allow");
        QTest::addColumn<QString>("record");
        QTest::addColumn<QString>("verdict");
        const auto add = [](const char *allow, const char *record, const char *verdict) {
            QTest::addRow("%s %s", allow, record) << allow << record << verdict;
        };
        // A letter for each second: good, wild High or Low, a little Off, or lost.
        add("gaps=3", "..H..L..H..", "pass");
        add("gaps=3", "..H..L..H..H..", "fail");
        add("gaps=3", "..HH..", "fail");
        add("gaps=3", "..HL..", "fail");
        add("gaps=3", "..O..", "fail");
        add("wildRate=6", "..O..", "pass");
        add("gaps=3", "..H_..", "fail");
        add("none", "..H..", "fail");
        add("gaps=3", ".._________..", "pass");
        add("gaps=3", "..__________..", "not-proven");
        add("gaps=3", ".._.._.._..", "pass");
        add("gaps=3", ".._.._.._.._..", "not-proven");
        add("gaps=3", ".._O..", "fail");
        add("gapSeconds=30", "..____________________..", "pass");
        add("none", ".._..", "not-proven");
    }

    void allowancesEndWhereTheRecipeSays()
    {
        QFETCH(const QString, allow);
        QFETCH(const QString, record);
        Run run{.period = {0, 300 * kSecond + 1}, .isStartSeen = true, .ending = Ending::Completed};
        run.program.course = {{.steps = {{100, 1}, {100, 5}}, .start = 0},
                              {.allowances = Allowances().with(allow).value()}};
        Judge judge(run);
        const QString seconds = record.leftJustified(301, '.');
        for (int second = 0; second < seconds.size(); ++second) {
            const QHash<QChar, int> readings{{'.', 100}, {'H', 180}, {'L', 20}, {'O', 108}};
            Sample sample{second * kSecond};
            if (seconds[second] != '_')
                sample = {sample.time,
                          {100 * readings[seconds[second]], 10000, 0, kNoValue, kNoValue},
                          2,
                          Quality::Good,
                          second > 0 && seconds[second - 1] != '_'};
            judge.add(sample);
        }
        QTEST(keyOf(judge.finish().verdict), "verdict");
    }

    void aReportGoesByTheRecipesSteps()
    {
        Recording rig;
        Recipe recipe{.steps = {{.minutes = 3, .kind = StepKind::Soak}, {110, 2}},
                      .name = "Temper",
                      .start = 100,
                      .soakTolerance = 4};
        recipe.allowances.gaps = 1;
        recipe.resolve();
        rig.unit.set("STA", 1);
        VERIFY_OK(rig.run(download(rig.device(1), rig.run(planDownload(rig.device(1), recipe, {})).value())));
        rig.begin();
        rig.unit.settleAt(100);
        rig.unit.set("RAP", 1);
        rig.wait(7min);
        const RunReport report = rig.report(1);
        const std::vector<Visit> &visits = report.judgement.visits;
        QCOMPARE(outcomeOf(rig), "completed pass");
        QVERIFY(report.run.recipe == "Temper" && report.run.labels.tolerance == 4 &&
                report.run.program.course.origin.allowances.gaps == 1);
        QVERIFY(visits.size() == 2 && visits[0].isSoak && visits[0].stepNumber == 1 && visits[0].segment == 2);
        QCOMPARE(report.curves.planned.front().temperature, 100.0);

        rig.unit.settleAt(80); // The soak is judged as one, and so a cold furnace fails it.
        rig.unit.set("OUTH", 1);
        rig.unit.set("RAP", 1);
        rig.wait(7min);
        VERIFY_HAS(rig.report(2).judgement.reasons.join(' '),
                   "The soak of step 1 (segment 2) was within tolerance for");
    }

    void aSoakIsJudgedInTheConfirmedUnit()
    {
        for (const bool isConfirmed : {true, false}) {
            Recording rig;
            rig.unit.readings.alwaysMinutes = true;
            rig.unit.set("CT", 0);
            rig.unit.set("STA", 2);
            rig.unit.setSegments(1, {{300, 1, 100}, {300, 10, 100}});
            if (isConfirmed)
                VERIFY_OK(rig.device(1).traits->set({TimeUnit::Minutes}));
            rig.begin();
            rig.unit.set("OUTH", 0);
            rig.unit.set("RAP", 1);
            rig.wait(9min);
            rig.unit.set("OUTH", 100);
            rig.unit.settleAt(300); // In tolerance for its last two minutes only.
            rig.wait(3min);
            QCOMPARE(outcomeOf(rig), isConfirmed ? "completed fail" : "completed not-proven");
            VERIFY_HAS(rig.report(1).judgement.reasons.join(' '),
                       isConfirmed ? "of the planned 10 min" : "not been confirmed");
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
        QCOMPARE(outcomeOf(rig), "completed pass");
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
            QCOMPARE(outcomeOf(rig), "completed fail");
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
        QCOMPARE(outcomeOf(rig), "stopped-elsewhere fail");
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
        QCOMPARE(outcomeOf(rig), "completed pass");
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
