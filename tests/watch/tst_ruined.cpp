// Firings that go wrong on the simulator, with nothing set up: their alarms, and their verdicts.
#include "station/stop.h"
#include "support/recording.h"

using namespace rampsoak;
using namespace rampsoak::testing;

using namespace rampsoak::history;
using sim::Trouble;

namespace {

/// 20 min up to 600, 20 min there, and 10 min down to 560.
struct Load : Recording {
    explicit Load(const ModelPtr &model = p900x(), int startMode = 2) : Recording(model)
    {
        unit.setSegments(1, {{600, 40, 100}, {600, 20, 100}, {560, 10, 100}});
        unit.set("STA", startMode);
        unit.settleAt(300);
        begin();
    }

    void fireFor(Duration duration)
    {
        unit.set("RAP", 1);
        wait(duration);
    }
    /// "heat:high": those that are on or wait to be acknowledged.
    QString open()
    {
        Reader reader = read();
        QStringList texts;
        const std::vector<Event> alarms = reader.read([&] { return openAlarms(reader.database()); }).value();
        for (const Event &alarm : alarms)
            texts << alarm.subject + ':' + keyOf(*alarm.priority);
        return texts.join(' ');
    }
    QString lastAlarm() { return events(EventKind::Alarm).back().text; }
    QString outcome() { return keyOf(runs().at(0).ending) + ' ' + keyOf(report(1).judgement.verdict); }
    QString reasons() { return report(1).judgement.reasons.join(' '); }
    ManualClock &time() { return dynamic_cast<ManualClock &>(*clock); }
};

} // namespace

class TestRuined : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aGoodFiringRaisesNothingThoughAl1ComesOnAfterIt()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Load rig(model);
            rig.fireFor(60min);
            QVERIFY(model != p900x() || rig.unit.isAlarmOn(0));
            QCOMPARE(rig.open(), "");
            QCOMPARE(rig.outcome(), "completed pass");
        }
    }

    void eachTroubleMakesOneAlarmAndNoPass_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("trouble");
        QTest::addColumn<int>("minutes");
        QTest::addColumn<QString>("alarm");
        for (const char *id : {"p900x", "m2000"}) {
            for (const auto &[trouble, minutes, alarm] : {std::tuple("welded-relay", 8, "heat"),
                                                          {"welded-relay", 25, "heat"},
                                                          {"welded-relay", 55, "heat"},
                                                          {"dead-elements", 25, "cold"},
                                                          {"open-lid", 8, "cold"},
                                                          {"sensor-out", 25, "cold"},
                                                          {"shorted-sensor", 25, "sensor"},
                                                          {"frozen-sensor", 8, "sensor"},
                                                          {"dropouts", 8, "sensor"}})
                QTest::addRow("%s %s %d", id, trouble, minutes) << id << trouble << minutes << alarm;
        }
    }

    void eachTroubleMakesOneAlarmAndNoPass()
    {
        QFETCH(const QString, id);
        QFETCH(const QString, trouble);
        QFETCH(const int, minutes);
        QFETCH(const QString, alarm);
        Load rig(Catalog::builtIn().find(id).value());
        rig.fireFor(minutes * 1min);
        rig.unit.setTrouble(sim::parseTrouble(trouble).value());
        rig.wait(5min);
        QCOMPARE(rig.open(), alarm + ":high");
        rig.unit.setTrouble(Trouble::None);
        rig.wait(std::max(0, 52 - minutes) * 1min);
        QVERIFY2(rig.report(1).judgement.verdict != Verdict::Pass, qPrintable(rig.reasons()));
        QVERIFY(rig.writes.empty());
    }

    void itWatchesWithNoProgramToo()
    {
        for (const auto &[mode, output] : {std::pair(1, 0), {0, 15}, {0, 30}}) {
            for (const auto &[trouble, alarm] : {std::pair(Trouble::WeldedRelay, "heat:high"),
                                                 {Trouble::DeadElements, "cold:high"},
                                                 {Trouble::SensorOut, "cold:high"}}) {
                if (output == 30 && trouble == Trouble::WeldedRelay) // The raised output may explain its climb.
                    continue;
                Load rig(m2000(), 0);
                rig.unit.set("SV", 300);
                rig.unit.set("AM", mode);
                rig.unit.set("MV", output);
                rig.wait(output == 30 ? 4min : 20min);
                QCOMPARE(rig.open(), "");
                rig.unit.setTrouble(trouble);
                rig.wait(5min);
                QCOMPARE(rig.open(), alarm);
            }
        }
    }

    void aFurnaceThatIsLoadedThroughItsDoorAndFiredRaisesNothing()
    {
        for (const int startMode : {0, 2}) { // Held at SV, or cooling.
            for (const Duration pause : {0s, 30s, 200s}) {
                Load rig(m2000(), startMode);
                rig.unit.set("SV", 300);
                rig.wait(15min);
                rig.unit.setTrouble(Trouble::OpenLid);
                rig.wait(2min);
                rig.unit.setTrouble(Trouble::None);
                rig.wait(pause);
                rig.unit.set("STA", 2);
                rig.fireFor(15min);
                QCOMPARE(rig.open(), "");
            }
        }
    }

    void aShortedSensorIsNotBelievedEvenByTheNextRecording()
    {
        Load rig;
        rig.fireFor(52min);
        rig.unit.setTrouble(Trouble::ShortedSensor);
        rig.wait(6s);
        QCOMPARE(rig.open(), "sensor:high");
        rig.end();
        rig.wait(10min);
        rig.begin();
        rig.wait(1min);
        QVERIFY(rig.recorder->watched().at(1).alarms.contains(kSensor));
        QVERIFY(std::ranges::all_of(rig.samples(), [](const Sample &one) {
            return (one.value(Pv) == 31) == (one.quality == Quality::Implausible);
        }));
        QCOMPARE(rig.outcome(), "completed pass"); // It shorted when the load was done.
        rig.unit.setTrouble(Trouble::None);
        rig.wait(5s);
        QVERIFY(rig.recorder->watched().at(1).alarms.empty() && rig.samples().back().quality == Quality::Good);
    }

    void theNextRecordingGoesOnWithATrouble()
    {
        for (const auto &[trouble, alarm] : {std::pair(Trouble::WeldedRelay, kUnbiddenHeat),
                                             {Trouble::OpenLid, kNotHeating},
                                             {Trouble::FrozenSensor, kSensor}}) {
            Load rig;
            rig.fireFor(8min);
            rig.unit.setTrouble(trouble);
            rig.wait(5min);
            rig.end();
            rig.wait(1min);
            rig.begin();
            for (const Duration time : {2s, 300s}) {
                rig.wait(time);
                QVERIFY2(rig.recorder->watched().at(1).alarms.contains(alarm), alarm);
            }
        }
    }

    void aWeldAfterTheEndSaysThatThePassIsGone()
    {
        Load rig;
        rig.fireFor(55min);
        QCOMPARE(rig.outcome(), "completed pass");
        rig.unit.setTrouble(Trouble::WeldedRelay);
        rig.wait(5min);
        VERIFY_HAS(rig.lastAlarm(), "has just ended does not pass");
        QVERIFY(rig.outcome() != "completed pass");
    }

    void aReadingThatFreezesInTheLastSoakNeverPasses()
    {
        Load rig;
        rig.unit.setSegments(3, {{0, 0, 0}});
        rig.fireFor(32min);
        rig.unit.settleAt(600);
        rig.unit.setTrouble(Trouble::FrozenSensor);
        QVERIFY(rig.waitFor([&] { return rig.unit.get("RAP") == 0; }, 10min));
        rig.wait(5s);
        QCOMPARE(rig.outcome(), "completed not-proven");
        rig.wait(5min);
        QCOMPARE(rig.open(), "sensor:high");
        rig.unit.setTrouble(Trouble::None);
        rig.wait(1min);
        QCOMPARE(rig.outcome(), "completed not-proven");
        VERIFY_HAS(rig.reasons(), "frozen");
    }

    void aFailingFiringIsToldWithinAMinute()
    {
        const std::vector<std::tuple<int, std::function<void(sim::Instrument &)>, QString>> cases{
            {25, [](sim::Instrument &unit) { unit.settleAt(612); }, "beyond the tolerance"},
            {25, [](sim::Instrument &unit) { unit.set("ST", 0.1); }, "of the planned 20 min"},
            {19, [](sim::Instrument &unit) { unit.set("SN", 3); }, "was left out"}};
        for (const auto &[minutes, spoil, reason] : cases) {
            Load rig;
            rig.fireFor(minutes * 1min);
            spoil(rig.unit);
            rig.wait(30s);
            QCOMPARE(rig.open(), "failed:medium");
            VERIFY_HAS(rig.lastAlarm(), reason);
        }
    }

    void aSoakThatPvIsLateForIsToldWhileTimeCanStillBeAdded()
    {
        Load rig;
        rig.unit.setSegments(1, {{600, 1, 100}});
        rig.fireFor(2min);
        QCOMPARE(rig.open(), "failed:medium");
        VERIFY_HAS(rig.lastAlarm(), "unless time is added");
        rig.unit.set("ST", 60);
        rig.wait(10s);
        QVERIFY(rig.recorder->watched().at(1).alarms.empty());
    }

    void aWaitBandThatHoldsForEverIsTold()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Load rig(model);
            rig.unit.set("WB", 2);
            rig.unit.set("I1", 0); // Its band alone leaves PV short.
            rig.unit.set("P1", 1);
            rig.fireFor(35min);
            QCOMPARE(rig.open(), "wait:medium");
        }
    }

    void aPowerDipThatRestartsASoakIsTold()
    {
        for (const auto &[model, alarm] : {std::pair(p900x(), "restarted:high"), {m2000(), "wait:medium"}}) {
            Load rig(model, 3);
            rig.fireFor(30min);
            rig.unit.settleAt(600.5);
            rig.unit.cutPower();
            rig.wait(13min);
            QCOMPARE(rig.open(), alarm);
        }
    }

    void timeInWhichNothingWatchedIsTold()
    {
        Load rig;
        rig.time().suspend(1h); // Idle.
        rig.fireFor(5min);
        QCOMPARE(rig.open(), "");
        rig.time().suspend(25min);
        rig.wait(5s);
        VERIFY_HAS(rig.lastAlarm(), "Nothing was watched for 25 min, as the computer slept");
        rig.end();
        rig.wait(3min);
        rig.begin();
        VERIFY_HAS(rig.lastAlarm(), "Nothing was watched for 3 min, as Rampsoak was not recording");
        QCOMPARE(rig.open(), "unwatched:medium unwatched:medium");
    }

    void lostContactIsRankedByWhatWasGoingOn()
    {
        for (const auto &[minutes, alarm] : {std::pair(5, "contact:high"), {51, "contact:low"}}) {
            Load rig;
            rig.fireFor(minutes * 1min);
            rig.fault("dead");
            rig.wait(30s);
            QCOMPARE(rig.open(), alarm);
            VERIFY_HAS(rig.lastAlarm(), minutes == 5 ? "during a firing" : "was idle");
        }
    }

    void theControllersAlarmSaysWhatItWatches()
    {
        Load rig;
        rig.unit.set("ALD1", 15);
        rig.unit.set("AL1", 500);
        rig.unit.set("ALD2", 17);
        rig.fireFor(52min);
        QCOMPARE(rig.open(), "AL1:high");
        VERIFY_HAS(rig.lastAlarm(), "absolute high, 500.0 °C");
        QCOMPARE(rig.notices().filter("AL2 on (program end)").size(), 1);
    }

    void pvAboveThePeakFailsAndAPeakNotReachedIsMeasured()
    {
        Load rig;
        rig.fireFor(5min);
        rig.unit.settleAt(650);
        rig.wait(50min);
        QCOMPARE(rig.outcome(), "completed fail");
        VERIFY_HAS(rig.reasons(), "above the peak of 600 °C");

        // A run that an earlier release recorded keeps its verdict.
        Reader reader = rig.read();
        VERIFY_OK(reader.database().write(
            [&] { reader.database().rows("UPDATE run SET program = json_remove(program, '$.pv')"); }));
        QCOMPARE(rig.outcome(), "completed pass");

        Load weak;
        weak.unit.setSegments(1, {{300, 1, 100}, {300, 5, 100}, {900, 5, 100}, {300, 5, 100}});
        weak.fireFor(20min);
        QCOMPARE(weak.outcome(), "completed fail");
        VERIFY_HAS(weak.reasons(), "short of the peak of 900 °C");
    }

    void aChangeOfTheOffsetIsLoggedAndNeverPasses()
    {
        for (const auto &[model, name, value] :
             {std::tuple(p900x(), "PVOS", 1.0), {p900x(), "SOFT", 9.0}, {m2000(), "TS1", 2.0}}) {
            for (const int when : {0, 1, 2}) {
                Load rig(model);
                rig.fireFor(when == 1 ? 2995s : 10min);
                if (when == 2)
                    rig.end();
                rig.unit.set(name, value);
                if (when == 2)
                    rig.begin();
                rig.wait(when == 1 ? 1min : 45min);
                QCOMPARE(rig.open(), "settings:medium");
                QCOMPARE(rig.outcome(), "completed not-proven");
                VERIFY_HAS(rig.reasons(), fill("%1 0 → %2", QString(name), value));
            }
        }
    }

    void anOffsetThatStaysIsKeptWithTheRun()
    {
        Load rig;
        rig.unit.set("PVOS", -3.5);
        rig.wait(15s);
        rig.fireFor(55min);
        QCOMPARE(rig.outcome(), "completed pass");
        QCOMPARE(rig.runs().at(0).program.pvSettings.offset, "PVOS=-3.5");
        QCOMPARE(rig.notices().filter("PVOS 0 → -3.5").size(), 1);
    }

    void aRunThatEndedEarlyOutOfSightFails()
    {
        for (const bool isByUs : {false, true}) {
            Load rig;
            rig.fireFor(5min);
            rig.end();
            rig.wait(1min);
            if (isByUs) { // As a lone command does.
                Recorder lone(rig.bus(), {rig.path(), 1s, 1, [](const Notice &) {}});
                lone.describe({"line", 1}, {});
                rig.bus().setAuditor([&](const WriteRecord &record) {
                    lone.audit(record);
                    lone.noteRunControl(record, {});
                });
                VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
                rig.bus().close();
            }
            rig.closeBus();
            rig.unit.set("RAP", 0);
            rig.begin();
            QCOMPARE(rig.outcome(), isByUs ? "stopped-here fail" : "stopped-elsewhere fail");
        }
    }
};

QTEST_GUILESS_MAIN(TestRuined)
#include "tst_ruined.moc"
