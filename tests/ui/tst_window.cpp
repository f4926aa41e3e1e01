#include "ui/desk.h"

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

class TestWindow : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theWorkspaceIsSavedAndReopens()
    {
        const Folder folder;
        {
            Desk desk(folder.path());
            STEP(desk.click("demo") && desk.says("SIMULATED"));
            desk.command("stationSettings");
            STEP(desk.type("name", "<b>A&B</b> %2") && desk.click("ok"));
            desk.command("monitorOnly");
        }
        Desk desk(folder.path());
        desk.turnTo("Run");
        STEP(desk.says("<b>A&B</b> %2 (station 1)") && desk.says("MONITOR ONLY") && desk.says("25.0 °C"));
        for (const QLabel *label : desk.window.findChildren<QLabel *>())
            QVERIFY(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
        desk.turnTo("Backups");
        STEP(desk.click("backUp") && desk.click("ok") && desk.says("Saved 4 of 4") &&
             desk.find<QPushButton>("compare") != nullptr);
        for (const char *name : {"undoRestore", "setSv", "start", "stop", "restore"})
            QVERIFY2(!desk.window.findChild<QPushButton *>(name)->isEnabled(), name);
        QVERIFY(desk.window.minimumSizeHint().width() <= 1366 && desk.window.minimumSizeHint().height() <= 700);
    }

    void aDamagedWorkspaceIsReportedAndKept()
    {
        const Folder folder;
        Desk(folder.path()).command("addDemo");
        const QString path = folder.put("workspace.json", "{\"format\": oops");
        Desk desk(folder.path());
        STEP(desk.says("workspace.json") && desk.click("demo") && desk.says("SIMULATED"));
        QCOMPARE(contentOf(path), "{\"format\": oops");
        QCOMPARE(readWorkspace(folder.filePath("workspace-2.json")).value().buses.size(), 1);
    }

    void nothingIsWrittenWithoutAYes()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        STEP(desk.type("newSv", "5000") && desk.click("setSv") && desk.says("Allowed: 0 to 1200"));
        STEP(desk.type("newSv", "50") && desk.click("setSv"));
        QTest::keyClick(desk.find<QDialog>("question"), Qt::Key_Return); // Cancel is the default.
        STEP(Desk::until([&] { return !desk.plant.isBusy(); }));
        QVERIFY(rig.writes.empty());
    }

    void aLostPortShowsNoOldValueAndComesBack()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.says("25.0 °C"));
        rig.unplug();
        STEP(desk.says("The last reading was at"));
        QCOMPARE(desk.find<QLabel>("PV")->text(), "—");
        rig.plug();
        STEP(desk.says("25.0 °C"));
        const Series &trend = desk.plant.selectedStation()->trend;
        QCOMPARE(trend.plot({0, trend.samples().back().time}, 1).traces[history::Pv].outages.size(), 1);
    }

    void theLiveTrendGoesOnAfterARestart()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        history::Instant closed = 0;
        {
            Desk desk(rig.folder.path());
            STEP(desk.addBus(rig, "1") && desk.says("25.0 °C"));
            closed = QDateTime::currentMSecsSinceEpoch();
        }
        Desk desk(rig.folder.path());
        STEP(desk.says("25.0 °C"));
        const Series &trend = desk.plant.selectedStation()->trend;
        STEP(Desk::until([&] { return trend.samples().front().time <= closed; }));
        QVERIFY(std::ranges::is_sorted(trend.samples(), {}, &history::Sample::time));
        const history::Trace pv = trend.plot({0, trend.samples().back().time}, 1).traces[history::Pv];
        QCOMPARE(pv.outages.size(), 1);
        QCOMPARE(pv.values.first(), 25);
    }

    void aScanShowsStationsAsTheyComeAndCanBeCancelled()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 2);
        rig.add(m2000(), 5);
        Desk desk(rig.folder.path());
        STEP(desk.click("firstBus") && desk.type("port", "tcp://") && desk.click("ok") && desk.says("is not a port"));
        STEP(desk.type("port", rig.settings.port.text()) && desk.click("scan"));
        const QTreeWidget *found = desk.find<QTreeWidget>("found");
        STEP(Desk::until([&] { return found->topLevelItemCount() == 2; }));
        QCOMPARE(found->topLevelItem(1)->text(1), "M2000");
        STEP(desk.click("cancelJob") && desk.click("ok") &&
             Desk::until([&] { return desk.plant.bus(0).liveCount() == 2; }));
        QCOMPARE(desk.plant.bus(0).config.settings.line.baud, 19200);
    }

    void diagnosticsHintAndSaveTheFrames()
    {
        Rig rig(Medium::RtuOverTcp);
        rig.add(p900x(), 1);
        rig.add(p900x(), 2);
        rig.fault("twin:station=2");
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1,2"));
        desk.turnTo("Bus");
        STEP(desk.says("Station 2: its replies come twice or collide"));
        QCOMPARE(desk.find<QTreeWidget>("counts")->topLevelItemCount(), 2);
        STEP(desk.click("saveLog") && desk.pickFile(rig.folder.filePath("log.tsv")) && desk.says("Saved"));
        VERIFY_HAS(contentOf(rig.folder.filePath("log.tsv")), "\tsent\t1\t01 03 00 87 00 04 F4 20\tread 4 from 135\n");
    }
};

QTEST_MAIN(TestWindow)
#include "tst_window.moc"
