#include "station/poller.h"
#include "support/rig.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

constexpr int kExchanges = 100'000;

/// Knows what each station has truly answered, and so whether a value that the client holds is one of those.
class Witness
{
public:
    explicit Witness(Rig &rig)
    {
        rig.line->onTraffic = [this](const sim::Traffic &traffic) {
            for (int address = traffic.address; const Raw raw : traffic.values) {
                if (traffic.function == QModbusPdu::ReadHoldingRegisters)
                    m_answered[{traffic.station, address++}] = raw;
            }
        };
    }

    /// The value must be the one that the station gave to the latest request for it.
    void check(int station, int address, Raw raw)
    {
        ++checked;
        if (m_answered[{station, address}] != raw)
            wrong << fill("station %1, address %2: %3", station, address, raw);
    }

    int checked = 0;
    QStringList wrong;

private:
    std::map<std::pair<int, int>, Raw> m_answered;
};

int exchangesOn(const Bus &bus)
{
    int total = 0;
    for (const auto &entry : bus.counts().stations)
        total += entry.second.requests;
    return total;
}

/// An operator who reads and writes at random while the polls go on.
struct Operator {
    Rig &rig;
    Witness &witness;
    std::mt19937 random{7};
    int confirmed = 0;
    QStringList wrong;

    void act(int station)
    {
        const sim::Instrument &instrument = *rig.line->find(station);
        const QString name = QStringList{"RE", "TRL", "SV03", "TM03"}.at(qsizetype(random() % 4));
        const int value = int(random() % 200);
        if (rig.set(station, {fill("%1=%2", name, value)})) {
            ++confirmed;
            if (instrument.get(name) != value)
                wrong << fill("%1 of station %2 was reported as written", name, station);
        }
        if (const Result<Reading> reading =
                rig.run(getValues(rig.device(station), {"INP", "RE", "TRL", "SV03", "TM03"}))) {
            for (const auto &[address, raw] : reading->values.registers())
                witness.check(station, address, raw);
        }
    }
};

} // namespace

class TestSoak : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void noWrongValueAndNoBrokenRule()
    {
        Rig rig(Medium::Memory, {.settings = {19200}, .seed = 11});
        std::map<int, ModelPtr> stations;
        for (int station = 1; station <= 6; ++station) {
            sim::Instrument &instrument = rig.add(station % 3 == 0 ? m2000() : p900x(), station);
            instrument.set("SV", 100 * station);
            instrument.set("P", 0); // On/off control keeps PV and MV moving.
            stations[station] = nullptr;
        }
        Witness witness(rig);
        int gaps = 0;
        Poller poller(rig.bus(), Catalog::builtIn(), [&](const StationState &state) {
            gaps += state.status ? 0 : 1;
            if (!state.status)
                return;
            for (const int address : sampleAddresses(*state.model))
                witness.check(state.station, address, state.status->values.registers().at(address));
        });
        poller.setStations(stations);

        Operator user{rig, witness};
        for (int phase = 0; exchangesOn(rig.bus()) < kExchanges; ++phase) {
            rig.line->faults().clear();
            for (const char *fault : {"late", "wrong-station", "short", "corrupt", "busy", "dead"})
                rig.fault(fill("%1:chance=0.012", fault));
            for (const char *fault : {"stray-before", "stray-after", "pieces", "lost-ack", "lost-write", "locked"})
                rig.fault(fill("%1:chance=0.06", fault));
            if (phase % 3 == 0)
                rig.fault("echo");
            if (phase % 4 == 0)
                rig.fault(fill("dead:station=%1", 1 + (phase % 5)));
            for (int station = 1; station <= 6; ++station) {
                user.act(station);
                rig.wait(2s);
            }
        }
        qInfo("%d exchanges, %d values checked, %d gaps, %d writes confirmed", exchangesOn(rig.bus()), witness.checked,
              gaps, user.confirmed);
        rig.closeBus();
        QCOMPARE(witness.wrong + user.wrong, QStringList());
        QVERIFY(witness.checked > 50'000 && gaps > 100 && user.confirmed > 500);
    }
};

QTEST_GUILESS_MAIN(TestSoak)
#include "tst_soak.moc"
