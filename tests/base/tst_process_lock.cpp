#include "base/process_lock.h"
#include "support/checks.h"

#include <QDir>

#include <sys/file.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using enum ProcessLock::Outcome;

namespace {

/// No process has so high a number.
const QByteArray kOfAKilledProgram = "99999999\nrampsoak-cli\nanother-name\n";

} // namespace

class TestProcessLock : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void holdsAtAnyAgeAndNamesItsHolder()
    {
        const Folder folder;
        ProcessLock first(folder.filePath("a"));
        ProcessLock second(folder.filePath("a"));
        QVERIFY(!second.hasFile());
        QCOMPARE(first.take(), Taken);
        QVERIFY(makeOld(folder.filePath("a.lock")));
        QCOMPARE(second.take(), Busy);
        QCOMPARE(second.holder().process, QCoreApplication::applicationPid());
        QCOMPARE(second.holder().program, "tst_process_lock");
        first.release();
        QCOMPARE(second.take(), Taken);
        second.release();
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void anEmptyFileIsFreeOnceNobodyCanBeFillingIt()
    {
        const Folder folder;
        ProcessLock lock(folder.filePath("a"));
        const QString left = folder.put("a.lock", {});
        QCOMPARE(lock.take(), Busy);
        QVERIFY(makeOld(left));
        QCOMPARE(lock.take(), Taken);
    }

    void aFileThatCannotBeRemovedIsPassedOver()
    {
        const Folder folder;
        // Qt can no more remove a file that the system has locked than another user's.
        QFile left(folder.put("a.lock", kOfAKilledProgram));
        QVERIFY(left.open(QFile::ReadOnly) && ::flock(left.handle(), LOCK_EX) == 0);
        ProcessLock first(folder.filePath("a"));
        ProcessLock second(folder.filePath("a"));
        QCOMPARE(first.take(), Taken);
        QCOMPARE(second.take(), Busy);
        QVERIFY(left.remove());
        QCOMPARE(second.take(), Busy);
        QVERIFY(!second.isHeld() && second.hasFile());
        first.release();
        QCOMPARE(second.take(), Taken);
    }

    void tellsAMissingFolderFromAHolder()
    {
        const Folder folder;
        QCOMPARE(ProcessLock(folder.filePath("missing/a")).take(), Impossible);
    }
};

QTEST_GUILESS_MAIN(TestProcessLock)
#include "tst_process_lock.moc"
