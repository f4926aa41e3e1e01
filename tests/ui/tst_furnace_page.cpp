// The learned furnace in the window, on the demo plant.
#include "live/furnace_keeper.h"
#include "profile/step_table.h"
#include "report/station_furnace.h"
#include "ui/desk.h"

#include <qcustomplot.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

bool opensDemo(Desk &desk)
{
    return desk.click("demo") &&
           Desk::until([&] { return desk.plant.selectedStatus() != nullptr && selectedFurnace(desk.plant); });
}

bool finds(Desk &desk, const QString &part)
{
    return !desk.find<QTreeWidget>("findings")->findItems(part, Qt::MatchContains).isEmpty();
}

} // namespace

class TestFurnacePage : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aRampThatIsTooFastIsMarkedSlowedAndWaitedFor()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(opensDemo(desk));
        desk.turnTo("Recipes");
        STEP(desk.says("Predicted: ") && desk.says("kWh, costing"));
        QAbstractItemModel *steps = desk.find<StepTable>()->model();
        QVERIFY(steps->setData(steps->index(0, StepModel::Rate), "6000") &&
                steps->setData(steps->index(2, StepModel::Rate), "3000"));
        QVERIFY(finds(desk, "Step 1: The furnace cannot heat") && finds(desk, "Step 3: The furnace cannot cool"));
        STEP(desk.click("slowDown") && !finds(desk, "cannot"));
        QVERIFY(steps->setData(steps->index(0, StepModel::Target), "900") && finds(desk, "has been seen only up to"));
        for (int count = 0; count < 2; ++count)
            desk.command("undo");

        STEP(desk.click("fire") && desk.says("cannot heat this fast") && desk.click("start") &&
             desk.find<QDialog>("question") != nullptr);
        QCOMPARE(desk.messages().count("cannot heat this fast"), 2);
        STEP(desk.click("answer0") && desk.says("more of waiting for PV, by the learned furnace"));
    }

    void adviceIsStagedAndHasAWayBack()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(opensDemo(desk));
        desk.turnTo("Furnace");
        STEP(desk.says("It was learned from") && desk.says("The last shows 100 %") && desk.says("that is P1 = "));
        QCOMPARE(desk.find<QCustomPlot>("powers")->graph(2)->dataCount(), 4);
        STEP(desk.click("stageAdvice") && desk.says("staged, and not written") && desk.page() == "Parameters");
        VERIFY_HAS(desk.cell("I1").data().toString(), "150 → ");
        STEP(desk.click("writeParameters") && desk.agree("to Annealing furnace") && desk.says("Written and read back"));
        desk.turnTo("Furnace");
        STEP(desk.says("so keep it") && desk.click("stageFormer") && desk.says("staged, and not written"));
        VERIFY_HAS(desk.cell("I1").data().toString(), "→ 150");
    }

    void lessPowerRaisesAnAlarmUntilTheFurnaceIsLearnedAgain()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(opensDemo(desk));
        furnace::Furnace whenNew = selectedFurnace(desk.plant)->furnace.value();
        whenNew.physics.heating /= 0.88;
        VERIFY_OK(
            history::FurnaceFiles(folder.path(), desk.plant.bus(0).line, 1, TemperatureUnit::Celsius).save(whenNew));
        desk.turnTo("Alarms");
        STEP(desk.click("acknowledgeAll") && desk.click("alarmRules") && desk.type("powerLoss", "10") &&
             desk.click("ok"));
        STEP(desk.says("shows 88 % of the heating power") && desk.says("heavier load"));
        desk.turnTo("Furnace");
        STEP(desk.click("learn") && desk.agree("again?") && desk.says("The last shows 100 %"));
        STEP(Desk::until([&] { return !desk.plant.selectedStation()->watched.alarms.contains("power"); }));
    }
};

QTEST_MAIN(TestFurnacePage)
#include "tst_furnace_page.moc"
