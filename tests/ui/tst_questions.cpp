#include "desk.h"

#include <QDoubleSpinBox>
#include <QTreeWidget>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Shop : Rig {
    Shop() : Rig(Medium::Pty), kiln(add(p900x(), 1))
    {
        kiln.setSegments(1, {{25, 0.1, 100}, {25, 30, 100}, {600, 240, 100}});
        kiln.set("STA", 2);
    }

    sim::Instrument &kiln;
};

bool shows(Desk &desk, const QString &part)
{
    return Desk::until([&] { return desk.messages().contains(part); });
}

} // namespace

class TestQuestions : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aCountdownIsNotWrittenIntoTheNextSegment()
    {
        Shop shop;
        shop.kiln.set("RAP", 1);
        shop.kiln.advance(60);
        Desk desk(shop.folder.path());
        STEP(desk.addBus(shop, "1"));
        desk.turnTo("Programs");
        STEP(desk.type("countdown", "15") && desk.click("setCountdown") &&
             shows(desk, "segment 2, a soak of 30.0 min"));
        shop.kiln.advance(1800);
        STEP(desk.click("answer0") && shows(desk, "moved from segment 2 to 3") &&
             shows(desk, "segment 3, a ramp of 240.0 min"));
        QVERIFY(shop.writes.empty());
        desk.find<QDialog>("question")->reject();

        STEP(desk.click("runSettings") && desk.find<QDoubleSpinBox>("WB") != nullptr);
        desk.find<QDoubleSpinBox>("WB")->setValue(5);
        shop.kiln.set("RE", 2);
        STEP(desk.click("ok") && shows(desk, "RE 0 → 2"));
        QVERIFY(shop.writes.empty() && desk.find<QDoubleSpinBox>("RE")->value() == 2);
        desk.find<QDialog>()->reject();
        STEP(Desk::until([&] { return !desk.plant.isBusy(); }));
    }

    void stagedEditsAreReviewedAgainAfterAStart()
    {
        Shop shop;
        Desk desk(shop.folder.path());
        STEP(desk.addBus(shop, "1"));
        desk.turnTo("Parameters");
        STEP(desk.stage("USP", "500") && desk.click("writeParameters") && shows(desk, "3 (600.0 °C)"));
        shop.kiln.set("RAP", 1);
        STEP(desk.click("answer0") && shows(desk, "a program has started"));
        QVERIFY(shop.writes.empty());
        desk.find<QDialog>("question")->reject();
        STEP(Desk::until([&] { return !desk.plant.isBusy(); }));
    }

    void heatWithNoProgramIsShownAndCanBeTurnedOff()
    {
        Shop shop;
        for (const auto &[name, value] : {std::pair("END", 1), {"RAP", 1}})
            shop.kiln.set(name, value);
        shop.kiln.advance(271 * 60);
        Desk desk(shop.folder.path());
        STEP(desk.addBus(shop, "1"));
        desk.turnTo("Run");
        STEP(desk.says("Holding 600.0 °C after its program"));
        STEP(desk.type("newSv", "900") && desk.click("setSv") && desk.agree("The furnace will heat to 900.0 °C") &&
             desk.says("SV is now 900"));
        shop.kiln.set("AM", 0);
        shop.kiln.set("MV", 40);
        desk.turnTo("Programs");
        STEP(desk.click("stop") && desk.agree("Stop the program") &&
             desk.agree("in manual mode, with its output at 40.0 %") && desk.says("the output reads 0.0 %"));
        QCOMPARE(shop.kiln.get("MV"), 0.0);
    }

    void aRestoreInFahrenheitWaitsForCfToBeChecked()
    {
        Shop shop;
        Desk desk(shop.folder.path());
        STEP(desk.addBus(shop, "1"));
        BusConfig config = desk.plant.bus(0).config;
        config.stations.front().unit = TemperatureUnit::Fahrenheit;
        desk.plant.setBus(0, config);
        desk.turnTo("Backups");
        STEP(desk.click("backUp") && desk.click("ok") && desk.find<QPushButton>("restore") != nullptr);
        shop.kiln.set("SV03", 100);
        STEP(desk.click("restore") && desk.click("ok") && shows(desk, "Check CF on the panel first"));
        QVERIFY(!desk.find<QDialog>("question")->findChild<QPushButton *>("answer0")->isEnabled());
        STEP(desk.click("answer1"));
        QCOMPARE(desk.find<QTreeWidget>("checklist")->topLevelItem(0)->text(3), "°F");
        STEP(desk.click("ok") && desk.click("checked") && desk.click("answer0") && desk.says("Restored and verified"));
        QCOMPARE(shop.kiln.get("SV03"), 600.0);
    }

    void theTimeUnitIsConfirmedInTheStationsSettings()
    {
        Shop shop;
        shop.kiln.set("CT", 0);
        Desk desk(shop.folder.path());
        STEP(desk.addBus(shop, "1"));
        desk.turnTo("Programs");
        STEP(desk.says("lasts 4.5 min"));
        desk.command("stationSettings");
        desk.find<QComboBox>("timeUnit")->setCurrentText("minutes");
        STEP(desk.click("ok") && desk.says("lasts 4 h 30 min"));
    }
};

QTEST_MAIN(TestQuestions)
#include "tst_questions.moc"
