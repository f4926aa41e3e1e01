// The window on a PC that many share and nobody watches: users, a planned start, alerts and the phone's link.
#include "overview/card.h"
#include "support/inbox.h"
#include "ui/desk.h"
#include "web/page_settings.h"

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

struct Loaded : Rig {
    Loaded() : Rig(Medium::Pty), kiln(add(p900x(), 1))
    {
        QDir(folder.path()).mkdir("recipes");
        std::ignore = folder.put("recipes/n.json", contentOf(sample("recipe-v3.json")));
    }

    sim::Instrument &kiln;
};

bool choose(Desk &desk, const QString &start)
{
    auto *choice = desk.find<QComboBox>("recipe");
    const auto index = [&] { return choice->findText(start, Qt::MatchStartsWith); };
    if (!Desk::until([&] { return index() >= 0; }))
        return false;
    Q_EMIT choice->activated(index());
    return true;
}

bool signIn(Desk &desk, const QString &name, const QString &password)
{
    auto *box = desk.find<QComboBox>("userName");
    if (box != nullptr)
        box->setCurrentText(name);
    return box != nullptr && desk.type("userPassword", password) && desk.click("ok");
}

} // namespace

class TestSharedPc : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aStartIsPlannedShownAndCancelled()
    {
        Loaded rig;
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && choose(desk, "Normalise") && desk.type("nextBatch", "L7") && desk.click("later"));
        STEP(desk.type("startTime", "25:00") && desk.click("ok") && desk.says("Write the time like"));
        const QString time = QDateTime::currentDateTime().addSecs(7200).toString("HH:mm");
        STEP(desk.type("startTime", QString(time).remove(':')) && desk.click("ok") &&
             desk.agree("will heat by itself"));
        STEP(desk.says("It will start \"Normalise\" by itself at") && desk.says(time + ", as planned by"));
        const Card card = cardOf(desk.plant.bus(0), 1, false);
        QVERIFY(card.level == Card::Caution && card.notice.startsWith("starts by itself") &&
                card.notice.endsWith(time));

        QCOMPARE(runProgram(built("rampsoak-cli"),
                            {"set", "P1=9", "--port", rig.settings.port.text(), "--data-dir", rig.folder.path()})
                     .status,
                 0);
        STEP(desk.says("is blocked. The station has changed: P1"));
        STEP(desk.click("cancelStart") && desk.agree("Cancel the planned start") &&
             desk.says("The planned start is cancelled."));
        STEP(Desk::until([&] { return cardOf(desk.plant.bus(0), 1, false).level == Card::Normal; }));
        QVERIFY(rig.written(1, "RAP").empty());
    }

    void peopleSignInAndAnIdleWindowSignsThemOut()
    {
        Loaded rig;
        Desk desk(rig.folder.path());
        STEP(desk.addBus(rig, "1") && desk.pick("users"));
        for (const char *name : {"ann", "bo"})
            STEP(desk.click("addUser") && desk.type("newName", name) && desk.type("newPassword", "a long word") &&
                 desk.type("passwordAgain", "a long word") && desk.click("ok"));
        STEP(desk.click("ok") && desk.says("ann · engineer") && desk.click("signInOrOut") &&
             desk.says("Nobody is signed in"));
        QVERIFY(!desk.plant.mayWrite());

        STEP(choose(desk, "Example: Short trial") && desk.click("start") && signIn(desk, "bo", "wrong") &&
             desk.says("not the password"));
        STEP(signIn(desk, "bo", "a long word") && desk.says("only a recipe that is saved"));
        STEP(choose(desk, "Normalise") && desk.click("start") && desk.agree("The operator is \"bo\".") &&
             desk.says("Heating to"));
        STEP(desk.pick("monitorOnly") && desk.says("Only an engineer may do that. bo is signed in as operator."));
        desk.find<QDialog>()->reject();
        QVERIFY(!desk.plant.isMonitorOnly());

        access::UserList list = access::readUsers(rig.folder.path()).value();
        list.idleMinutes = 0.03;
        STEP(desk.click("skip") && desk.find<QDialog>("question") != nullptr);
        VERIFY_OK(access::saveUsers(rig.folder.path(), list));
        STEP(desk.says("Nobody is signed in") &&
             Desk::until([] { return QApplication::activeModalWidget() == nullptr; }));
        STEP(desk.click("stop") && desk.agree("Stop the program of") && desk.says("The program is stopped."));

        const Pending<Result<>> stopped = desk.plant.stopEngine();
        STEP(Desk::until([&] { return stopped.await_ready(); }));
        VERIFY_FAILS(Access, "Only an engineer", stopped.await_resume());
        QFile::remove(access::usersPathIn(rig.folder.path()));
        STEP(Desk::until([&] { return desk.plant.mayWrite(); }));
    }

    void alertsAreTestedAndTheCodeHoldsTheLink()
    {
        const Inbox inbox;
        const Folder folder;
        Desk desk(folder.path());
        STEP(desk.pick("alerts"));
        desk.turnTo("Webhook", "alertTabs");
        desk.find<QComboBox>("webhookForm")->setCurrentText("ntfy");
        STEP(desk.click("testAlerts") && desk.says("needs its address"));
        STEP(desk.type("webhook.url", inbox.url("http", "kilns")) && desk.click("testAlerts") &&
             desk.says("took the test"));
        VERIFY_HAS(inbox.lastHeader("title"), "Test of the alerts");
        desk.find<QComboBox>("webhookForm")->setCurrentText("Telegram");
        STEP(desk.type("webhookTo", "-1007") && desk.click("testAlerts") && desk.says("end in /sendMessage"));
        STEP(desk.type("webhook.url", inbox.url("http", "bot42:a/sendMessage")) && desk.click("testAlerts") &&
             desk.says("took the test"));
        VERIFY_HAS(inbox.lastText(), R"("chat_id":"-1007")");
        STEP(desk.click("ok") && desk.says("Turned on: Webhook.") && desk.pick("statusPage"));

        QTcpServer holder;
        STEP(desk.click("servesPage") && desk.type("pagePort", QString::number(freePort(holder))));
        holder.close();
        for (const char *button : {"applyPage", "replaceToken"}) {
            const QString before = desk.find<QLineEdit>("pageLink")->text();
            STEP(desk.click(button) && desk.says("so a phone cannot reach it"));
            const QString link = web::readPageSettings(folder.path()).value().link();
            QVERIFY(link != before && desk.find<QLabel>("qrCode")->grab().save(folder.filePath("code.png")));
            QCOMPARE(runProgram("zbarimg", {"--raw", "--quiet", "--nodbus", folder.filePath("code.png")}).out.trimmed(),
                     link);
        }
        STEP(desk.click("ok"));
    }
};

QTEST_MAIN(TestSharedPc)
#include "tst_shared_pc.moc"
