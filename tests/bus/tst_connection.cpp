#include "bus/serial_link.h"
#include "plant/links.h"
#include "support/rig.h"

#include <QSerialPort>

#include <unistd.h>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

void addRealMedia()
{
    QTest::addColumn<Medium>("medium");
    for (const Medium medium : {Medium::Pty, Medium::ModbusTcp, Medium::RtuOverTcp})
        QTest::newRow(qPrintable(nameOf(medium))) << medium;
}

Result<Registers> readOn(Rig &rig, const QString &port)
{
    const BusSettings settings{parsePort(port).value(), rig.settings.line};
    Bus bus(*rig.clock, settings, linksFor(*rig.clock, settings));
    return rig.run(bus.read({Request::read(1, 0, 1)}));
}

bool comesUp(Rig &rig, const Bus &bus)
{
    return rig.waitFor([&] { return bus.connection().state() == Connection::State::Up; }, 20s);
}

} // namespace

class TestConnection : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void readsPorts()
    {
        QCOMPARE(parsePort("tcp://gateway").value().text(), "tcp://gateway:502");
        QCOMPARE(parsePort("RTU+TCP://[::1]:4002").value(), (Port{Port::RtuOverTcp, "::1", 4002}));
        QCOMPARE(parsePort("/dev/serial/by-path/pci-0:1").value().kind, Port::Serial);
        QCOMPARE(parsePort("COM3").value().kind, Port::Serial);
        for (const char *text : {"", "udp://a:1", "tcp://", "tcp://a:0", "tcp://a:70000", "gateway:502"})
            VERIFY_FAILS(Input, "tcp://host:502", parsePort(text));
    }

    void worksAtEveryBaudRateAndFormat()
    {
        for (const int baud : allBaudRates()) {
            for (const LineFormat format : allLineFormats()) {
                Rig rig(Medium::Pty, {.settings = {baud, format}});
                rig.add(m2000(), 1);
                QCOMPARE(readRaw(rig, 1, "INP").value(), 6);
                QCOMPARE(readRaw(rig, 1, "USP").value(), 12000);
                QCOMPARE(rig.line->shortSilences(), 0);
            }
        }
    }

    void keepsALongerGapAndTimeout()
    {
        Rig rig(Medium::Memory, {.settings = {19200}, .turnaround = 700ms});
        rig.add(p900x(), 1);
        rig.settings.timeout = 800ms;
        rig.settings.gap = 50ms;
        std::vector<LogEntry> log;
        const auto tap = rig.bus().tap([&](const LogEntry &entry) { log.push_back(entry); });
        VERIFY_OK(rig.run(getValues(rig.device(1), {"SV", "PV"})));
        QCOMPARE(log.size(), 5);
        QCOMPARE(log[3].time - log[2].time, 50ms);
        VERIFY_HAS(formatLog({log[1]}), "\tsent\t1\t01 03 00 00 00 01 84 0A\tread 1 from 0\n");
    }

    void saysWhyAPortCannotBeOpened()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        VERIFY_FAILS(Link, "does not exist", readOn(rig, rig.folder.filePath("none")));
        VERIFY_FAILS(Link, "not a serial port", readOn(rig, rig.folder.put("file", "text")));
        VERIFY_FAILS(Link, "cannot be used as a serial port", readOn(rig, "/dev/null"));
        {
            QSerialPort other(QFileInfo(rig.settings.port.name).canonicalFilePath());
            QVERIFY(other.open(QIODevice::ReadWrite));
            VERIFY_FAILS(Link, "is busy", readOn(rig, rig.settings.port.name));
        }
        VERIFY_OK(readRaw(rig, 1, "SV"));
        VERIFY_FAILS(Link, "is busy: tst_connection", readOn(rig, rig.settings.port.name));
    }

    void aForbiddenPortNamesTheGroup()
    {
        Rig rig(Medium::Pty);
        const QString device = QFileInfo(rig.settings.port.name).canonicalFilePath();
        QVERIFY(QFile::setPermissions(device, {}));
        const bool isRoot = ::getuid() == 0; // Root may open anything.
        constexpr uid_t kNobody = 65534;
        QVERIFY(!isRoot || ::setresuid(kNobody, kNobody, 0) == 0);
        const Result<Registers> read = readOn(rig, device);
        QVERIFY(!isRoot || ::setresuid(0, 0, 0) == 0);
        VERIFY_FAILS(Link, "dialout", read);
    }

    void reconnectsAndSendsNoOldWrite_data() { addRealMedia(); }

    void reconnectsAndSendsNoOldWrite()
    {
        QFETCH(const Medium, medium);
        Rig rig(medium);
        rig.add(p900x(), 1);
        Task<Result<WritePlan>> work = setValues(rig.device(1), {{"SV", "100"}, {"RE", "3"}, {"WB", "2"}});
        QVERIFY(rig.waitFor([&] { return rig.writes.size() == 1; }, 20s));
        rig.unplug();
        VERIFY_FAILS(Link, "lost", rig.run(std::move(work)));
        VERIFY_FAILS(Link, "", readRaw(rig, 1, "SV"));

        int turns = 0;
        rig.waitFor([&] { return ++turns < 0; }, 600ms);
        QVERIFY2(turns < 200, "The event loop spins.");
        rig.plug();
        QVERIFY(comesUp(rig, rig.bus()));
        QCOMPARE(readRaw(rig, 1, "SV").value(), 1000);
        rig.wait(400ms);
        QCOMPARE(rig.writes.size(), 1);
        VERIFY_OK(rig.set(1, {"RE=3"}));
    }

    void followsAnAdapterToItsNewName()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        const QString device = QFileInfo(rig.settings.port.name).canonicalFilePath();
        std::vector<SerialDevice> devices{{device, {}, {"0403:6001:A1"}}};
        Bus bus(*rig.clock, rig.settings, serialLinks(*rig.clock, rig.settings, [&] { return devices; }));
        VERIFY_OK(rig.run(bus.read({Request::read(1, 0, 1)})));

        rig.unplug();
        devices.clear();
        QVERIFY(rig.waitFor([&] { return bus.connection().state() == Connection::State::Down; }, 20s));
        const auto elsewhere = sim::servePty(*rig.line).value();
        devices = {{elsewhere->port(), {}, {"0403:6001:A1"}}};
        QVERIFY(comesUp(rig, bus));
        VERIFY_OK(rig.run(bus.read({Request::read(1, 0, 1)})));
    }

    void aWriteFromBeforeSleepIsNotSent()
    {
        Rig rig;
        rig.add(p900x(), 1);
        Task<Result<WritePlan>> work = setValues(rig.device(1), {{"SV", "100"}, {"RE", "3"}});
        QVERIFY(rig.waitFor([&] { return rig.writes.size() == 1; }, 5s));
        rig.wait(100ms); // The second write is waiting for its gap.
        dynamic_cast<ManualClock &>(*rig.clock).suspend(2h);
        VERIFY_FAILS(Link, "asleep", rig.run(std::move(work)));
        QVERIFY(comesUp(rig, rig.bus()));
        rig.wait(5s);
        QCOMPARE(rig.writes.size(), 1);
        QCOMPARE(readRaw(rig, 1, "SV").value(), 1000);
    }

    void aReplyFromBeforeSleepIsNoReading()
    {
        Rig rig;
        rig.add(p900x(), 1);
        const Pending<Result<Registers>> read = rig.bus().read({Request::read(1, 138, 1)});
        rig.wait(5ms);
        dynamic_cast<ManualClock &>(*rig.clock).suspend(2h);
        VERIFY_FAILS(Link, "asleep", rig.run(read));
    }

    void closingEndsAllWork()
    {
        Rig rig;
        rig.add(p900x(), 1);
        Task<Result<WritePlan>> work = setValues(rig.device(1), {{"SV", "100"}});
        const Pending<Result<>> sleep = rig.bus().sleep(1h);
        rig.wait(20ms);
        rig.closeBus();
        VERIFY_FAILS(Cancelled, "closed", rig.run(std::move(work)));
        VERIFY_FAILS(Cancelled, "closed", rig.run(sleep));
    }
};

QTEST_GUILESS_MAIN(TestConnection)
#include "tst_connection.moc"
