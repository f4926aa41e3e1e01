// Planned starts, access levels and alerts, with an engine and commands that are each a process.
#include "base/users.h"
#include "support/inbox.h"
#include "support/shared_line.h"

#include <QJsonArray>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

constexpr auto kTable = "start,target,minutes\n25,625,60\n625,625,30\n";

QString inSeconds(int seconds)
{
    return QDateTime::currentDateTimeUtc().addSecs(seconds).toString(Qt::ISODate);
}

struct Shop : Shared {
    Shop()
    {
        std::ignore = other.put("r.csv", kTable);
        std::ignore = folder.put("r.csv", kTable);
    }
    ~Shop()
    {
        qunsetenv("RAMPSOAK_PASSWORD");
        if (engine && engine->state() != QProcess::NotRunning)
            end(*engine);
    }
    Q_DISABLE_COPY_MOVE(Shop)

    bool startEngine()
    {
        engine = record();
        return isPolled();
    }
    /// With that for its standard input.
    Finished fed(const QString &command, const QByteArray &input)
    {
        QProcess process;
        process.start(built("rampsoak-cli"), words(command));
        process.write(input);
        process.closeWriteChannel();
        return outcome(process);
    }
    bool comesToSay(const QString &command, const QString &part) const
    {
        return QTest::qWaitFor([&] { return bare(command).out.contains(part); }, 60'000);
    }
    [[nodiscard]] bool knowsOfStart() const
    {
        const auto isOwnWithStart = [this](const QJsonValue &one) {
            return one["dataFolder"] == folder.path() && !one["plannedStarts"].toArray().isEmpty();
        };
        return QTest::qWaitFor(
            [&] {
                return std::ranges::any_of(bare("engine --json").json().value("engines").toArray(), isOwnWithStart);
            },
            60'000);
    }
    /// Those of other tests are left out.
    [[nodiscard]] QJsonArray plans() const { return (*this)("plans --json").json().value("plans").toArray(); }
    [[nodiscard]] qint64 starts() const { return std::ranges::count(written(1, "RAP"), 1); }

    std::unique_ptr<QProcess> engine;
};

} // namespace

class TestUnattended : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void withNoEngineOrNoSoundTimeNothingIsWritten()
    {
        Shop shop;
        VERIFY_EXIT(1, "No engine is running", shop("run @r.csv --yes --at " + inSeconds(600)));
        shop.engine = std::make_unique<QProcess>();
        shop.engine->start(built("rampsoak-cli"), shop.words("record --station 2") + shop.portWords());
        QVERIFY(shop.comesToSay("history log --json", "\"station\": 2"));
        VERIFY_EXIT(1, "does not record this station", shop("run @r.csv --yes --at " + inSeconds(600)));
        VERIFY_EXIT(2, "is past", shop("run @r.csv --yes --at " + inSeconds(-5)));
        VERIFY_EXIT(2, "not both", shop("run @r.csv --yes --at 05:00 --finish-by 09:00"));
        QVERIFY(shop.writes.empty());
    }

    void aStartOutlastsItsEngineAndIsLabelled()
    {
        Shop shop;
        QVERIFY(shop.startEngine());
        VERIFY_EXIT(2, "cannot finish by", shop.beside("run @r.csv --yes --finish-by " + inSeconds(3000)));
        const QString finish = inSeconds(7200);
        const Finished late = shop.beside("run @r.csv --yes --json --finish-by " + finish);
        const QDateTime start =
            QDateTime::fromString(late.json().value("1")["plannedStart"]["at"].toString(), Qt::ISODate);
        QVERIFY2(std::abs(start.secsTo(QDateTime::fromString(finish, Qt::ISODate)) - 5400) < 60, qPrintable(late.err));
        VERIFY_EXIT(0, "by itself", shop.beside("status"));
        QVERIFY(shop.knowsOfStart());
        VERIFY_EXIT(2, "not stopped", shop.bare("engine stop"));

        const QString at = inSeconds(10);
        const Finished soon = shop.beside("run @r.csv --yes --batch L7 --at " + at);
        VERIFY_EXIT(0, "by itself", soon);
        VERIFY_HAS(soon.err, "This cancels the start that");
        shop.end(*shop.engine, SIGKILL);
        QVERIFY(shop.plans().size() == 1 && shop.plans().at(0)["engine"] == false);
        QVERIFY(shop.startEngine() && shop.waitFor([&] { return shop.starts() > 0; }, 60s));
        QVERIFY(QDateTime::currentDateTimeUtc() >= QDateTime::fromString(at, Qt::ISODate));
        QVERIFY(shop.comesToSay("runs", "L7") && shop.comesToSay("history log", "planned was made"));
        QVERIFY(shop.plans().isEmpty() && shop.starts() == 1);
        VERIFY_HAS(shop.beside("run @r.csv --dry-run --at " + inSeconds(600)).err, "will need --stop");
    }

    void everyKindOfStopCancelsIt()
    {
        Shop shop;
        QVERIFY(shop.startEngine());
        const auto plan = [&] {
            return shop.beside("run @r.csv --yes --at " + inSeconds(600)).status == 0 && shop.plans().size() == 1;
        };
        QVERIFY(plan());
        VERIFY_EXIT(0, "is cancelled", shop.beside("plans cancel --station 1"));
        VERIFY_EXIT(1, "No start is planned", shop.beside("plans cancel --station 1"));
        QVERIFY(plan());
        VERIFY_EXIT(0, "The planned start is cancelled", shop.beside("program stop"));
        QVERIFY(shop.plans().isEmpty() && plan());
        shop.fault("dead:station=1");
        VERIFY_HAS(shop.beside("status --station 1").out, "by itself at");
        const Finished unheard = shop.beside("program stop");
        VERIFY_EXIT(1, "The planned start is cancelled", unheard);
        VERIFY_HAS(unheard.err, "A program may still be running");
        shop.line->faults().clear();
        QVERIFY(shop.plans().isEmpty() && shop.isPolled() && plan());

        // With no engine, and from another data folder.
        QVERIFY(shop.knowsOfStart());
        VERIFY_HAS(shop.end(*shop.engine).err, "made only if an engine is running");
        VERIFY_EXIT(0, "stopped", shop.beside("program stop"));
        QVERIFY(shop.startEngine() && shop.comesToSay("alarms", "A command has started or stopped the station"));
        QVERIFY(shop.plans().isEmpty() && shop.starts() == 0);
    }

    void aFailedStopIsAnAlarmOnlyWhileAProgramRuns()
    {
        Shop shop;
        const auto failToStop = [&] {
            shop.fault("dead:station=1");
            const bool hasFailed = shop("program stop").status == 1;
            shop.line->faults().clear();
            return hasFailed;
        };
        const auto hasAlarm = [&] { return shop.bare("history log").out.contains("may still be firing"); };
        QVERIFY(shop.startEngine() && failToStop() && shop.comesToSay("history log", "A stop has failed"));
        VERIFY_EXIT(0, "running", shop("run @r.csv --yes"));
        QVERIFY(shop.comesToSay("history log", "The program started") && !hasAlarm());

        const auto comesToBeOn = [&](int count) {
            const auto isOn = [](const QJsonValue &alarm) { return alarm["rule"] == "stop" && alarm["on"].toBool(); };
            return QTest::qWaitFor(
                [&] {
                    return std::ranges::count_if(shop.bare("alarms --json").json().value("alarms").toArray(), isOn) ==
                           count;
                },
                60'000);
        };
        QVERIFY(failToStop() && comesToBeOn(1) && hasAlarm());
        VERIFY_EXIT(0, "", shop.bare("alarms acknowledge --all"));
        QVERIFY(failToStop() && shop.comesToSay("history log", "Replaced by a newer alarm"));
        shop.end(*shop.engine);
        QVERIFY(comesToBeOn(0) && shop.startEngine() && comesToBeOn(1));

        shop.kiln.set("RAP", 0); // As the alarm advises.
        QVERIFY(comesToBeOn(0) && !shop.bare("history log").out.contains("ended early"));

        shop.end(*shop.engine);
        QVERIFY(failToStop());
        VERIFY_EXIT(0, "A stop of Station 1 has failed", shop.bare("history log"));
    }

    void theEngineEnforcesTheLevels()
    {
        Shop shop;
        QVERIFY(shop.startEngine());
        VERIFY_EXIT(2, "first user must be an engineer", shop.fed("users add bo operator", "bo's word\n"));
        VERIFY_EXIT(0, "engineer", shop.fed("users add Ann engineer", "ann's word\r\n"));
        VERIFY_EXIT(1, "Only an engineer", shop.fed("users add bo operator", "bo's word\n"));
        VERIFY_EXIT(0, "operator", shop.fed("users add bo operator --user ann", "ann's word\nbo's word\n"));

        // The other data folder has no users, so only the engine can refuse these.
        for (const char *command : {"set P1=3", "set SV=100", "run @r.csv --yes", "traits --forget", "trial --yes"})
            VERIFY_EXIT(1, "Nobody is signed in. Sign in with --user", shop.beside(command));
        VERIFY_EXIT(1, "Only an engineer", shop.beside("engine stop --yes"));
        VERIFY_EXIT(1, "Only an operator", shop.bare("alarms acknowledge --all"));
        VERIFY_EXIT(0, "P1", shop.beside("get P1"));
        qputenv("RAMPSOAK_PASSWORD", "bo's word");
        VERIFY_EXIT(1, "not the password of Ann", shop.beside("set P1=3 --user ann"));
        VERIFY_EXIT(1, "bo is signed in as operator", shop.beside("set WB=3 --user bo"));
        VERIFY_EXIT(1, "only a recipe that is saved", shop.beside("run @r.csv --yes --user bo"));
        QVERIFY(QDir(shop.folder.path()).mkdir("recipes"));
        for (const char *command : {"recipe convert @r.csv @recipes/r.csv --user bo", "backup -o @recipes/r.json"})
            VERIFY_EXIT(1, "Only an engineer", shop.bare(command));
        VERIFY_EXIT(0, "Saved", shop.bare("recipe convert @r.csv @mine.json"));
        std::ignore = shop.folder.put("recipes/r.csv", kTable);
        VERIFY_EXIT(1, "only a recipe that is saved", shop.beside("run @r.csv --yes --user bo --repeats 3"));
        VERIFY_EXIT(1, "--first-segment: Only an engineer",
                    shop.beside("run @r.csv --yes --user bo --first-segment 3"));
        QVERIFY(shop.writes.empty());

        VERIFY_EXIT(0, "running", shop.beside("run @r.csv --yes --user BO"));
        VERIFY_EXIT(0, "longer", shop.beside("program extend --user bo"));
        VERIFY_EXIT(1, "Only an engineer", shop.bare("label 1 --operator Ann --user bo"));
        shop.kiln.set(p900x()->find(Role::Mode)->name, 0);
        shop.kiln.set("MV", 40);
        VERIFY_EXIT(0, "The program is stopped. MV is now 0", shop.beside("program stop --heat-off --user ann"));
        QVERIFY(shop.comesToSay("history log --json MV", "\"user\": \"" + systemUser()));
        QVERIFY(shop.comesToSay("history log --json RAP", "\"user\": \"bo\"") &&
                shop.comesToSay("history log", "A sign-in failed"));
        VERIFY_EXIT(0, "Saved", shop.bare("report 1 -o @c.pdf"));
        QVERIFY(
            runProgram("pdftotext", {"-l", "1", shop.folder.filePath("c.pdf"), "-"}).out.split('\n').contains("bo"));

        qputenv("RAMPSOAK_PASSWORD", "ann's word");
        VERIFY_EXIT(0, "was stopped", shop.beside("engine stop --user ann"));
        shop.outcome(*shop.engine);
        VERIFY_EXIT(0, "Ann has stopped the engine", shop.bare("history log"));
        VERIFY_EXIT(1, "Only an operator", shop("program start"));
        VERIFY_EXIT(0, "stopped", shop("program stop"));
        VERIFY_EXIT(0, "P1", shop("set P1=3 --user ann"));
        VERIFY_EXIT(0, "Ann", shop.bare("history log P1"));
        QFile::remove(shop.folder.filePath("users.json"));
        VERIFY_EXIT(0, "P1", shop("set P1=4"));
    }

    void anEngineThatEndsInAFiringSendsALastAlert()
    {
        Shop shop;
        const Inbox inbox;
        VERIFY_EXIT(0, "(saved)", shop.fed("alerts secret webhook.url", inbox.url("http", "kilns\n").toUtf8()));
        VERIFY_EXIT(0, "json", shop.bare("alerts set webhook=json"));
        QVERIFY(shop.startEngine());
        shop.end(*shop.engine);
        QVERIFY(inbox.messages().isEmpty() && shop.startEngine()); // Nothing was firing.
        VERIFY_EXIT(0, "running", shop("run @r.csv --yes"));
        QVERIFY(shop.isPolled() && shop.comesToSay("history log", "The program started"));
        QCOMPARE(shop.end(*shop.engine).status, 0);
        VERIFY_HAS(inbox.lastText(), "Nothing will watch the firing on: Station 1.");
    }

    void anEngineSendsAlertsAndASilentServerSlowsNothing()
    {
        Shop shop;
        const Inbox inbox;
        QTcpServer silent;
        QVERIFY(shop.startEngine());
        VERIFY_EXIT(1, "is turned on", shop.bare("alerts test"));
        VERIFY_EXIT(0, "(saved)", shop.fed("alerts secret email.password", "glüh-7 x\n"));
        const QStringList changes{"email=on",
                                  "email.host=127.0.0.1",
                                  fill("email.port=%1", inbox.port("starttls")),
                                  "email.user=kiln",
                                  "email.from=kiln@example.com",
                                  "email.to=night@example.com",
                                  "caFile=" + inbox.authority()};
        VERIFY_EXIT(0, "night@", runProgram(built("rampsoak-cli"), shop.words("alerts set") + changes));
        VERIFY_EXIT(0, "took the test", shop.bare("alerts test"));
        VERIFY_HAS(inbox.lastHeader("subject"), "Test of the alerts");

        VERIFY_EXIT(
            0, "(saved)",
            shop.fed("alerts secret webhook.url", fill("http://127.0.0.1:%1/hidden\n", freePort(silent)).toUtf8()));
        VERIFY_EXIT(0, "slack", shop.bare("alerts set webhook=slack"));
        VERIFY_EXIT(0, "running", shop("run @r.csv --yes --batch L7"));
        QVERIFY(shop.isPolled() && shop.comesToSay("history log", "The program started"));
        VERIFY_EXIT(0, "stopped", shop("program stop"));
        QVERIFY(shop.waitFor([&] { return silent.hasPendingConnections(); }, 60s) && shop.isPolled());
        QVERIFY(shop.waitFor([&] { return inbox.lastHeader("subject").contains("stopped from the PC"); }, 120s));
        VERIFY_HAS(runProgram("pdftotext", {"-l", "1", inbox.folder.filePath("file.pdf"), "-"}).out, "L7");

        VERIFY_EXIT(0, "", shop("backup -o @b.json"));
        const Finished ended = shop.end(*shop.engine);
        const QString told = ended.err + shop.bare("history log").out + shop.bare("alerts --json").out +
                             contentOf(shop.folder.filePath("b.json"));
        QVERIFY(ended.status == 0 && !told.contains("glüh") && !told.contains("hidden"));
    }
};

QTEST_GUILESS_MAIN(TestUnattended)
#include "tst_unattended.moc"
