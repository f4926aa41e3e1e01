#include "history/reader.h"
#include "support/programs.h"
#include "support/rig.h"

#include <QJsonArray>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Recorder : Rig {
    Recorder() : Rig(Medium::Pty, {.settings = {19200}, .speed = 300}), kiln(add(p900x(), 1)) {}

    ~Recorder() { failOnWarningsIn(process.isOpen() ? process.readAllStandardError() : ""); }
    Q_DISABLE_COPY_MOVE(Recorder)

    [[nodiscard]] QStringList words(const QString &command) const
    {
        return QProcess::splitCommand(command).replaceInStrings("@", folder.path() + '/') +
               QStringList{"--data-dir", folder.path()};
    }
    Finished operator()(const QString &command) const { return runProgram(built("rampsoak-cli"), words(command)); }
    void start()
    {
        process.start(built("rampsoak-cli"), words("record --port @tty --baud 19200 --interval 0"));
        waitForReads(8);
    }
    void waitForReads(int count)
    {
        int reads = 0;
        const auto before = std::exchange(
            line->onTraffic, [&](const sim::Traffic &traffic) { reads += traffic.address == 135 ? 1 : 0; });
        waitFor([&] { return reads >= count; }, 60s);
        line->onTraffic = before;
    }

    sim::Instrument &kiln;
    QProcess process;
};

} // namespace

class TestRecord : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aKillLosesNeitherTheFileNorWhatWasCommitted()
    {
        Recorder rig;
        qint64 rows = 0;
        for (int round = 0; round < 3; ++round) {
            rig.start();
            rig.kiln.set("SV", 111 + round);
            history::Reader reader = history::Reader::open(history::historyPath(rig.folder.path(), false)).value();
            const auto isCommitted = [&] {
                return reader.stat(history::SeriesId(1), history::Sv, {}).max == (111 + round) * history::kValueScale;
            };
            QVERIFY(rig.waitFor([&] { return reader.read(isCommitted).value(); }, 60s));
            rig.waitForReads(1 + (2 * round)); // How much a kill can cost is in the benchmark.
            rig.process.kill();
            QVERIFY(rig.process.waitForFinished());
            const Finished exported = rig("history export -o @x.csv --json");
            QVERIFY2(exported.json()["rows"].toInteger() > std::exchange(rows, exported.json()["rows"].toInteger()),
                     qPrintable(exported.err));
            VERIFY_HAS(contentOf(rig.folder.filePath("x.csv")), fill(",%1,", 111 + round));
        }
        QCOMPARE(history::Database::open(history::historyPath(rig.folder.path(), false))
                     .value()
                     ->value("PRAGMA integrity_check"),
                 "ok");
    }

    void aRunStartedAtThePanelGetsItsReport()
    {
        Recorder rig;
        std::ignore = rig.folder.put(
            "r.json",
            R"({"format": "rampsoak-recipe", "version": 1, "name": "Trial <b>", "unit": "C", "soakTolerance": 8,
            "steps": [{"kind": "ramp", "target": 100, "minutes": 10}, {"kind": "soak", "minutes": 10}]})");
        QCOMPARE(rig("program write @r.json --port @tty --baud 19200").status, 0);
        rig.kiln.set("STA", 2);
        rig.start();
        rig.kiln.set("RAP", 1);
        QVERIFY(rig.waitFor([&] { return rig.kiln.get("RAP") == 0; }, 60s));
        rig.waitForReads(4);
        rig.process.terminate();
        QVERIFY(rig.waitFor([&] { return rig.process.state() == QProcess::NotRunning; }, 60s) &&
                rig.process.exitCode() == 0);

        const QJsonObject run = rig("runs --json").json()["runs"].toArray().at(0).toObject();
        QVERIFY2(run["ending"] == "completed" && run["recipe"] == "Trial <b>" && run["tolerance"] == 8,
                 qPrintable(rig("runs").out));
        const Finished report = rig("report 1 -o @r.pdf --batch B-7 --json");
        QVERIFY2(report.status == 0 && report.json()["segments"].toArray().size() == 2, qPrintable(report.err));
        QCOMPARE(report.json()["verdict"], "fail"); // The simulator's soak took seconds.
        const QString text = runProgram("pdftotext", {rig.folder.filePath("r.pdf"), "-"}).out;
        for (const char *part : {"Trial <b>", "B-7", "Verdict: Fail", "Overshoot", "Gaps in the record", "no standard"})
            VERIFY_HAS(text.simplified(), part);
        VERIFY_HAS(rig("runs").out, "B-7");
        VERIFY_HAS(rig("history log sv02").out, "SV02: 0.0 °C → 100.0 °C, read back");
        VERIFY_HAS(rig("report 2 -o @r.pdf").err, "There is no run 2");
    }

    void theDemoStaysApart()
    {
        const Recorder rig;
        const Finished recorded = rig("record --port demo --station 1-4 --duration 2 --json");
        QVERIFY2(recorded.status == 0 && recorded.json()["3"].toObject()["samples"].toInt() >= 1,
                 qPrintable(recorded.err));
        VERIFY_HAS(rig("runs").err, "add --port demo");
        QVERIFY(!QFile::exists(history::historyPath(rig.folder.path(), false)));
        QCOMPARE(rig("history export -o @x.csv --port demo --station 3 --decimal comma").status, 0);
        VERIFY_HAS(contentOf(rig.folder.filePath("x.csv")), "Z;demo;3;1");
    }

    void badUsage()
    {
        const Recorder rig;
        QCOMPARE(rig("history keep --json").json()["days"], 0);
        const std::vector<std::pair<QString, QString>> cases{
            {"history export", "argument is missing"},
            {"history export -o @x.csv --from 1.2.26", "is not a date"},
            {"history export -o @x.csv --from 2026-02-01 --to 2026-01-01", "not after"},
            {"history export -o @x.csv", "Nothing was recorded"},
            {"history export -o @x.csv --station 9", "no such station"},
            {"history keep 30", "--yes"},
            {"report x -o @r.pdf", "a run's number"},
            {"record --port demo --interval -1", "0 to 60000"},
            {"record --port demo --duration soon", "not a number"},
            {"record", "No port"}};
        for (const auto &[command, part] : cases) {
            const Finished finished = rig(command);
            QVERIFY2(finished.status == 2 && finished.err.contains(part), qPrintable(command + ": " + finished.err));
        }
        QVERIFY(!QFile::exists(rig.folder.filePath("x.csv")));
        QCOMPARE(rig("history keep 30 --yes --json").json()["days"], 30);
        QCOMPARE(rig("record --port @nowhere --duration 1").status, 1);
    }
};

QTEST_GUILESS_MAIN(TestRecord)
#include "tst_record.moc"
