// The furnace commands, on logs and on a history.
#include "report/station_furnace.h"
#include "support/cli.h"
#include "support/other_furnaces.h"
#include "support/seeded_firings.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace rampsoak;
using namespace rampsoak::testing;

class TestFurnace : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aLogInFahrenheitIsLearnedReplayedAndPredictedFrom()
    {
        const Cli cli;
        const OtherFurnace &design = otherFurnaces().at(2);
        const auto put = [&](const QString &name, furnace::Log log) {
            for (furnace::LogRow &row : log)
                std::tie(row.pv, row.sv) = std::pair((1.8F * row.pv) + 32, (1.8F * row.sv) + 32);
            return cli.folder.put(name, csvOf(log));
        };
        put("a.csv", fire(design, design.ordinary()));
        put("b.csv", fire(design, design.faster(2), {.power = 0.88}));
        VERIFY_EXIT(2, "-o", cli.bare("furnace learn @a.csv"));
        VERIFY_EXIT(2, "overwrite the log", cli.bare("furnace learn @a.csv -o @a.csv"));
        const QJsonObject fit = cli.bare("furnace learn @a.csv -o @f.json --from-unit F --json").json();
        QVERIFY(fit["rms"].toDouble(9) < 2 && std::abs(fit["highest"].toDouble() - 1744) < 10 && fit["unit"] == "F");
        QVERIFY(std::abs(cli.bare("furnace replay @f.json @b.csv --json").json()["power"].toDouble() - 0.88) < 0.03);

        std::ignore =
            cli.folder.put("r.csv", "target,minutes,output_limit,unit,start\n900,60,100,C,21\n900,30,100,C,\n");
        const Finished predicted =
            cli.bare("furnace predict @f.json @r.csv --wait-band 5 --kw 9 --price 0,25 -o @slow.json --json");
        const QJsonObject json = predicted.json();
        VERIFY_HAS(predicted.err, "cannot heat this fast");
        const double lag = worstLagIn(fire(design, {.steps = {{900, 60}}, .start = 21}));
        QVERIFY(json["trusted"] == true && json["unit"] == "C" &&
                std::abs((json["worstLag"].toDouble() / lag) - 1) < 0.15);
        QVERIFY(json["minutes"].toDouble() > 120 && json["steps"][1]["minutesAtTemperature"].toDouble() > 29);
        QVERIFY(std::abs((json["kWh"].toDouble() / 4) - json["cost"].toDouble()) < 0.02 && json["kWh"].toDouble() > 15);
        QCOMPARE(cli.bare("furnace predict @f.json @slow.json --json").json()["warnings"], QJsonArray());

        const QJsonObject tuning = cli.bare("furnace tune @f.json --json").json();
        QVERIFY(tuning["band"].toDouble() > 18 && tuning["integral"].toDouble() > 60 && tuning["P1"].isNull());
        VERIFY_EXIT(2, "not a rampsoak-furnace", cli.bare("furnace tune @slow.json"));
    }

    void firingsWhoseTimeStartsAgainAreLearnedAndAHotterOneGetsNoPower()
    {
        const Cli cli;
        const OtherFurnace &design = otherFurnaces().at(2);
        const QByteArray cool =
            csvOf(fire(design, {.steps = {{500, 150}, {500, 60}}, .start = 21}, {.everySeconds = 20}));
        std::ignore = cli.folder.put("a.csv", cool + cool + cool);
        std::ignore = cli.folder.put("b.csv", csvOf(fire(design, design.ordinary())));
        QCOMPARE(cli.bare("furnace learn @a.csv -o @f.json --json").json()["firings"], 3);
        VERIFY_EXIT(0, "lies outside what was learned", cli.bare("furnace replay @f.json @b.csv"));
        const QJsonObject json = cli.bare("furnace replay @f.json @b.csv --json").json();
        QVERIFY(json["power"].isNull() && json["outside"] == true);
    }

    void aLogIsReplayedForItsAlarms()
    {
        const Cli cli;
        const OtherFurnace &design = otherFurnaces().at(2);
        std::ignore = cli.folder.put("good.csv", csvOf(fire(design, design.ordinary())));
        QCOMPARE(cli.bare("alarms replay @good.csv --json").json(), QJsonObject({{"alarms", QJsonArray()}}));
        VERIFY_EXIT(0, "medium", cli.bare("alarms replay @good.csv --tolerance 0,1 --json"));

        const SeededFiring firing = seededFiring(4, 1, Trouble::WeldInRamp);
        std::ignore = cli.folder.put("weld.csv", csvOf(firing.log));
        VERIFY_EXIT(0, "Cut the power", cli.bare("alarms replay @weld.csv"));
        const QJsonValue alarm = cli.bare("alarms replay @weld.csv --json").json()["alarms"].toArray().last();
        const double delay = alarm["seconds"].toDouble() - firing.troubleAt;
        QVERIFY(alarm["rule"] == "heat" && alarm["priority"] == "high" && delay > 0 && delay < 300);
        VERIFY_EXIT(2, "absent.csv", cli.bare("alarms replay @absent.csv"));
    }

    void noRunShowsItsPowerAgainstAFurnaceThatWasLearnedHot()
    {
        const Cli cli;
        const QJsonObject shown = cli.bare("furnace show --port demo --json").json();
        QCOMPARE(shown["runs"].toArray().size(), 4);
        furnace::Furnace learned = history::readFurnace(shown["file"].toString()).value();
        learned.lowest = learned.highest / 3;
        learned.firings = 2; // So that it is not learned again as the last run cools.
        VERIFY_OK(history::saveFurnace(shown["file"].toString(), learned));
        QCOMPARE(cli.bare("furnace show --port demo --json").json()["runs"], QJsonArray());

        learned.learned = learned.learned.addYears(-1); // A run from cold has ended since.
        VERIFY_OK(history::saveFurnace(shown["file"].toString(), learned));
        QCOMPARE(cli.bare("furnace show --port demo --json").json()["runs"].toArray().size(), 4);
    }

    void aStationsHistoryGivesItsP1ItsWearAndItsCosts()
    {
        const Cli cli;
        VERIFY_EXIT(0, "Saved as", cli.bare("furnace learn --port demo -o @f.json"));
        const QJsonObject tuning = cli.bare("furnace tune @f.json --json").json();
        // The simulator's P is a share of its span of 1200 degrees.
        QVERIFY(std::abs((tuning["band"].toDouble() / tuning["P1"].toDouble()) - 12) < 2);
        const QJsonArray runs = cli.bare("furnace show --port demo --json").json()["runs"].toArray();
        QCOMPARE(runs.size(), 4);
        for (int index = 0; const double power : {1.09, 1.07, 1.03, 1.0})
            QVERIFY2(std::abs(runs[index++]["power"].toDouble() - power) < 0.03,
                     QJsonDocument(runs).toJson().constData());

        const QString hasty = cli.folder.put("r.csv", "target,minutes\n600,8\n600,10\n");
        VERIFY_HAS(cli.bare("run --dry-run --port demo " + hasty).err, "Step 1: The furnace cannot heat this fast");
        VERIFY_EXIT(0, "--price 2", cli.bare("furnace rating --port demo --station 2 --price 2 --currency NT$"));
        const QJsonObject report = cli.bare("report 2 --port demo -o @r.pdf --json").json();
        QVERIFY(report["cone"] == "04" && report["cost"] == 2 * report["kWh"].toDouble() &&
                report["kWh"].toDouble() > 9);
        VERIFY_HAS(runProgram("pdftotext", {cli.folder.filePath("r.pdf"), "-"}).out.simplified(),
                   "about cone 04 (an estimate)");
        VERIFY_EXIT(0, "--valve on", cli.bare("furnace rating --port demo --station 2 --valve on"));
        VERIFY_EXIT(2, "valve", cli.bare("furnace learn --port demo --station 2"));
    }
};

QTEST_GUILESS_MAIN(TestFurnace)
#include "tst_furnace.moc"
