#include "ui/desk.h"

#include <qcustomplot.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

/// The plotted values of PV (0) or SV (1).
QList<double> plotted(const QCustomPlot &trend, int graph)
{
    QList<double> values;
    for (const QCPGraphData &point : *trend.graph(graph)->data())
        values << point.value;
    return values;
}

double highest(const QList<double> &values)
{
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [](double most, double value) { return std::fmax(most, value); });
}

} // namespace

class TestMainJob : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void downloadRunTrendBackUpAndRestore()
    {
        Rig rig(Medium::Pty, {.settings = {19200}, .speed = 300});
        const sim::Instrument &kiln = rig.add(p900x(), 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));

        desk.turnTo("Recipes");
        STEP(desk.click("openRecipe") &&
             desk.pickFile(rig.folder.put("r.csv", "target,minutes\n300,20\n300,15\n240,20\n")) && desk.click("ok"));
        STEP(desk.click("download") && desk.click("ok") && desk.agree("to Station 1?") &&
             desk.says("verified and selected"));
        QCOMPARE(kiln.get("SV03"), 240.0);
        desk.turnTo("Programs");
        STEP(desk.click("start") && desk.agree("STA is 0") && desk.agree("to 300 °C at 900 °C/h") &&
             desk.says("The program is running."));

        desk.turnTo("Run");
        desk.find<QComboBox>("runSpan")->setCurrentText("Plot: last 10 min");
        const QCustomPlot *trend = desk.find<QCustomPlot>("trend");
        STEP(Desk::until([&] { return highest(plotted(*trend, 1)) == 300 && plotted(*trend, 1).last() == 0; }));
        QVERIFY(std::abs(highest(plotted(*trend, 0)) - 300) < 15);
        QVERIFY(plotted(*trend, 0).first() < 30 && plotted(*trend, 0).last() < 260);

        desk.turnTo("Backups");
        STEP(desk.click("backUp") && desk.click("ok") && desk.says("Saved 1 of 1"));

        desk.turnTo("Run");
        STEP(desk.click("byHand") && desk.type("newSv", "123,4") && desk.click("setSv") && desk.agree("to 123.4 °C?") &&
             desk.says("SV is now 123.4"));
        desk.turnTo("Parameters");
        STEP(desk.stage("P1", "9") && desk.click("writeParameters") && desk.agree("to Station 1?") &&
             desk.says("Written and read back: 1."));

        desk.turnTo("Backups");
        STEP(desk.click("compare") && desk.says("Differences: 2."));
        QCOMPARE(desk.find<QTreeWidget>("differences")->topLevelItem(1)->text(2), "2.0 % → 9.0 %");
        desk.turnTo("Backups", "backupViews");
        STEP(desk.click("restore") && desk.click("ok") && desk.agree("Overwrite settings of Station 1?") &&
             desk.says("Restored and verified"));
        QVERIFY(kiln.get("P1") == 2 && kiln.get("SV") == 0);
        desk.turnTo("Backups", "backupViews");
        STEP(desk.click("compare") && desk.says("No differences"));
    }
};

QTEST_MAIN(TestMainJob)
#include "tst_main_job.moc"
