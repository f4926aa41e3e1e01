#include "history/network_share.h"
#include "support/cli.h"
#include "support/recording.h"

#include <QJsonArray>
#include <QMimeDatabase>
#include <QProcess>

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

constexpr QFile::Permissions kReadOnly = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
constexpr QFile::Permissions kSearchable = QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther;

/// Root may write anywhere, so under root the program runs as nobody. It is copied, as the build may be closed to
/// others.
class Stranger
{
public:
    Stranger()
    {
        QFile::copy(built("rampsoak-cli"), out.filePath("cli"));
        QFile::setPermissions(out.path(), kReadOnly | kSearchable | QFile::WriteOwner | QFile::WriteOther);
    }

    Finished operator()(const QString &command, const QString &data) const
    {
        const QStringList words =
            QProcess::splitCommand(command).replaceInStrings("@", out.path() + '/') + QStringList{"--data-dir", data};
        if (::getuid() != 0)
            return runProgram(out.filePath("cli"), words);
        return runProgram("setpriv", QStringList{"--reuid=65534", "--regid=65534", "--clear-groups", "env", "-u",
                                                 "XDG_RUNTIME_DIR", "HOME=" + out.path(), "TMPDIR=" + out.path(),
                                                 out.filePath("cli")} +
                                         words);
    }

    Folder out;
};

} // namespace

class TestDisks : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aLookAtTheDataFolderLosesNoSample()
    {
        Recording rig;
        rig.begin();
        rig.recorder->flush();
        for (const QFileInfo &file : QDir(rig.folder.path()).entryInfoList(QDir::Files)) // As a file dialog does.
            std::ignore = QMimeDatabase().mimeTypeForFile(file, QMimeDatabase::MatchContent);
        // A program that takes itself for the last user deletes the log as it ends.
        VERIFY_EXIT(0, "", runProgram(built("rampsoak-cli"), {"runs", "--data-dir", rig.folder.path()}));
        QVERIFY(QFileInfo::exists(rig.path() + "-wal"));
        rig.wait(60s);
        rig.recorder->flush();
        const QString csv = rig.folder.filePath("all.csv");
        VERIFY_EXIT(
            0, "",
            runProgram(built("rampsoak-cli"), {"history", "export", "-o", csv, "--data-dir", rig.folder.path()}));
        QVERIFY(contentOf(csv).count('\n') > 60);
        rig.end();
        QVERIFY(!QFileInfo::exists(rig.path() + "-wal"));
    }

    void aRecordingThatStartsOnAFullDiskPollsAndAlarms()
    {
        for (const bool hasHistory : {false, true}) {
            const Cli cli;
            if (hasHistory)
                VERIFY_EXIT(0, "samples", cli("record --duration 0.5"));
            cli.kiln.settleAt(900);
            rlimit before{};
            getrlimit(RLIMIT_FSIZE, &before);
            const rlimit full{512, before.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &full); // The program inherits it. Its output goes through pipes.
            const Finished record = cli("record --duration 4 --interval 200 --alarms pvHigh=300 --json");
            setrlimit(RLIMIT_FSIZE, &before);
            std::ignore = std::signal(SIGXFSZ, handler);
            VERIFY_EXIT(1, "The history cannot be saved", record);
            VERIFY_HAS(record.err, "300");
            QVERIFY(record.json()["1"].toObject()["samples"].toInt() > 0);
        }
    }

    void aHistoryThatCannotBeWrittenIsRead_data()
    {
        QTest::addColumn<QStringList>("endings");
        QTest::addColumn<bool>("isFolderOpen");
        QTest::newRow("closed") << QStringList{""} << false;
        QTest::newRow("closed, in an open folder") << QStringList{""} << true;
        QTest::newRow("copied in use") << QStringList{"", "-wal", "-shm"} << false;
        QTest::newRow("copied in use, with no index") << QStringList{"", "-wal"} << false;
    }

    void aHistoryThatCannotBeWrittenIsRead()
    {
        QFETCH(const QStringList, endings);
        QFETCH(const bool, isFolderOpen);
        Recording rig;
        rig.unit.setSegments(1, {{30, 1, 100}, {30, 1, 100}});
        rig.unit.set("STA", 2);
        rig.begin();
        rig.unit.set("RAP", 1);
        rig.wait(3min);
        rig.recorder->flush();
        if (endings.size() == 1)
            rig.end();
        const Folder base;
        QFile::setPermissions(base.path(), kReadOnly | kSearchable | QFile::WriteOwner);
        const QString archive = base.filePath("2026 #1 100%? 窯");
        QVERIFY(QDir().mkpath(archive));
        for (const QString &ending : endings) {
            const QString copy = archive + "/history.sqlite" + ending;
            QVERIFY(QFile::copy(rig.path() + ending, copy) && QFile::setPermissions(copy, kReadOnly));
        }
        QFile::setPermissions(archive,
                              kReadOnly | kSearchable |
                                  (isFolderOpen ? QFile::WriteOwner | QFile::WriteOther : QFile::Permissions()));

        const Stranger cli;
        QCOMPARE(cli("runs --json", archive).json()["runs"].toArray().size(), 1);
        VERIFY_EXIT(0, "Saved as", cli("report 1 -o @run.pdf", archive));
        VERIFY_EXIT(0, "", cli("history export -o @all.csv", archive));
        QVERIFY(contentOf(cli.out.filePath("all.csv")).count('\n') > 180);
        VERIFY_EXIT(0, "The program started", cli("history log", archive));
        VERIFY_EXIT(0, "", cli("history keep", archive));
        VERIFY_EXIT(1, "reading only", cli("report 1 -o @run.pdf --batch A7", archive));
        QFile::setPermissions(archive + "/history.sqlite", {});
        VERIFY_EXIT(2, "no permission", cli("runs", archive));
        QCOMPARE(QDir(archive).entryList(QDir::Files).size(), endings.size());
        QFile::setPermissions(archive, kReadOnly | kSearchable | QFile::WriteOwner);
    }

    void anotherUsersRecordingIsReadWhileItGoesOn()
    {
        Recording rig;
        rig.begin();
        rig.wait(30s);
        rig.recorder->flush();
        for (const char *ending : {"", "-wal", "-shm"})
            QFile::setPermissions(rig.path() + ending, kReadOnly);
        QFile::setPermissions(rig.folder.path(), kReadOnly | kSearchable | QFile::WriteOwner);
        const Stranger cli;
        for (const int least : {30, 60}) {
            VERIFY_EXIT(0, "", cli("history export -o @all.csv", rig.folder.path()));
            QVERIFY(contentOf(cli.out.filePath("all.csv")).count('\n') > least);
            rig.wait(30s);
            rig.recorder->flush();
        }
    }

    void aShareIsToldFromALocalDisk()
    {
        for (const char *type : {"nfs4", "cifs", "smb3", "fuse.sshfs", "9p"})
            QVERIFY(history::isNetworkFileSystem(type));
        for (const char *type : {"ext4", "btrfs", "tmpfs", "overlay", "fuseblk", "NTFS", ""})
            QVERIFY(!history::isNetworkFileSystem(type));
        const Folder folder;
        QCOMPARE(history::nearestExisting(folder.filePath("not/made/yet")),
                 QFileInfo(folder.path()).canonicalFilePath());
    }
};

QTEST_GUILESS_MAIN(TestDisks)
#include "tst_disks.moc"
