#include "station/run_control.h"
#include "station/status.h"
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

class TestRunControl : public QObject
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
            VERIFY_OK(rig.run(stopProgram(rig.device(1))));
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

    void aUnitThatReadsTwoIsPaused()
    {
        QCOMPARE(ProgramWatch().update({}, Values(p900x(), {{157, 2}})), ProgramState::Paused);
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
        QCOMPARE(status().alarmText(), "AL1 on");
        rig.kiln.setSensorBroken(true);
        VERIFY_HAS(status().pvWarning(), "check the sensor");
    }
};

QTEST_GUILESS_MAIN(TestRunControl)
#include "tst_run_control.moc"
