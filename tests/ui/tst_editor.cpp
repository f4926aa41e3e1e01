#include "import/recipe_file.h"
#include "profile/curve_editor.h"
#include "profile/sheet.h"
#include "profile/step_table.h"
#include "ui/desk.h"

#include <QListWidget>
#include <QMimeData>
#include <QPdfWriter>
#include <QTableWidget>

#include <QAbstractItemModelTester>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

/// "kind|target|time" of each row, as the table shows it.
QString rowsOf(const QTableView &table)
{
    QStringList rows;
    for (int row = 0; row < table.model()->rowCount(); ++row) {
        const auto cell = [&](int column) { return table.model()->index(row, column).data().toString(); };
        rows << fill("%1|%2|%3", cell(StepModel::Kind), cell(StepModel::Target), cell(StepModel::Time));
    }
    return rows.join("; ");
}

bool enter(StepTable &table, int row, StepModel::Column column, const QString &text)
{
    return table.model()->setData(table.model()->index(row, column), text);
}

void drag(CurveEditor &curve, Point from, QPoint by)
{
    const QPoint start = curve.pixelOf(from).toPoint();
    QTest::mousePress(&curve, Qt::LeftButton, {}, start);
    QTest::mouseMove(&curve, start + (by / 2));
    QTest::mouseMove(&curve, start + by);
    QTest::mouseRelease(&curve, Qt::LeftButton, {}, start + by);
}

bool pasteTable(Desk &desk, const QString &text)
{
    QApplication::clipboard()->setText(text);
    desk.command("pasteSteps");
    return desk.click("ok");
}

} // namespace

class TestEditor : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aLongRateIsShownWhole()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(desk.click("firstRecipe"));
        StepTable &table = *desk.find<StepTable>();
        desk.command("addStep");
        QVERIFY(enter(table, 0, StepModel::Target, "1200") && enter(table, 0, StepModel::Rate, "123.45 °C/min"));
        const QString rate = table.model()->index(0, StepModel::Rate).data().toString();
        QCOMPARE(rate, "123.45 °C/min");
        QVERIFY(table.columnWidth(StepModel::Rate) > table.fontMetrics().horizontalAdvance(rate) + 4);
    }

    void tableAndCurveStayInStepAndAllIsUndone()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(desk.click("firstRecipe"));
        StepTable &table = *desk.find<StepTable>();
        CurveEditor &curve = *desk.find<CurveEditor>();
        const QAbstractItemModelTester tester(table.model());
        desk.command("addStep");
        desk.command("addStep");
        QVERIFY(enter(table, 0, StepModel::Target, "620") && enter(table, 0, StepModel::Rate, "5 °C/min") &&
                enter(table, 1, StepModel::Time, "1,5 h"));
        const QString typed = "ramp per minute|620 °C|120 min; soak|620 °C|90 min";
        QCOMPARE(rowsOf(table), typed);
        STEP(desk.says("Total 3 h 30 min") && !enter(table, 1, StepModel::Time, "soon") &&
             desk.says("Step 2: \"soon\""));

        drag(curve, {210, 620}, {-40, 1});
        QVERIFY2(rowsOf(table).contains(QRegularExpression("120 min; soak\\|620 °C\\|[5-7][0-9] min$")),
                 qPrintable(rowsOf(table)));
        desk.command("undo");
        QCOMPARE(rowsOf(table), typed);
        QTest::mouseDClick(&curve, Qt::LeftButton, {}, curve.pixelOf({230, 300}).toPoint());
        QCOMPARE(table.model()->rowCount(), 3);
        desk.command("copySteps");
        desk.command("stepUp");
        desk.command("pasteSteps");
        QCOMPARE(table.model()->rowCount(), 4);
        QVERIFY(rowsOf(table).section("; ", 3).startsWith("soak"));
        desk.command("deleteStep");
        for (int step = 0; step < 4; ++step)
            desk.command("undo");
        QCOMPARE(rowsOf(table), typed);
    }

    void aPastedTableIsPreviewedAndAsksForItsUnit()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(desk.click("firstRecipe"));
        QApplication::clipboard()->setText("Rate\tTarget\tHold\n80\t250\t10\n");
        desk.command("pasteSteps");
        STEP(desk.says("does not say whether it is in °C or °F"));
        auto *readings = desk.find<QListWidget>("readings");
        QTest::mouseClick(readings->viewport(), Qt::LeftButton, {},
                          readings->visualItemRect(readings->item(1)).center());
        STEP(desk.says("It lasts 2 h 25 min") && desk.click("ok"));
        QTest::keyClick(desk.find<QComboBox>("recipeUnit"), Qt::Key_Up);
        const StepTable &table = *desk.find<StepTable>();
        QCOMPARE(rowsOf(table), "ramp per hour|121.1 °C|135 min; soak|121.1 °C|10 min");
        QCOMPARE(table.model()->index(0, StepModel::Rate).data(), "44.4 °C/h");
    }

    void aPreviewIsCorrectedAndReplacesOrAdds()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(desk.click("firstRecipe") && pasteTable(desk, "target,minutes\n300,20\n"));
        auto *page = new QMimeData;
        page->setText("lost its columns");
        page->setHtml("<table><tr><td>Alpha<td>Beta<td>Gamma<tr><td>620<td>2<td>1<tr><td>9OO<td>4<td>3<tr><td>5<td>5<"
                      "td>5</table>");
        QApplication::clipboard()->setMimeData(page);
        desk.command("pasteSteps");
        const auto choose = [&](const QString &name, const QString &text) {
            auto *box = desk.find<QComboBox>(name);
            box->setCurrentText(text);
            Q_EMIT box->activated(box->currentIndex());
        };
        for (const auto &[column, role, unit] :
             {std::tuple("1", "target", "°C"), {"2", "rate", "per minute"}, {"3", "hold time", "hours"}}) {
            choose(QString("role") + column, role);
            choose(QString("unit") + column, unit);
        }
        STEP(desk.says("Line 3, Alpha: \"9OO\" is not a number."));
        auto *cells = desk.find<QTableWidget>("source");
        cells->item(3, 1)->setText("900");
        cells->item(4, 0)->setCheckState(Qt::Unchecked);
        STEP(desk.says("It lasts 10 h 10 min") && desk.click("replacesSteps") && desk.click("ok"));
        const StepTable &table = *desk.find<StepTable>();
        QCOMPARE(
            rowsOf(table),
            "ramp per minute|620 °C|300 min; soak|620 °C|60 min; ramp per minute|900 °C|70 min; soak|900 °C|180 min");
        STEP(pasteTable(desk, "100 °C/h to 800"));
        QCOMPARE(table.model()->rowCount(), 5);
    }

    void unsavedEditsSurviveACrash()
    {
        const Folder folder;
        const Folder crashed;
        Desk desk(folder.path());
        STEP(desk.click("firstRecipe") && pasteTable(desk, "target,minutes\n300,20\n") &&
             desk.type("recipeName", "Trial"));
        // What is on disk while the window is still open is all that a crash would leave.
        STEP(Desk::until([&] { return contentOf(folder.filePath("unsaved-recipe.json")).contains("Trial"); }));
        std::ignore = crashed.put("unsaved-recipe.json", contentOf(folder.filePath("unsaved-recipe.json")));
        QCOMPARE(rowsOf(*Desk(crashed.path()).find<StepTable>()), "ramp by time|300 °C|20 min");

        STEP(desk.click("newRecipe") && desk.agree("Save the recipe") && desk.pickFile(folder.filePath("t.json")) &&
             desk.says("No steps yet"));
        QCOMPARE(readRecipeFile(folder.filePath("t.json")).value().recipe.name, "Trial");
        STEP(Desk::until([&] { return !QFile::exists(folder.filePath("unsaved-recipe.json")); }));
    }

    void theLibraryIsSearchedAndASheetIsOnePage()
    {
        const Folder folder;
        QDir(folder.path()).mkdir("recipes");
        std::ignore = folder.put("recipes/long.csv", "target,minutes\n" + QByteArray("100,5\n200,5\n").repeated(60));
        std::ignore = folder.put("recipes/broken.json", "{");
        Desk desk(folder.path());
        STEP(desk.click("firstRecipe") && desk.click("openLibrary") && desk.says("(1): broken.json"));
        STEP(desk.type("search", "QUARTZ") && desk.click("ok") && desk.says("6 of 30 segments, with a lead"));
        desk.command("compareLibrary");
        STEP(desk.says("broken.json") && desk.type("search", "glass") && desk.click("ok"));
        QCOMPARE(desk.find<CurveEditor>()->graph(0)->name(), "Glass anneal");

        STEP(desk.click("openLibrary") && desk.says("broken.json") && desk.type("search", "long") && desk.click("ok") &&
             desk.click("ok"));
        VERIFY_HAS(desk.find<QTreeWidget>("findings")->topLevelItem(0)->text(0),
                   "Step 31: The recipe needs 120 segments");
        desk.command("exportPdf");
        STEP(desk.pickFile(folder.filePath("sheet.pdf")) && desk.says("Saved"));
        QCOMPARE(contentOf(folder.filePath("sheet.pdf")).count("/Type /Page\n"), 1);
    }

    void aSheetDoesNotPassFreeCoolingForAQuench()
    {
        const Folder folder;
        Recipe recipe = readRecipeFile(RAMPSOAK_SOURCE "/resources/recipes/stress-relief.json").value().recipe;
        const auto printed = [&] {
            QPdfWriter paper(folder.filePath("sheet.pdf"));
            return printSheet(paper, recipe) ? runProgram("pdftotext", {folder.filePath("sheet.pdf"), "-"}).out
                                             : QString();
        };
        VERIFY_HAS(printed(), "free cooling, not to scale");
        recipe.steps.pop_back();
        const QString without = printed();
        VERIFY_HAS(without, recipe.name);
        QVERIFY(!without.contains("not to scale"));
    }

    void checksAgainstTheStationAndDownloadsToMany()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1).set("USP", 500);
        sim::Instrument &other = rig.add(p900x(), 2);
        other.setSegments(1, {{50, 5, 100}, {0, 0, 0}, {60, 5, 100}});
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1,2"));
        desk.turnTo("Recipes");
        STEP(pasteTable(desk, "target,minutes\n300,20\n600,20\n") && desk.says("(STA 0)"));
        VERIFY_HAS(desk.find<QTreeWidget>("findings")->topLevelItem(0)->text(0),
                   "Step 2: target = 600 is out of range");
        QVERIFY(enter(*desk.find<StepTable>(), 1, StepModel::Target, "400"));

        STEP(desk.click("download"));
        desk.find<QListWidget>("targets")->item(1)->setCheckState(Qt::Checked);
        STEP(desk.click("ok") && desk.find<QDialog>("question") != nullptr && rig.writes.empty());
        STEP(desk.agree("damages the group in segment 3 of Station 2") &&
             desk.says("Station 2 has the recipe in segments 1–2"));
        QVERIFY(rig.line->find(1)->get("SV02") == 400 && other.get("SV02") == 400 && other.get("SV03") == 0);
    }

    void aLegendBelowItsPlotWrapsAndCutsNoName()
    {
        CurvePlot plot;
        plot.putLegendBelow();
        for (const char *name : {"free cooling, not to scale", "as it would run from the present PV", "predicted PV"})
            CurvePlot::setCurve(plot.addCurve({Ink::Sv}), {{0, 20}, {60, 600}}, name);
        plot.show();
        for (const auto &[width, isOneRow] : {std::pair(1200, true), {420, false}, {1200, true}}) {
            plot.resize(width, 300);
            plot.fit("°C");
            QCOMPARE(plot.viewport().width(), width);
            plot.replot();
            QCOMPARE(plot.legend->rowCount() == 1, isOneRow);
            for (int index = 0; index < 3; ++index) {
                const QCPLayoutElement *item = plot.legend->item(index);
                QVERIFY(item->outerRect().width() >= item->minimumOuterSizeHint().width() &&
                        item->outerRect().right() <= width && !item->outerRect().intersects(plot.axisRect()->rect()));
            }
        }
    }

    void managesTheMemoryAndFollowsARun()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &kiln = rig.add(p900x(), 1);
        kiln.setSegments(1, {{50, 5, 100}, {0, 0, 0}, {600, 100, 100}, {600, 60, 100}, {200, 30, 100}});
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        desk.turnTo("Programs");
        STEP(desk.click("deleteGroup") && desk.agree("Delete the group in segment 1") && desk.says("is deleted") &&
             desk.says("No group is selected"));
        auto *groups = desk.find<QTreeWidget>("groups");
        groups->setCurrentItem(groups->topLevelItem(0));
        STEP(desk.click("selectGroup") && desk.says("segments 3–5 is selected") && desk.click("runSettings"));
        desk.find<QComboBox>("STA")->setCurrentIndex(1);
        desk.find<QDoubleSpinBox>("WB")->setValue(5);
        STEP(desk.click("ok") && desk.click("start") && desk.agree("Soaks wait until PV is within 5 °C") &&
             desk.says("3 h 10 min in all"));
        STEP(desk.type("countdown", "10") && desk.click("setCountdown") && desk.agree("Set ST") &&
             desk.says("1 h 40 min in all"));
        kiln.advance(601);
        STEP(desk.says("The clock is waiting"));
        STEP(Desk::until([&] { return desk.find<QCustomPlot>("runCurve")->graph(2)->dataCount() > 1; }));
        desk.find<QSpinBox>("jumpSegment")->setValue(5);
        STEP(desk.click("jump") && desk.agree("Jump to segment 5") && desk.says("jumped to segment 5"));
        STEP(desk.click("stop") && desk.agree("Stop the program of Station 1?") && desk.says("is stopped") &&
             desk.click("upload"));
        QCOMPARE(rowsOf(*desk.find<StepTable>()),
                 "ramp by time|600 °C|100 min; soak|600 °C|60 min; ramp by time|200 °C|30 min");
    }
};

QTEST_MAIN(TestEditor)
#include "tst_editor.moc"
