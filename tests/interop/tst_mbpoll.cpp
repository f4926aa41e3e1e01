#include "support/checks.h"
#include "support/programs.h"

#include <QRegularExpression>
#include <QThread>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// The registers that mbpoll prints, or its complaint.
QString mbpoll(const QString &port, const QString &options, const QString &values = {})
{
    const bool tcp = port.startsWith("tcp");
    const QString line = tcp ? fill("-m tcp -p %1 %2 127.0.0.1", port.section(':', -1), options)
                             : fill("-m rtu -b 9600 -P none %1 %2", options, port);
    const Finished finished = runProgram("mbpoll", QProcess::splitCommand("-0 -1 -o 5 " + line + ' ' + values));
    QStringList registers;
    for (const QRegularExpressionMatch &match : QRegularExpression(R"(\[\d+\]:\s+(\d+))").globalMatch(finished.out))
        registers << match.captured(1);
    return finished.status == 0 ? registers.join(' ') : finished.err;
}

} // namespace

class TestMbpoll : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void readsAndWritesOurSimulator_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::newRow("pty") << QStringList{"p900x:1", "m2000:2"};
        QTest::newRow("tcp") << QStringList{"p900x:1", "m2000:2", "--tcp", "0"};
    }

    void readsAndWritesOurSimulator()
    {
        QFETCH(const QStringList, arguments);
        Simulator simulator(arguments);
        const QString &port = simulator.port();
        QCOMPARE(mbpoll(port, "-a 1 -r 72 -c 6"), "6 0 0 1 0 12000");
        QCOMPARE(mbpoll(port, "-a 2 -r 4", "1234"), "");
        QThread::msleep(160); // The manuals' gap between writes, which mbpoll does not know of.
        QCOMPARE(mbpoll(port, "-a 1 -r 9", "6000 300 1000"), "");
        QCOMPARE(mbpoll(port, "-a 2 -r 4"), "1234");
        QCOMPARE(mbpoll(port, "-a 1 -r 9 -c 3"), "6000 300 1000");
        QCOMPARE(simulator.finish().status, 0);
    }

    void isToldOfABrokenRule()
    {
        Simulator simulator({"p900x:1"});
        VERIFY_HAS(mbpoll(simulator.port(), "-a 1 -r 9 -c 11"), "Illegal data value");
        const Finished finished = simulator.finish();
        QCOMPARE(finished.status, 1);
        VERIFY_HAS(finished.err, "too many registers");
    }
};

QTEST_GUILESS_MAIN(TestMbpoll)
#include "tst_mbpoll.moc"
