#include "base/language.h"
#include "paper/paper.h"
#include "publish/password.h"
#include "shell/history_window.h"
#include "shell/pages.h"
#include "support/mosquitto.h"
#include "support/programs.h"
#include "ui/desk.h"

#include <QAccessible>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QPagedPaintDevice>
#include <QSpinBox>
#include <QSplitter>
#include <QTabBar>
#include <qcustomplot.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

bool drop(Desk &desk, const QString &path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&desk.window, &enter);
    QDropEvent dropped({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&desk.window, &dropped);
    return enter.isAccepted() && dropped.dropAction() == Qt::CopyAction;
}

bool showsBackup(const Desk &desk)
{
    return Desk::until(
        [&] { return desk.page() == "Backups" && desk.window.findChild<QAction *>("saveCopy")->isEnabled(); });
}

/// What Tab leads to and a screen reader could not name.
QStringList namelessIn(const QWidget &top)
{
    QStringList nameless;
    for (QWidget *widget : top.findChildren<QWidget *>()) {
        const QWidget *parent = widget->parentWidget();
        const bool isPart = parent->inherits("QComboBox") || parent->inherits("QAbstractSpinBox") ||
                            widget->focusProxy() != nullptr || widget->inherits("QTabBar");
        if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 || isPart)
            continue;
        QAccessibleInterface *face = QAccessible::queryAccessibleInterface(widget);
        if (face == nullptr || face->text(QAccessible::Name).isEmpty())
            nameless << fill("%1 %2 in %3", QString(widget->metaObject()->className()), widget->objectName(),
                             QString(parent->metaObject()->className()));
    }
    return nameless;
}

} // namespace

class TestDesktop : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theLanguageFollowsTheSystemUnlessChosen()
    {
        QCOMPARE(preferredLanguage({"de-DE", "zh-HK", "en"}), Language::Traditional);
        QCOMPARE(preferredLanguage({"zh-Hans-SG"}), Language::Simplified);
        QCOMPARE(preferredLanguage({"en-GB", "zh-TW"}), Language::English);
        const Folder folder;
        Desk(folder.path()).command("languagezh_TW");
        const QString setting = Preferences(folder.path()).language();
        QCOMPARE(chooseLanguage({}, setting).value(), Language::Traditional);
        QCOMPARE(chooseLanguage({"--language", "zh_CN"}, setting).value(), Language::Simplified);
    }

    void droppedFilesOpenOnTheirPagesAndBecomeRecent()
    {
        const Folder folder;
        const QString workspace = folder.filePath("A&B.json");
        VERIFY_OK(saveWorkspace(workspace, {{demoBus()}}));
        Desk desk(folder.path());
        STEP(drop(desk, sample("backup-v2.json")) && showsBackup(desk));
        STEP(drop(desk, folder.put("cut.json", "{\"format\": \"rampsoak-workspace\", ")) &&
             desk.says("cut.json: Line 1"));
        STEP(drop(desk, workspace) && desk.says("SIMULATED"));
        STEP(drop(desk, folder.put("r.CSV", "target,minutes\n321,20\n")) && desk.click("ok") &&
             desk.says("Total 20 min"));
        auto *recent = desk.window.findChild<QMenu *>("recent");
        Q_EMIT recent->aboutToShow();
        QCOMPARE(recent->actions().size(), 3);
        QVERIFY(recent->actions().at(1)->text().endsWith("A&&B.json"));
        recent->actions().at(2)->trigger();
        STEP(showsBackup(desk));
    }

    void theLayoutIsRemembered()
    {
        const Folder folder;
        int width = 0;
        const auto splitterOf = [](Desk &desk) {
            return qobject_cast<QSplitter *>(desk.find<QTreeWidget>("plant")->parentWidget()->parentWidget());
        };
        {
            Desk desk(folder.path());
            STEP(desk.click("demo"));
            desk.plant.select({0, 3});
            desk.turnTo("Runs");
            width = splitterOf(desk)->sizes().front() - 30;
            splitterOf(desk)->setSizes({width, splitterOf(desk)->sizes().back() + 30});
            QVERIFY(desk.settles() && desk.window.close());
        }
        Desk desk(folder.path());
        QCOMPARE(desk.page(), "Runs");
        QCOMPARE(desk.plant.selection().station, 3);
        const auto *tabs = desk.find<QTabBar>("pages");
        QVERIFY(tabs->width() >= tabs->sizeHint().width());
        QCOMPARE(splitterOf(desk)->sizes().front(), width);
    }

    void closingDuringARunAsksFirst()
    {
        Rig rig(Medium::Pty);
        sim::Instrument &kiln = rig.add(p900x(), 1);
        kiln.setSegments(1, {{900, 100, 100}});
        kiln.set("STA", 2);
        kiln.set("RAP", 1);
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1"));
        QVERIFY(!desk.window.close());
        QTest::keyClick(desk.find<QDialog>("question"), Qt::Key_Escape);
        QVERIFY(desk.window.isVisible());
        STEP(drop(desk, sample("workspace-v1.json")) && desk.says("Go on recording without this window?"));
        QTest::keyClick(desk.find<QDialog>("question"), Qt::Key_Escape);
        QCOMPARE(desk.plant.busCount(), 1);
        desk.command("quit");
        STEP(desk.agree("A run is being recorded on: Station 1.") &&
             Desk::until([&] { return !desk.window.isVisible(); }));
        QVERIFY(rig.writes.empty());
    }

    void everythingThatTakesTheKeyboardHasAName()
    {
        const Folder folder;
        Desk desk(folder.path());
        STEP(desk.click("demo") && Desk::until([&] { return desk.plant.selectedStatus() != nullptr; }));
        QStringList nameless;
        for (const PageInfo &page : allPages()) {
            desk.command(page.name);
            nameless << namelessIn(desk.window);
        }
        for (const char *command :
             {"addBus", "engines", "stationSettings", "changeLink", "publish", "showShortcuts", "about"}) {
            desk.command(command);
            auto *dialog = desk.find<QDialog>();
            nameless << namelessIn(*dialog);
            dialog->reject();
        }
        nameless.removeDuplicates();
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
    }

    void browsesWhatAServiceIsRecording()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1).settleAt(321);
        const Folder own;
        Desk desk(own.path());
        desk.window.browse(rig.folder.path());
        STEP(desk.says("holds no history"));
        QProcess service;
        service.start(built("rampsoak-cli"), {"record", "--interval", "0", "--baud", "19200", "--port",
                                              rig.settings.port.text(), "--data-dir", rig.folder.path()});
        QByteArray told;
        STEP(Desk::until([&] { return (told += service.readAllStandardError()).contains("Recording to"); }));
        const std::unique_ptr<HistoryWindow> browser = HistoryWindow::open(rig.folder.path()).value();
        browser->show();
        STEP(Desk::until([&] {
            return std::ranges::any_of(browser->findChildren<QTreeWidget *>(), [](const QTreeWidget *table) {
                return table->topLevelItemCount() > 0 && table->topLevelItem(0)->text(0).contains("PV") &&
                       table->topLevelItem(0)->text(1).contains("°C");
            });
        }));
        desk.plant.setBus(-1, {"Kilns", rig.settings, {{1}}});
        STEP(desk.says(fill("busy: rampsoak-cli (process %1)", service.processId())));
        service.terminate();
        STEP(Desk::until(
            [&] { return desk.plant.selectedStatus() != nullptr && service.state() == QProcess::NotRunning; }));
    }

    void publishesOnceItIsSwitchedOn()
    {
        const Folder folder;
        const Mosquitto broker({.password = "s3cret"});
        const Subscriber historian(broker);
        Desk desk(folder.path());
        STEP(desk.click("demo"));
        desk.command("publish");
        STEP(desk.click("publishes") && desk.click("ok") && desk.says("has no host"));
        STEP(desk.type("host", broker.broker().host) && desk.click("tls") && desk.type("user", "line") &&
             desk.type("password", "s3cret"));
        desk.find<QSpinBox>("brokerPort")->setValue(broker.port());
        STEP(desk.click("ok") && Desk::until([&] { return !historian.of("sample").empty(); }));
        QVERIFY(historian.of("sample").front().topic.startsWith("rampsoak-demo/"));
        QCOMPARE(readWorkspace(desk.plant.path()).value().mqtt.value().user, "line");
        QVERIFY(!contentOf(desk.plant.path()).contains("s3cret"));
        desk.command("publish");
        STEP(desk.click("publishes") && desk.click("ok") &&
             Desk::until([&] { return historian.status() == "offline stopped"; }));
    }

    void chineseInAPdfCanBeSearchedFor()
    {
        const Folder folder;
        VERIFY_OK(savePdf(folder.filePath("a.pdf"), {},
                          documentOf(tagged("p style='font-family:Noto Sans CJK TC'", "運行 輸入 面板"))));
        VERIFY_HAS(runProgram("pdftotext", {folder.filePath("a.pdf"), "-"}).out, "運行 輸入 面板");
    }

    void noPageEndsOnAHeadingOrInARow()
    {
        const Folder folder;
        for (int lines = 60; lines < 90; ++lines) {
            QString html = "<p>" + QString("filler<br>").repeated(lines) + "</p>" + tagged("h3", "Title") +
                           tableStart() + "<thead><tr><th>A</th><th>B</th></tr></thead>";
            for (int row = 0; row < 40; ++row)
                html += fill("<tr><td>row%1x</td><td>begin%1x<br>middle<br>end%1x</td></tr>", row);
            VERIFY_OK(savePdf(folder.filePath("a.pdf"), {}, documentOf(html + "</table>")));
            const QString text = runProgram("pdftotext", {folder.filePath("a.pdf"), "-"}).out;
            QCOMPARE(text.count("middle"), 40);
            for (const QString &page : text.split('\f')) {
                QVERIFY2(page.contains("Title") == page.contains("end0x"), qPrintable(fill("%1: %2", lines, page)));
                for (int row = 0; row < 40; ++row)
                    QVERIFY2(page.contains(fill("begin%1x", row)) == page.contains(fill("end%1x", row)),
                             qPrintable(fill("%1: %2", lines, page)));
            }
        }
    }

    void onlyTheChosenPagesArePrinted()
    {
        const Folder folder;
        const Drawing all = documentOf("<p>one</p><p style='page-break-before:always'>two</p>");
        VERIFY_OK(savePdf(folder.filePath("a.pdf"), {}, [&](QPagedPaintDevice &paper) {
            paper.setPageRanges(QPageRanges::fromString("2"));
            return all(paper);
        }));
        const QString text = runProgram("pdftotext", {folder.filePath("a.pdf"), "-"}).out;
        QCOMPARE(text.simplified(), "two 2");
        QCOMPARE(text.count('\f'), 1);
    }

    void noPageTakesTheKeyOfAMenu()
    {
        const Folder folder;
        const Desk desk(folder.path());
        for (const QAction *menu : desk.window.menuBar()->actions()) {
            for (const QAbstractButton *button : desk.window.findChildren<QAbstractButton *>())
                QVERIFY2(button->shortcut() != QKeySequence::mnemonic(menu->text()), qPrintable(button->text()));
        }
    }
};

QTEST_MAIN(TestDesktop)
#include "tst_desktop.moc"
