#include "plant/workspace.h"
#include "station/run_control.h"
#include "station/stop.h"
#include "support/recording.h"

using namespace rampsoak;
using namespace rampsoak::testing;

using namespace rampsoak::history;

namespace {

/// "deviation+ deviation-": each alarm, on or over.
QString alarms(Recording &rig)
{
    QStringList texts;
    for (const Event &alarm : rig.events(EventKind::Alarm))
        texts << alarm.subject + (alarm.ended ? '-' : '+');
    return texts.join(' ');
}

/// Keeps PV where it is told, whatever the output. It flickers, so as not to look frozen.
void hold(Recording &rig, double pv, Duration duration)
{
    for (Duration held{}; held < duration; held += 100ms) {
        rig.unit.settleAt(pv - (held % 20s >= 19s ? 0.1 : 0));
        rig.wait(100ms);
    }
}

} // namespace

class TestAlarms : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theInstrumentsAlarmContactAndRange()
    {
        Recording rig;
        rig.begin();
        hold(rig, 100, 2s); // Shorter than the delay.
        hold(rig, 25, 10s);
        QCOMPARE(alarms(rig), "");
        hold(rig, 1210, 6s);
        QCOMPARE(alarms(rig), "range+"); // It stands for AL1 too.
        hold(rig, 1199, 10s);            // Within the hysteresis.
        rig.fault("dead");
        hold(rig, 25, 30s);
        QCOMPARE(alarms(rig), "range+ contact+");
        rig.line->faults().clear();
        hold(rig, 25, 15s);
        QCOMPARE(alarms(rig), "range- contact-");
        QVERIFY(rig.writes.empty());
    }

    void anAlarmHasThePriorityOfItsRule()
    {
        const AlarmRules rules = readWorkspace(sample("workspace-v5.json")).value().buses.at(0).stations.at(0).alarms;
        QVERIFY(rules.priorityOf("AL2") == AlarmPriority::Low && rules.priorityOf("AL1") == AlarmPriority::High);
        QVERIFY(AlarmRules::in(JsonNode(rules.toJson())) == rules);
        const AlarmRules later = readWorkspace(sample("workspace-v6.json")).value().buses.at(0).stations.at(0).alarms;
        QVERIFY(later.priorityOf(kWeakHeat) == AlarmPriority::High);
        QVERIFY(later.priorityOf(kNoContact, AlarmPriority::Low) == AlarmPriority::High);
        QVERIFY(later.with({"priority.contact=auto"})->priorityOf(kNoContact, AlarmPriority::Low) ==
                AlarmPriority::Low);
        VERIFY_FAILS(Input, "priority.AL2", rules.with({"priority.AL2=urgent"}));
        Recording rig;
        rig.begin(rules.with({"priority.al1=Medium"}).value());
        hold(rig, 100, 70s);
        QCOMPARE(alarms(rig), "AL1+ deviation+");
        const std::vector<Event> raised = rig.events(EventKind::Alarm);
        QVERIFY(raised[0].priority == AlarmPriority::Medium && raised[1].priority == AlarmPriority::High);
    }

    void deviationHasItsDelayAndHysteresis()
    {
        Recording rig(m2000());
        rig.unit.set("SV", 200);
        rig.begin({.hysteresis = 3, .deviation = 10, .deviationSeconds = 60});
        hold(rig, 185, 50s);
        hold(rig, 195, 3s);
        hold(rig, 185, 55s);
        QCOMPARE(alarms(rig), "");
        hold(rig, 185, 10s);
        hold(rig, 192, 30s);
        QCOMPARE(alarms(rig), "deviation+");
        hold(rig, 194, 6s);
        rig.unit.set("STA", 2); // With the output off, SV is no aim.
        hold(rig, 170, 100s);
        QCOMPARE(alarms(rig), "deviation-");
    }

    void fullOutputWithNoRiseAndALongWait()
    {
        Recording rig;
        rig.unit.setSegments(1, {{500, 0.1, 40}, {500, 30, 40}});
        rig.unit.set("STA", 1);
        rig.unit.set("WB", 5);
        rig.begin({.noRiseMinutes = 3, .waitMinutes = 10});
        rig.unit.set("RAP", 1);
        rig.wait(8min); // It rises, at the segment's limit.
        QCOMPARE(alarms(rig), "");
        hold(rig, rig.unit.get("PV"), 4min);
        QCOMPARE(alarms(rig), "weak- wait+ rise+"); // The user's own rule stands for the built-in one.
        hold(rig, 499, 20s);
        VERIFY_HAS(alarms(rig), "wait- rise-");
        QVERIFY(rig.writes.empty());
    }

    void theLimitsOnPvHoldInEveryMode()
    {
        for (const auto &[name, value] : {std::pair("STA", 0), {"STA", 2}, {"AM", 0}}) {
            Recording rig(m2000());
            rig.unit.set(name, value);
            rig.begin({.pvHigh = 40, .pvLow = 0});
            hold(rig, 40, 6s);
            QCOMPARE(alarms(rig), "");
            hold(rig, 41, 6s);
            hold(rig, 39, 6s); // Within the hysteresis.
            QCOMPARE(alarms(rig), "high+");
            rig.unit.set("LSP", -50);
            for (int pv = 38; pv > -10; --pv)
                hold(rig, pv, 3s);
            VERIFY_HAS(alarms(rig), "high-");
            VERIFY_HAS(alarms(rig), "low+");
        }
    }

    void aFurnaceThatIsHeldStaysWatched()
    {
        for (const char *readings : {"", "hold-runs"}) {
            Recording rig;
            rig.unit.readings = sim::withReadings({}, readings).value();
            rig.unit.setSegments(1, {{100, 3, 100}, {100, 1, 100}});
            for (const auto &[name, value] : {std::pair("STA", 2), {"END", 1}, {"ALD1", 0}})
                rig.unit.set(name, value);
            rig.begin({.deviation = 30, .deviationSeconds = 10, .noRiseMinutes = 2});
            rig.unit.set("RAP", 1);
            rig.wait(5min);
            QCOMPARE(alarms(rig), "");
            QCOMPARE(keyOf(rig.runs().at(0).ending), "completed");
            hold(rig, 83, 30s);
            hold(rig, 66, 150s);
            VERIFY_HAS(alarms(rig), "deviation+");
            VERIFY_HAS(alarms(rig), "rise+");
            QCOMPARE(rig.runs().size(), 1);
        }
    }

    void aRunThatEndsEarlyRaisesAnAlarm()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            for (const Duration outage : {0s, 60s}) {
                Recording rig(model);
                rig.load();
                rig.begin();
                rig.unit.set("RAP", 1);
                rig.wait(2min);
                rig.fault("dead");
                rig.wait(outage);
                rig.unit.cutPower();
                rig.line->faults().clear();
                rig.wait(20s);
                VERIFY_HAS(alarms(rig), "ended+");
                QCOMPARE(rig.notices().filter("The program ended early").size(), 1);
                VERIFY_OK(rig.run(startProgram(rig.device(1))));
                rig.wait(30s);
                VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
                rig.wait(10s);
                QVERIFY2(alarms(rig).contains("ended-") && alarms(rig).count("ended") == 1, qPrintable(alarms(rig)));
            }
        }
    }

    void soDoesOneThatAPowerCutBeginsAgain()
    {
        Recording rig;
        rig.load();
        rig.unit.set("STA", 3);
        rig.begin();
        rig.unit.set("RAP", 1);
        rig.wait(19min);
        VERIFY_OK(rig.run(jumpTo(rig.device(1), 2)));
        rig.wait(11min);
        QCOMPARE(alarms(rig), "");
        rig.unit.cutPower();
        rig.wait(5s);
        QCOMPARE(alarms(rig), "restarted+");
    }

    void soDoesOneThatEndedWhileNothingRecorded()
    {
        for (const bool isCut : {true, false}) {
            Recording rig;
            rig.load();
            rig.begin();
            rig.unit.set("RAP", 1);
            rig.wait(2min);
            rig.end();
            if (isCut)
                rig.unit.cutPower();
            rig.wait(isCut ? 5min : 25min);
            for (int round = 0; round < 2; ++round) {
                rig.begin();
                rig.end();
            }
            QCOMPARE(alarms(rig), isCut ? "unwatched- ended-" : "unwatched-");
            for (const Event &alarm : rig.events(EventKind::Alarm)) // Nothing has shown that the load is sound.
                QVERIFY(!alarm.hasCleared() && alarm.fullText() == alarm.text &&
                        alarm.stateText() == "not acknowledged");
        }
    }

    void aRunThatCompletesRaisesNoneUnderAnyReading()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            for (const char *readings : {"st-whole", "sv-whole", "st-whole,sv-with-st", "sv-still", "hold-runs"}) {
                Recording rig(model);
                rig.unit.readings = sim::withReadings({}, readings).value();
                rig.unit.setSegments(1, {{40, 2, 100}, {43, 3, 100}});
                rig.unit.set("STA", 2);
                rig.unit.set("END", 1);
                rig.begin();
                rig.unit.set("RAP", 1);
                rig.wait(6min);
                QVERIFY2(alarms(rig).isEmpty() && rig.runs().at(0).ending == Ending::Completed,
                         qPrintable(model->id + ' ' + readings));
            }
        }
    }

    void anAlarmWaitsToBeAcknowledged()
    {
        Recording rig;
        rig.begin();
        rig.fault("dead");
        rig.wait(20s);
        rig.end();
        Reader reader = rig.read();
        Database &database = reader.database();
        const Event alarm = openAlarms(database).at(0);
        VERIFY_HAS(alarm.fullText(), "Recording ended after");
        for (const auto &[text, count] :
             std::map<QString, std::size_t>{{"SWITCHED off", 1}, {"kiln; 1", 1}, {"%", 0}, {"_", 0}, {"' OR 1 --", 0}})
            QCOMPARE(searchLog(database, {.text = text}).size(), count);

        acknowledge(database, alarm.id, alarm.time + kMinute);
        acknowledge(database, alarm.id, alarm.time + kDay, "day");
        QVERIFY(openAlarms(database).empty() && rig.events(EventKind::Alarm).at(0).user == systemUser());
        const std::vector<Event> logged = searchLog(database, {.text = "Acknowledged: The controller was idle"});
        QCOMPARE(logged.size(), 1U);
        QVERIFY(logged[0].user == systemUser() && logged[0].time == alarm.time + kMinute &&
                logged[0].series == alarm.series);
    }

    void everyWriteIsAuditedWithItsOutcome()
    {
        Recording rig;
        rig.load();
        rig.begin();
        VERIFY_OK(rig.set(1, {"P1=9", "I1=200", "D1=2"}));
        QVERIFY(!rig.set(1, {"SV=9999"}));
        rig.fault("locked:times=1");
        QVERIFY(!rig.set(1, {"SV=50"}));
        VERIFY_OK(rig.run(startProgram(rig.device(1))));
        VERIFY_OK(rig.run(setPaused(rig.device(1), {})));
        VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
        const auto record = rig.line->onTraffic;
        rig.line->onTraffic = [&](const sim::Traffic &traffic) {
            record(traffic);
            if (traffic.function != QModbusPdu::ReadHoldingRegisters)
                rig.fault("dead");
        };
        QVERIFY(!rig.set(1, {"RE=3"}));
        QStringList lines;
        for (const Event &write : rig.events(EventKind::Write)) {
            QCOMPARE(write.user, systemUser());
            lines << write.fullText();
        }
        QCOMPARE(lines, (QStringList{"P1: 0.5 % → 9.0 %, read back", "I1: 150 s → 200 s, read back",
                                     "SV: 25.0 °C → 50.0 °C, not stored", "RAP: 0 (stopped) → 1 (running), read back",
                                     "RAP: 1 (running) → 2 (pause), acknowledged", "RAP: ? → 0 (stopped), read back",
                                     "RE: 0 → 3, outcome unknown"}));
        Reader reader = rig.read();
        QCOMPARE(reader.series().at(0).writes, 7);
    }

    void aScriptThatWearsTheMemoryIsWarnedOf()
    {
        Recording rig;
        rig.begin();
        for (int round = 1; round <= 102; ++round) {
            VERIFY_OK(rig.set(1, {fill("SV=%1", 30 + (round % 2))}));
            if (round == 99)
                QCOMPARE(alarms(rig), "");
        }
        QCOMPARE(alarms(rig), "wear-");
        QCOMPARE(rig.notices().filter("SV has been written 102 times in 24 hours").size(), 1);
    }
};

QTEST_GUILESS_MAIN(TestAlarms)
#include "tst_alarms.moc"
