#include "station/program_watch.h"
#include "station/read_status.h"
#include "station/run_control.h"
#include "station/stop.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Firing : Rig {
    explicit Firing(const ModelPtr &model = p900x()) : kiln(add(model, 1))
    {
        kiln.setSegments(1, {{300, 120, 100}, {300, 600, 100}, {100, 60, 100}, {0, 0, 0}, {50, 5, 100}});
        kiln.set("STA", 2);
    }
    void soak()
    {
        kiln.set("RAP", 1);
        kiln.advance(130 * 60);
    }
    Result<QString> pause(bool wanted, bool anyway = false) { return run(setPaused(device(1), {wanted, anyway})); }
    ProgramState state() { return run(readStatus(device(1), 70s)).value().program; }

    sim::Instrument &kiln;
};

} // namespace

class TestRunControl : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void startSaysWhyItCannot()
    {
        Firing rig;
        rig.kiln.set("CAL", 4);
        VERIFY_FAILS(State, "no program at segment 4", rig.run(startProgram(rig.device(1))));
        rig.kiln.set("STA", 0);
        VERIFY_FAILS(State, "STA is 0", rig.run(startProgram(rig.device(1))));
        QCOMPARE(rig.state(), ProgramState::FixedSetpoint);
        VERIFY_FAILS(State, "No program is running", rig.pause(true));
        QVERIFY(rig.writes.empty());
    }

    void pausesAndResumesARampOnce()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Firing rig(model);
            QCOMPARE(rig.state(), ProgramState::Stopped);
            VERIFY_OK(rig.run(startProgram(rig.device(1))));
            VERIFY_FAILS(State, "running already", rig.run(startProgram(rig.device(1))));
            for (const bool pause : {false, true, true, false}) {
                VERIFY_OK(rig.pause(pause));
                QCOMPARE(rig.kiln.program().isPaused(), pause);
                QCOMPARE(rig.state(), pause ? ProgramState::Paused : ProgramState::Running);
            }
            VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
            QCOMPARE(rig.written(1, "RAP"), (std::vector<Raw>{1, 2, 2, 0}));
        }
    }

    void theCountdownTellsOfASoak()
    {
        Firing rig;
        rig.soak();
        QCOMPARE(rig.state(), ProgramState::Running);
        QCOMPARE(rig.pause(true).value(), "The program is paused.");
    }

    void whatCannotBeToldIsUnknown()
    {
        Firing rig(m2000());
        rig.soak();
        QCOMPARE(rig.state(), ProgramState::Unknown);
        VERIFY_FAILS(PauseUnknown, "unknown", rig.pause(true));
        QVERIFY(rig.writes.empty());
        VERIFY_HAS(rig.pause(true, true).value(), "unknown");
        rig.fault("lost-ack");
        VERIFY_FAILS(NoAnswer, "unknown", rig.pause(false, true));
        QCOMPARE(rig.written(1, "RAP"), (std::vector<Raw>{2, 2}));
    }

    void aWaitIsNoPause()
    {
        Firing rig;
        rig.kiln.set("WB", 5);
        rig.kiln.set("OUTH", 1);
        rig.soak();
        QCOMPARE(rig.state(), ProgramState::Waiting);
        VERIFY_FAILS(PauseUnknown, "wait band", rig.pause(false));
        QVERIFY(rig.writes.empty());
    }

    void noReadingMakesARunningProgramLookPaused_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("readings");
        for (const char *id : {"p900x", "m2000"}) {
            for (const char *countdown : {"", "st-whole,"}) {
                for (const char *sv : {"", "sv-whole,", "sv-with-st,", "sv-still,"})
                    QTest::addRow("%s %s%s", id, countdown, sv) << id << QString(countdown) + sv;
            }
        }
    }

    void noReadingMakesARunningProgramLookPaused()
    {
        QFETCH(const QString, id);
        QFETCH(const QString, readings);
        for (const bool bandHoldsRamps : {false, true}) {
            sim::Instrument kiln(Catalog::builtIn().find(id).value(), 1);
            kiln.readings = sim::withReadings({}, readings + (bandHoldsRamps ? "wb-ramps" : "")).value();
            kiln.setSegments(1, {{60, 4.3, 100}, {62, 6, 100}, {62, 3, 100}, {900, 5, 10}});
            for (const auto &[name, value] : {std::pair("STA", 2), {"WB", bandHoldsRamps ? 5 : 0}, {"RAP", 1}})
                kiln.set(name, value);
            ProgramWatch watch;
            Traits traits;
            for (TimePoint now; now < TimePoint(17min); now += 1s) {
                kiln.advance(1);
                QVERIFY2(watch.update(now, kiln.store(), traits).program != ProgramState::Paused,
                         qPrintable(fill("at %1 s", toSeconds(now.time_since_epoch()))));
            }
            QVERIFY(traits.countdownInTenths != Seen::Yes || !kiln.readings.countdownInWholeUnits);
            QCOMPARE(traits.svMoves == Seen::Yes, !readings.contains("sv-still"));
            QVERIFY(traits.svInTenths != Seen::Yes || !readings.contains("sv-whole"));
            QVERIFY(traits.svMovesOften != Seen::Yes || readings != "st-whole,sv-with-st,");
        }
    }

    void pauseAndResumeDoWhatTheySayUnderEveryReading_data() { noReadingMakesARunningProgramLookPaused_data(); }

    void pauseAndResumeDoWhatTheySayUnderEveryReading()
    {
        QFETCH(const QString, id);
        QFETCH(const QString, readings);
        Firing rig(Catalog::builtIn().find(id).value());
        rig.kiln.readings = sim::withReadings({}, readings).value();
        rig.kiln.set("RAP", 1);
        rig.wait(3s);
        for (const bool pause : {false, true, true, false}) {
            const bool wasPaused = rig.kiln.program().isPaused();
            const Result<QString> outcome = rig.pause(pause);
            if (id == "p900x") // Its countdown settles it within a minute.
                VERIFY_OK(outcome);
            if (!outcome)
                VERIFY_FAILS(PauseUnknown, "unknown", outcome);
            QCOMPARE(rig.kiln.program().isPaused(), outcome ? pause : wasPaused);
        }
    }

    void aRampThatTheBandHoldsIsNoPause()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Firing rig(model);
            rig.kiln.readings.bandHoldsRamps = true;
            for (const auto &[name, value] : {std::pair("WB", 5), {"RAP", 1}})
                rig.kiln.set(name, value);
            rig.kiln.setSegments(1, {{300, 120, 0}});
            rig.wait(1s);
            QCOMPARE(rig.run(readStatusAndLearn(rig.device(1), 70s)).value().program, ProgramState::Running);
            rig.wait(10min);
            QCOMPARE(rig.state(), ProgramState::Unknown);
            for (const bool pause : {true, false})
                VERIFY_FAILS(PauseUnknown, "wait band may be holding", rig.pause(pause));
            QVERIFY(rig.writes.empty());
            VERIFY_HAS(rig.pause(true, true).value(), "unknown");
            QVERIFY(rig.kiln.program().isPaused());
        }
    }

    void whatWasLearnedIsDroppedWhenItMisleads()
    {
        Firing rig;
        rig.kiln.readings.countdownInWholeUnits = true;
        rig.soak();
        ProgramWatch watch;
        Traits traits{.timeUnit = TimeUnit::Minutes, .countdownInTenths = Seen::Yes};
        for (TimePoint now; now < TimePoint(130s); now += 1s) {
            rig.kiln.advance(1);
            watch.update(now, rig.kiln.store(), traits);
        }
        QVERIFY(traits == Traits{TimeUnit::Minutes});
    }

    void aLostToggleIsFoundOutAndNotRepeated()
    {
        Firing rig;
        rig.kiln.set("RAP", 1);
        rig.fault("lost-write:times=1");
        VERIFY_FAILS(NoAnswer, "the program is running", rig.pause(true));
        QVERIFY(rig.writes.empty());
        rig.fault("lost-ack");
        QCOMPARE(rig.pause(true).value(), "The program is paused.");
        QCOMPARE(rig.writes.size(), 1);
    }

    void aWriteThatShowsLateOrIsAnsweredWithAFailureIsReadBack()
    {
        for (const bool isLate : {true, false}) {
            Firing rig;
            rig.kiln.readings.writesActLate = isLate;
            if (!isLate)
                rig.fault("garbled-ack");
            VERIFY_OK(rig.set(1, {"P1=3", "I1=100", "WB=0"}));
            QCOMPARE(rig.run(startProgram(rig.device(1))).value(), "The program is running.");
            QCOMPARE(rig.pause(true).value(), "The program is paused.");
            VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
            QCOMPARE(rig.written(1, "RAP"), (std::vector<Raw>{1, 2, 0}));
            QCOMPARE(rig.written(1, "P1"), std::vector<Raw>{30});
        }
    }

    void aUnitThatReadsTwoIsPaused()
    {
        Traits traits;
        QCOMPARE(ProgramWatch().update({}, Values(p900x(), {{157, 2}}), traits).program, ProgramState::Paused);
    }

    void jumpsWithinTheGroupOnly()
    {
        Firing rig;
        VERIFY_FAILS(State, "No program is running", rig.run(jumpTo(rig.device(1), 2)));
        rig.kiln.set("RAP", 1);
        VERIFY_FAILS(Input, "segments 1–3", rig.run(jumpTo(rig.device(1), 5)));
        VERIFY_FAILS(Input, "1 to 30", rig.run(jumpTo(rig.device(1), 31)));
        VERIFY_OK(rig.run(jumpTo(rig.device(1), 3)));
        QCOMPARE(rig.written(1, "SN"), std::vector<Raw>{3});
    }

    void flagsPvAsThePanelDoes()
    {
        Firing rig;
        const auto status = [&] {
            rig.wait(1s);
            return rig.run(readStatus(rig.device(1), 0s)).value();
        };
        QCOMPARE(status().pvWarning(), "");
        rig.kiln.settleAt(1300);
        QCOMPARE(status().pvWarning(), "PV over range");
        QCOMPARE(status().alarmText(), "AL1 on (deviation high)");
        rig.kiln.setSensorBroken(true);
        VERIFY_HAS(status().pvWarning(), "check the sensor");
    }
};

QTEST_GUILESS_MAIN(TestRunControl)
#include "tst_run_control.moc"
