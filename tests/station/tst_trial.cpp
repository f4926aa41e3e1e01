#include "plant/inspected_unit.h"
#include "station/inspection_file.h"
#include "station/run_control.h"
#include "station/snapshot.h"
#include "station/stop.h"
#include "station/trial.h"
#include "station/trial_record.h"
#include "support/rig.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Tried : Rig {
    explicit Tried(const QString &readings, const ModelPtr &model = p900x())
        : Rig(Medium::Memory,
              {.settings = {19200}, .turnaround = 12ms, .readings = sim::withReadings({}, readings).value()}),
          unit(add(model, 1))
    {
        unit.setSegments(1, std::vector<std::array<double, 3>>(7, {600, 30, 80}));
        for (const auto &[name, value] :
             {std::pair("STA", 2), {"CAL", 1}, {"WB", 4}, {"RE", 1}, {"OUH", 90}, {"OUL", 0}})
            unit.set(name, value);
    }

    [[nodiscard]] Registers held() const
    {
        Registers registers = unit.store().registers();
        std::erase_if(registers, [&](const auto &entry) {
            const Parameter &parameter = *unit.model().at(entry.first);
            return parameter.persistence == Persistence::Live && parameter.role != Role::Run;
        });
        return registers;
    }
    Inspection inspection()
    {
        return run(inspect(run(identify(bus(), Catalog::builtIn(), 1)).value(), Catalog::builtIn())).value();
    }

    sim::Instrument &unit;
};

/// What a trial should find.
Traits truthOf(const sim::Instrument &instrument)
{
    using Sv = sim::Readings::Sv;
    const sim::Readings &unit = instrument.readings;
    const bool isP900x = instrument.model().id == "p900x";
    const bool moves = unit.svInRamp != Sv::Still;
    return {.countdownInTenths = isP900x ? seenAs(!unit.countdownInWholeUnits) : Seen::Unknown,
            .svMoves = seenAs(moves),
            .svInTenths = moves ? seenAs(unit.svInRamp != Sv::WholeDegrees) : Seen::Unknown,
            .svMovesOften =
                moves ? seenAs(unit.svInRamp != Sv::WithCountdown || !unit.countdownInWholeUnits) : Seen::Unknown,
            .takesFunction06 = seenAs(!unit.lacksFunction06),
            .takesFunction16 = seenAs(!unit.lacksFunction16),
            .writesShowLate = seenAs(unit.writesActLate),
            .lockBarsWrites = isP900x ? seenAs(unit.lockBarsWrites) : Seen::Unknown,
            .timesInTenths = seenAs(unit.times == sim::Readings::Times::Tenths),
            .zeroTimeEndsGroup = seenAs(unit.zeroTimeEndsGroup),
            .bandHoldsRamps = seenAs(unit.bandHoldsRamps),
            .runsWhileHolding = seenAs(unit.runsWhileHolding),
            .firstSegmentFromPv = seenAs(unit.firstSegmentFromPv)};
}

QString textOf(Traits traits, bool withReads = true)
{
    if (!withReads) {
        traits.readsUnlisted = Seen::Unknown;
        traits.longestRead.reset();
        traits.refusedRegisters.clear();
    }
    return traits.inWords(*p900x()).join(' ');
}

} // namespace

class TestTrial : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void anInspectionOnlyReadsAndSaysWhatItFinds()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Tried plain("", model);
            QCOMPARE(plain.inspection().misfits, QStringList());
            VERIFY_HAS(plain.inspection().inWords().join(' '), "answers after 12 ms as a rule");
            QVERIFY(plain.inspection().traits == Traits{.readsUnlisted = Seen::Yes});

            Tried odd("gaps-refused,short-reads,no-options", model);
            odd.unit.set("RE", 999);
            const Inspection found = odd.inspection();
            const QString words = found.inWords().join(' ');
            VERIFY_HAS(words, "at most 6 registers");
            VERIFY_HAS(words, "refuses reads across unlisted");
            VERIFY_HAS(words, "CYT2");
            QCOMPARE(found.misfits.size(), 1);
            VERIFY_HAS(found.misfits.first(), "RE reads 999");
            QVERIFY(plain.writes.empty() && odd.writes.empty());
        }
    }

    void anUnknownDeviceIsInspectedToo()
    {
        Tried rig("");
        rig.unit.load({{p900x()->find("LSP")->address, 12000}, {60, 77}});
        const Inspection found = rig.inspection();
        VERIFY_HAS(found.inWords().first(), "fits no known model. It was read under the map of the AP/P900X");
        VERIFY_HAS(found.misfits.join(' '), "LSP reads 12000");
        VERIFY_HAS(found.misfits.last(), "60 = 77");
    }

    void theSimulatorBehavesLikeTheInspectedUnit()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Tried real("short-reads,no-options,no-16,times-cut,st-whole,sv-whole,hold-runs,wb-ramps", model);
            real.unit.settleAt(180);
            VERIFY_OK(real.run(runTrial(real.device(1))));
            real.unit.set("RAP", 1);
            const Inspection found = real.run(inspect(real.device(1), Catalog::builtIn())).value();
            const QString path = real.folder.filePath("unit.json");
            VERIFY_OK(saveInspections(path, {{{}, real.settings, found}}));
            const QJsonArray frames = QJsonDocument::fromJson(contentOf(path))["stations"][0]["frames"].toArray();
            QVERIFY(frames.size() > 40 && hasValidCrc(QByteArray::fromHex(frames[1]["bytes"].toString().toLatin1())));

            Rig copy;
            VERIFY_OK(addInspected(*copy.line, readInspections(path, Catalog::builtIn()).value().at(0).inspection));
            sim::Instrument &twin = *copy.line->find(1);
            QVERIFY(twin.get("RAP") == 1 && twin.get("SN") == 1 && std::abs(twin.get("PV") - real.unit.get("PV")) < 5);
            const Inspection again = copy.run(inspect(copy.device(1), Catalog::builtIn())).value();
            QCOMPARE(again.response.median, found.response.median);
            twin.set("RAP", 0);
            copy.wait(1s);
            QCOMPARE(textOf(copy.run(runTrial(copy.device(1))).value().traits), textOf(found.traits));
        }
    }

    void theFirstFormatOfAnInspectionOpens()
    {
        const InspectedStation station =
            readInspections(sample("inspection-v1.json"), Catalog::builtIn()).value().at(0);
        QVERIFY(station.settings.line.baud == 19200 && station.inspection.traits.longestRead == 6);
        QCOMPARE(Values(station.inspection.model, station.inspection.registers).value(Role::HighLimit), 1200);
        const Folder folder;
        VERIFY_FAILS(Input, "stations[0].traits.longestRead",
                     readInspections(folder.put("i.json", contentOf(sample("inspection-v1.json"))
                                                              .replace("\"longestRead\": 6", "\"longestRead\": 0")),
                                     Catalog::builtIn()));
    }

    void aTrialFindsEachTraitWithNoHeatAndPutsAllBack_data()
    {
        QTest::addColumn<QString>("readings");
        QStringList names;
        for (const auto &entry : sim::readingNames())
            names << entry.first;
        QStringList all =
            names + QStringList{"", "st-whole,sv-with-st", "zero-time-ends,hold-runs", "no-16,silent", "no-06,silent"};
        std::mt19937 random(4);
        for (int round = 0; round < 10; ++round) {
            QStringList mixture;
            std::ranges::copy_if(names, std::back_inserter(mixture),
                                 [&](const QString &) { return random() % 3 == 0; });
            if (mixture.contains("no-16"))
                mixture.removeAll("no-06");
            all << mixture.join(',');
        }
        for (const QString &readings : all)
            QTest::newRow(qPrintable('=' + readings)) << readings;
    }

    void aTrialFindsEachTraitWithNoHeatAndPutsAllBack()
    {
        QFETCH(const QString, readings);
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Tried rig(readings, model);
            VERIFY_OK(readRaw(rig, 1, "SV"));
            const Registers before = rig.held();
            Task<Result<TrialReport>> trial = runTrial(rig.device(1));
            rig.waitFor([&] { return rig.unit.store().raw(Role::Mv) != 0 || trial.isReady(); }, 10min);
            QVERIFY(trial.isReady());
            const Result<TrialReport> report = rig.run(std::move(trial));
            VERIFY_OK(report);
            QCOMPARE(textOf(report->traits, false), textOf(truthOf(rig.unit)));
            QVERIFY(rig.held() == before && !QFileInfo::exists(rig.device(1).trialFile));
        }
    }

    void aTrialTimesAUnitWhoseCtReadsZero()
    {
        for (const TimeUnit unit : {TimeUnit::Seconds, TimeUnit::Minutes}) {
            Tried rig(unit == TimeUnit::Minutes ? "ct-minutes,lock-bars" : "");
            rig.unit.setSegments(1, std::vector<std::array<double, 3>>(30, {600, 30, 80})); // No room is free.
            for (const auto &[name, value] : {std::pair("CT", 0), {"LOCK", 100}, {"STA", 0}, {"SV", 20}, {"OUL", 5}})
                rig.unit.set(name, value);
            const Registers before = rig.held();
            QVERIFY(rig.run(runTrial(rig.device(1))).value().traits.timeUnit == unit);
            QVERIFY(rig.held() == before);
        }
    }

    void aTrialNeedsAnIdleStation()
    {
        for (const char *changes : {"RAP=1", "AM=0", "STA=0,SV=300"}) {
            Tried rig("");
            for (const QString &change : QString(changes).split(','))
                rig.unit.set(change.section('=', 0, 0), change.section('=', 1).toDouble());
            VERIFY_FAILS(State, "not in use", rig.run(planTrial(rig.device(1))));
            VERIFY_FAILS(State, "not in use", rig.run(runTrial(rig.device(1))));
            QVERIFY(rig.writes.empty());
        }
    }

    void aTrialEndsIfTheOutputComesOnOrItIsStoppedOrCancelled()
    {
        for (int cause = 0; cause < 3; ++cause) {
            Tried rig("");
            Registers before = rig.held();
            const Progress progress;
            Task<Result<TrialReport>> trial = runTrial(rig.device(1), progress);
            rig.wait(90s);
            VERIFY_FAILS(Trial, "nothing else is written", rig.set(1, {"P1=9"}));
            if (cause == 0) {
                rig.unit.set("AM", 0);
                rig.unit.set("MV", 30);
                before = {};
            } else if (cause == 1) {
                VERIFY_OK(rig.run(stopProgram(rig.device(1), {})));
            } else {
                progress.cancel();
            }
            const Result<TrialReport> report = rig.run(std::move(trial));
            VERIFY_HAS(report.error().text(), QStringList({"output came on", "was stopped", "Cancelled"}).at(cause));
            QVERIFY(rig.unit.get("RAP") == 0 && rig.unit.get("OUH") == 90 && (before.empty() || rig.held() == before));
        }
    }

    void allIsPutBackAfterABreakAtAnyWrite()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            for (std::size_t writes = 1;; ++writes) {
                Tried rig("lock-bars,hold-runs", model);
                rig.unit.set("LOCK", 100);
                const Registers before = rig.held();
                Task<Result<TrialReport>> trial = runTrial(rig.device(1));
                rig.waitFor([&] { return rig.writes.size() == writes || trial.isReady(); }, 10min);
                if (trial.isReady()) {
                    QVERIFY(writes > 25);
                    break;
                }
                rig.closeBus();
                VERIFY_FAILS(Trial, "not all put back", rig.run(std::move(trial)));
                QVERIFY(!rig.waitFor([&] { return rig.unit.get("MV") != 0; }, writes % 2 == 0 ? 6min : 1s));
                QVERIFY(hasBrokenOffTrial(rig.device(1)) && !rig.run(startProgram(rig.device(1))));
                VERIFY_OK(rig.run(settleTrial(rig.device(1), Afterwards::PutBackIfUntouched)));
                QVERIFY2(rig.held() == before && !hasBrokenOffTrial(rig.device(1)),
                         qPrintable(QString::number(writes)));
            }
        }
    }

    void whatSomebodyDidAfterABreakIsNotOverwrittenUnasked()
    {
        Tried rig("");
        const Registers before = rig.held();
        Task<Result<TrialReport>> trial = runTrial(rig.device(1));
        rig.wait(30s);
        rig.closeBus();
        for (const auto &[name, value] : {std::pair("RAP", 0), {"CAL", 1}, {"RAP", 1}})
            rig.unit.set(name, value);
        rig.writes.clear();
        VERIFY_FAILS(Trial, "started a program", rig.run(settleTrial(rig.device(1), Afterwards::PutBackIfUntouched)));
        VERIFY_FAILS(Running, "", rig.run(settleTrial(rig.device(1), Afterwards::PutBack)));
        rig.unit.set("RAP", 0);
        rig.unit.set("OUH", 100);
        VERIFY_FAILS(Trial, "somebody has changed OUTH",
                     rig.run(settleTrial(rig.device(1), Afterwards::PutBackIfUntouched)));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(rig.run(settleTrial(rig.device(1), Afterwards::PutBack)));
        QVERIFY(rig.held() == before);
    }

    void theFirstFormatOfATrialsRecordOpens()
    {
        Tried rig("");
        rig.unit.set("OUH", 0);
        Device device = rig.device(1);
        device.trialFile = rig.folder.put("trial.json", contentOf(sample("trial-v1.json")));
        VERIFY_OK(rig.run(settleTrial(device, Afterwards::PutBackIfUntouched)));
        QVERIFY(rig.unit.get("OUH") == 85 && rig.unit.get("SV") == 21.5);
    }
};

QTEST_GUILESS_MAIN(TestTrial)
#include "tst_trial.moc"
