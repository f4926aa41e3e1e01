// Commands beside a recorder, each a process of its own.
#include "base/users.h"
#include "plant/workspace.h"
#include "support/cli.h"

#include <QJsonArray>
#include <QProcess>

#include <unistd.h>

#include <csignal>
#include <filesystem>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// The recorder has the test's folder. Each command has another data folder and another TMPDIR.
struct Shared : Cli {
    explicit Shared(Medium kind = Medium::Pty) : Cli(kind)
    {
        kiln.set("STA", 2);
        line->onTraffic = [this, keep = line->onTraffic](const sim::Traffic &traffic) {
            keep(traffic);
            polls += traffic.address == 135 && traffic.function == 3 ? 1 : 0;
        };
    }

    [[nodiscard]] QStringList portWords() const { return {"--port", settings.port.text(), "--baud", "153600"}; }

    std::unique_ptr<QProcess> record(const QString &options = {})
    {
        auto process = std::make_unique<QProcess>();
        const QStringList where =
            options.contains("--workspace") ? QStringList() : portWords() + QStringList{"--station", "1,2"};
        process->start(built("rampsoak-cli"), words("record --interval 200 " + options) + where);
        process->waitForStarted();
        return process;
    }
    bool isPolled()
    {
        return waitFor([&, before = polls] { return polls > before + 2; }, 60s);
    }

    std::unique_ptr<QProcess> begin(const QString &command)
    {
        auto process = std::make_unique<QProcess>();
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TMPDIR", other.path());
        process->setProcessEnvironment(environment);
        process->setStandardInputFile(QProcess::nullDevice());
        process->start(built("rampsoak-cli"),
                       QProcess::splitCommand(command).replaceInStrings("@", other.path() + '/') + portWords() +
                           QStringList{"--data-dir", other.path()});
        process->waitForStarted();
        return process;
    }
    Finished outcome(QProcess &process)
    {
        waitFor([&] { return process.state() == QProcess::NotRunning; }, 120s);
        Finished finished{process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                          process.readAllStandardOutput(), process.readAllStandardError()};
        failOnWarningsIn(finished.err);
        return finished;
    }
    Finished beside(const QString &command) { return outcome(*begin(command)); }
    Finished end(QProcess &process, int signal = SIGTERM)
    {
        ::kill(static_cast<pid_t>(process.processId()), signal);
        return outcome(process);
    }

    Folder other;
    int polls = 0;
};

constexpr auto kLongRecipe = "target,minutes\n100,10\n200,11\n300,12\n400,13\n500,14\n600,15\n700,16\n800,17\n900,18\n";

} // namespace

class TestSharing : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void commandsWorkBesideARecorder_data()
    {
        QTest::addColumn<Medium>("medium");
        for (const Medium medium : {Medium::Pty, Medium::Gateway})
            QTest::newRow(qPrintable(nameOf(medium))) << medium;
    }

    void commandsWorkBesideARecorder()
    {
        QFETCH(const Medium, medium);
        Shared plant(medium);
        const auto recorder = plant.record("--json");
        QVERIFY(plant.isPolled());
        std::ignore = plant.other.put("r.csv", kLongRecipe);
        VERIFY_EXIT(0, "M2000", plant.beside("scan --station 1,2"));
        VERIFY_EXIT(0, "", plant.beside("backup -o @b.json --station 1,2"));
        VERIFY_EXIT(0, "fit the map", plant.beside("inspect"));
        VERIFY_EXIT(0, "verified", plant.beside("program write @r.csv"));
        VERIFY_EXIT(0, "running", plant.beside("program start"));
        QVERIFY(plant.isPolled() && plant.isPolled());
        VERIFY_EXIT(0, "stopped", plant.beside("program stop"));
        VERIFY_EXIT(0, "Restored and verified", plant.beside("restore @b.json --station 1 --yes"));
        const QJsonObject counts = plant.end(*recorder).json();
        QVERIFY(counts["1"]["gaps"] == 0 && counts["2"]["gaps"] == 0);

        QCOMPARE(plant.bare("runs --json").json().value("runs")[0]["ending"], "stopped-here");
        const QJsonArray events = plant.bare("history log TM09 --json").json().value("events").toArray();
        QCOMPARE(events.size(), 2);
        QVERIFY(events[0]["user"] == systemUser() && events[0]["outcome"] == "verified" &&
                events[0]["new"] == "18.0 min");
        QVERIFY(!QFileInfo::exists(plant.other.filePath("history.sqlite")));
    }

    void sixCommandsWriteAtOnce()
    {
        Shared plant;
        const auto recorder = plant.record();
        QVERIFY(plant.isPolled());
        std::vector<std::unique_ptr<QProcess>> commands;
        for (int number = 1; number <= 6; ++number)
            commands.push_back(plant.begin(fill("set AL1=%1 P1=1%1 RE=%1", number)));
        for (const auto &command : commands)
            VERIFY_EXIT(0, "is now", plant.outcome(*command));
        QCOMPARE(plant.writes.size(), 18); // The rig fails on any that came within 150 ms.
        for (std::size_t first = 0; first < 18; first += 3) {
            const Raw number = plant.writes[first + 2].values.front();
            QCOMPARE(plant.writes[first].values.front(), 10 * number);
            QCOMPARE(plant.writes[first + 1].values.front(), (10 + number) * p900x()->find("P1")->scale);
        }
        QCOMPARE(plant.end(*recorder).status, 0);
    }

    void eitherSideIsKilledAtEachWriteOfADownload()
    {
        Shared plant;
        std::ignore = plant.other.put("r.csv", kLongRecipe);
        auto recorder = plant.record();
        for (std::size_t writes = 1; writes <= 2; ++writes) {
            for (const bool killsHolder : {false, true}) {
                QVERIFY(plant.isPolled());
                plant.kiln.setSegments(1, std::vector<std::array<double, 3>>(10, {0, 0, 0}));
                plant.writes.clear();
                const auto download = plant.begin("program write @r.csv");
                QVERIFY(plant.waitFor([&] { return plant.writes.size() == writes; }, 60s));
                plant.end(killsHolder ? *recorder : *download, SIGKILL);
                if (killsHolder) {
                    VERIFY_EXIT(1, "may be half written", plant.outcome(*download));
                    recorder = plant.record();
                    QVERIFY(plant.isPolled());
                }
                VERIFY_EXIT(1, "half written", plant.beside("program start"));
                QCOMPARE(plant.writes.size(), writes);
                VERIFY_EXIT(0, "verified", plant.beside("program write @r.csv"));
                VERIFY_EXIT(0, "", plant.beside("program delete 1 --yes"));
            }
        }
        QCOMPARE(plant.end(*recorder).status, 0);
    }

    void aWaitingRecorderTakesOverWithNoDuplicate()
    {
        Shared plant;
        const auto first = plant.record();
        QVERIFY(plant.isPolled());
        const auto second = plant.record();
        QString told;
        QVERIFY(plant.waitFor([&] { return (told += second->readAllStandardError()).contains("is busy"); }, 60s));
        plant.end(*first, SIGKILL);
        QVERIFY(plant.isPolled());
        VERIFY_EXIT(0, "is now", plant.beside("set RE=4"));
        QCOMPARE(plant.end(*second).status, 0);
        VERIFY_EXIT(0, "RE", plant.bare("history log RE"));
        VERIFY_EXIT(0, "", plant.bare("history export -o @all.csv --station 1"));
        QStringList times;
        for (const QString &row : QString(contentOf(plant.folder.filePath("all.csv"))).split('\n'))
            times << row.section(',', 0, 0);
        QCOMPARE(times.removeDuplicates(), 0);
    }

    void theHoldersMonitorOnlyBindsEveryCommand()
    {
        Shared plant;
        VERIFY_OK(saveWorkspace(plant.folder.filePath("w.json"), {{{"Kilns", plant.settings, {{1}}}}, true}));
        const auto recorder = plant.record("--workspace @w.json");
        QVERIFY(plant.isPolled());
        VERIFY_EXIT(1, "Monitor only", plant.beside("set RE=4"));
        VERIFY_EXIT(1, "Monitor only", plant.beside("program stop"));
        QVERIFY(plant.writes.empty());
        QCOMPARE(plant.end(*recorder).status, 0);
    }

    void anotherUserNeedsTheGroupOfTheDataFolder()
    {
        if (::getuid() != 0)
            QSKIP("Only root can be another user.");
        constexpr gid_t kGroup = 54321;
        Shared plant;
        const auto recorder = plant.record();
        QVERIFY(plant.isPolled());
        QFile::copy(built("rampsoak-cli"), plant.other.filePath("cli"));
        std::filesystem::permissions(plant.other.path().toStdString(), std::filesystem::perms::all);
        const auto asNobody = [&](const QString &groups) {
            return runProgram("setpriv",
                              QStringList{"--reuid=65534", "--regid=65534", groups, plant.other.filePath("cli"), "set",
                                          "RE=4", "--port", canonicalDevice(plant.settings.port.name), "--data-dir",
                                          plant.other.path()});
        };
        VERIFY_EXIT(1, "Only the user root", asNobody(fill("--groups=%1", kGroup)));
        QVERIFY(::chown(qPrintable(plant.folder.path()), 0, kGroup) == 0);
        std::filesystem::permissions(plant.folder.path().toStdString(), std::filesystem::perms(02770));
        VERIFY_EXIT(1, "Only members of the group", asNobody("--clear-groups"));
        VERIFY_EXIT(0, "is now 4", asNobody(fill("--groups=%1", kGroup)));
        QCOMPARE(plant.end(*recorder).status, 0);
        QCOMPARE(plant.bare("history log RE --json").json().value("events").toArray().last()["user"], userName(65534));
    }
};

QTEST_GUILESS_MAIN(TestSharing)
#include "tst_sharing.moc"
