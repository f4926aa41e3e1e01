#include "plant/plant_backup.h"
#include "support/checks.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Result<Backup> backupWith(const QByteArray &from, const QByteArray &to)
{
    return readBackup(Folder().put("b.json", contentOf(sample("backup-v1.json")).replace(from, to)),
                      Catalog::builtIn());
}

Result<Workspace> workspaceWith(const QByteArray &from, const QByteArray &to)
{
    return readWorkspace(Folder().put("w.json", contentOf(sample("workspace-v1.json")).replace(from, to)));
}

Backup sampleBackup()
{
    return readBackup(sample("backup-v1.json"), Catalog::builtIn()).value();
}

} // namespace

class TestFiles : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void workspaceVersion1OpensWhole()
    {
        const Workspace expected{
            {{"Kilns",
              {{Port::Serial, "/dev/ttyUSB0"}, {19200, LineFormat::E1}, 450ms, 5ms, "0403:6001:A1"},
              {{1, "退火爐 <b>\"A\"</b>", "", TemperatureUnit::Fahrenheit, false},
               {7, "", "m2000", TemperatureUnit::Celsius, true}}},
             {"Ovens", {{Port::ModbusTcp, "127.0.0.1", 502}}, {}}},
            true};
        QCOMPARE(readWorkspace(sample("workspace-v1.json")).value(), expected);
        const Folder folder;
        VERIFY_OK(saveWorkspace(folder.filePath("w.json"), expected));
        QCOMPARE(readWorkspace(folder.filePath("w.json")).value(), expected);
    }

    void aBadWorkspaceNamesThePlace()
    {
        VERIFY_FAILS(Input, "buses[0].baud", workspaceWith("19200", "19201"));
        VERIFY_FAILS(Input, "buses[0].stations[1].station", workspaceWith("\"station\": 7", "\"station\": 256"));
        VERIFY_FAILS(Input, "station 1 twice", workspaceWith("\"station\": 7", "\"station\": 1"));
        VERIFY_FAILS(Input, "Two buses are named", workspaceWith("Ovens", "KILNS"));
        VERIFY_FAILS(Input, "monitorOnyl", workspaceWith("monitorOnly", "monitorOnyl"));
        VERIFY_FAILS(Input, "newer", workspaceWith("\"version\": 1", "\"version\": 2"));
    }

    void backupVersion1OpensWhole()
    {
        const Backup backup = sampleBackup();
        QCOMPARE(backup.stations.size(), 2);
        const Snapshot &kiln = backup.stations[0].snapshot;
        QCOMPARE(backup.stations[0].label.name, "Bisque kiln");
        QVERIFY(kiln.running && !kiln.edited && !backup.stations[1].snapshot.edited);
        QCOMPARE(kiln.values.value(*p900x()->find("SV03")), 980.0);
        QCOMPARE(kiln.values.registers().size(), 142);
        QCOMPARE(backup.stations[1].snapshot.values.registers().size(), 319);
        QCOMPARE(backup.missing.at(0).label.station, 9);

        const Folder folder;
        const Backup again =
            readBackup(saveBackup(folder.filePath("b.json"), backup).value(), Catalog::builtIn()).value();
        QCOMPARE(again.created, backup.created);
        QVERIFY(std::ranges::none_of(compareBackups(backup, again), &Comparison::differs));
    }

    void anEditIsNoticed()
    {
        const Backup edited =
            backupWith(R"("P1", "scale": 10, "value": 1.5)", R"("P1", "scale": 10, "value": 7)").value();
        QVERIFY(edited.stations[0].snapshot.edited && !edited.stations[1].snapshot.edited);
        const Difference difference = compareBackups(sampleBackup(), edited).at(0).differences.at(0);
        QCOMPARE(difference.firstText + " to " + difference.secondText, "1.5 % to 7.0 %");
    }

    void aBadBackupNamesThePlace()
    {
        const QByteArray entry = R"("address": 57, "name": "P1", "scale": 10, "value": 1.5)";
        VERIFY_FAILS(Input, "finer", backupWith(entry, entry + "5"));
        VERIFY_FAILS(Input, "does not fit", backupWith(entry, entry + "e9"));
        VERIFY_FAILS(Input, "stations[0].parameters[",
                     backupWith(entry, R"("address": 57, "name": "P1", "scale": 10, "value": "a")"));
        VERIFY_FAILS(Input, "at address 60",
                     backupWith(entry, R"("address": 60, "name": "P1", "scale": 10, "value": 1.5)"));
        VERIFY_FAILS(Input, "scale of P1 is 10",
                     backupWith(entry, R"("address": 57, "name": "P1", "scale": 1, "value": 2)"));
        VERIFY_FAILS(Input, "no model \"m3000\"", backupWith("m2000", "m3000"));
        VERIFY_FAILS(
            Input, "ine",
            readBackup(Folder().put("cut.json", contentOf(sample("backup-v1.json")).left(5000)), Catalog::builtIn()));
        VERIFY_FAILS(Input, "rampsoak-workspace", readBackup(sample("workspace-v1.json"), Catalog::builtIn()));
    }

    void anIncompleteBackupReplacesNothing()
    {
        const Folder folder;
        const QString path = folder.put("plant.json", "good");
        QCOMPARE(saveBackup(path, sampleBackup()).value(), folder.filePath("plant.incomplete-1.json"));
        QCOMPARE(contentOf(path), "good");
    }

    void stationsFindTheirBus()
    {
        const auto host = [](const char *name) {
            return std::make_shared<BusHost>(BusConfig{name}, Catalog::builtIn(), QString());
        };
        const std::vector hosts{host("Kilns"), host("Ovens")};
        Backup backup = sampleBackup();
        QCOMPARE(pairUp(backup, {hosts[0]}).value().size(), 2);
        VERIFY_FAILS(Input, "not clear", pairUp(backup, hosts));
        VERIFY_FAILS(Input, "It holds: 2, 3", pairUp(backup, {hosts[0]}, {5}));
        QCOMPARE(pairUp(backup, {hosts[0]}, {5, 6}, 2).value().at(1).target.station, 6);
        backup.stations[0].label.bus = "ovens";
        backup.stations[1].label.bus = "Kilns";
        QCOMPARE(pairUp(backup, hosts).value().at(0).target.host, hosts[1]);
        VERIFY_FAILS(Input, "not clear", pairUp(backup, {hosts[0]}));
    }

    void aStationsAlarmRulesAreKeptAndChecked()
    {
        const Folder folder;
        Workspace workspace{{demoBus()}};
        workspace.buses[0].stations[1].alarms = {1, 2.5, 3, 4, 5, 6, 7};
        VERIFY_OK(saveWorkspace(folder.filePath("w.json"), workspace));
        QVERIFY(readWorkspace(folder.filePath("w.json")).value() == workspace);
        const auto with = [&](const char *text) {
            return readWorkspace(
                folder.put("x.json", contentOf(folder.filePath("w.json")).replace("\"deviation\": 3", text)));
        };
        VERIFY_FAILS(Input, "stations[1].alarms.deviation: Expected a number from 0", with("\"deviation\": -3"));
        VERIFY_FAILS(Input, "nearest name is \"deviation\"", with("\"deviaton\": 3"));
    }
};

QTEST_GUILESS_MAIN(TestFiles)
#include "tst_files.moc"
