#include "station/inspection_file.h"
#include "ui/desk.h"

#include <QTextEdit>

using namespace rampsoak;
using namespace rampsoak::testing;

class TestInspect : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void inspectsSavesAndRunsATrialThatClosingCancels()
    {
        Rig rig(Medium::Pty, {.settings = {153600}, .readings = sim::withReadings({}, "short-reads").value()});
        sim::Instrument &unit = rig.add(p900x(), 1);
        unit.set("RE", 999);
        unit.set("STA", 2);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        desk.command("inspect");
        STEP(desk.click("inspectTicked") && desk.says("Stations read: 1 of 1"));
        const QString report = desk.find<QTextEdit>("report")->toPlainText();
        VERIFY_HAS(report, "at most 6 registers");
        VERIFY_HAS(report, "RE reads 999");
        STEP(desk.click("saveInspection") && desk.pickFile(rig.folder.filePath("unit.json")) &&
             desk.says("Saved the inspection"));
        QCOMPARE(readInspections(rig.folder.filePath("unit.json"), Catalog::builtIn()).value().size(), 1);
        QVERIFY(rig.writes.empty());

        QStringList alarms;
        connect(&desk.plant, &ui::Plant::alarmed, this, [&](const ui::Happening &alarm) { alarms << alarm.text; });
        STEP(desk.click("trial") && desk.click("checked") && desk.agree("output limit to 0"));
        STEP(Desk::until([&] { return unit.get("RAP") == 1; }));
        QCOMPARE(unit.get("OUTH"), 0);
        STEP(desk.click("closeInspection") && Desk::until([&] { return !desk.plant.isBusy(); }));
        QVERIFY(unit.get("RAP") == 0 && unit.get("OUTH") == 100 && unit.get("RE") == 999 && unit.get("SV01") == 0);
        QCOMPARE(alarms, QStringList());
        rig.line->forgetBrokenRules(); // RE went back to its value outside the range.
    }
};

QTEST_MAIN(TestInspect)
#include "tst_inspect.moc"
