// Windows on one engine, which is a process of its own.
#include "base/users.h"
#include "support/histories.h"
#include "support/shared_line.h"
#include "ui/desk.h"

#include <QJsonArray>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

bool isLive(const Desk &desk)
{
    return Desk::until([&] { return desk.plant.isSettled() && desk.plant.selectedStatus() != nullptr; });
}

/// Until the station has been read a few times more.
bool goesOn(const Desk &desk)
{
    const auto count = [&] { return BusCounts(desk.plant.bus(0).counts).stations[1].answers; };
    return isLive(desk) && Desk::until([&, before = count()] { return count() > before + 5; });
}

QString stateOfFirstAlarm(Desk &desk)
{
    const QTreeWidget *alarms = desk.find<QTreeWidget>("alarms");
    return alarms->topLevelItemCount() > 0 ? alarms->topLevelItem(0)->text(3) : QString();
}

void signalEngine(const Desk &desk, int signal)
{
    ::kill(static_cast<pid_t>(desk.plant.engine()->process), signal);
}

} // namespace

class TestAttached : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aWindowWorksThePlantOfTheRecorderThatHoldsItsLine()
    {
        Shared line;
        line.kiln.set("STA", 0);
        VERIFY_OK(saveWorkspace(line.folder.filePath("service.json"), {{{"Kilns", line.settings, {{1, "Kiln"}}}}}));
        const QString own = line.other.filePath("own.json");
        VERIFY_OK(saveWorkspace(own, {{{"Mine", line.settings, {{1}, {2, "Oven"}}}}}));
        const QByteArray before = contentOf(own);
        const auto recorder = line.record("--workspace @service.json");
        QVERIFY(line.isPolled());
        {
            Desk desk(line.other.path());
            desk.window.openWorkspace(own);
            STEP(desk.says("It does not record: Oven (station 2).") && desk.says("Recorded by rampsoak-cli record"));
            STEP(isLive(desk) && desk.plant.dataFolder() == line.folder.path());
            desk.turnTo("Parameters");
            STEP(desk.stage("SV", "80") && desk.click("writeParameters") && desk.agree("to Kiln (station 1)?") &&
                 desk.says("Written and read back: 1."));
            desk.turnTo("Alarms");
            const auto *log = desk.find<QTreeWidget>("log");
            STEP(Desk::until(
                [&] { return !log->findItems("SV: 25.0 °C → 80.0 °C", Qt::MatchStartsWith, 4).isEmpty(); }));

            desk.command("monitorOnly");
            STEP(desk.settles());
            VERIFY_EXIT(1, "Monitor only", line.beside("set RE=4"));
            QVERIFY(readWorkspace(line.folder.filePath("service.json")).value().monitorOnly);
            QVERIFY(desk.window.close()); // The recording is not the window's, so there is nothing to ask.
        }
        QVERIFY(line.isPolled());
        QCOMPARE(line.end(*recorder).status, 0);
        QCOMPARE(breaksIn(samplesIn(line.folder.path())), 0);
        QCOMPARE(line.bare("history log SV --json").json().value("events")[0]["user"], systemUser());
        QVERIFY(contentOf(own) == before && !QFile::exists(line.other.filePath("history.sqlite")));
    }

    void twoWindowsShareChangesAlarmsAndAcknowledgements()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        rig.add(p900x(), 2);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1,2") && desk.settles());
        Desk other(rig.folder.path());
        STEP(isLive(other) && desk.says("2 windows are open"));

        // Each edits what it saw before the other's change.
        BusConfig named = desk.plant.bus(0).config;
        BusConfig alarmed = named;
        named.stations[1].name = "Oven";
        alarmed.stations[0].alarms.pvHigh = 10;
        desk.plant.setBus(0, named);
        other.plant.setBus(0, alarmed);
        alarmed.stations[1].name = "Oven";
        STEP(Desk::until([&] { return desk.plant.bus(0).config == alarmed && other.plant.bus(0).config == alarmed; }));
        QCOMPARE(readWorkspace(desk.plant.path()).value().buses.at(0), alarmed);

        for (Desk *one : {&desk, &other}) {
            one->turnTo("Alarms");
            STEP(Desk::until([&] { return stateOfFirstAlarm(*one) == flagged("on"); }));
        }
        STEP(other.click("acknowledgeAll") &&
             Desk::until([&] { return stateOfFirstAlarm(desk).contains("acknowledged by"); }));

        int raised = 0;
        Desk reopened(rig.folder.path());
        connect(&reopened.plant, &Plant::alarmed, this, [&] { ++raised; });
        reopened.turnTo("Alarms");
        STEP(goesOn(reopened) && reopened.plant.selectedStation()->watched.alarms.contains("high"));
        STEP(Desk::until([&] { return stateOfFirstAlarm(reopened).contains("acknowledged by"); }));
        QVERIFY(raised == 0 && reopened.find<QTreeWidget>("alarms")->topLevelItemCount() == 1);
        QVERIFY(reopened.window.close()); // Other windows are still open.
    }

    void aBusThatAnotherWindowRemovesStaysUntilTheDialogIsClosed()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.settles());
        Desk other(rig.folder.path());
        desk.command("busSettings");
        STEP(desk.type("stations", "1,2"));
        other.plant.removeBus(0);
        STEP(desk.says("changed in another window") && desk.plant.selectedStatus() == nullptr);
        STEP(desk.click("ok") && desk.says("has been removed in another window") && desk.settles());
        QCOMPARE(desk.plant.busCount(), 0);
    }

    void closingAsksWhetherRecordingGoesOn()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        qint64 process = 0;
        {
            Desk desk(rig.folder.path());
            desk.leavesEngine = true;
            STEP(desk.addBus(rig, "1") && goesOn(desk));
            process = desk.plant.engine()->process;
            desk.command("quit");
            STEP(desk.agree("Go on recording without this window?") &&
                 Desk::until([&] { return !desk.window.isVisible(); }));
        }
        Desk desk(rig.folder.path());
        STEP(goesOn(desk) && desk.plant.engine()->process == process);
        desk.command("quit");
        STEP(desk.click("answer1") && Desk::until([&] { return !desk.window.isVisible(); }));
        QVERIFY(!rig.run(engine::Visit::open(process)));
        QCOMPARE(breaksIn(samplesIn(rig.folder.path())), 0);
    }

    void closingNamesTheStartsThatArePlannedJustThen()
    {
        Shared line;
        std::ignore = line.other.put("r.csv", "target,minutes\n500,60\n");
        Desk desk(line.folder.path());
        STEP(desk.addBus(line, "1") && goesOn(desk));
        const auto knows = [&](qsizetype count) {
            return Desk::until([&] { return desk.plant.engine()->state.starts.size() == count; });
        };
        VERIFY_EXIT(0, "by itself",
                    line.beside("run @r.csv --yes --at " +
                                QDateTime::currentDateTimeUtc().addSecs(3600).toString(Qt::ISODate)));
        STEP(knows(1));
        desk.command("quit");
        STEP(desk.says("A start is planned for: Station 1"));
        desk.find<QDialog>("question")->reject();
        VERIFY_EXIT(0, "is cancelled", line.beside("plans cancel --station 1"));
        STEP(knows(0));
    }

    void anEngineIsOpenedAndStoppedFromTheList()
    {
        Shared line;
        const auto recorder = line.record();
        QVERIFY(line.isPolled());
        Desk desk(line.other.path());
        const auto choose = [&] {
            desk.command("engines");
            auto *list = desk.find<QTreeWidget>("engines");
            const auto rows = [&] {
                return list->findItems(fill("process %1)", recorder->processId()), Qt::MatchContains);
            };
            if (Desk::until([&] { return !rows().isEmpty(); }))
                list->setCurrentItem(rows().front());
            return desk.says("with its data in " + line.folder.path());
        };
        STEP(choose() && desk.click("openEngine") && isLive(desk) && desk.plant.bus(0).stations.size() == 2);
        STEP(choose() && desk.click("stopEngine") && desk.agree("Stop rampsoak-cli record") &&
             desk.says("Nothing is recorded and no alarm is raised.") && desk.click("closeEngines"));
        QCOMPARE(line.outcome(*recorder).status, 0);
        QVERIFY(desk.plant.selectedStatus() == nullptr);
        STEP(desk.click("startEngine") && isLive(desk) && !desk.messages().contains("Nothing is recorded"));
        QCOMPARE(desk.plant.dataFolder(), line.folder.path());
    }

    void noReadingLooksFreshWhileTheEngineHangs()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.settles());
        signalEngine(desk, SIGSTOP);
        const bool isTold = desk.says("There is no answer from") && desk.plant.selectedStatus() == nullptr;
        signalEngine(desk, SIGCONT);
        STEP(isTold && isLive(desk) && !desk.messages().contains("There is no answer from"));

        const qint64 hung = desk.plant.engine()->process;
        signalEngine(desk, SIGSTOP);
        STEP(desk.click("killEngine") && desk.agree("by force?") && goesOn(desk));
        QVERIFY(desk.plant.engine()->process != hung);
    }

    void monitorOnlyIsOffOnlyOnceTheEngineLetsAStopThrough()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1).set("STA", 2);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.settles());
        signalEngine(desk, SIGSTOP);
        desk.command("monitorOnly");
        const bool isOnAtOnce = desk.plant.isMonitorOnly();
        desk.command("monitorOnly");
        const bool isStillOn = desk.plant.isMonitorOnly();
        signalEngine(desk, SIGCONT);
        QVERIFY(isOnAtOnce && isStillOn);
        STEP(desk.click("stop") && desk.agree("Stop the program of") && desk.says("The program is stopped."));
        QCOMPARE(rig.written(1, "RAP"), std::vector<Raw>{0});
    }

    void aWriteInFlightIsUnknownWhenTheEngineIsKilled()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.settles());
        desk.turnTo("Parameters");
        rig.line->onTraffic = [&, keep = rig.line->onTraffic](const sim::Traffic &traffic) {
            keep(traffic);
            if (traffic.function != 3 && rig.writes.size() == 1)
                signalEngine(desk, SIGKILL);
        };
        STEP(desk.stage("RE", "3") && desk.stage("WB", "4") && desk.click("writeParameters") &&
             desk.agree("to Station 1?") && desk.says("is not known"));
        STEP(goesOn(desk));
        QCOMPARE(rig.writes.size(), 1);
    }

    void aScanAtTheBussOwnSettingsLeavesNoGap()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        rig.add(p900x(), 2);
        {
            Desk desk(rig.folder.path());
            STEP(desk.addBus(rig, "1") && desk.settles());
            desk.command("busSettings");
            STEP(desk.click("scan") && Desk::until([&] {
                     return desk.find<QDialog>()->findChild<QLineEdit *>("stations")->text() == "1,2";
                 }));
            desk.find<QDialog>()->reject();
            STEP(Desk::until([] { return QApplication::activeModalWidget() == nullptr; }) && goesOn(desk));
        }
        QCOMPARE(breaksIn(samplesIn(rig.folder.path())), 0);
    }
};

QTEST_MAIN(TestAttached)
#include "tst_attached.moc"
