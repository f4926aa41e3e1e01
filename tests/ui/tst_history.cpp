#include "alarms/notifier.h"
#include "trend/history_plot.h"
#include "ui/desk.h"

#include <QSignalSpy>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

using namespace rampsoak::history;

namespace {

bool hasCell(const QTreeWidget &table, const QString &part)
{
    return Desk::until([&] {
        for (int column = 0; column < table.columnCount(); ++column) {
            if (!table.findItems(part, Qt::MatchContains, column).isEmpty())
                return true;
        }
        return false;
    });
}

void fire(Rig &rig, sim::Instrument &unit)
{
    unit.set("RAP", 1);
    Desk::until([&] { return unit.get("RAP") == 0; });
    rig.wait(600ms);
}

} // namespace

class TestHistory : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theTrendJoinsPastAndPresent()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &unit = rig.add(p900x(), 1);
        rig.add(m2000(), 2);
        unit.set("SV", 22);
        {
            Desk desk(rig.folder.path());
            STEP(desk.addBus(rig, "1,2"));
            desk.turnTo("Run");
            STEP(desk.type("newSv", "11") && desk.click("setSv") && desk.agree("Set SV") && desk.says("SV is now"));
            STEP(Desk::until([&] { return desk.plant.selectedStatus()->values.value(Role::Sv) == 11; }));
        }
        unit.set("SV", 5);
        Desk desk(rig.folder.path());
        desk.turnTo("Trends");
        auto *plot = desk.find<HistoryPlot>();
        const auto *values = desk.window.findChild<QTreeWidget *>("penValues");
        STEP(hasCell(*values, "5.0 °C") &&
             Desk::until([&] { return plot->graphCount() == 3 && plot->content().traces[1].values.contains(5); }));
        QVERIFY(plot->content().traces[1].values.contains(22) && plot->content().traces[1].outages.size() == 1);
        QVERIFY(plot->graph(2)->valueAxis() == plot->yAxis2 &&
                std::ranges::count(plot->content().marks, EventKind::Write, &Event::kind) == 1);

        const Instant written = std::ranges::find(plot->content().marks, EventKind::Write, &Event::kind)->time;
        QTest::keyClick(plot, Qt::Key_Right);
        QVERIFY(!desk.find<QPushButton>("live")->isChecked());
        const QPointF at(plot->pixelOf(written), 60);
        QWheelEvent wheel(at, at, {}, {0, 1200}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(plot, &wheel);
        QVERIFY(plot->period().length() < 70 * kSecond && std::abs(plot->pixelOf(written) - at.x()) < 2);
        QTest::mouseMove(plot, at.toPoint());
        STEP(desk.says("SV: 22.0 °C → 11.0 °C, read back") && desk.click("cursors"));
        const auto drag = [&](std::size_t cursor, Instant to) {
            QTest::mousePress(plot, Qt::LeftButton, {},
                              {qRound(plot->pixelOf(plot->cursors().value().at(cursor))), 60});
            QTest::mouseMove(plot, {qRound(plot->pixelOf(to)), 60});
            QTest::mouseRelease(plot, Qt::LeftButton);
        };
        drag(0, written - (5 * kSecond));
        drag(1, written + (5 * kSecond));
        STEP(Desk::until([&] {
            return values->topLevelItem(1)->text(6) == "5.0 °C" && values->topLevelItem(1)->text(7) == "22.0 °C";
        }));

        STEP(desk.click("addNote"));
        auto *dialog = desk.find<QInputDialog>();
        dialog->setTextValue("door <b>opened</b>");
        dialog->accept();
        STEP(Desk::until(
            [&] { return std::ranges::count(plot->content().marks, "door <b>opened</b>", &Event::text) == 1; }));
        desk.find<QTreeWidget>("pens")->topLevelItem(1)->setCheckState(1, Qt::Checked);
        STEP(hasCell(*values, "PV, Station 2"));
        desk.command("exportSamples");
        STEP(desk.pickFile(rig.folder.filePath("t.csv")) && desk.says("from between the cursors"));
        VERIFY_HAS(contentOf(rig.folder.filePath("t.csv")), ",1,25,11,0,good,");
        desk.command("exportColumns");
        STEP(desk.pickFile(rig.folder.filePath("w.csv")) && desk.says("It has a row each 1 s"));
        const QStringList lines = QString(contentOf(rig.folder.filePath("w.csv"))).split("\r\n");
        QVERIFY2(lines.front().count(',') == 5 && lines.front().endsWith("/2 (°C)"), qPrintable(lines.front()));
        QVERIFY(!lines.filter(",25,").isEmpty());

        desk.command("exportPlot");
        STEP(desk.pickFile(rig.folder.filePath("t.png")) && desk.says("t.png") &&
             QImage(rig.folder.filePath("t.png")).width() == 1400);
    }

    void theTemperatureIsZoomedAndTheTrendFillsTheScreen()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        desk.turnTo("Trends");
        auto *plot = desk.find<HistoryPlot>();
        STEP(Desk::until([&] { return plot->graphCount() == 3 && plot->graph(0)->dataCount() > 0; }));
        const QCPRange fitted = plot->yAxis->range();
        QTest::keyClick(plot, Qt::Key_PageUp);
        QTest::keyClick(plot, Qt::Key_Left);
        STEP(Desk::until([&] { return plot->content().query.period == plot->period(); }));
        QCOMPARE(plot->yAxis->range().size(), fitted.size() / 2);
        STEP(desk.click("fitY") && !plot->isYZoomed() && desk.click("trendFullScreen"));
        QVERIFY(desk.window.isFullScreen() && plot->isVisible() &&
                !desk.window.findChild<QWidget *>("plant")->isVisible());
        STEP(desk.click("trendFullScreen") && !desk.window.isFullScreen());
    }

    void manyPensAreDrawnWhereTheirValuesAre()
    {
        HistoryPlot plot;
        plot.resize(600, 400);
        plot.show();
        TrendData content{{{}, {0, 100 * kSecond}}};
        for (int index = 0; index < 12; ++index) {
            content.query.pens.push_back({{.id = SeriesId(index)}, Pv});
            content.traces.push_back(
                {{0, 40, 40, 60, 100}, {10.0 * index, 10.0 * index, NAN, 10.0 * index, 10.0 * index}});
        }
        plot.setPeriod(content.query.period);
        plot.setContent(content);
        const auto isDrawnAt = [&](int seconds) {
            const QImage seen = plot.grab().toImage();
            const QPoint at(qRound(plot.pixelOf(seconds * kSecond)), qRound(plot.yAxis->coordToPixel(70)));
            return std::ranges::any_of(std::array{-1, 0, 1}, [&](int off) {
                return seen.pixelColor(at + QPoint(0, off)).rgb() == plot.graph(7)->pen().color().rgb();
            });
        };
        QVERIFY(Desk::until([&] { return isDrawnAt(13) && isDrawnAt(87); }) && !isDrawnAt(53));
        plot.setPeriod({30 * kSecond, 70 * kSecond});
        QVERIFY(Desk::until([&] { return isDrawnAt(33) && isDrawnAt(67) && !isDrawnAt(43); }));
    }

    void aRuleRaisesAnAlarmThatIsToldAndAcknowledged()
    {
        Rig rig(Medium::Pty);
        rig.add(m2000(), 1).set("SV", 300);
        Desk desk(rig.folder.path());
        const QSignalSpy told(desk.window.findChild<Notifier *>(), &Notifier::notified);
        STEP(desk.addBus(rig, "1"));
        desk.turnTo("Alarms");
        STEP(desk.click("alarmRules") && desk.type("deviation", "20") && desk.type("deviationSeconds", "0") &&
             desk.type("delaySeconds", "0") && desk.click("ok"));
        const auto *open = desk.find<QTreeWidget>("alarms");
        STEP(hasCell(*open, "more than 20 °C from SV") && Desk::until([&] { return told.count() == 1; }));
        QCOMPARE(readWorkspace(desk.plant.path()).value().buses[0].stations[0].alarms.deviation, 20.0);
        QCOMPARE(desk.page(), "⚠ Alarms (1)");
        STEP(desk.click("acknowledgeAll") && hasCell(*open, "acknowledged by"));
        const auto *log = desk.find<QTreeWidget>("log");
        STEP(hasCell(*log, "Still on.") && desk.type("logSearch", "nothing like it") &&
             Desk::until([&] { return log->topLevelItemCount() == 0; }));
        STEP(desk.click("retention"));
        auto *dialog = desk.find<QInputDialog>();
        dialog->setIntValue(90);
        dialog->accept();
        STEP(desk.agree("older than 90 days") && desk.says("kept for 90 days") && rig.writes.empty());
    }

    void runsAreListedLabelledOverlaidAndReported()
    {
        Rig rig(Medium::Pty, {.settings = {19200}, .speed = 400});
        sim::Instrument &unit = rig.add(p900x(), 1);
        unit.setSegments(1, {{100, 10, 100}, {100, 10, 100}});
        unit.set("STA", 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        fire(rig, unit);
        fire(rig, unit);
        desk.turnTo("Runs");
        auto *runs = desk.find<QTreeWidget>("runs");
        STEP(Desk::until([&] { return runs->findItems("completed", Qt::MatchExactly, 6).size() == 2; }) &&
             desk.says("soak of segment 2"));
        STEP(Desk::until([&] { return runs->findItems(flagged("Fail"), Qt::MatchExactly, 4).size() == 2; }));
        STEP(desk.click("labels") && desk.type("batch", "B-42") && desk.click("ok") && hasCell(*runs, "B-42"));
        runs->topLevelItem(1)->setSelected(true);
        const auto *plot = desk.find<QCustomPlot>("runOverlay");
        STEP(Desk::until([&] { return plot->legend->itemCount() == 3; }));
        STEP(desk.click("report") && desk.pickFile(rig.folder.filePath("r.pdf")) && desk.says("Saved as") &&
             contentOf(rig.folder.filePath("r.pdf")).startsWith("%PDF"));
        STEP(desk.type("runSearch", "b-4") && Desk::until([&] { return runs->topLevelItemCount() == 1; }));
    }

    void aHistoryThatCannotBeWrittenIsAnAlarmAndPollingGoesOn()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &unit = rig.add(p900x(), 1);
        const QString path = rig.folder.put("history.sqlite", "not a history, and to be left as it is");
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.says("The history cannot be saved"));
        unit.set("SV", 77);
        STEP(desk.says("77.0 °C") && contentOf(path).startsWith("not a history") && QFile::remove(path) &&
             desk.says("being saved again"));
    }
};

QTEST_MAIN(TestHistory)
#include "tst_history.moc"
