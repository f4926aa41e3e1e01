#include "station/backup.h"
#include "support/rig.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Snapshot snapshotOf(Rig &rig, int station = 1)
{
    return rig.run(takeSnapshot(rig.device(station))).value();
}

Result<RestorePlan> putBack(Rig &rig, const Snapshot &saved, bool mayStop = false, int station = 1)
{
    RS_LET(plan, rig.run(planRestore(rig.device(station), saved, {}, mayStop)));
    RS_TRY(rig.run(restore(rig.device(station), plan)));
    return plan;
}

QString changesSince(Rig &rig, const Snapshot &saved)
{
    QStringList names;
    for (const Difference &difference : differences(saved, snapshotOf(rig), {}))
        names << difference.parameter->name;
    return names.join(' ');
}

/// Valid values at random, set as at the panel, in the order in which they depend on each other.
void scramble(sim::Instrument &instrument, std::mt19937 &random)
{
    std::vector<Parameter> parameters = instrument.model().parameters();
    std::ranges::stable_sort(parameters, {}, &Parameter::stage);
    for (const Parameter &parameter : parameters) {
        if (parameter.persistence != Persistence::Restored || parameter.segment > 4)
            continue;
        const Range range = instrument.store().range(parameter);
        const int scale = instrument.store().scale(parameter);
        double value =
            std::ceil((range.min + ((range.max - range.min) * double(random() % 900) / 1000)) * scale) / scale;
        if (parameter.stage == WriteStage::Limits)
            value = parameter.below.isEmpty() ? 300 + double(random() % 2000) : double(random() % 400) - 200;
        if (!parameter.choices.empty())
            value = parameter.choices.at(random() % parameter.choices.size()).value;
        instrument.set(parameter.name, value);
    }
}

} // namespace

class TestBackup : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anySettingsComeBack()
    {
        std::mt19937 random(8);
        for (int round = 0; round < 12; ++round) {
            Rig rig;
            sim::Instrument &instrument = rig.add(round % 2 == 0 ? p900x() : m2000(), 1);
            scramble(instrument, random);
            const Snapshot saved = snapshotOf(rig);
            scramble(instrument, random);
            QVERIFY(!changesSince(rig, saved).isEmpty());
            VERIFY_OK(putBack(rig, saved));
            QCOMPARE(changesSince(rig, saved), "");
            rig.writes.clear();
            VERIFY_OK(putBack(rig, saved));
            QVERIFY(rig.writes.empty());
        }
    }

    void copyingKeepsTheStationsAddress()
    {
        Rig rig;
        rig.add(p900x(), 1).set("P1", 9);
        const sim::Instrument &other = rig.add(p900x(), 2);
        rig.add(m2000(), 3);
        VERIFY_HAS(putBack(rig, snapshotOf(rig), false, 2).value().notes.join(' '), "IDNO stays 2");
        QVERIFY(other.get("P1") == 9 && other.get("IDNO") == 2);
        VERIFY_FAILS(State, "Its model is M2000", putBack(rig, snapshotOf(rig), false, 3));
        QCOMPARE(rig.writes.size(), 1);
    }

    void aRunningProgramNeedsConsentAndItsSvIsNoSetting()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        kiln.setSegments(1, {{900, 100, 100}});
        kiln.set("STA", 2);
        kiln.set("RAP", 1);
        const Snapshot saved = snapshotOf(rig);
        rig.wait(1min);
        QCOMPARE(changesSince(rig, saved), "");
        VERIFY_OK(putBack(rig, saved));
        kiln.set("P1", 9);
        VERIFY_FAILS(Running, "running", putBack(rig, saved));
        QVERIFY(rig.writes.empty());
        VERIFY_OK(putBack(rig, saved, true));
        QCOMPARE(rig.written(1, "RAP"), std::vector<Raw>{0});
        QVERIFY(rig.written(1, "SV").empty());
    }

    void anOddValueComesBackOnlyIfTheControllerHeldIt()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        kiln.set("RE", 250);
        Snapshot saved = snapshotOf(rig);
        kiln.set("RE", 0);
        saved.edited = true;
        VERIFY_FAILS(Input, "0 to 200", putBack(rig, saved));
        saved.edited = false;
        VERIFY_HAS(putBack(rig, saved).value().notes.join(' '), "outside the manual's range");
        QCOMPARE(kiln.get("RE"), 250.0);
        QCOMPARE(rig.line->brokenRules().size(), 1);
        QCOMPARE(rig.line->brokenRules().front().rule, sim::Rule::OutOfRange);
        rig.line->forgetBrokenRules();
    }

    void saysWhenARestoreStartsHeat()
    {
        Rig rig;
        sim::Instrument &kiln = rig.add(p900x(), 1);
        const Snapshot saved = snapshotOf(rig);
        kiln.set("STA", 2);
        VERIFY_HAS(putBack(rig, saved).value().notes.join(' '), "starts heating");
    }

    void aSnapshotIsWholeOrNothing()
    {
        Rig rig;
        rig.add(m2000(), 1);
        const Snapshot clean = snapshotOf(rig);
        for (const char *fault : {"late:chance=0.03", "short:chance=0.02", "corrupt:chance=0.02"})
            rig.fault(fault);
        QCOMPARE(snapshotOf(rig).values.registers(), clean.values.registers());
        Task<Result<Snapshot>> broken = takeSnapshot(rig.device(1));
        rig.wait(1s);
        rig.fault("dead");
        VERIFY_FAILS(NoAnswer, "Station 1", rig.run(std::move(broken)));
    }
};

QTEST_GUILESS_MAIN(TestBackup)
#include "tst_backup.moc"
