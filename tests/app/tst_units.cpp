#include "support/cli.h"

#include <QJsonArray>
#include <QProcess>

using namespace rampsoak;
using namespace rampsoak::testing;

class TestUnits : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void wholeTimesAreShownAndNeedYes()
    {
        for (const bool agreesAtOnce : {false, true}) {
            const Cli cli;
            cli.kiln.readings = sim::withReadings({}, "times-cut,no-16,gaps-refused").value();
            cli.kiln.setSegments(1, {{500, 40, 100}});
            const QString write = "program write " + cli.folder.put("r.csv", "target,minutes\n100,30.5\n200,10.5\n");
            if (!agreesAtOnce) {
                const Finished asked = cli(write);
                VERIFY_EXIT(1, "step 1 from 30.5 to 31, step 2 from 10.5 to 10. The total of 41 becomes 41. Add --yes",
                            asked);
                QVERIFY(cli.kiln.get("SV01") == 500 && cli.kiln.get("TM01") == 40 && cli.kiln.get("SV02") == 0);
            }
            const Finished done = cli(write + " --yes");
            VERIFY_EXIT(0, "verified and selected", done);
            VERIFY_HAS(done.err, "step 1 from 30.5 to 31");
            QVERIFY(cli.kiln.get("TM01") == 31 && cli.kiln.get("TM02") == 10);
            VERIFY_EXIT(0, "whole units", cli("traits"));
        }
    }

    void theSimulatorServesAnInspection()
    {
        const Cli cli;
        cli.kiln.readings = sim::withReadings({}, "short-reads").value();
        cli.kiln.set("P1", 33);
        cli.oven.readings = sim::withReadings({}, "gaps-refused").value();
        const Finished found = cli("inspect --station 1-3 -o @units.json");
        VERIFY_EXIT(1, "Station 3: No answer", found);
        VERIFY_HAS(found.out, "at most 6 registers");
        QVERIFY(cli.writes.empty());

        const Simulator copy({"--inspection", cli.folder.filePath("units.json")});
        const Folder other;
        const auto ask = [&](const QString &command) {
            return runProgram(built("rampsoak-cli"),
                              command.split(' ') + QStringList{"--port", copy.port(), "--baud", "153600", "--data-dir",
                                                               other.path(), "--json"})
                .json();
        };
        QCOMPARE(ask("get P1")["1"].toObject()["P1"], 33);
        const QJsonObject again = ask("inspect --station 1,2");
        QCOMPARE(again["1"]["traits"]["longestRead"], 6);
        QVERIFY(again["2"]["traits"]["readsUnlisted"] == false && again["2"]["model"] == "m2000");
    }

    void aTrialNeedsConsentAndIsPutBackAfterAKill()
    {
        Cli cli;
        cli.kiln.setSegments(1, {{500, 40, 100}});
        cli.kiln.set("STA", 2);
        VERIFY_EXIT(2, "Add --yes", cli("trial"));
        VERIFY_EXIT(2, "--trust-inferred", cli("trial --station 2 --yes"));
        QVERIFY(cli.writes.empty());

        QProcess trial;
        trial.start(built("rampsoak-cli"), cli.words("trial --yes --port @tty --baud 153600"));
        QVERIFY(cli.waitFor([&] { return cli.kiln.get("RAP") == 1; }, 60s));
        trial.kill();
        QVERIFY(cli.waitFor([&] { return trial.state() == QProcess::NotRunning; }, 60s));
        QCOMPARE(QDir(cli.folder.filePath("snapshots")).entryList({"before-trial-*.json"}).size(), 1);
        cli.writes.clear();
        VERIFY_EXIT(0, "A trial of it broke off", cli("inspect"));
        QVERIFY(cli.writes.empty() && cli.kiln.get("OUTH") == 0);

        const Finished next = cli("get OUTH");
        VERIFY_EXIT(0, "100.0 %", next);
        VERIFY_HAS(next.err, "have now been put back");
        QVERIFY(cli.kiln.get("RAP") == 0 && cli.kiln.get("CAL") == 1 && cli.kiln.get("END") == 0 &&
                cli.kiln.get("SV03") == 0);
        VERIFY_EXIT(0, "0.0 % (trial)", cli("history log OUTH"));
        VERIFY_EXIT(0, "No trial", cli("trial --undo"));
    }

    void aRecordingAlarmsOfATrialThatItMayNotPutBack()
    {
        const Cli cli;
        VERIFY_EXIT(0, "", cli("inspect"));
        const QString traits = QDir(cli.folder.filePath("stations")).entryList({"*.traits.json"}).at(0);
        std::ignore = cli.folder.put("stations/" + QString(traits).replace("traits", "trial"),
                                     contentOf(sample("trial-v1.json")));
        const QString told = cli("record --duration 3 --alarms pvLow=100,delaySeconds=0").err;
        VERIFY_HAS(told, "somebody has changed OUTH");
        VERIFY_HAS(told, "below the low limit");
        VERIFY_EXIT(1, "trial --forget", cli("set SV=30"));
        VERIFY_EXIT(2, "Add --yes", cli("trial --undo"));
        VERIFY_EXIT(0, "forgotten", cli("trial --forget"));
        QVERIFY(cli.writes.empty());
    }

    void onlyThePortOfAnAdapterCanBeGivenToABus()
    {
        const Cli cli;
        const QString workspace = cli.folder.put("w.json", contentOf(sample("workspace-v4.json")));
        QVERIFY(cli.bare("ports --json").json()["ports"].isArray());
        VERIFY_EXIT(2, "Add --bus", cli.bare("ports use @tty --workspace @w.json --yes"));
        VERIFY_EXIT(2, "not the port of a USB adapter",
                    cli.bare("ports use @tty --workspace @w.json --bus ovens --yes"));
        QCOMPARE(contentOf(workspace), contentOf(sample("workspace-v4.json")));
    }
};

QTEST_GUILESS_MAIN(TestUnits)
#include "tst_units.moc"
