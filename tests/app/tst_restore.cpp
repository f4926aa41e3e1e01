#include "support/cli.h"

#include <QJsonArray>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// Stations 3 and 4 are P900X too, and b.json holds 1, 3 and 4 as they left the factory.
struct Shop : Cli {
    Shop() : third(add(p900x(), 3)), fourth(add(p900x(), 4))
    {
        (*this)("backup -o @b.json --station 1,3,4");
        for (sim::Instrument *instrument : {&kiln, &third, &fourth}) {
            for (const char *name : {"AL1", "P1", "CYT1", "PVOS"})
                instrument->set(name, 9);
        }
    }

    /// Runs `cut` when so many writes have arrived.
    void afterWrites(std::size_t count, const std::function<void()> &cut)
    {
        line->onTraffic = [this, count, cut, before = line->onTraffic](const sim::Traffic &traffic) {
            before(traffic);
            if (traffic.function != 3 && writes.size() == count)
                cut();
        };
    }
    [[nodiscard]] QStringList snapshots() const { return QDir(folder.filePath("snapshots")).entryList(QDir::Files); }
    [[nodiscard]] QString state() const
    {
        return fill("%1 %2 %3", kiln.get("PVOS") + kiln.get("AL1"), third.get("PVOS") + third.get("AL1"),
                    fourth.get("PVOS") + fourth.get("AL1"));
    }

    sim::Instrument &third;
    sim::Instrument &fourth;
};

} // namespace

class TestRestore : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void mapsStationsAndChoosesSettings()
    {
        const Shop shop;
        shop.kiln.set("I1", 77);
        VERIFY_EXIT(0, "1 of 1", shop("backup -o @one.json"));
        VERIFY_EXIT(3, "I1  77 s       150 s  150 s", shop("diff --from 1 --station 3,4 --matrix"));
        VERIFY_EXIT(0, "Station 4: Restored and verified", shop("restore @one.json --map 1=3-4 --yes"));
        QVERIFY(shop.third.get("I1") == 77 && shop.fourth.get("I1") == 77 && shop.fourth.get("IDNO") == 4);
        VERIFY_EXIT(0, "No differences", shop("diff @one.json --from 1 --station 3,4"));

        VERIFY_EXIT(0, "Values written: 2", shop("restore @b.json --station 1 --only Control,al1 --except I1 --yes"));
        QVERIFY(shop.kiln.get("P1") == 2 && shop.kiln.get("AL1") == 50 && shop.kiln.get("I1") == 77 &&
                shop.kiln.get("PVOS") == 9);
        const std::size_t writes = shop.writes.size();
        VERIFY_EXIT(2, "nearest is alarms", shop("restore @b.json --only alrms --yes"));
        VERIFY_EXIT(2, "never writes IDNO", shop("restore @b.json --only IDNO --yes"));
        VERIFY_EXIT(2, "listed twice", shop("restore @b.json --map 1=3,4=3 --yes"));
        VERIFY_EXIT(2, "1=5", shop("restore @b.json --map 1 --yes"));
        VERIFY_EXIT(2, "one of a file", shop("restore @b.json --undo --yes"));
        VERIFY_EXIT(2, "missing", shop("restore --yes"));
        VERIFY_EXIT(2, "--yes", shop("restore --undo"));
        QCOMPARE(shop.writes.size(), writes);
    }

    void oneFailingStationDoesNotStopTheRest()
    {
        Shop shop;
        shop.kiln.setSegments(1, {{900, 100, 100}});
        shop.kiln.set("STA", 2);
        shop.kiln.set("RAP", 1);
        shop.fault("locked:station=3");
        const Finished ended = shop("restore @b.json --yes --json");
        QCOMPARE(ended.status, 1);
        VERIFY_HAS(ended.json().value("1")["error"].toString(), "running");
        VERIFY_HAS(ended.json().value("3")["error"].toString(), "reads back");
        QCOMPARE(ended.json().value("4")["P1"], (QJsonArray{9, 2}));
        QCOMPARE(shop.state(), "18 18 50");
        QVERIFY(shop.written(1, "RAP").empty());
        VERIFY_HAS(shop("restore @b.json --station 1 --dry-run").err, "Warning: STA becomes 0");
        VERIFY_EXIT(2, "--yes", shop("restore --forget"));
        VERIFY_EXIT(0, "", shop("restore --forget --yes"));
        QCOMPARE(shop("get PV").err, "");
    }

    void aKillIsFinishedUnderTheFirstSnapshot()
    {
        Shop shop;
        QProcess process;
        shop.afterWrites(6, [&] { process.kill(); });
        process.start(built("rampsoak-cli"), shop.words("restore @b.json --yes --port @tty --baud 153600"));
        QVERIFY(shop.waitFor([&] { return process.state() == QProcess::NotRunning; }, 60s));
        QCOMPARE(shop.state(), "50 59 18");
        const QString told = shop("get PV").err;
        VERIFY_HAS(told, "tty: Station 3. Not begun: ");
        QVERIFY(!told.contains("Station 1"));

        const QStringList first = shop.snapshots();
        const Finished again = shop("restore @b.json --yes");
        VERIFY_EXIT(0, "Station 3: Restored and verified", again);
        VERIFY_HAS(again.err, first.at(0));
        QCOMPARE(shop.snapshots(), first);
        QCOMPARE(shop.state(), "50 50 50");
        QCOMPARE(shop.writes.size(), 12);
        QCOMPARE(shop("get PV").err, "");
        VERIFY_EXIT(0, "Restored and verified", shop("restore --undo --yes"));
        QCOMPARE(shop.state(), "18 18 18");
    }

    void aPulledCableIsResumedOrUndone_data()
    {
        QTest::addColumn<QString>("way");
        QTest::addColumn<QString>("state");
        QTest::newRow("resume") << "--resume" << "50 50 50";
        QTest::newRow("undo") << "--undo" << "18 18 18";
    }
    void aPulledCableIsResumedOrUndone()
    {
        QFETCH(QString, way);
        QFETCH(QString, state);
        Shop shop;
        shop.afterWrites(2, [&] { QMetaObject::invokeMethod(this, [&] { shop.unplug(); }, Qt::QueuedConnection); });
        const Finished cut = shop("restore @b.json --yes");
        VERIFY_EXIT(1, "Half restored", cut);
        VERIFY_HAS(cut.err, "restored only in part");
        QVERIFY(!cut.out.contains("only in part"));
        shop.plug();
        VERIFY_EXIT(2, "No restore of these stations", shop.bare("restore --resume --yes --port demo"));
        VERIFY_EXIT(0, "Restored and verified", shop("restore --yes " + way));
        QCOMPARE(shop.state(), state);
        QCOMPARE(shop("get PV").err, "");
    }

    void anotherBackupOverAHalfRestoredStationIsUndoneToWhatWasWhole()
    {
        Shop shop;
        shop.third.set("AL1", 30);
        VERIFY_EXIT(0, "", shop("backup -o @other.json --station 3"));
        shop.afterWrites(2, [&] { shop.fault("dead"); });
        VERIFY_EXIT(1, "Half restored", shop("restore @b.json --station 1 --yes"));
        shop.line->faults().clear();
        VERIFY_EXIT(0, "Restored", shop("restore @other.json --map 3=1 --yes"));
        QCOMPARE(shop("get PV").err, "");
        VERIFY_EXIT(0, "Restored", shop("restore --undo --yes"));
        QVERIFY(shop.kiln.get("AL1") == 9 && shop.kiln.get("P1") == 9);
    }

    void panelSettingsAreCarriedOnAndListed()
    {
        const Shop shop;
        QByteArray text = contentOf(shop.folder.filePath("b.json"));
        text.replace(text.indexOf("\"value\": \"\"", text.indexOf("\"name\": \"CF\"")), 11, "\"value\": \"1 (°F)\"");
        std::ignore = shop.folder.put("b.json", text);
        const QString plan = shop("restore @b.json --dry-run").err;
        VERIFY_HAS(plan, "Station 1: Set these on its panel yourself: CF = 1 (°F).");
        QVERIFY(!plan.contains("edited"));
        VERIFY_EXIT(0, "", shop("backup -o @b.json --note <b>new"));
        VERIFY_EXIT(0, "", shop("backup -o @c.json"));
        VERIFY_HAS(contentOf(shop.folder.filePath("c.json")), "1 (°F)");
        QCOMPARE(shop.bare("backups --json").json().value("backups")[1]["note"], "<b>new");
        std::ignore = shop.folder.put(
            "c.json", contentOf(shop.folder.filePath("c.json")).replace("\"value\": 150}", "\"value\": 15}"));
        VERIFY_HAS(shop("restore @c.json --dry-run").err, "Warning: These settings were edited or damaged");
    }

    void recordTakesScheduledBackupsAndRaisesDrift()
    {
        Shop shop;
        const QString text = R"({"format": "rampsoak-workspace", "version": 1, "buses": [
        {"name": "Shop", "port": "%1", "baud": 153600, "stations": [{"station": 1, "name": "Kiln"}, {"station": 2}]}]})";
        std::ignore = shop.folder.put("w.json", fill(text, shop.settings.port.name).toUtf8());
        VERIFY_EXIT(0, "every 24 h", shop.bare("backups schedule 1440 --workspace @w.json"));
        VERIFY_EXIT(0, "The reference is", shop.bare("backups reference @b.json --workspace @w.json"));
        QVERIFY(QFile::remove(shop.folder.filePath("b.json")));
        QProcess process;
        process.start(built("rampsoak-cli"), shop.words("record --workspace @w.json"));
        QString told;
        QVERIFY2(shop.waitFor(
                     [&] {
                         return (told += process.readAllStandardError()).contains("scheduled backup is saved") &&
                                told.contains("differs");
                     },
                     60s),
                 qPrintable(told));
        VERIFY_EXIT(0, "PV", shop("get PV"));
        process.terminate();
        QVERIFY(shop.waitFor([&] { return process.state() == QProcess::NotRunning; }, 60s));
        QCOMPARE(process.exitCode(), 0);
        VERIFY_EXIT(0, "It differs from the reference: AL1 50.0 °C → 9.0 °C, P1", shop.bare("history log reference"));
        const QJsonArray changes = shop.bare("backups timeline --station 1 --json").json().value("changes").toArray();
        QCOMPARE(changes.size(), 2);
        QCOMPARE(changes.last()["differences"]["P1"], (QJsonArray{2, 9}));
        QVERIFY(shop.writes.empty());
    }

    void undoGoesToTheRestoreThatBrokeOffWhateverCameSince()
    {
        Shop shop;
        shop.afterWrites(2, [&] { shop.fault("dead"); });
        VERIFY_EXIT(1, "Half restored", shop("restore @b.json --station 1 --yes"));
        shop.line->faults().clear();
        VERIFY_EXIT(0, "Restored", shop("restore @b.json --station 1,3 --only CYT1 --yes"));
        VERIFY_HAS(shop("get PV").err, "Half restored");
        VERIFY_EXIT(0, "Restored", shop("restore --undo --yes"));
        QVERIFY(shop.kiln.get("AL1") == 9 && shop.kiln.get("P1") == 9 && shop.third.get("CYT1") == 2);
        QCOMPARE(shop("get PV").err, "");
    }

    void aHalfWrittenProgramStaysBarredThroughRestoreAndUndo()
    {
        Shop shop;
        shop.kiln.set("STA", 2);
        shop.kiln.setSegments(1, {{50, 5, 100}});
        VERIFY_EXIT(0, "", shop("backup -o @good.json"));
        std::ignore = shop.folder.put("r.csv", "target,minutes\n600,30\n600,60\n200,90\n");
        shop.afterWrites(1, [&] { shop.fault("dead"); });
        VERIFY_EXIT(1, "", shop("program write @r.csv"));
        shop.line->faults().clear();
        VERIFY_EXIT(0, "Restored", shop("restore @good.json --yes"));
        VERIFY_HAS(shop("restore --undo --yes").err, "Warning: A program was half written");
        VERIFY_EXIT(1, "", shop("program start"));
        VERIFY_EXIT(0, "Restored", shop("restore @good.json --yes"));
        VERIFY_EXIT(0, "running", shop("program start"));
    }
};

QTEST_GUILESS_MAIN(TestRestore)
#include "tst_restore.moc"
