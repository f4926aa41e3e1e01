#include "support/cli.h"

#include <QJsonArray>

using namespace rampsoak;
using namespace rampsoak::testing;

class TestCli : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void getsAndSets()
    {
        const Cli cli;
        cli.oven.set("SV", 12.5);
        QCOMPARE(
            cli("get sv INP --station 1,2 --json").json(),
            (QJsonObject{{"1", QJsonObject{{"SV", 25}, {"INP", 6}}}, {"2", QJsonObject{{"SV", 12.5}, {"INP", 6}}}}));
        VERIFY_EXIT(0, "SV is now 98.7 °C", cli("set sv=98,7"));
        VERIFY_EXIT(0, "already", cli("set SV=98.7"));
        VERIFY_EXIT(2, "--trust-inferred", cli("set P=9 --station 1,2"));
        QCOMPARE(cli.writes.size(), 1);
        VERIFY_EXIT(0, "9.0 %", cli("set P=9 --station 1,2 --trust-inferred"));
        QVERIFY(cli.kiln.get("P1") == 9 && cli.oven.get("P") == 9);
    }

    void usesACheckedMap()
    {
        const Cli cli;
        QDir(cli.folder.path()).mkdir("models");
        std::ignore = cli.folder.put("models/m2000.map.json", contentOf(sample("map-v1.json")));
        VERIFY_EXIT(0, "(confirmed by the map check)", cli("get AL1 --station 2"));
        VERIFY_EXIT(0, "is now 7.0", cli("set AL1=7 --station 2"));
        QCOMPARE(cli.writes.at(0).address, 8);
        VERIFY_EXIT(2, "map check", cli("set HY1=7 --station 2"));
        VERIFY_EXIT(0, "50.0 °C", cli.bare("get AL1 --station 3 --port demo"));
    }

    void badUsageWritesNothing()
    {
        const Cli cli;
        const std::vector<std::pair<QString, QString>> cases{{"staus", "\"status\""},
                                                             {"start", "\"program start\""},
                                                             {"set SV", "NAME=VALUE"},
                                                             {"set SV=1 --dry-run", "no option --dry-run"},
                                                             {"set SV=1201", "0 to 1200"},
                                                             {"get PVV", "nearest name is PV"},
                                                             {"status --station 256", "1 to 255"},
                                                             {"status --staton 1", "--station"},
                                                             {"status --model x", "p900x"},
                                                             {"status --format 7E1", "8N1"},
                                                             {"backup", "-o FILE"},
                                                             {"program jump x", "segment"},
                                                             {"program write @none.csv", "does not exist"},
                                                             {"backup -o @no/b.json", "folder"}};
        for (const auto &[line, message] : cases)
            VERIFY_EXIT(2, message, cli(line));
        VERIFY_EXIT(2, "No port", cli.bare("status"));
        VERIFY_EXIT(0, "Exit status", cli.bare("--help"));
        QVERIFY(cli.writes.empty());
    }

    void aFailedLinkOrStationIsStatusOne()
    {
        const Cli cli;
        VERIFY_EXIT(1, "does not exist", cli.bare("status --port @none"));
        VERIFY_EXIT(1, "not M2000", cli("get PV --model m2000"));
        const Finished partly = cli("status --station 1,9 --json");
        QCOMPARE(partly.status, 1);
        QCOMPARE(partly.json().value("1")["program"], "fixed");
        VERIFY_HAS(partly.json().value("9")["error"].toString(), "No answer");
    }

    void writesAndRunsAProgram()
    {
        const Cli cli;
        const QByteArray recipe = "target,minutes,output_limit\n600,30,100\n600,60,80\n200,90,100\n";
        std::ignore = cli.folder.put("r.csv", recipe);
        VERIFY_EXIT(0, "segments 3–5", cli("program write @r.csv --first-segment 3"));
        QCOMPARE(cli("program read").out, recipe);
        VERIFY_EXIT(0, "", cli("program read -o @back.csv"));
        QCOMPARE(contentOf(cli.folder.filePath("back.csv")), recipe);
        QCOMPARE(cli("program list --json").json().value("1")["selected"], 3);
        VERIFY_EXIT(1, "--yes", cli("program write @r.csv --first-segment 1"));
        VERIFY_EXIT(1, "STA is 0", cli("program start"));
        cli.kiln.set("STA", 2);
        VERIFY_EXIT(0, "running", cli("program start"));
        VERIFY_EXIT(1, "--stop", cli("program write @r.csv"));
        VERIFY_EXIT(0, "paused", cli("program pause"));
        VERIFY_EXIT(0, "paused, segment 3", cli("status"));
        VERIFY_EXIT(0, "running again", cli("program resume"));
        VERIFY_EXIT(0, "segment 5", cli("program jump 5"));
        VERIFY_EXIT(0, "stopped", cli("program stop"));
        QCOMPARE(cli.written(1, "RAP"), (std::vector<Raw>{1, 2, 2, 0}));
    }

    void backsUpComparesAndRestores()
    {
        const Cli cli;
        VERIFY_EXIT(0, "2 of 2", cli("backup -o @b.json --station 1-2"));
        VERIFY_EXIT(0, "No differences", cli("diff @b.json"));
        cli.kiln.set("P1", 9);
        cli.oven.set("OUH", 50);
        QCOMPARE(cli("diff @b.json --station 1 --json").json(),
                 (QJsonObject{{"1", QJsonObject{{"P1", QJsonArray{2, 9}}}}}));
        VERIFY_EXIT(0, "OUH", cli("restore @b.json --dry-run"));
        VERIFY_EXIT(2, "--yes", cli("restore @b.json --station 1"));
        VERIFY_EXIT(1, "Its model is M2000", cli("restore @b.json --from 1 --station 2 --yes"));
        QVERIFY(cli.writes.empty());
        VERIFY_EXIT(0, "Restored and verified", cli("restore @b.json --yes"));
        QVERIFY(cli.kiln.get("P1") == 2 && cli.oven.get("OUH") == 100);

        const QStringList snapshots = QDir(cli.folder.filePath("snapshots")).entryList(QDir::Files);
        QCOMPARE(snapshots.size(), 1);
        VERIFY_EXIT(3, "OUH", cli.bare("diff @b.json @snapshots/" + snapshots.first()));
    }

    void aWorkspaceStandsInForTheOptions()
    {
        const Cli cli;
        const QString text = R"({"format": "rampsoak-workspace", "version": 1, "monitorOnly": %2, "buses": [
        {"name": "Shop", "port": "%1", "baud": 153600, "stations": [{"station": 1, "name": "Kiln", "unit": "F"}]},
        {"name": "Trial", "port": "demo", "stations": [{"station": 1}]}]})";
        std::ignore = cli.folder.put("w.json", fill(text, cli.settings.port.name, "false").toUtf8());
        QCOMPARE(cli.bare("get PV --workspace @w.json --json").json().keys(), (QStringList{"Shop/1", "Trial/1"}));
        VERIFY_EXIT(2, "--station", cli.bare("set SV=50 --workspace @w.json"));
        VERIFY_EXIT(2, "--bus", cli.bare("set SV=50 --station 1 --workspace @w.json"));
        VERIFY_EXIT(0, "Kiln (station 1): SV is now 50.0 °F", cli.bare("set SV=50 --bus shop --workspace @w.json"));
        std::ignore = cli.folder.put("w.json", fill(text, cli.settings.port.name, "true").toUtf8());
        VERIFY_EXIT(1, "Monitor only", cli.bare("set SV=60 --bus shop --workspace @w.json"));
        QCOMPARE(cli.writes.size(), 1);
    }

    void theDemoNeedsNoPort()
    {
        const QJsonObject plant = Cli().bare("status --port demo --station 1-4 --json").json();
        QCOMPARE(plant["2"]["program"], "running");
        QVERIFY(std::abs(plant["2"]["PV"].toDouble() - plant["2"]["SV"].toDouble()) < 5 &&
                plant["2"]["PV"].toDouble() > 400);
        QCOMPARE(plant["3"]["model"], "m2000");
        QCOMPARE(plant["1"]["simulated"], true);
    }

    void scans()
    {
        const QJsonObject found = Cli().bare("scan --port @tty --station 1-3 --format 8N1 --json").json();
        QCOMPARE(found.keys(), (QStringList{"1", "2"}));
        QCOMPARE(found["2"]["model"], "m2000");
        QCOMPARE(found["2"]["baud"], 153600);
    }

    void theSimulatorTakesCommands()
    {
        Simulator simulator({"--rtu-tcp", "0", "m2000:4"});
        const QString get = "get SV --station 4 --port " + simulator.port();
        const Cli cli;
        QCOMPARE(simulator.command("set 4 SV=77"), "ok");
        VERIFY_EXIT(0, "77.0 °C", cli.bare(get));
        QCOMPARE(simulator.command("fault busy"), "ok");
        VERIFY_EXIT(1, "busy", cli.bare(get));
        QCOMPARE(simulator.command("unplug"), "ok");
        VERIFY_EXIT(1, "no connection", cli.bare(get));
        QCOMPARE(simulator.command("plug"), simulator.port());
        QCOMPARE(simulator.finish().status, 0);
        VERIFY_EXIT(2, "at most 30", runProgram(built("rampsoak-sim"), {"p900x:1-31"}));
    }

    void checksAndConvertsRecipes()
    {
        const Cli cli;
        std::ignore =
            cli.folder.put("t.csv", "rate,target,hold\n80,250,0\n200,1000,0\n100,1100,0\n180,1695,0\n80,1945,0\n");
        VERIFY_EXIT(2, "--from-unit", cli.bare("recipe check @t.csv --model p900x"));
        VERIFY_EXIT(0, "13 h 26 min", cli.bare("recipe check @t.csv --model p900x --from-unit F"));
        VERIFY_EXIT(0, "1945 °F", cli.bare("recipe convert @t.csv @f.kiln.json --from-unit F"));
        VERIFY_EXIT(2, "recipe convert", cli("program write @f.kiln.json"));
        VERIFY_EXIT(0, "1062.8 °C", cli.bare("recipe convert @f.kiln.json @c.json --unit C"));
        QCOMPARE(cli.bare("recipe check @c.json --model m2000 --json").json().value("segments"), 6);
        VERIFY_EXIT(0, "segments 1–6", cli("program write @c.json"));
        QVERIFY(cli.kiln.get("SV01") == 21.1 && cli.kiln.get("SV02") == 121.1 && cli.kiln.get("TM02") == 135);
        VERIFY_EXIT(0, "segments 8–13", cli("program write @c.json --first-segment free"));
        VERIFY_EXIT(2, "--yes", cli("program delete 8"));
        VERIFY_EXIT(0, "deleted", cli("program delete 8 --yes"));
        VERIFY_EXIT(0, "selected", cli("program select 1"));

        std::ignore = cli.folder.put("bad.csv", "target,minutes\n100,5\n0,0\n");
        VERIFY_EXIT(2, "error: Line 3", cli.bare("recipe check @bad.csv --model p900x"));
        VERIFY_EXIT(2, "--from-unit", cli.bare("recipe convert @bad.csv @out.csv --unit F"));
    }
};

QTEST_GUILESS_MAIN(TestCli)
#include "tst_cli.moc"
