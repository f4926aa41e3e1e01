// A firing on the Run page, and what the window shows while it is steered, lost and found again.
#include "import/recipe_file.h"
#include "overview/card.h"
#include "run/run_page.h"
#include "shell/pages.h"
#include "support/other_furnaces.h"
#include "support/seeded_firings.h"
#include "ui/desk.h"

#include <QSignalSpy>
#include <qcustomplot.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

enum Curve : std::uint8_t { SvSoFar, SvToCome, PvSoFar };

/// In minutes from the start, or -1 while it is not drawn.
double endOf(Desk &desk, Curve curve)
{
    const QCPGraph *graph = desk.find<QCustomPlot>("runCurve")->graph(curve);
    return graph->dataCount() == 0 ? -1 : (graph->data()->end() - 1)->key / 60;
}

bool endsNear(Desk &desk, double minutes)
{
    return Desk::until([&] { return std::abs(endOf(desk, SvToCome) - minutes) < 2; });
}

bool isGone(const Desk &desk, const QString &part)
{
    return Desk::until([&] { return !desk.messages().contains(part); });
}

struct Soaking : Rig {
    Soaking() : Rig(Medium::Pty), kiln(add(p900x(), 1))
    {
        kiln.setSegments(1, {{25, 0.1, 100}, {25, 30, 100}, {600, 60, 100}});
        kiln.set("STA", 2);
        kiln.set("RAP", 1);
        kiln.advance(10);
    }

    sim::Instrument &kiln;
};

} // namespace

class TestRunPage : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aSavedRecipeIsFiredLabelledAndCertified()
    {
        Rig rig(Medium::Pty, {.settings = {19200}, .speed = 600});
        const sim::Instrument &kiln = rig.add(p900x(), 1);
        QDir(rig.folder.path()).mkdir("recipes");
        std::ignore = rig.folder.put("recipes/n.json",
                                     contentOf(sample("recipe-v3.json")).replace("\"repeats\": 1", "\"repeats\": 0"));
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        auto *choice = desk.find<QComboBox>("recipe");
        STEP(desk.click("start") && desk.says("Choose a recipe first.") &&
             Desk::until([&] { return choice->findText("Normalise", Qt::MatchStartsWith) >= 0; }));
        Q_EMIT choice->activated(choice->findText("Normalise", Qt::MatchStartsWith));
        STEP(desk.says("Started now, it would finish") && desk.type("nextBatch", "LOT/7") && desk.click("start"));
        STEP(desk.find<QDialog>("question") != nullptr && rig.writes.empty());
        VERIFY_HAS(desk.messages(), "The batch is \"LOT/7\".");
        STEP(desk.agree("Fire \"Normalise\" in Station 1?") && desk.says("Heating to 625.0 °C"));
        QVERIFY(kiln.get("WB") == 4 && kiln.get("STA") == 2);
        STEP(desk.says("Last firing: ") && desk.says("Cooling freely to 120 °C") && desk.click("certificate"));
        VERIFY_HAS(desk.find<QFileDialog>()->selectedFiles().value(0), "run-1-LOT-7.pdf");
        STEP(desk.pickFile(rig.folder.filePath("c.pdf")) && desk.says("Saved as"));
        VERIFY_HAS(runProgram("pdftotext", {"-l", "1", rig.folder.filePath("c.pdf"), "-"}).out, "LOT/7");
        desk.turnTo("Overview");
        STEP(Desk::until([&] {
            const QString program = cardOf(desk.plant.bus(0), 1, false).program;
            return program == "Cooling freely to 120 °C" || program == "Cooled below 120 °C";
        }));
        desk.turnTo("Programs");
        STEP(Desk::until(
            [&] { return !desk.find<QTreeWidget>("groups")->findItems("Normalise", Qt::MatchStartsWith).isEmpty(); }));
    }

    void theCurveStaysTrueAfterMoreTimeAReopeningAndALostLine()
    {
        Soaking rig;
        {
            Desk desk(rig.folder.path());
            desk.leavesEngine = true;
            STEP(desk.addBus(rig, "1") && desk.says("Soaking at 25.0 °C") && endsNear(desk, 90));
            STEP(desk.click("extend") && desk.agree("Add 10 min to the running step") && endsNear(desk, 100));
        }
        Desk desk(rig.folder.path());
        desk.turnTo("Programs");
        STEP(endsNear(desk, 100));
        const QCPGraph *pv = desk.find<QCustomPlot>("runCurve")->graph(PvSoFar);
        QVERIFY(pv->dataCount() > 2 && pv->data()->begin()->key < 2);

        desk.turnTo("Run");
        rig.unplug();
        STEP(desk.says("The controller goes on by itself") && Desk::until([&] { return endOf(desk, SvToCome) < 0; }));
        const double lost = endOf(desk, PvSoFar);
        rig.plug();
        STEP(endsNear(desk, 100) && Desk::until([&] { return endOf(desk, PvSoFar) > lost; }));
        STEP(desk.click("skip") && desk.agree("cuts a soak short") && endsNear(desk, 60));
    }

    void aStepThatIsSplitIsToldOfAsOne()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        desk.window.findChild<RunPage *>()->offer({.steps = {{625, 1800}}, .start = 25});
        STEP(desk.click("start") && desk.agree("Fire the recipe") && desk.says("Heating to 625.0 °C") &&
             desk.says("30 h 00 min left in this step"));
    }

    void aMessageGoesWhenItStopsBeingTrueAndTheLogTellsHoldFromResume()
    {
        Soaking rig;
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.says("Soaking at") && desk.click("pause") &&
             desk.says("The program is paused.") && desk.says("On hold at 25.0 °C"));
        STEP(desk.click("resume") && desk.says("The program is running") && desk.says("Soaking at"));
        rig.wait(1500ms); // Until a whole status has been read since the message.
        rig.kiln.set("RAP", 0);
        STEP(isGone(desk, "The program is running"));
        desk.turnTo("Alarms");
        const auto *log = desk.find<QTreeWidget>("log");
        for (const char *part : {"2 (pause)", "2 (resume)"})
            STEP(Desk::until([&] { return log->findItems(part, Qt::MatchContains, 4).size() == 1; }));
    }

    void anAlarmOfOursIsOnEveryPageAndSoundsUntilItIsAcknowledged()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        const QSignalSpy sounds(desk.window.findChild<AlarmSound *>(), &AlarmSound::sounded);
        STEP(desk.addBus(rig, "1") && desk.settles());
        BusConfig config = desk.plant.bus(0).config;
        config.stations[0].alarms = {.delaySeconds = 0, .pvHigh = 10};
        desk.plant.setBus(0, config);
        STEP(desk.says("In alarm: ") && desk.says("High alarm") && Desk::until([&] { return sounds.count() >= 2; }));
        for (const PageInfo &page : allPages()) {
            desk.command(page.name);
            VERIFY_HAS(desk.messages(), "above the high limit of 10 °C");
        }
        STEP(desk.click("mute") && !desk.window.findChild<QAction *>("alarmSound")->isChecked());
        desk.turnTo("Run");
        STEP(desk.click("acknowledgeShown") && isGone(desk, "High alarm") && desk.says("In alarm: "));
    }

    void aStopOnAnInferredRegisterIsOfferedWithAWarning()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &unit = rig.add(m2000(), 1);
        unit.setSegments(1, {{300, 200, 100}});
        unit.set("STA", 2);
        unit.set("RAP", 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.click("stop") && desk.find<QDialog>("question") != nullptr);
        QVERIFY(rig.writes.empty());
        STEP(desk.agree("nobody has confirmed it") && desk.says("check on the panel that it has stopped"));
        QVERIFY(rig.writes.size() == 1 && unit.get("RAP") == 0);
    }

    void aStationKeepsWhatWasChosenForItUntilItIsFired()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &first = rig.add(p900x(), 1);
        first.setSegments(1, {{1200, 600, 100}});
        first.set("STA", 2);
        rig.add(p900x(), 2);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1,2"));
        desk.turnTo("Run");
        auto *choice = desk.find<QComboBox>("recipe");
        const auto *batch = desk.find<QLineEdit>("nextBatch");
        STEP(choice != nullptr && batch != nullptr);
        const auto example = [&] { return choice->findText("Short trial", Qt::MatchContains); };
        STEP(Desk::until([&] { return choice->currentText().startsWith("In the controller") && example() >= 0; }));
        Q_EMIT choice->activated(example());
        STEP(Desk::until([&] { return choice->currentIndex() == example(); }) && desk.type("nextBatch", "Lot 7"));
        desk.plant.select({0, 2});
        QVERIFY(batch->text().isEmpty() && choice->currentIndex() != example());
        desk.plant.select({0, 1});
        QVERIFY(batch->text() == "Lot 7" && choice->currentIndex() == example());

        desk.plant.select({0, 2});
        first.set("RAP", 1);
        STEP(Desk::until([&] { return !desk.plant.firing().isEmpty(); }));
        desk.plant.select({0, 1});
        QVERIFY(batch->text().isEmpty());
    }

    void aStopThatFailsIsAnAlarmUntilTheProgramHasEnded_data()
    {
        QTest::addColumn<bool>("isPortLost");
        QTest::newRow("silent station") << false;
        QTest::newRow("lost port") << true;
    }
    void aStopThatFailsIsAnAlarmUntilTheProgramHasEnded()
    {
        QFETCH(bool, isPortLost);
        Soaking rig;
        Desk desk(rig.folder.path());
        const auto isMarked = [&] { return desk.plant.bus(0).stations.at(1).alarms().contains("stop failed"); };
        STEP(desk.addBus(rig, "1") && desk.says("Soaking at"));
        if (isPortLost)
            rig.unplug();
        else
            rig.fault("dead");
        STEP(desk.click("stop") && desk.agree("Stop the program of") && desk.says("A program may still be running"));
        desk.turnTo("Alarms");
        const auto *log = desk.find<QTreeWidget>("log");
        STEP(Desk::until([&] {
            return !log->findItems("the furnace may still be firing", Qt::MatchContains, 4).isEmpty() &&
                   !log->findItems("A stop has failed. ", Qt::MatchStartsWith, 4).isEmpty();
        }));

        const auto card = [&] { return cardOf(desk.plant.bus(0), 1, false); };
        STEP(Desk::until([&] { return card().notice == "offline, stop failed"; }));

        if (isPortLost)
            rig.plug();
        else
            rig.line->faults().clear();
        STEP(
            Desk::until([&] { return card().program.startsWith("Soaking") && card().notice.contains("stop failed"); }));
        desk.turnTo("Run");
        STEP(desk.click("stop") && desk.agree("Stop the program of") && Desk::until([&] { return !isMarked(); }));
    }

    void aCardTellsOfAFailedFiringUntilTheNext()
    {
        Soaking rig;
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.says("Soaking at") && endsNear(desk, 90));
        STEP(desk.click("stop") && desk.agree("Stop the program of") && desk.says("The program is stopped."));
        desk.turnTo("Overview");
        const auto card = [&] { return cardOf(desk.plant.bus(0), 1, false); };
        STEP(Desk::until([&] { return card().notice.contains("Fail · Run 1"); }));
        QVERIFY(card().level != Card::Normal && card().program.startsWith("Stopped early"));
        rig.kiln.set("RAP", 1);
        STEP(Desk::until([&] { return card().hasReading && !card().summary().contains("Fail"); }));
    }

    void aCardTellsOfAFiringThatEndedUnseen()
    {
        Soaking rig;
        {
            Desk desk(rig.folder.path());
            STEP(desk.addBus(rig, "1") && desk.says("Soaking at") && endsNear(desk, 90));
        }
        rig.kiln.set("RAP", 0);
        Desk desk(rig.folder.path());
        desk.turnTo("Overview");
        STEP(Desk::until([&] { return cardOf(desk.plant.bus(0), 1, false).notice.contains("Fail · Run 1"); }));
    }

    void theAlarmsAreTriedOnALog()
    {
        Soaking rig;
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        desk.turnTo("Alarms");
        STEP(desk.click("replayLog") && desk.pickFile(rig.folder.put("bad.csv", "seconds,pv\n0,20\n")) &&
             desk.says("bad.csv: "));
        const QString log = rig.folder.put("weld.csv", csvOf(seededFiring(4, 1, Trouble::WeldInRamp).log));
        STEP(desk.click("replayLog") && desk.pickFile(log) && desk.says("weld.csv would have raised"));
        const auto *alarms = desk.find<QDialog>("question")->findChild<QTreeWidget *>();
        QCOMPARE(alarms->findItems("Cut the power", Qt::MatchContains, 3).size(), 1);
    }

    void aLostBusIsOneAlarm()
    {
        Rig rig(Medium::Pty);
        for (const int station : {1, 2, 3})
            rig.add(p900x(), station);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1-3") && Desk::until([&] { return desk.plant.bus(0).liveCount() == 3; }));
        desk.turnTo("Alarms");
        const auto *alarms = desk.find<QTreeWidget>("alarms");
        rig.fault("dead");
        STEP(desk.says("All were idle") && Desk::until([&] { return desk.plant.bus(0).liveCount() == 0; }));
        rig.line->faults().clear();
        rig.fault("dead:station=2");
        // Once the others answer, the silence of one is its own.
        STEP(Desk::until([&] { return !alarms->findItems("Station 2", Qt::MatchStartsWith, 2).isEmpty(); }));
        QCOMPARE(alarms->topLevelItemCount(), 2);
        QCOMPARE(alarms->findItems(desk.plant.bus(0).config.name, Qt::MatchExactly, 2).size(), 1);
    }

    void aRecipeKeepsItsWaitBandAndEnd()
    {
        const Folder folder;
        const QString path = folder.put("r.json", contentOf(sample("recipe-v2.json")));
        Desk desk(folder.path());
        desk.window.openFile(path);
        STEP(desk.click("wantedSettings") && desk.click("waitBandOn") && desk.click("endOn") && desk.click("ok") &&
             desk.says("Soaks wait until PV is within 4 °C") && desk.click("saveRecipe"));
        STEP(Desk::until([&] { return readRecipeFile(path).value().recipe.settings == WantedSettings{4, {}, false}; }));
    }

    void theReleasedShortcutsLeadToTheSameContent()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        desk.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&desk.window));
        const QStringList widgets{"cards",  "PV",   "recipeName", "groups",  "history",
                                  "alarms", "runs", "parameters", "backups", "counts"};
        for (int index = 0; index < widgets.size(); ++index) {
            QTest::keyClick(&desk.window, char('0' + ((index + 1) % 10)), Qt::ControlModifier);
            QVERIFY2(desk.window.findChild<QWidget *>(widgets[index])->isVisible(), qPrintable(widgets[index]));
            QVERIFY(qobject_cast<QAbstractButton *>(QApplication::focusWidget()) == nullptr);
        }
    }
};

QTEST_MAIN(TestRunPage)
#include "tst_run_page.moc"
