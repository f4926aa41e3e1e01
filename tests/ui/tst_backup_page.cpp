#include "ui/desk.h"

#include <qcustomplot.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

const sim::LineOptions kFast{.settings = {153600}, .turnaround = 0ms};

bool backUpAll(Desk &desk)
{
    desk.turnTo("Backups");
    desk.turnTo("Backups", "backupViews");
    return desk.click("backUp") && desk.click("ok") && desk.says("Saved") &&
           desk.find<QPushButton>("restore") != nullptr;
}

QStringList cellsOf(const QTreeWidgetItem *item)
{
    QStringList cells;
    for (int column = 0; column < item->columnCount(); ++column)
        cells << item->text(column);
    return cells;
}

} // namespace

class TestBackupPage : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void copiesOneStationToManyAndUndoesIt()
    {
        Rig rig(Medium::Pty, kFast);
        sim::Instrument &first = rig.add(p900x(), 1);
        const sim::Instrument &second = rig.add(p900x(), 2);
        const sim::Instrument &third = rig.add(p900x(), 3);
        rig.add(m2000(), 4);
        first.set("P1", 9);
        first.set("AL1", 9);
        first.setSegments(1, {{300, 20, 100}});
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1-4") && backUpAll(desk));

        STEP(desk.pick("compareWithOne") && desk.click("ok") && desk.says("The models differ"));
        QCOMPARE(cellsOf(desk.find<QTreeWidget>("differences")->topLevelItem(1)),
                 (QStringList{"P1", "Proportional band", "9.0 %", "2.0 %", "2.0 %"}));
        QCOMPARE((desk.find<QCustomPlot>("differenceCurves")->graph(0)->data()->end() - 1)->value, 300.0);

        desk.turnTo("Backups", "backupViews");
        STEP(desk.click("restore") && desk.click("tickAll"));
        desk.find<QComboBox>("sourceForAll")->setCurrentIndex(1);
        desk.find<QTreeWidget>("chosenSettings")
            ->findItems("Alarms", Qt::MatchRecursive)
            .first()
            ->setCheckState(0, Qt::Unchecked);
        STEP(desk.click("ok") &&
             Desk::until([&] { return desk.messages().contains("Station 4: Left out. Its model is M2000"); }));
        QVERIFY(rig.writes.empty());
        const qint64 polls = desk.plant.bus(0).counts.stations.at(4).answers;
        STEP(desk.agree("Overwrite settings of 2 stations?") && desk.says("Not restored: 1 of 4 stations."));
        QVERIFY(second.get("P1") == 9 && third.get("SV01") == 300 && third.get("AL1") == 50);
        QVERIFY(desk.plant.bus(0).counts.stations.at(4).answers > polls);
        QCOMPARE(desk.find<QTreeWidget>("restoreReport")->topLevelItem(2)->text(1),
                 "Restored and verified. Values written: 4.");

        STEP(desk.click("undoRestore") && desk.agree("Overwrite settings of 2 stations?") &&
             desk.says("Undo: Restored and verified."));
        QVERIFY(second.get("P1") == 2 && third.get("SV01") == 0);
    }

    void onlyTheTickedDifferencesAreRestored()
    {
        Rig rig(Medium::Pty, kFast);
        sim::Instrument &first = rig.add(p900x(), 1);
        sim::Instrument &second = rig.add(p900x(), 2);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1,2") && backUpAll(desk));
        for (sim::Instrument *unit : {&first, &second}) {
            unit->set("P1", 9);
            unit->set("AL1", 9);
        }
        STEP(desk.click("compare") && desk.says("Differences: 4."));
        const auto restore = [&](const QString &name) {
            const QList<QTreeWidgetItem *> rows = desk.find<QTreeWidget>("differences")->findItems(name, {});
            if (!rows.isEmpty())
                rows.first()->setCheckState(3, Qt::Checked);
            return !rows.isEmpty() && desk.click("restoreTicked");
        };
        STEP(restore("P1") && desk.agree("Overwrite settings of Station 2?") &&
             desk.says("Restored and verified. Differences: 3."));
        QVERIFY(rig.writes.size() == 1 && second.get("P1") == 2);

        // The comparison stays for the next choice, also after a question that is cancelled.
        STEP(restore("AL1") && desk.find<QDialog>("question") != nullptr);
        desk.find<QDialog>("question")->reject();
        STEP(desk.says("Stations that agree: 0 of 2."));
        STEP(restore("AL1") && desk.agree("Overwrite settings of Station 2?") &&
             desk.says("Restored and verified. Differences: 2.") && desk.says("Stations that agree: 1 of 2."));
        QVERIFY(rig.writes.size() == 2 && first.get("P1") == 9 && first.get("AL1") == 9);
    }

    void theNextStartSaysWhatIsHalfRestored()
    {
        Rig rig(Medium::Pty, kFast);
        sim::Instrument &kiln = rig.add(p900x(), 1);
        {
            Desk desk(rig.folder.path());
            STEP(desk.addBus(rig, "1") && backUpAll(desk));
            kiln.set("AL1", 9);
            kiln.set("P1", 9);
            STEP(desk.click("restore") && desk.click("ok") && desk.agree("Overwrite") &&
                 Desk::until([&] { return !rig.writes.empty(); }));
            rig.fault("lost-write");
            STEP(desk.says("Half restored: "));
        }
        rig.line->faults().clear();
        Desk desk(rig.folder.path());
        STEP(desk.says("Half restored: "));
        desk.turnTo("Backups");
        STEP(desk.click("finishRestore") && desk.agree("Overwrite") && desk.says("Restored and verified"));
        QVERIFY(kiln.get("P1") == 2 && !desk.messages().contains("Half restored"));
        STEP(desk.click("undoRestore") && desk.agree("Overwrite") && desk.says("Undo: Restored"));
        QVERIFY(kiln.get("P1") == 9 && kiln.get("AL1") == 9);
    }

    void schedulesWatchesDriftAndGoesBackAlongTheTimeline()
    {
        Rig rig(Medium::Pty, kFast);
        sim::Instrument &kiln = rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && backUpAll(desk));
        STEP(desk.pick("backupDetails") && desk.type("note", "<b>good") && desk.type("panelRAP", "5") &&
             desk.click("ok"));
        STEP(Desk::until(
            [&] { return !desk.find<QTreeWidget>("backups")->findItems("<b>good", Qt::MatchExactly, 3).isEmpty(); }));
        kiln.set("P1", 9);
        STEP(desk.pick("markReference") &&
             Desk::until([&] { return desk.plant.selectedStation()->watched.alarms.contains("drift"); }));
        QTest::qWait(1000); // Backups bear whole seconds.
        STEP(desk.click("schedule") && desk.click("scheduled") && desk.click("ok") && desk.says("every 24 h"));
        QCOMPARE(readWorkspace(desk.plant.path()).value().backups, desk.plant.backupSettings());
        desk.turnTo("Timeline", "backupViews");
        auto *timeline = desk.find<QTreeWidget>("timeline");
        STEP(Desk::until([&] { return timeline->topLevelItemCount() == 2; }));
        QCOMPARE(timeline->topLevelItem(0)->text(2), "P1 2.0 % → 9.0 %");
        timeline->setCurrentItem(timeline->topLevelItem(0));
        STEP(desk.click("restoreBefore") && desk.click("ok") && desk.agree("RAP = 5") &&
             desk.says("Restored and verified"));
        STEP(Desk::until([&] { return !desk.plant.selectedStation()->watched.alarms.contains("drift"); }));
    }
};

QTEST_MAIN(TestBackupPage)
#include "tst_backup_page.moc"
