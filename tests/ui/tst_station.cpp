#include "overview/card.h"
#include "panel/replica.h"
#include "ui/desk.h"

#include <QListWidget>
#include <QScrollBar>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

bool shows(const Replica &replica, const QString &upper, const QString &lower)
{
    return Desk::until([&] {
        const std::optional<PanelDisplay> &display = replica.state().display;
        return display && (upper.isEmpty() || display->upper == upper) && display->lower == lower;
    });
}

void click(Replica *replica, Key key, Qt::MouseButton button = Qt::LeftButton)
{
    QTest::mouseClick(replica, button, {}, replica->centreOf(key));
}

} // namespace

class TestStation : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void holdingUpMakesOneWrite()
    {
        Rig rig(Medium::Pty);
        const sim::Instrument &unit = rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        auto *replica = desk.find<Replica>();
        STEP(shows(*replica, "25.0", "25.0"));
        click(replica, Key::Shift);
        click(replica, Key::Shift);
        QTest::mousePress(replica, Qt::LeftButton, {}, replica->centreOf(Key::Up));
        STEP(Desk::until([&] { return replica->state().display.value().lower.toDouble() >= 30; }));
        QTest::mouseRelease(replica, Qt::LeftButton, {}, replica->centreOf(Key::Up));
        const double shown = replica->state().display.value().lower.toDouble();
        STEP(desk.says("not written yet") && rig.writes.empty());
        click(replica, Key::Set);
        STEP(desk.agree("Set SV of Station 1") && desk.says("SV is now"));
        QVERIFY(rig.writes.size() == 1 && unit.get("SV") == shown);
    }

    void menusByKeyboardAndChordsByMouse()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &unit = rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        auto *replica = desk.find<Replica>();
        QTest::keyPress(replica, Qt::Key_Return);
        QTest::keyClick(replica, Qt::Key_Left);
        QTest::keyRelease(replica, Qt::Key_Return);
        STEP(shows(*replica, "INP1", "k") && desk.says("Level 3 · INP1: Input type"));
        unit.set("INP", 1);
        STEP(shows(*replica, "INP1", "S"));
        QTest::keyClick(replica, Qt::Key_Return);
        STEP(desk.says("Panel only"));
        click(replica, Key::Up, Qt::RightButton);
        click(replica, Key::Down);
        STEP(desk.says("Main display"));
        QTest::keyPress(replica, Qt::Key_Return);
        STEP(shows(*replica, "P1", "2.0"));
        QTest::keyRelease(replica, Qt::Key_Return);
        QVERIFY(replica->state().display.value().upper == "P1" && rig.writes.empty());
    }

    void keysThatMoveHeatAskFirst()
    {
        Rig rig(Medium::Pty, {.settings = {19200}, .speed = 30});
        sim::Instrument &unit = rig.add(p900x(), 1);
        unit.setSegments(1, {{300, 200, 100}, {300, 100, 100}});
        unit.set("STA", 2);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        auto *replica = desk.find<Replica>();
        click(replica, Key::Up);
        STEP(desk.find<QDialog>("question") != nullptr && rig.writes.empty());
        STEP(desk.agree("Start the program of Station 1?") && desk.says("The program is running."));
        STEP(Desk::until([&] { return replica->state().lamps.at(7).state == Lamp::Flashing; }));
        STEP(desk.says("Step 1 of 2") && desk.says("in this step, and 4 h"));
        QTest::keyClick(replica, Qt::Key_Up, Qt::ShiftModifier);
        STEP(desk.agree("Jump to segment 2") && desk.says("has jumped"));
        click(replica, Key::Down);
        STEP(desk.agree("Pause the program") && desk.says("The program is paused."));
        STEP(desk.says("Step 2 of 2") && desk.says("in this step, and 1 h") && desk.says("On hold at"));
        desk.command("monitorOnly");
        QTest::keyClick(replica, Qt::Key_Down, Qt::ShiftModifier);
        STEP(desk.says("Nothing is written while"));
        desk.command("monitorOnly");
        STEP(desk.settles() && !desk.messages().contains("Nothing is written while"));
        QTest::keyClick(replica, Qt::Key_Down, Qt::ShiftModifier);
        STEP(desk.agree("Stop the program of") && desk.says("The program is stopped."));
        QCOMPARE(rig.written(1, "RAP"), (std::vector<Raw>{1, 2, 0}));
    }

    void offlineAndOutOfRangeAreUnmistakable()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &unit = rig.add(m2000(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        const auto *replica = desk.find<Replica>();
        unit.settleAt(1300);
        STEP(shows(*replica, "UUU1", "25.0") && replica->state().banner == "PV over range");
        rig.fault("dead");
        STEP(Desk::until([&] { return replica->state().banner == "offline"; }));
        QVERIFY(!replica->state().display && replica->state().lamps.empty());
    }

    void manualOutputAndAutoTune()
    {
        Rig rig(Medium::Pty, {.settings = {19200}, .speed = 300});
        sim::Instrument &unit = rig.add(p900x(), 1);
        unit.set("SV", 400);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        STEP(desk.click("mode") && desk.agree("whatever the temperature does") && desk.says("AM is now 0"));
        STEP(desk.type("newMv", "12,5") && desk.click("setMv") && desk.agree("to 12.5 %") &&
             desk.says("MV is now 12.5"));
        STEP(desk.click("mode") && desk.agree("takes over") && desk.says("AM is now 1"));
        STEP(desk.click("tune") && desk.agree("They are now: P1 2.0 %, I1 150 s, D1 25 s.") &&
             desk.says("Tuned: P1 2.0 → "));
        STEP(desk.says(fill("I1 150 → %1 s", unit.get("I1"))) && unit.get("I1") != 150);
    }

    void thirtyCardsFitAndTroubleStandsOut()
    {
        Rig rig(Medium::Pty);
        for (int station = 1; station <= 30; ++station)
            rig.add(station == 30 ? m2000() : p900x(), station);
        rig.line->find(2)->settleAt(500);
        rig.line->find(3)->set("AM", 0);
        rig.line->find(4)->setSegments(1, {{300, 100, 100}, {300, 50, 100}});
        rig.line->find(4)->set("STA", 1);
        rig.line->find(4)->set("RAP", 1);
        rig.fault("dead:station=5");
        Desk desk(rig.folder.path());
        desk.window.resize(1920, 1000); // What a desktop leaves of 1080.
        STEP(desk.addBus(rig, "1-30"));
        desk.turnTo("Overview");
        auto *cards = desk.find<QListWidget>("cards");
        STEP(desk.says("In trouble: 2 (Station 2, Station 5). Stations: 30. With no reading: 1. Of the others, running "
                       "a program: 1."));
        STEP(Desk::until([&] {
            return cards->item(3)->text().contains("Heating to 300.0 °C, Step 1 of 2, ends ") &&
                   cards->item(29)->text().contains("alarms not readable");
        }));
        QCOMPARE(cards->item(0)->text(), "Station 1, 1, PV 25.0 °C, SV 25.0 °C, MV 0.0 %, Fixed setpoint");
        VERIFY_HAS(cards->item(1)->text(), "AL1 on");
        QCOMPARE(cardOf(desk.plant.bus(0), 3, false).level, Card::Caution);
        QCOMPARE(cards->item(4)->text(), "Station 5, 5, offline");
        QVERIFY(cards->viewport()->rect().contains(cards->visualItemRect(cards->item(29))) &&
                cards->gridSize().height() > 130);

        STEP(desk.click("wall") && desk.window.isFullScreen());
        STEP(Desk::until([&] { return cards->viewport()->rect().contains(cards->visualItemRect(cards->item(29))); }));
        STEP(desk.click("wall") && Desk::until([&] { return desk.window.width() == 1920; }));
        QTest::mouseClick(cards->viewport(), Qt::LeftButton, {}, cards->visualItemRect(cards->item(6)).center());
        QTest::keyClick(cards, Qt::Key_Return);
        QVERIFY(desk.plant.selection().station == 7 && desk.find<Replica>() != nullptr);
    }
};

QTEST_MAIN(TestStation)
#include "tst_station.moc"
