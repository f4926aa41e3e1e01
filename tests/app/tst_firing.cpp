#include "plant/workspace.h"
#include "support/cli.h"

#include <QJsonArray>

#include <fcntl.h>
#include <unistd.h>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// One command whose standard input is a terminal, so that it asks its questions.
class AtTerminal
{
public:
    AtTerminal(Cli &cli, const QString &command) : m_cli(cli), m_keyboard(posix_openpt(O_RDWR | O_NOCTTY))
    {
        grantpt(m_keyboard);
        unlockpt(m_keyboard);
        m_process.setStandardInputFile(ptsname(m_keyboard));
        m_process.setProcessChannelMode(QProcess::MergedChannels);
        m_process.start(built("rampsoak-cli"), cli.words(command + " --port @tty --baud 153600"));
    }
    ~AtTerminal()
    {
        m_process.kill();
        m_process.waitForFinished();
        close(m_keyboard);
    }
    Q_DISABLE_COPY_MOVE(AtTerminal)

    /// What it prints up to its next question, or its end.
    QString next()
    {
        QString text;
        m_cli.waitFor(
            [&] {
                return (text += m_process.readAll()).endsWith("[y/N] ") || m_process.state() == QProcess::NotRunning;
            },
            100s);
        text += m_process.readAll();
        failOnWarningsIn(text);
        return text;
    }
    QString answer(const QByteArray &line)
    {
        return write(m_keyboard, line.data(), line.size()) > 0 ? next() : QString();
    }

private:
    Cli &m_cli;
    int m_keyboard;
    QProcess m_process;
};

void holdAt600(Cli &cli)
{
    cli.kiln.setSegments(1, {{600, 1, 100}});
    for (const auto &[name, value] : {std::pair("STA", 2), {"END", 1}, {"SVSE", 1}, {"RAP", 1}})
        cli.kiln.set(name, value);
    cli.kiln.advance(70);
}

} // namespace

class TestFiring : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aDownloadAndAStartSayWhatWillRun()
    {
        Cli cli;
        const QString recipe = '"' + sample("recipe-v2.json") + '"';
        for (const auto &[name, value] : {std::pair("STA", 2), {"RE", 3}, {"END", 1}})
            cli.kiln.set(name, value);
        const Finished dry = cli("program write --dry-run " + recipe);
        VERIFY_EXIT(0, "SV goes from 500 °C to 580 °C at 30 °C/h", dry);
        VERIFY_HAS(dry.err, "far below the recipe's start at 500 °C");
        QVERIFY(cli.writes.empty());
        const QJsonObject json = cli("program write --json " + recipe).json()["1"].toObject();
        QVERIFY(json["lead"] == true && json["firstRate"] == 30 && json["last"] == 3);
        VERIFY_HAS(json["ending"].toString(), "runs 4 times, then holds 580 °C");
        VERIFY_EXIT(0, "3 h 25 min  up to 580 °C  Temper", cli("program list"));

        AtTerminal start(cli, "program start");
        VERIFY_HAS(start.next(), "far below");
        cli.kiln.set("RE", 0);
        VERIFY_HAS(start.answer("y\n"), "changed since you were asked: RE 3 → 0");
        QCOMPARE(cli.kiln.get("RAP"), 0.0);
        VERIFY_HAS(start.answer("y\n"), "It runs once, then holds 580 °C");
        QCOMPARE(cli.kiln.get("RAP"), 1.0);
    }

    void aSplitStepIsNamedInEveryLanguage()
    {
        const Cli cli;
        const QString path = cli.folder.put("long.csv", "target,minutes\n100,1500\n100,2500\n");
        for (const char *language : {"en", "zh_TW", "zh_CN"}) {
            const Finished check = cli.bare(fill("recipe check %1 --model p900x --language %2", path, language));
            QVERIFY2(check.status == 0 && check.err.count('\n') == 2 && !check.err.contains('%'),
                     qPrintable(check.err));
        }
    }

    void aHeldFurnaceIsShownAndWarnedOf()
    {
        Cli cli;
        holdAt600(cli);
        VERIFY_EXIT(0, "holding 600.0 °C", cli("status"));
        const QJsonObject status = cli("status --json").json()["1"].toObject();
        QVERIFY(status["program"] == "stopped" && status["holding"] == true && status["SV"] == 600);
        VERIFY_HAS(cli("set SV=1100").err, "The furnace will heat to 1100.0 °C");

        AtTerminal set(cli, "set SV=1150");
        VERIFY_HAS(set.next(), "will heat");
        VERIFY_HAS(set.answer("n\n"), "Nothing was written");
        QCOMPARE(cli.kiln.get("SV"), 1100.0);

        AtTerminal fix(cli, "set STA=0");
        VERIFY_HAS(fix.next(), "starts heating to its SV at once. SV is 1100.0 °C.\nWrite it?");
    }

    void aStopOffersToTurnTheHeatOff()
    {
        Cli cli;
        cli.kiln.set("SV", 900);
        VERIFY_EXIT(0, "fixed setpoint (STA 0), and keeps the furnace at 900.0 °C. To turn it off, run \"set STA=2\"",
                    cli("program stop"));
        QCOMPARE(cli("program stop --yes --json").json()["1"].toObject()["heatOn"], true);
        QCOMPARE(cli("program stop --heat-off --json").json()["1"].toObject()["heatOn"], false);
        QCOMPARE(cli.kiln.get("MV"), 0.0);

        cli.kiln.set("AM", 0);
        cli.kiln.set("MV", 40);
        AtTerminal stop(cli, "program stop");
        VERIFY_HAS(stop.next(), "manual mode");
        VERIFY_HAS(stop.answer("y\n"), "MV is now 0, and the output reads 0.0 %");
    }

    void aToggleIsAskedAboutAgainInANewSegment()
    {
        Cli cli;
        cli.oven.setSegments(1, {{20, 0.1, 100}, {20, 900, 100}, {20, 800, 100}});
        cli.oven.set("STA", 2);
        cli.oven.set("RAP", 1);
        cli.oven.advance(10);
        AtTerminal pause(cli, "program pause --station 2 --trust-inferred");
        VERIFY_HAS(pause.next(), "segment 2, a soak");
        cli.oven.set("SN", 3);
        VERIFY_HAS(pause.answer("y\n"), "moved from segment 2 to 3");
        QVERIFY(cli.writes.empty());
        VERIFY_HAS(pause.answer("y\n"), "acknowledged");
        QVERIFY(cli.oven.program().isPaused());
    }

    void aRestoreNamesCfFirstAndAsksAgainAfterAChange()
    {
        Cli cli;
        const QString workspace = cli.folder.filePath("w.json");
        VERIFY_OK(saveWorkspace(workspace,
                                {{{"Kilns", cli.settings, {{.station = 1, .unit = TemperatureUnit::Fahrenheit}}}}}));
        cli.kiln.set("AL1", 1100);
        VERIFY_EXIT(0, "", cli.bare("backup -o @b.json --workspace @w.json"));
        cli.kiln.set("AL1", 50);
        for (const Finished &plan :
             {cli.bare("restore @b.json --dry-run --workspace @w.json"), cli("restore @b.json --dry-run")})
            VERIFY_HAS(plan.out.section('\n', 0, 0), "Check CF on the panel first (level 3). These settings are in °F");
        const QJsonArray items = cli.bare("restore @b.json --checklist --json")
                                     .json()["stations"]
                                     .toArray()
                                     .at(0)
                                     .toObject()["items"]
                                     .toArray();
        QVERIFY(items.size() > 20 && items[0]["name"] == "CF" && items[0]["value"] == "°F");

        AtTerminal restore(cli, "restore @b.json");
        VERIFY_HAS(restore.next(), "Is CF right on the panel");
        cli.kiln.set("AM", 0);
        VERIFY_HAS(restore.answer("y\n"), "it is now in manual mode");
        cli.kiln.set("P1", 9);
        VERIFY_HAS(restore.answer("y\n"), "overwritten (2)?");
        QVERIFY(cli.writes.empty());
        VERIFY_HAS(restore.answer("y\n"), "Restored and verified");
    }

    void theTimeUnitIsKeptWithTheStation()
    {
        Cli cli;
        cli.kiln.set("CT", 0);
        const QString table = cli.folder.put("r.csv", "target,minutes\n100,30\n");
        VERIFY_EXIT(0, "nobody has confirmed", cli("traits"));
        VERIFY_EXIT(0, "", cli("program write --time-unit min " + table));
        VERIFY_EXIT(0, "30.0 min", cli("get TM01"));
        VERIFY_EXIT(0, "100,30,100", cli("program read"));
        VERIFY_HAS(cli("program write " + table).err, "written in minutes, as was confirmed");
        QCOMPARE(cli("traits --time-unit s --json").json()["1"].toObject()["timeUnit"], "s");
        VERIFY_EXIT(0, "", cli("traits --forget"));
        VERIFY_EXIT(1, "60-fold", cli("program write " + table));
    }

    void theLimitsOnPvAreSetAndWatched()
    {
        Cli cli;
        VERIFY_OK(saveWorkspace(cli.folder.filePath("w.json"), {{{"Kilns", cli.settings, {{1}, {2}}}}}));
        VERIFY_EXIT(2, "Choose with --station", cli.bare("alarms rules pvHigh=10 --workspace @w.json"));
        VERIFY_EXIT(2, "must be below", cli.bare("alarms rules pvHigh=10 pvLow=20 --workspace @w.json --station 2"));
        VERIFY_EXIT(0, "pvHigh=10  pvLow=off",
                    cli.bare("alarms rules PVHIGH=10 delaySeconds=0 --workspace @w.json --station 2"));
        const Finished record = cli.bare("record --workspace @w.json --duration 3 --alarms pvLow=5");
        QCOMPARE(record.err.count("above the high limit of 10 °C"), 1);
        VERIFY_HAS(cli("record --duration 3 --alarms pvLow=100,delaySeconds=0").err, "below the low limit of 100 °C");
    }
};

QTEST_GUILESS_MAIN(TestFiring)
#include "tst_firing.moc"
