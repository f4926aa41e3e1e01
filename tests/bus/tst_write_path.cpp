#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

sim::Instrument &addWithProgram(Rig &rig)
{
    sim::Instrument &kiln = rig.add(p900x(), 1);
    kiln.setSegments(1, {{500, 600, 100}});
    kiln.set("STA", 1);
    return kiln;
}

} // namespace

class TestWritePath : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void writesWhatDiffersAndKeepsTheGap()
    {
        Rig rig;
        rig.add(p900x(), 1);
        rig.add(m2000(), 2);
        Task<Result<WritePlan>> other = setValues(rig.device(2), {{"SV", "70"}, {"DP", "0"}});
        VERIFY_OK(rig.set(1, {"SV=100", "INP=K", "WB=2,5", "RE=3"}));
        VERIFY_OK(rig.run(std::move(other)));
        QCOMPARE(rig.line->find(1)->get("WB"), 2.5);
        QCOMPARE(rig.writes.size(), 5);
        VERIFY_OK(rig.set(1, {"SV=100"}));
        QCOMPARE(rig.writes.size(), 5);
    }

    void keepsTheGapAcrossTwoRuns()
    {
        Rig rig;
        rig.add(p900x(), 1);
        VERIFY_OK(rig.set(1, {"RE=1"}));
        rig.closeBus();
        VERIFY_OK(rig.set(1, {"RE=2"}));
        QVERIFY(rig.writes.at(1).time - rig.writes.at(0).time >= 150ms);
    }

    void oneBadValueStopsAll()
    {
        Rig rig;
        rig.add(p900x(), 1);
        rig.add(m2000(), 2);
        const std::vector<std::pair<QString, QString>> cases{
            {"SV=1201", "0 to 1200"}, {"SV=1e9", "0 to 1200"},         {"SV=1.05", "finer"},
            {"PV=1", "read-only"},    {"SVV=1", "nearest name is SV"}, {"RAP=1", "start, pause"},
            {"SN=1", "jump"},         {"BAUD=0", "cut the link"},      {"IDNO=2", "cut the link"},
            {"re=4", "given twice"},  {"LSP=1200", "following USP"}};
        for (const auto &[assignment, message] : cases)
            VERIFY_FAILS(Input, message, rig.set(1, {"RE=3", assignment}));
        VERIFY_FAILS(Input, "never written", rig.set(2, {"PMA=1"}));
        QVERIFY(rig.writes.empty());
    }

    void judgesAValueByTheLimitsThatComeWithIt()
    {
        Rig rig;
        const sim::Instrument &kiln = rig.add(p900x(), 1);
        VERIFY_FAILS(Input, "0 to 400", rig.set(1, {"SV=500", "USP=400"}));
        VERIFY_OK(rig.set(1, {"SV=1300", "USP=1400", "AL1=3", "ALD1=7"}));
        QCOMPARE(kiln.get("SV"), 1300.0);
        QCOMPARE(rig.written(1, "AL1"), std::vector<Raw>{3});
    }

    void putsBackALimitThatANewInputResets()
    {
        Rig rig;
        const sim::Instrument &kiln = rig.add(p900x(), 1);
        VERIFY_OK(rig.set(1, {"USP=1200", "INP=S"}));
        QCOMPARE(kiln.get("USP"), 1200.0);
        QCOMPARE(kiln.get("INP"), 1.0);
    }

    void inferredRegistersNeedTrust()
    {
        Rig rig;
        rig.add(m2000(), 1);
        Device device = rig.device(1);
        device.trustInferred = false;
        VERIFY_FAILS(Inferred, "P is inferred", rig.run(setValues(device, {{"SV", "50"}, {"P", "9"}})));
        VERIFY_FAILS(Inferred, "RAP", rig.run(WritePath(device).stop()));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(rig.run(setValues(device, {{"SV", "50"}})));
    }

    void outputNeedsManualMode()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        VERIFY_FAILS(State, "manual mode", rig.set(1, {"MV=20"}));
        VERIFY_FAILS(State, "manual mode", rig.set(1, {"MV=0"}));
        kiln.set("MAN", 1);
        VERIFY_FAILS(State, "forbids manual", rig.set(1, {"AM=0", "MV=20"}));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(rig.set(1, {"MAN=0", "AM=0", "MV=20"}));
        QCOMPARE(kiln.get("MV"), 20.0);
    }

    void aRunningProgramIsLeftAlone()
    {
        Rig rig;
        addWithProgram(rig).set("RAP", 1);
        for (const char *assignment : {"SV02=100", "SV=100", "CT=0", "STA=0", "CAL=2"})
            VERIFY_FAILS(Running, "while the program is running", rig.set(1, {assignment}));
        WritePath path(rig.device(1));
        VERIFY_FAILS(State, "running already", rig.run(path.start()));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(rig.set(1, {"ST=30", "AL1=20"}));
    }

    void aStartAtThePanelEndsTheWritingOfSegments()
    {
        Rig rig;
        sim::Instrument &kiln = addWithProgram(rig);
        Task<Result<WritePlan>> work = setValues(rig.device(1), {{"SV05", "100"}, {"SV07", "100"}});
        QVERIFY(rig.waitFor([&] { return rig.writes.size() == 1; }, 5s));
        kiln.set("RAP", 1);
        VERIFY_FAILS(State, "was started", rig.run(std::move(work)));
        QCOMPARE(rig.writes.size(), 1);
    }

    void aStopIsAlwaysSent()
    {
        Rig rig;
        addWithProgram(rig);
        WritePath path(rig.device(1));
        VERIFY_OK(rig.run(path.stop()));
        QCOMPARE(rig.written(1, "RAP"), std::vector<Raw>{0});
    }

    void aLostStopIsRepeatedAndALostStartIsNot()
    {
        Rig rig;
        sim::Instrument &kiln = addWithProgram(rig);
        WritePath path(rig.device(1));
        rig.fault("lost-write:times=1");
        VERIFY_FAILS(NoAnswer, "not running", rig.run(path.start()));
        QVERIFY(rig.writes.empty());
        kiln.set("RAP", 1);
        rig.fault("lost-write:times=2");
        VERIFY_OK(rig.run(path.stop()));
        QCOMPARE(kiln.get("RAP"), 0.0);
    }

    void monitorOnlyBlocksEveryWrite()
    {
        Rig rig;
        addWithProgram(rig);
        rig.bus().setMonitorOnly(true);
        WritePath path(rig.device(1));
        VERIFY_FAILS(State, "Monitor only", rig.set(1, {"SV=100"}));
        VERIFY_FAILS(State, "Monitor only", rig.run(path.start()));
        VERIFY_FAILS(State, "Monitor only", rig.run(path.stop()));
        QVERIFY(rig.writes.empty());
    }

    void detectsTheFamily()
    {
        Rig rig;
        rig.add(p900x(), 1).set("DP", 9);
        rig.add(m2000(), 255);
        const Catalog catalog = Catalog::builtIn();
        QCOMPARE(rig.run(identify(rig.bus(), catalog, 1)).value().model, p900x());
        QCOMPARE(rig.run(identify(rig.bus(), catalog, 255)).value().model, m2000());
        VERIFY_FAILS(State, "M2000, not AP/P900X", rig.run(identify(rig.bus(), catalog, 255, p900x())));
        VERIFY_FAILS(NoAnswer, "Station 3", rig.run(identify(rig.bus(), catalog, 3)));
        VERIFY_FAILS(Input, "no station 256", rig.run(identify(rig.bus(), catalog, 256)));
    }

    void anUnknownDeviceIsNeverWritten()
    {
        Rig rig;
        rig.add(p900x(), 1).set("IDNO", 77);
        rig.add(m2000(), 2).set("USP", 0);
        for (const int station : {1, 2}) {
            QVERIFY(!rig.run(identify(rig.bus(), Catalog::builtIn(), station)).value().model);
            const Device named =
                rig.run(identify(rig.bus(), Catalog::builtIn(), station, rig.device(station).model)).value();
            VERIFY_OK(rig.run(getValues(named, {"PV"})));
            VERIFY_FAILS(State, "unknown device", rig.run(setValues(named, {{"DP", "0"}})));
            VERIFY_FAILS(State, "unknown device", rig.run(WritePath(named).stop()));
        }
        // Nor one that has taken the place of a known one.
        VERIFY_FAILS(State, "unknown device", rig.set(1, {"DP=0"}));
        QVERIFY(rig.writes.empty());
    }
};

QTEST_GUILESS_MAIN(TestWritePath)
#include "tst_write_path.moc"
