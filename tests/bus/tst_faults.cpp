#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// A row for each fault on each link where it can occur. A gateway hides what happens to the bytes on its line.
void addRows(const QStringList &faults)
{
    QTest::addColumn<Medium>("medium");
    QTest::addColumn<QString>("fault");
    for (const Medium medium : {Medium::Memory, Medium::Pty, Medium::ModbusTcp, Medium::RtuOverTcp}) {
        for (const QString &fault : faults) {
            if (medium != Medium::ModbusTcp || !(fault.contains("echo") || fault.contains("stray")))
                QTest::newRow(qPrintable(nameOf(medium) + ' ' + fault)) << medium << fault;
        }
    }
}

/// Station 1 has SV 111.1 and a program; the fault of the row is not on yet.
struct Bench : Rig {
    Bench() : Rig(mediumOfRow()), kiln(add(p900x(), 1))
    {
        kiln.setSegments(1, {{500, 600, 100}});
        kiln.set("STA", 1);
        kiln.set("SV", 111.1);
        add(p900x(), 2);
    }
    void startFault()
    {
        QFETCH(const QString, fault);
        if (medium == Medium::ModbusTcp && fault.startsWith("late")) // A gateway's first silence is waited out.
            QVERIFY(!run(bus().read({Request::read(9, 0, 1)})));
        for (const QString &one : fault.split('+'))
            this->fault(one);
    }
    static Medium mediumOfRow()
    {
        QFETCH(const Medium, medium);
        return medium;
    }

    sim::Instrument &kiln;
};

} // namespace

class TestFaults : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aBadReplyIsNeverAnAnswer_data()
    {
        addRows({"late:times=1,ms=450", "late:times=1,ms=2000", "wrong-station:times=1", "short:times=1",
                 "corrupt:times=1"});
    }

    void aBadReplyIsNeverAnAnswer()
    {
        Bench rig;
        QCOMPARE(readRaw(rig, 1, "SV").value(), 1111);
        rig.startFault();
        VERIFY_FAILS(NoAnswer, "Station 1", rig.run(rig.bus().read({Request::read(1, 0, 1)})));
        // These have replies of the same shape, and go on until the late one has come.
        QFETCH(const QString, fault);
        const TimePoint end = rig.clock->now() + (fault.contains("2000") ? 1900ms : 300ms);
        while (rig.clock->now() < end) {
            QCOMPARE(readRaw(rig, 1, "USP").value(), 12000);
            QCOMPARE(readRaw(rig, 2, "INP").value(), 6);
        }
    }

    void aLateReplyDoesNotFitTheNextRead_data() { addRows({"late:times=1,ms=450"}); }

    void aLateReplyDoesNotFitTheNextRead()
    {
        Bench rig;
        rig.startFault();
        QVERIFY(!rig.run(rig.bus().read({Request::read(1, 0, 1)})));
        rig.fault("dead:times=1"); // So that SV's reply is all that comes while USP is awaited.
        VERIFY_FAILS(NoAnswer, "Station 1", rig.run(rig.bus().read({Request::read(1, 77, 1), Priority::Command, 16})));
        QVERIFY(rig.waitFor([&] { return rig.bus().counts().stations.at(1).late == 1; }, 5s));
    }

    void aLateReplyDoesNotFitTheNextRun_data() { addRows({"late:times=1,ms=450"}); }

    void aLateReplyDoesNotFitTheNextRun()
    {
        Bench rig;
        if (rig.medium == Medium::Memory)
            rig.settings.port = {Port::Serial, rig.folder.put("named", {})};
        rig.startFault();
        QVERIFY(!rig.run(rig.bus().read({Request::read(1, 0, 1)})));
        rig.closeBus();
        rig.fault("dead:times=1");
        QCOMPARE(readRaw(rig, 1, "USP").value(), 12000);
    }

    void aPoorAdapterNeedsNoSetting_data()
    {
        addRows({"echo", "stray-before", "stray-after", "pieces", "echo+pieces+stray-before+stray-after"});
    }

    void aPoorAdapterNeedsNoSetting()
    {
        Bench rig;
        rig.startFault();
        QCOMPARE(rig.run(identify(rig.bus(), Catalog::builtIn(), 1)).value().model, p900x());
        VERIFY_OK(rig.set(1, {"SV=200", "P1=9", "I1=99"}));
        QCOMPARE(rig.kiln.get("I1"), 99.0);
        QCOMPARE(rig.writes.size(), 2);
        QCOMPARE(readRaw(rig, 1, "SV").value(), 2000);
    }

    void anEchoIsNoAcknowledgement_data() { addRows({"echo+lost-write"}); }

    void anEchoIsNoAcknowledgement()
    {
        Bench rig;
        rig.kiln.set("RAP", 1);
        rig.startFault();
        WritePath path(rig.device(1));
        QCOMPARE(rig.run(path.togglePause()).value(), Delivery::Unconfirmed);
        rig.closeBus();
        WritePath first({&rig.bus(), 9, p900x(), true}); // A write as the very first frame, before any read.
        Task<Result<>> stop = first.stop();
        QVERIFY(rig.waitFor(
            [&] { return rig.bus().counts().stations.contains(9) && rig.bus().counts().stations.at(9).timeouts > 0; },
            10s));
        QCOMPARE(rig.bus().counts().stations.at(9).answers, 0);
        rig.bus().close();
        QVERIFY(!rig.run(std::move(stop)));
    }

    void aLostAcknowledgementRepeatsNothing_data() { addRows({"lost-ack"}); }

    void aLostAcknowledgementRepeatsNothing()
    {
        Bench rig;
        rig.startFault();
        VERIFY_OK(rig.set(1, {"SV=200"}));
        WritePath path(rig.device(1));
        VERIFY_OK(rig.run(path.start()));
        QCOMPARE(rig.run(path.togglePause()).value(), Delivery::Unconfirmed);
        QVERIFY(rig.kiln.program().isPaused());
        QCOMPARE(rig.written(1, "SV"), std::vector<Raw>{2000});
        QCOMPARE(rig.written(1, "RAP"), (std::vector<Raw>{1, 2}));
    }

    void aLostWriteIsRepeatedAfterReadingBack_data() { addRows({"lost-write:times=1"}); }

    void aLostWriteIsRepeatedAfterReadingBack()
    {
        Bench rig;
        rig.startFault();
        VERIFY_OK(rig.set(1, {"SV=200"}));
        QCOMPARE(rig.written(1, "SV"), std::vector<Raw>{2000});
    }

    void aLockedUnitNamesBothValues_data() { addRows({"locked"}); }

    void aLockedUnitNamesBothValues()
    {
        Bench rig;
        rig.startFault();
        VERIFY_FAILS(NotStored, "Station 1: SV was written as 200.0 but reads back 111.1", rig.set(1, {"SV=200"}));
        QCOMPARE(rig.writes.size(), 1);
    }

    void anExceptionIsANamedError_data() { addRows({"busy:times=4"}); }

    void anExceptionIsANamedError()
    {
        Bench rig;
        rig.startFault();
        VERIFY_FAILS(Busy, "\"busy\"", readRaw(rig, 1, "SV"));
        QCOMPARE(rig.bus().counts().stations.at(1).exceptions, 3); // Of its three tries, none passed for silence.
        QCOMPARE(readRaw(rig, 1, "SV").value(), 1111);
    }

    void twinsAreHintedAt_data() { addRows({"twin:station=1"}); }

    void twinsAreHintedAt()
    {
        Bench rig;
        rig.startFault();
        QString hints;
        for (int round = 0; round < 30 && hints.isEmpty(); ++round) {
            QCOMPARE(readRaw(rig, 1, "SV").value_or(1111), 1111);
            VERIFY_OK(readRaw(rig, 2, "SV"));
            hints = hintsFor(rig.bus().counts(), rig.settings.timeout).join('\n');
        }
        VERIFY_HAS(hints, "Station 1");
        VERIFY_HAS(hints, "have this address");
    }
};

QTEST_GUILESS_MAIN(TestFaults)
#include "tst_faults.moc"
