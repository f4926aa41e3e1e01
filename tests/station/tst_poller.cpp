#include "station/poller.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Polled : Rig {
    explicit Polled(int count, Medium kind = Medium::Memory, const LineSettings &pace = {19200})
        : Rig(kind, {.settings = pace}), poller(bus(), Catalog::builtIn(), [this](const StationState &state) {
              states[state.station].push_back(state);
          })
    {
        std::map<int, ModelPtr> stations;
        for (int station = 1; station <= count; ++station) {
            add(p900x(), station);
            stations[station] = nullptr;
        }
        poller.setStations(stations);
    }
    ~Polled() { closeBus(); }
    Q_DISABLE_COPY_MOVE(Polled)

    bool becomes(int station, Presence presence, Duration longest)
    {
        return waitFor([&] { return !states[station].empty() && states[station].back().presence == presence; },
                       longest);
    }
    /// Good samples in that time.
    qsizetype watch(Duration duration)
    {
        states.clear();
        wait(duration);
        qsizetype count = 0;
        for (const auto &entry : states)
            count +=
                std::ranges::count_if(entry.second, [](const StationState &state) { return state.status.has_value(); });
        return count;
    }
    [[nodiscard]] Duration oldestStatus() const
    {
        Duration oldest{};
        for (const auto &entry : states) {
            std::optional<UtcTime> last;
            for (const StationState &state : entry.second) {
                if (state.isFull)
                    oldest =
                        std::max<Duration>(oldest, state.time - std::exchange(last, state.time).value_or(state.time));
            }
        }
        return oldest;
    }

    std::map<int, std::vector<StationState>> states;
    Poller poller;
};

} // namespace

class TestPoller : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void readsEverythingWhereThereIsRoom()
    {
        Polled rig(2);
        rig.wait(2s);
        const qsizetype samples = rig.watch(15s);
        QVERIFY(samples > 190 && samples <= 202); // No faster than the instruments' 150 ms.
        QVERIFY(std::ranges::all_of(rig.states[1], &StationState::isFull));
    }

    /// On the simulated clock, so these are counts of exchanges and not timings. The benchmark has the real ones.
    void sharesAFullLineFairly()
    {
        Polled rig(30);
        rig.wait(20s);
        const qsizetype healthy = rig.watch(60s);
        QVERIFY2(healthy > 60 * 25, qPrintable(QString::number(healthy)));
        QVERIFY(rig.oldestStatus() <= 5s);
        for (const auto &entry : rig.states)
            QVERIFY(entry.second.size() > 45);
        QCOMPARE(rig.line->shortSilences(), 0);

        for (const int station : {4, 15, 26})
            rig.fault(fill("dead:station=%1", station));
        rig.wait(20s);
        QVERIFY(100 * rig.watch(60s) > 92 * healthy);
        QVERIFY(rig.oldestStatus() <= 5s);
    }

    void aCommandGoesAheadOfPolls()
    {
        Polled rig(30);
        rig.wait(10s);
        const TimePoint asked = rig.clock->now();
        VERIFY_OK(rig.set(7, {"SV=100"}));
        QVERIFY(rig.writes.at(0).time - asked < 100ms);
    }

    void aDeadStationGoesOfflineAndComesBack_data()
    {
        QTest::addColumn<Medium>("medium");
        for (const Medium medium : {Medium::Memory, Medium::Pty, Medium::ModbusTcp, Medium::RtuOverTcp})
            QTest::newRow(qPrintable(nameOf(medium))) << medium;
    }

    void aDeadStationGoesOfflineAndComesBack()
    {
        QFETCH(const Medium, medium);
        Polled rig(2, medium);
        QVERIFY(rig.becomes(2, Presence::Live, 30s));
        rig.fault("dead:station=2");
        rig.states.clear();
        QVERIFY(rig.becomes(2, Presence::Offline, 30s));
        QCOMPARE(rig.states[2].size(), 3);
        QVERIFY(
            std::ranges::none_of(rig.states[2], [](const StationState &state) { return state.status.has_value(); }));
        rig.line->faults().clear();
        QVERIFY(rig.becomes(2, Presence::Live, 30s));
    }

    void isLiveAgainWithinTenSeconds()
    {
        for (const LineSettings line : {LineSettings{19200}, LineSettings{9600, LineFormat::E1}}) {
            Polled rig(30, Medium::Memory, line);
            for (int round = 0; round < 6; ++round) {
                for (const int station : {4, 15, 26})
                    rig.fault(fill("dead:station=%1", station));
                rig.wait(60s + (round * 770ms));
                rig.line->faults().clear();
                rig.wait(10s);
                for (const int station : {4, 15, 26})
                    QCOMPARE(rig.states[station].back().presence, Presence::Live);
            }
        }
    }

    void probesBackOff()
    {
        Polled rig(2);
        rig.fault("dead:station=2");
        rig.wait(30s);
        rig.watch(60s);
        QVERIFY(rig.states[2].size() >= 6 && rig.states[2].size() <= 15);
    }

    void pollsASlowStation()
    {
        Polled rig(30);
        rig.fault("late:station=3,ms=300");
        QVERIFY(rig.becomes(3, Presence::Live, 20s));
        rig.wait(10s);
        rig.fault("late:station=9,ms=300"); // One that was quick so far.
        rig.wait(20s);
        rig.watch(30s);
        for (const int station : {3, 9}) {
            QVERIFY(rig.states[station].size() > 4);
            QVERIFY(std::ranges::all_of(rig.states[station],
                                        [](const StationState &state) { return state.status.has_value(); }));
        }
    }

    void anExceptionIsAGap()
    {
        Polled rig(1);
        rig.wait(1s);
        rig.fault("busy");
        rig.wait(200ms);
        QCOMPARE(rig.watch(2s), 0);
        VERIFY_HAS(rig.states[1].back().problem, "busy");
    }

    void noticesAPause()
    {
        Polled rig(1);
        sim::Instrument &kiln = *rig.line->find(1);
        kiln.setSegments(1, {{500, 100, 100}});
        kiln.set("STA", 1);
        for (const auto &[command, state] : std::vector<std::pair<int, ProgramState>>{{1, ProgramState::Running},
                                                                                      {2, ProgramState::Paused},
                                                                                      {2, ProgramState::Running},
                                                                                      {0, ProgramState::Stopped}}) {
            kiln.set("RAP", command);
            rig.wait(8s);
            QCOMPARE(rig.states[1].back().status.value_or(Status{Values(p900x())}).program, state);
        }
    }

    void extendingDoesNotEndAHold()
    {
        Polled rig(1);
        sim::Instrument &kiln = *rig.line->find(1);
        kiln.setSegments(1, {{500, 100, 100}});
        kiln.set("STA", 1);
        for (const int command : {1, 2}) {
            kiln.set("RAP", command);
            rig.wait(20s);
        }
        rig.states[1].clear();
        kiln.set("ST", 200);
        rig.wait(10s);
        QCOMPARE(rig.states[1].back().status.value().values.value(Role::Countdown), 200);
        for (const StationState &state : rig.states[1])
            QCOMPARE(state.status.value().program, ProgramState::Paused);
    }

    void aSlowMomentIsNoErrorWhereThereIsRoom()
    {
        Polled rig(2);
        rig.wait(10s);
        rig.fault("late:ms=200,chance=0.3");
        rig.wait(30s);
        QCOMPARE(rig.bus().counts().stations.at(1).errors(), 0);
    }

    void aControllerOfTheOtherFamilyIsNeverReadByTheOldMap()
    {
        for (const int stations : {1, 30}) {
            for (const Duration outage : {0ms, 700ms}) {
                Polled rig(stations);
                rig.wait(15s);
                for (const ModelPtr &model : {m2000(), p900x()}) {
                    rig.line->remove(1);
                    rig.wait(outage);
                    rig.states.clear();
                    rig.add(model, 1).settleAt(300);
                    rig.wait(15s);
                    QVERIFY(rig.states[1].back().presence == Presence::Live && rig.states[1].back().model == model);
                    // Until the swap shows, a read by the old map may be too long for the new unit.
                    QVERIFY(rig.line->brokenRules().size() <= 1);
                    rig.line->forgetBrokenRules();
                    // The first poll may have been answered before the swap.
                    for (const StationState &state : rig.states[1])
                        QVERIFY(!state.status || state.model == model || &state == &rig.states[1].front());
                    for (const StationState &state : rig.states[1])
                        QVERIFY(!state.status || state.status->values.value(Role::Pv) > 20);
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestPoller)
#include "tst_poller.moc"
