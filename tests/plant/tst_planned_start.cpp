// An engine's planned starts, on a simulated clock.
#include "base/date.h"
#include "history/run_order.h"
#include "plant/firing.h"
#include "plant/start_keeper.h"
#include "plant/start_planning.h"
#include "station/stop.h"
#include "support/rig.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Recipe anneal()
{
    Recipe recipe{.name = "Anneal", .start = 20};
    recipe.steps = {{500, 60}, {500, 30}};
    return recipe;
}

/// A station whose start is planned for an hour from now, with what an engine has for it.
struct Planned : Rig {
    explicit Planned(const ModelPtr &model = p900x()) : kiln(add(model, 1))
    {
        const DownloadPlan plan =
            run(planFiring(device(1), anneal(), {.timeUnit = TimeUnit::Minutes, .startsLater = true})).value();
        at = clock->utc() + 1h;
        bus().setIdentity({"ann", AccessLevel::Operator});
        Device working = device(1);
        working.work = std::make_shared<std::shared_ptr<Lease>>();
        VERIFY_OK(run(downloadForLater(working, plan, {at, 90}, {"Lot 7"})));
        working.work->reset();
        begin();
    }
    ~Planned() { end(); }
    Q_DISABLE_COPY_MOVE(Planned)

    void begin()
    {
        bus().setIdentity({});
        bus().setAuditor([this](const WriteRecord &record) {
            writer = record.user;
            order = history::orderFor(device(1).orderFile, utcNow());
            QFile::remove(device(1).orderFile);
        });
        keeper.emplace(bus(), StartKeeper::Owner{
                                  [this](int) { return device(1).planFile; }, [this](int) { return poller->device(1); },
                                  [this](int) { return watched; }, [this](int, const QString &text) { alarm = text; },
                                  [this](int, const history::Remark &remark) { log << remark.text; }});
        keeper->setStations(config);
        poller.emplace(
            bus(), Catalog::builtIn(), [this](const StationState &state) { keeper->observe(state); }, 10s,
            [this](Device &found) { equip(found); });
        poller->setStations({{1, nullptr}});
        wait(2s);
    }
    void end()
    {
        bus().close();
        poller.reset();
        keeper.reset();
        closeBus();
    }
    [[nodiscard]] ManualClock &time() const { return dynamic_cast<ManualClock &>(*clock); }
    void waitUntil(Duration afterItsTime) { wait(at + afterItsTime - clock->utc()); }
    [[nodiscard]] qint64 starts() const { return std::ranges::count(written(1, kiln.model()[Role::Run].name), 1); }

    sim::Instrument &kiln;
    UtcTime at;
    BusConfig config{.stations = {{.station = 1, .trustInferred = true}}};
    std::optional<StartKeeper> keeper;
    std::optional<Poller> poller;
    std::map<QString, QString> watched;
    QString alarm;
    QStringList log;
    QString writer;
    std::optional<history::RunOrder> order;
};

} // namespace

class TestPlannedStart : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void itStartsOnceAndNeverEarly()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Planned rig(model);
            VERIFY_HAS(rig.log.join(' '), "It will start \"Anneal\" by itself");
            rig.waitUntil(-30min);
            rig.end();
            rig.begin();
            rig.waitUntil(-10ms);
            QVERIFY(rig.starts() == 0 && rig.keeper->pending().at(1).at == rig.at);
            rig.wait(15s);
            QVERIFY2(rig.starts() == 1 && rig.alarm.isEmpty() && rig.keeper->pending().empty(), qPrintable(rig.alarm));
            QCOMPARE(rig.writer, "ann");
            QVERIFY(rig.order && rig.order->labels.batch == "Lot 7" && rig.order->labels.operatorName == "ann");
            QCOMPARE(rig.log.size(), 2);

            // Within its grace, with the station idle again, neither a new engine nor an earlier clock repeats it.
            VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
            rig.end();
            rig.time().setTimeOfDay(-1min);
            rig.begin();
            rig.wait(10min);
            QVERIFY(rig.starts() == 1 && rig.alarm.isEmpty());
        }
    }

    void anEngineThatIsLateStartsWithinTheGraceOnly()
    {
        for (const auto late : {4min, 6min}) {
            Planned rig;
            rig.end();
            rig.waitUntil(late);
            rig.begin();
            rig.wait(20min);
            QCOMPARE(rig.starts(), late < kStartGrace ? 1 : 0);
            QCOMPARE(rig.alarm.contains("was missed by"), late > kStartGrace);
        }
        Planned rig;
        rig.time().suspend(2h);
        rig.wait(1min);
        QVERIFY(rig.starts() == 0 && rig.alarm.contains("was missed by"));
    }

    void settingTheClockNeverMakesItEarly()
    {
        for (const auto step : {-120min, -1min, 3min, 59min, 61min, 600min}) {
            for (const bool whileDown : {false, true}) {
                Planned rig;
                const TimePoint due = rig.clock->now() + (rig.at - rig.clock->utc());
                if (whileDown)
                    rig.end();
                rig.time().setTimeOfDay(step);
                if (whileDown)
                    rig.begin();
                const bool hasStarted =
                    rig.waitFor([&] { return rig.starts() > 0 || !rig.alarm.isEmpty(); }, 4h) && rig.starts() > 0;
                QCOMPARE(hasStarted, step < kStartGrace);
                QVERIFY(hasStarted ? rig.clock->utc() >= rig.at && rig.clock->now() >= due - 500ms
                                   : rig.alarm.contains("set forward") && rig.keeper->pending().empty());
            }
        }
    }

    void whatHasChangedAtTheLastMomentStopsIt()
    {
        const std::vector<std::pair<QString, std::function<void(Planned &)>>> changes{
            {"600", [](Planned &rig) { rig.kiln.setSegments(1, {{600, 60, 100}}); }},
            {"END", [](Planned &rig) { rig.kiln.set("END", 1); }},
            {"CAL", [](Planned &rig) { rig.kiln.set("CAL", 2); }},
            {"P1", [](Planned &rig) { rig.kiln.set("P1", 9); }},
            {"CT", [](Planned &rig) { rig.kiln.set("CT", 0); }},
            {"manual mode", [](Planned &rig) { rig.kiln.set(rig.kiln.model()[Role::Mode].name, 0); }},
            {"Somebody else has started", [](Planned &rig) { rig.kiln.set("RAP", 1); }},
            {"offline", [](Planned &rig) { rig.fault("dead"); }},
            {"In alarm", [](Planned &rig) { rig.kiln.setSensorBroken(true); }},
            {"In alarm: no rise", [](Planned &rig) { rig.watched["rise"] = "no rise"; }},
            {"hotter than the whole program",
             [](Planned &rig) {
                 rig.config.stations[0].alarms.priorities["AL1"] = AlarmPriority::Low;
                 rig.keeper->setStations(rig.config);
                 rig.kiln.settleAt(700);
             }},
            {"Monitor only", [](Planned &rig) { rig.bus().setMonitorOnly(true); }},
            {"PV too high",
             [](Planned &rig) {
                 rig.config.stations[0].alarms.pvHigh = 10;
                 rig.keeper->setStations(rig.config);
             }},
            {"°F", [](Planned &rig) {
                 rig.config.stations[0].unit = TemperatureUnit::Fahrenheit;
                 rig.keeper->setStations(rig.config);
             }}};
        for (const auto &[cause, change] : changes) {
            Planned rig;
            rig.waitUntil(-1s);
            change(rig);
            rig.wait(1min);
            VERIFY_HAS(rig.alarm, cause);
            VERIFY_HAS(rig.alarm, "was not made");
            QVERIFY(rig.starts() == 0 && rig.keeper->pending().empty() && !QFile::exists(rig.device(1).planFile));
        }
    }

    void aFurnaceThatIsStillHotIsWarnedOfWhenItsStartIsPlanned()
    {
        for (const double pv : {25, 400}) {
            Rig rig;
            rig.add(p900x(), 1).settleAt(pv);
            const DownloadPlan plan = rig.run(planFiring(rig.device(1), anneal(), {.startsLater = true})).value();
            QCOMPARE(plan.warnings.join(' ').contains("is taken to have cooled"), pv > 100);
        }
    }

    void aChangeIsToldWhileItCanBeUndone()
    {
        Planned rig;
        rig.watched["drift"] = "drift"; // Of low priority.
        rig.kiln.set("END", 1);
        rig.wait(2min);
        VERIFY_HAS(rig.alarm, "is blocked. The station has changed: END");
        VERIFY_HAS(readPlan(rig.device(1).planFile).value().doubt, "END");
        rig.kiln.set("END", 0);
        rig.wait(2min);
        QCOMPARE(rig.alarm, "");
        rig.waitUntil(15s);
        QCOMPARE(rig.starts(), 1);
    }

    void aStationThatIsOfflineOrInAlarmIsNotSaidToStart()
    {
        using Switch = std::function<void(Planned &, bool)>;
        const std::vector<std::pair<QString, Switch>> obstacles{
            {"The station is offline.",
             [](Planned &rig, bool on) { on ? rig.fault("dead") : rig.line->faults().clear(); }},
            {"In alarm", [](Planned &rig, bool on) { rig.kiln.setSensorBroken(on); }},
            {"In alarm: no rise.", [](Planned &rig, bool on) {
                 rig.watched = on ? decltype(rig.watched){{"rise", "no rise"}} : decltype(rig.watched)();
             }}};
        for (const auto &[cause, turn] : obstacles) {
            Planned rig;
            turn(rig, true);
            rig.wait(2min);
            VERIFY_HAS(pendingText(rig.keeper->pending().at(1)), "is blocked. " + cause);
            VERIFY_HAS(readPlan(rig.device(1).planFile).value().doubt, cause);
            QCOMPARE(rig.alarm, ""); // The cause is an alarm already.
            turn(rig, false);
            rig.wait(2min);
            VERIFY_HAS(pendingText(rig.keeper->pending().at(1)), "It will start");
            QCOMPARE(readPlan(rig.device(1).planFile).value().doubt, "");
            rig.waitUntil(15s);
            QCOMPARE(rig.starts(), 1);
        }
    }

    void aLoadThatWasFiredMeanwhileIsNotFiredAgain()
    {
        Planned rig;
        rig.kiln.set("RAP", 1);
        rig.wait(30s);
        rig.kiln.set("RAP", 0);
        rig.waitUntil(1min);
        QVERIFY(rig.starts() == 0 && rig.alarm.contains("Somebody else has started"));
    }

    void aStopAtAnyMomentLeavesItStopped()
    {
        std::mt19937 random(18);
        int outrun = 0;
        for (int round = 0; round < 40; ++round) {
            Planned rig;
            rig.end();
            rig.waitUntil(-5s);
            rig.begin();
            rig.waitUntil(std::chrono::milliseconds(random() % 1600));
            rig.keeper->noteStop(1, "bob");
            VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
            rig.wait(1min);
            QVERIFY2(rig.kiln.get("RAP") == 0 && rig.keeper->pending().empty(), qPrintable(QString::number(round)));
            outrun += static_cast<int>(rig.starts());
        }
        QVERIFY2(outrun > 0 && outrun < 40, qPrintable(QString::number(outrun)));
    }

    void aCancellationNeedsNoEngineAndIsLogged()
    {
        Planned rig;
        rig.end();
        QVERIFY(cancelPlan(rig.device(1).planFile, "bob").value() &&
                !cancelPlan(rig.device(1).planFile, "bob").value());
        const QString mark = rig.device(1).planFile + ".cancelled";
        QVERIFY(makeOld(mark));
        const QString then = minuteText(QFileInfo(mark).lastModified());
        rig.begin();
        rig.waitUntil(1min);
        QVERIFY(rig.starts() == 0 && rig.alarm.isEmpty());
        VERIFY_HAS(rig.log.back(), "bob has cancelled the planned start. That was at " + then);
    }

    void anEngineThatDiedAtTheStartDoesNotTryAgain()
    {
        Planned rig;
        rig.waitUntil(-1s);
        rig.end();
        VERIFY_OK(claimPlan(rig.device(1).planFile));
        rig.begin();
        rig.wait(1min);
        QVERIFY(rig.starts() == 0 && rig.alarm.contains("does not try again"));
    }

    void aPlanOfVersion1IsRead()
    {
        const PlannedStart plan = readPlan(sample("planned-start-v1.json")).value();
        QVERIFY(plan.user == "ann" && plan.labels.batch == "Lot 7" && plan.timeUnit == TimeUnit::Minutes);
        QCOMPARE(toDateTime(plan.at).toUTC().toString(Qt::ISODate), "2027-01-31T04:30:00Z");
        QVERIFY(plan.registers.size() > 30);
    }

    void aTimeIsOneInstantOrIsRefused()
    {
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        const auto read = [](const QString &text, const QString &now) {
            const Result<QDateTime> time = parseComingTime(text, QDateTime::fromString(now, Qt::ISODate));
            return time ? time->toUTC().toString("MM-dd HH:mm") : time.error().text();
        };
        QCOMPARE(read("5:30", "2027-01-10T21:00Z"), "01-11 04:30");
        QCOMPARE(read("２３：００", "2027-01-10T21:00Z"), "01-10 22:00");
        QCOMPARE(read("05:30", "2027-03-27T21:00Z"), "03-28 03:30");
        QCOMPARE(read("2027-10-31 02:30+01:00", "2027-01-10T21:00Z"), "10-31 01:30");
        VERIFY_HAS(read("02:30", "2027-03-27T21:00Z"), "skips");
        VERIFY_HAS(read("02:30", "2027-10-30T21:00Z"), "repeats");
        VERIFY_HAS(read("2027-01-11", "2027-01-10T21:00Z"), "no time of day");
        VERIFY_HAS(read("5:30pm", "2027-01-10T21:00Z"), "like 05:30");
        VERIFY_HAS(read("25:00", "2027-01-10T21:00Z"), "25:00\" is not");
        qunsetenv("TZ");
    }
};

QTEST_GUILESS_MAIN(TestPlannedStart)
#include "tst_planned_start.moc"
