#include "station/poller.h"
#include "station/run_control.h"
#include "station/scan.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// Stations 1 to 3 are live. Station 1 has a program.
struct Plant : Rig {
    explicit Plant(const QString &gateway, Medium kind = Medium::GatewayInMemory)
        : Rig(kind, {.settings = {19200}}, sim::parseGateway(gateway).value()), kiln(add(p900x(), 1))
    {
        add(m2000(), 2);
        add(p900x(), 3);
        kiln.setSegments(1, {{500, 600, 100}});
        kiln.set("STA", 1);
    }
    ~Plant() { bus().close(); }
    Q_DISABLE_COPY_MOVE(Plant)

    void poll(int stations, Duration interval = 1s)
    {
        poller.emplace(
            bus(), Catalog::builtIn(),
            [this](const StationState &state) {
                ++(state.status ? samples : gaps)[state.station];
                presence[state.station] = state.presence;
            },
            interval);
        std::map<int, ModelPtr> all;
        for (int station = 1; station <= stations; ++station)
            all[station] = nullptr;
        poller->setStations(all);
    }

    sim::Instrument &kiln;
    std::optional<Poller> poller;
    std::map<int, int> samples;
    std::map<int, int> gaps;
    std::map<int, Presence> presence;
};

void addGateways(const QStringList &gateways)
{
    QTest::addColumn<QString>("gateway");
    for (const QString &gateway : gateways)
        QTest::newRow(qPrintable(gateway)) << gateway;
}

} // namespace

class TestGateway : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void liveStationsKeepTheirSamples_data()
    {
        addGateways({"timeout=500,retries=2", "timeout=1500,retries=0", "timeout=200,retries=0"});
    }

    /// From the very start, and in each half minute after it.
    void liveStationsKeepTheirSamples()
    {
        QFETCH(const QString, gateway);
        Plant rig(gateway);
        rig.poll(4);
        for (int round = 0; round < 6; ++round) {
            if (round == 3)
                rig.fault("dead:station=3");
            rig.samples.clear();
            rig.wait(30s);
            for (const int station : {1, 2})
                QVERIFY2(rig.samples[station] >= 24, qPrintable(fill("%1 in round %2", rig.samples[station], round)));
        }
        QCOMPARE(rig.gaps[1] + rig.gaps[2], 0);
        QVERIFY(rig.presence[3] == Presence::Offline && rig.presence[4] == Presence::Offline);
        rig.line->faults().clear();
        rig.add(m2000(), 4);
        QVERIFY(
            rig.waitFor([&] { return rig.presence[3] == Presence::Live && rig.presence[4] == Presence::Live; }, 25s));
    }

    void anOddGatewayIsLearnedToo_data()
    {
        addGateways({"timeout=1500,retries=0,silent", "timeout=500,retries=3", "timeout=1000,retries=3"});
    }

    void anOddGatewayIsLearnedToo()
    {
        QFETCH(const QString, gateway);
        Plant rig(gateway);
        rig.poll(6);
        rig.wait(90s);
        rig.samples.clear();
        rig.gaps.clear();
        rig.wait(200s);
        QVERIFY2(rig.samples[1] >= 160 && rig.samples[3] >= 160, qPrintable(QString::number(rig.samples[1])));
        QCOMPARE(rig.gaps[1] + rig.gaps[2] + rig.gaps[3], 0);
        VERIFY_HAS(hintsFor(rig.bus().counts(), rig.settings.timeout).join(' '), "The gateway waits");
    }

    void aScanFindsEveryStationAndItsModel_data()
    {
        addGateways({"timeout=500,retries=2", "timeout=1000,retries=3", "timeout=1500,retries=0,silent",
                     "timeout=100,retries=0"});
    }

    void aScanFindsEveryStationAndItsModel()
    {
        QFETCH(const QString, gateway);
        for (const int first : {1, 4}) {
            if (first == 4 && gateway.contains("silent")) // Nothing would ever show its patience.
                continue;
            Plant rig(gateway);
            rig.add(m2000(), 9);
            rig.add(p900x(), 10);
            rig.add(m2000(), 37);
            QStringList found;
            const ScanOptions options{parseStations(fill("%1-40", first)).value()};
            const std::vector<Found> all = rig.run(scanBus(rig.bus(), Catalog::builtIn(), options, {}, {})).value();
            for (const Found &one : all)
                found << fill("%1 %2", one.station, one.model ? one.model->id : one.problem);
            QCOMPARE(found.join(','),
                     (first == 1 ? "1 p900x,2 m2000,3 p900x," : "") + QString("9 m2000,10 p900x,37 m2000"));
        }
    }

    void anExceptionToAStartIsReadBack_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::newRow("0B") << "lost-ack";
        QTest::newRow("04") << "garbled-ack";
    }

    void anExceptionToAStartIsReadBack()
    {
        QFETCH(const QString, fault);
        Plant rig("retries=0");
        rig.fault(fault);
        QCOMPARE(rig.run(startProgram(rig.device(1))).value(), "The program is running.");
        QCOMPARE(rig.written(1, "RAP"), std::vector<Raw>{1});
    }

    void aGarbledReadIsTriedAgain()
    {
        Plant rig("retries=0");
        rig.fault("corrupt:times=2");
        VERIFY_OK(rig.run(getValues(rig.device(1), {"P1", "I1", "D1"})));
        QVERIFY(rig.device(1).traits->get() == Traits());
    }

    void aDoubledToggleNamesTheSetting()
    {
        Plant rig("retries=2");
        rig.kiln.set("RAP", 1);
        rig.fault("lost-ack:times=1");
        VERIFY_FAILS(State, "Set the gateway's retries to 0", rig.run(setPaused(rig.device(1), {})));
        QCOMPARE(rig.written(1, "RAP"), (std::vector<Raw>{2, 2}));
        QCOMPARE(rig.run(setPaused(rig.device(1), {})).value(), "The program is paused.");
    }

    void aClosedConnectionIsNoBreak_data()
    {
        addGateways({"idle=60", "close-each", "close-each,retries=0,timeout=100"});
    }

    void aClosedConnectionIsNoBreak()
    {
        QFETCH(const QString, gateway);
        Plant rig(gateway, Medium::Gateway);
        rig.poll(gateway.contains("timeout") ? 4 : 3, 500ms);
        QVERIFY(rig.waitFor([&] { return rig.samples[3] >= 4; }, 30s));
        VERIFY_OK(rig.set(1, {"RE=3", "WB=2"}));
        VERIFY_OK(rig.run(startProgram(rig.device(1))));
        QCOMPARE(rig.writes.size(), 3);
        QCOMPARE(rig.gaps[1] + rig.gaps[2] + rig.gaps[3], 0);
        QCOMPARE(rig.bus().counts().breaks, 0);
        rig.unplug();
        QVERIFY(rig.waitFor([&] { return rig.bus().counts().breaks == 1; }, 30s));
    }

    void itsPatienceIsLearnedOnARealSocket()
    {
        Plant rig("timeout=400,retries=1", Medium::Gateway);
        VERIFY_FAILS(NoAnswer, "the gateway got no answer", rig.run(rig.bus().read({Request::read(9, 0, 1)})));
        QVERIFY(rig.bus().gatewayPatience() >= 800ms);
        VERIFY_OK(rig.run(rig.bus().read({Request::read(1, 0, 1)})));
    }
};

QTEST_GUILESS_MAIN(TestGateway)
#include "tst_gateway.moc"
