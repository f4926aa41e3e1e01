#include "backup/plant_backup.h"
#include "backup/restore_record.h"
#include "station/origins.h"
#include "support/checks.h"

#include <QStringEncoder>

#include <QJsonDocument>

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

class TestFiles : public Test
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

    void workspaceVersion3HasTheLimitsOnPv()
    {
        const Workspace workspace = readWorkspace(sample("workspace-v3.json")).value();
        QVERIFY(workspace.buses.at(0).stations.at(0).alarms ==
                (AlarmRules{.deviation = 15, .pvHigh = 1250, .pvLow = 0}));
        const Folder folder;
        VERIFY_OK(saveWorkspace(folder.filePath("w.json"), workspace));
        QCOMPARE(readWorkspace(folder.filePath("w.json")).value(), workspace);
        VERIFY_FAILS(Input, "buses[0].stations[0].alarms: The low limit",
                     readWorkspace(folder.put("w.json", contentOf(sample("workspace-v3.json")).replace("1250", "-5"))));
    }

    void theFilesOfAStationOpenWhole()
    {
        const Folder folder;
        Device device{.downloadsFile = folder.put("d.json", contentOf(sample("downloads-v1.json")))};
        const KnownGroup group = knownGroups(device).value().at(0);
        QCOMPARE(group.segments, (std::vector<Segment>{{200, 10, 600}, {1000, 600, 600}, {1000, 300, 1000}}));
        QVERIFY(group.origin == (Origin{"退火 <b>", 4, {1, 12, 0, 8}, 20, {0, 1, 2}}));
        VERIFY_OK(rememberGroup(device, group));
        QCOMPARE(QJsonDocument::fromJson(contentOf(device.downloadsFile)),
                 QJsonDocument::fromJson(contentOf(sample("downloads-v1.json"))));

        device.traits->open(folder.put("t.json", contentOf(sample("traits-v1.json"))));
        QVERIFY(device.traits->get() == (Traits{TimeUnit::Minutes, Seen::Yes, Seen::Yes, Seen::Unknown, Seen::Yes}));
        device.traits->open(folder.put("t2.json", contentOf(sample("traits-v2.json"))));
        QVERIFY(device.traits->get() == (Traits{.countdownInTenths = Seen::No,
                                                .readsUnlisted = Seen::No,
                                                .takesFunction06 = Seen::Yes,
                                                .takesFunction16 = Seen::No,
                                                .timesInTenths = Seen::No,
                                                .longestRead = 8,
                                                .refusedRegisters = {209, 211}}));
        QVERIFY(!device.traits->mayBeOf("m2000"));
    }

    void twoProgramsKeepWhatEachHasLearned()
    {
        const Folder folder;
        std::array<TraitStore, 2> stores;
        for (TraitStore &store : stores) {
            store.open(folder.filePath("t.json"));
            store.recognise("p900x", {});
        }
        stores[0].learn([](Traits &traits) { traits.timeUnit = TimeUnit::Seconds; });
        stores[1].learn([](Traits &traits) { traits.svMoves = Seen::Yes; });
        stores[0].open(folder.filePath("t.json"));
        QVERIFY(stores[0].get() == (Traits{.timeUnit = TimeUnit::Seconds, .svMoves = Seen::Yes}));
    }

    void aStationsFileThatCannotBeReadIsLeftAlone()
    {
        const Folder folder;
        const Device device{.downloadsFile = folder.put("d.json", "{")};
        device.traits->open(folder.put("t.json", "{"));
        VERIFY_FAILS(State, "t.json", device.traits->set({TimeUnit::Minutes}));
        VERIFY_FAILS(State, "d.json", rememberGroup(device, {}));
        QCOMPARE(contentOf(folder.filePath("t.json")) + contentOf(device.downloadsFile), "{{");
    }

    void aBadWorkspaceNamesThePlace()
    {
        VERIFY_FAILS(Input, "buses[0].baud", workspaceWith("19200", "19201"));
        VERIFY_FAILS(Input, "buses[0].stations[1].station", workspaceWith("\"station\": 7", "\"station\": 256"));
        VERIFY_FAILS(Input, "station 1 twice", workspaceWith("\"station\": 7", "\"station\": 1"));
        VERIFY_FAILS(Input, "Two buses are named", workspaceWith("Ovens", "KILNS"));
        VERIFY_FAILS(Input, "monitorOnyl", workspaceWith("monitorOnly", "monitorOnyl"));
        VERIFY_FAILS(Input, "newer", workspaceWith("\"version\": 1", "\"version\": 7"));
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

    void backupVersion2OpensWhole()
    {
        const Backup backup = readBackup(sample("backup-v2.json"), Catalog::builtIn()).value();
        QVERIFY(!backup.isEdited());
        QCOMPARE(backup.note, "Before the overhaul, 大修前");
        QCOMPARE(backup.stations.at(0).label.port, "demo");
        QCOMPARE(backup.stations.at(0).panel, (std::map<QString, QString>{{"CF", "0"}}));
        QCOMPARE(backup.stations.at(0).snapshot.values.registers().size(), 142);
        QCOMPARE(backup.missing.at(0).label.station, 9);
        const Folder folder;
        VERIFY_OK(writeBackup(folder.filePath("b.json"), backup));
        QCOMPARE(contentOf(folder.filePath("b.json")), contentOf(sample("backup-v2.json")));
    }

    void whatARestoreActsOnIsUnderAChecksum()
    {
        const auto isEdited = [](const QByteArray &from, const QByteArray &to) {
            const QByteArray text = contentOf(sample("backup-v2.json"));
            return !text.contains(from)
                       ? -1
                       : int(readBackup(Folder().put("b.json", QByteArray(text).replace(from, to)), Catalog::builtIn())
                                 .value()
                                 .isEdited());
        };
        QCOMPARE(isEdited(R"("unit": "C")", R"("unit": "F")"), 1);
        QCOMPARE(isEdited(R"("running": false)", R"("running": true)"), 1);
        QCOMPARE(isEdited(R"("station": 1,)", R"("station": 7,)"), 1);
        QCOMPARE(isEdited(R"("station": 9)", R"("station": 8)"), 1);
        QCOMPARE(isEdited(R"("created": "2026)", R"("created": "2025)"), 1);
        QCOMPARE(isEdited("Annealing", "Tempering"), 0);
        QCOMPARE(isEdited("overhaul", "holiday"), 0);
        QCOMPARE(isEdited(R"("value": "")", R"("value": 12.5)"), 0);
    }

    void aBackupSavedAgainByNotepadIsUntouched()
    {
        const QString text = QString::fromUtf8(contentOf(sample("backup-v2.json"))).replace("\n", "\r\n");
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            const QByteArray bytes = QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text);
            const Result<Backup> backup = readBackup(Folder().put("b.json", bytes), Catalog::builtIn());
            VERIFY_OK(backup);
            QVERIFY(!backup->isEdited() && backup->note.endsWith("大修前"));
        }
    }

    void aCutOversizedOrNewerBackupIsRefused()
    {
        const Folder folder;
        const QByteArray all = contentOf(sample("backup-v2.json")).trimmed();
        for (qsizetype size = 0; size < all.size(); size += 97)
            VERIFY_FAILS(Input, "b.json", readBackup(folder.put("b.json", all.left(size)), Catalog::builtIn()));
        VERIFY_FAILS(Input, "newer", backupWith("\"version\": 1", "\"version\": 3"));
        QVERIFY(QFile::resize(folder.filePath("b.json"), kBackupFormat.maxBytes + 1));
        VERIFY_FAILS(Input, "larger", readBackup(folder.filePath("b.json"), Catalog::builtIn()));
    }

    void restoreRecordVersion1OpensWhole()
    {
        const Folder folder;
        const QString name = "restore-20261221-080000-000";
        QVERIFY(QDir(folder.path()).mkdir("unfinished") && QDir(folder.path()).mkdir("snapshots"));
        std::ignore = folder.put("unfinished/" + name + ".settings.json", contentOf(sample("backup-v2.json")));
        std::ignore = folder.put("snapshots/before-" + name + ".json", contentOf(sample("backup-v2.json")));
        std::ignore = folder.put("unfinished/" + name + ".progress.json", contentOf(sample("restore-v1.json")));
        {
            const std::vector<RestoreRecord> records =
                RestoreRecord::unfinished(folder.path(), Catalog::builtIn()).records;
            VERIFY_HAS(records.at(0).text(), "Half restored: demo: Annealing furnace (station 1).");
            QVERIFY(records.at(0).entries.at(0).chosen == (std::set<QString>{"I1", "P1"}));
            QVERIFY(RestoreRecord::unfinished(folder.path(), Catalog::builtIn()).records.empty()); // It is in use.
        }
        QVERIFY(makeOld(folder.put("unfinished/" + name + ".lock", {}))); // As a power cut leaves it.
        std::ignore = folder.put("unfinished/restore-9.progress.json", "{");
        const RestoreRecord::Unfinished found = RestoreRecord::unfinished(folder.path(), Catalog::builtIn());
        QCOMPARE(found.records.size(), 1);
        VERIFY_HAS(found.unreadable.at(0), "its record cannot be read");
    }

    void workspaceVersion2OpensWhole()
    {
        const Workspace expected{
            {{"Kilns", {{Port::Serial, "COM3"}}, {{1, "Bisque kiln"}}}},
            false,
            {1440, "20261221-080000-000-20261221-090000-000-reference.json"},
            publish::Broker{"broker.invalid", 8884, true, "plant-ca.pem", "line-2", "plant/heat", "hall-2"}};
        QCOMPARE(readWorkspace(sample("workspace-v2.json")).value(), expected);
        const Folder folder;
        VERIFY_OK(saveWorkspace(folder.filePath("w.json"), expected));
        QCOMPARE(readWorkspace(folder.filePath("w.json")).value(), expected);
        VERIFY_FAILS(
            Input, "mqtt.password",
            readWorkspace(folder.put("x.json", contentOf(sample("workspace-v2.json")).replace("user", "password"))));
    }
};

QTEST_GUILESS_MAIN(TestFiles)
#include "tst_files.moc"
