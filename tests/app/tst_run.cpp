// A firing from its recipe to its certificate, on the command line.
#include "support/shared_line.h"

#include <QJsonArray>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

QString normalise()
{
    return '"' + sample("recipe-v3.json") + '"';
}

QJsonObject lastRun(const Cli &cli, const QString &options = {})
{
    const QJsonArray runs = cli.bare("runs --json " + options).json()["runs"].toArray();
    return runs.isEmpty() ? QJsonObject() : runs.last().toObject();
}

} // namespace

class TestRun : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void checksDownloadsStartsAndLabels()
    {
        Cli cli;
        cli.kiln.set("END", 1);
        cli.kiln.set("PVOS", -2);
        VERIFY_EXIT(2, "--yes", cli("run --batch B-1 " + normalise()));
        VERIFY_HAS(cli("run --dry-run " + normalise()).err, "For all groups: ");
        QVERIFY(cli.writes.empty());

        const Finished fired =
            cli(R"(run --batch "B-1'; --" --operator 陳 --station 1,2 --trust-inferred --yes --json )" + normalise());
        VERIFY_HAS(fired.err, "Nothing is recording this bus");
        const QJsonObject json = fired.json()["1"].toObject();
        QVERIFY2(json["labelled"] == true && json["last"] == 3, qPrintable(fired.out + fired.err));
        QCOMPARE(json["settings"].toObject()["END"].toArray(), (QJsonArray{1, 0}));
        for (const sim::Instrument *unit : {&cli.kiln, &cli.oven})
            QVERIFY(unit->get("RAP") == 1 && unit->get("STA") == 2 && unit->get("WB") == 4 && unit->get("SV04") == 0);
        QCOMPARE(cli.bare("runs --json --batch b-1 --recipe NORMAL").json()["runs"].toArray().size(), 2);
        const QJsonObject run = lastRun(cli, "--station 1");
        QVERIFY(run["batch"] == "B-1'; --" && run["operator"] == "陳" && run["recipe"] == "Normalise");
        QCOMPARE(run["offset"], "PVOS=-2");
        VERIFY_EXIT(0, "Saved", cli.bare(fill("report %1 -o @r.pdf", run["run"].toInt())));
        VERIFY_HAS(runProgram("pdftotext", {"-l", "1", cli.folder.filePath("r.pdf"), "-"}).out, "PVOS=-2");
        QVERIFY(lastRun(cli, "--batch B-2").isEmpty() && lastRun(cli, "--recipe Temper").isEmpty());
        VERIFY_EXIT(0, "Normalise", cli("program list"));
    }

    void oneStationThatCannotRunItStartsNone()
    {
        Cli cli;
        cli.oven.set("AM", 0);
        VERIFY_EXIT(1, "manual mode", cli("run --station 1,2 --trust-inferred --yes " + normalise()));
        cli.kiln.set("USP", 500);
        VERIFY_EXIT(2, "out of range", cli("run --yes " + normalise()));
        QVERIFY(cli.writes.empty());
    }

    void aRestartBetweenTwoPollsIsANewRunWithItsOwnBatch()
    {
        Shared line;
        const auto recorder = line.record();
        QVERIFY(line.isPolled());
        QCOMPARE(line.beside("run --batch first --yes " + normalise()).status, 0);
        VERIFY_EXIT(1, "running", line.beside("run --batch never --yes " + normalise()));
        const Finished second = line("run --batch second --stop --yes " + normalise());
        VERIFY_EXIT(0, "It is run 2.", second);
        QVERIFY(!second.err.contains("Nothing is recording") && line.isPolled());
        QCOMPARE(line.end(*recorder).status, 0);
        const QJsonArray runs = line.bare("runs --json").json()["runs"].toArray();
        QCOMPARE(runs.size(), 2);
        QVERIFY(runs[0]["batch"] == "first" && runs[0]["ending"] == "stopped-here" && runs[1]["batch"] == "second");
        QVERIFY(runs[0]["recipe"] == "Normalise" && runs[1]["startSeen"] == true);
    }

    void aStepIsExtendedAndSkipped()
    {
        Cli cli;
        VERIFY_EXIT(1, "No program is running", cli("program extend"));
        for (sim::Instrument *unit : {&cli.kiln, &cli.oven}) {
            unit->setSegments(1, {{25, 0.1, 100}, {25, 300, 100}, {600, 240, 100}});
            unit->set("STA", 2);
            unit->set("RAP", 1);
            unit->advance(60);
        }
        const double left = cli.kiln.get("ST");
        VERIFY_EXIT(0, "Step 2 is 1 h 00 min longer.", cli("program extend 60"));
        QVERIFY(cli.kiln.get("ST") > left + 30 && cli.kiln.get("TM02") == 300);
        VERIFY_EXIT(1, "holds at most", cli("program extend 900"));
        VERIFY_EXIT(1, "no countdown", cli("program extend --station 2 --trust-inferred"));
        VERIFY_HAS(cli("program skip").err, "cuts a soak short");
        QCOMPARE(cli.kiln.get("SN"), 3.0);
        VERIFY_HAS(cli("program extend").err, "is a ramp, so this makes it slower");
        VERIFY_EXIT(1, "last step", cli("program skip"));
    }

    void eachChangeOfALabelIsLoggedAndOnTheCertificate()
    {
        const Cli cli;
        VERIFY_EXIT(0, "It is run 1.", cli("run --batch LOT-7 --yes " + normalise()));
        VERIFY_EXIT(0, "LOT-8", cli.bare("label 1 --batch LOT-8 --operator Night"));
        VERIFY_EXIT(2, "no run 2", cli.bare("label 2 --batch LOT-9"));
        const QJsonArray changes = cli.bare("history log LOT-8 --json").json()["events"].toArray();
        QVERIFY(changes.size() == 1 && changes[0]["old"] == "LOT-7" && changes[0]["new"] == "LOT-8");

        std::ignore = cli.folder.put("letterhead.json", contentOf(sample("letterhead-v1.json")));
        VERIFY_EXIT(0, "4×2", cli.bare("letterhead"));
        VERIFY_EXIT(2, "not a picture", cli.bare("letterhead --logo @letterhead.json"));
        VERIFY_EXIT(0, "Saved as", cli.bare("report 1 -o @r.pdf --notes top"));
        const QStringList pages = runProgram("pdftotext", {cli.folder.filePath("r.pdf"), "-"}).out.split('\f');
        for (const char *part : {"Heat <b>&</b> Treat", "1 Foundry Lane", "LOT-8", "Night", "Normalise", "Verdict",
                                 "Approved by", "has been changed", "Notes: top"})
            VERIFY_HAS(pages.front(), part);
        QVERIFY(!pages.front().contains("LOT-7") && pages.mid(1).join(' ').contains("LOT-7"));
    }

    void alarmsAreListedByPriorityAndAcknowledged()
    {
        Cli cli;
        cli.kiln.settleAt(300);
        VERIFY_EXIT(0, "", cli("record --duration 3 --alarms delaySeconds=0,pvLow=900,priority.AL1=low"));
        const auto open = [&] { return cli.bare("alarms --json").json()["alarms"].toArray(); };
        const QJsonArray alarms = open();
        QCOMPARE(alarms.size(), 2);
        QVERIFY(alarms[0]["priority"] == "medium" && alarms[1]["priority"] == "low" && alarms[1]["rule"] == "AL1");
        VERIFY_EXIT(2, "--all", cli.bare("alarms acknowledge"));
        VERIFY_EXIT(2, "No alarm 999", cli.bare(fill("alarms acknowledge %1 999", alarms[0]["alarm"].toInt())));
        VERIFY_EXIT(0, "acknowledged: 1.", cli.bare(fill("alarms acknowledge %1", alarms[0]["alarm"].toInt())));
        QVERIFY(open().at(0)["rule"] == "AL1" && open().at(0)["acknowledged"] == false);
        VERIFY_EXIT(0, "acknowledged: 1.", cli.bare("alarms acknowledge --all"));
    }

    void theMapIsCheckedByWhatThePanelShows()
    {
        Cli cli;
        cli.oven.set("AL1", 123.4);
        const auto isConfirmed = [&] {
            const QJsonArray items = cli("map --station 2 --json").json()["2"].toObject()["items"].toArray();
            return std::ranges::any_of(
                items, [](const QJsonValue &item) { return item["name"] == "AL1" && item["confirmed"] == true; });
        };
        QVERIFY(!isConfirmed());
        VERIFY_EXIT(3, "AL1", cli("map check AL1=777 --station 2"));
        VERIFY_EXIT(0, "AL1", cli("map check AL1=123,4 --station 2"));
        QVERIFY(isConfirmed() && cli.writes.empty());
    }

    void theDemoHasAPastThatIsLabelledSimulated()
    {
        const Cli cli;
        const QJsonArray runs = cli.bare("runs --port demo --json").json()["runs"].toArray();
        QStringList verdicts;
        for (const auto &entry : runs) {
            const QJsonValue run = entry;
            QVERIFY(run["simulated"] == true && run["batch"].toString().startsWith("DEMO-"));
            verdicts << cli.bare(fill("report %1 -o @r.pdf --port demo --json", run["run"].toInt()))
                            .json()["verdict"]
                            .toString();
        }
        QVERIFY2(verdicts.count("pass") >= 5 && verdicts.count("fail") == 2, qPrintable(verdicts.join(' ')));
        VERIFY_HAS(runProgram("pdftotext", {cli.folder.filePath("r.pdf"), "-"}).out, "SIMULATED");
        QCOMPARE(cli.bare("alarms --port demo --json").json()["alarms"].toArray().size(), 1);
        QCOMPARE(cli.bare("runs --port demo --json").json()["runs"].toArray().size(), runs.size());
        QVERIFY(!QFile::exists(cli.folder.filePath("history.sqlite")));
    }
};

QTEST_GUILESS_MAIN(TestRun)
#include "tst_run.moc"
