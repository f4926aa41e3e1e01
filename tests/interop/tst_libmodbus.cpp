#include "support/checks.h"
#include "support/programs.h"

#include <atomic>
#include <fcntl.h>
#include <modbus.h>
#include <mutex>
#include <termios.h>
#include <thread>
#include <unistd.h>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// A libmodbus RTU server on a pseudo-terminal, with a P900X's registers and none of our code.
class Server
{
public:
    Server()
    {
        std::array<char, 64> name{};
        if (::grantpt(m_master) != 0 || ::unlockpt(m_master) != 0 ||
            ::ptsname_r(m_master, name.data(), name.size()) != 0)
            qFatal("No pseudo-terminal");
        port = name.data();
        m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios settings{};
        ::tcgetattr(m_slave, &settings);
        ::cfmakeraw(&settings);
        ::tcsetattr(m_slave, TCSANOW, &settings);

        for (const auto &[address, value] :
             std::map<int, int>{{0, 1000}, {6, 1}, {72, 6}, {77, 12000}, {98, 1}, {138, 987}, {142, 1}, {156, 1}})
            m_registers->tab_registers[address] = value;
        modbus_set_slave(m_context, 1);
        modbus_set_socket(m_context, m_master);
        modbus_set_indication_timeout(m_context, 0, 50'000);
        m_thread = std::thread([this] { serve(); });
    }
    ~Server()
    {
        m_stop = true;
        m_thread.join();
        modbus_mapping_free(m_registers);
        modbus_free(m_context);
        ::close(m_slave);
        ::close(m_master);
    }
    Q_DISABLE_COPY_MOVE(Server)

    std::vector<int> registers(int first, int count)
    {
        const std::scoped_lock lock(m_mutex);
        return {m_registers->tab_registers + first, m_registers->tab_registers + first + count};
    }
    QByteArrayList requests()
    {
        const std::scoped_lock lock(m_mutex);
        return m_requests;
    }

    QString port;

private:
    void serve()
    {
        std::array<std::uint8_t, MODBUS_RTU_MAX_ADU_LENGTH> request{};
        while (!m_stop) {
            const int size = modbus_receive(m_context, request.data());
            const std::scoped_lock lock(m_mutex);
            if (size > 0) {
                m_requests << QByteArrayView(request.data(), size).toByteArray().toHex(' ').toUpper();
                modbus_reply(m_context, request.data(), size, m_registers);
            }
        }
    }

    int m_master = ::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    int m_slave = -1;
    modbus_t *m_context = modbus_new_rtu("unused", 9600, 'N', 8, 1);
    modbus_mapping_t *m_registers = modbus_mapping_new(0, 0, 256, 0);
    std::mutex m_mutex;
    QByteArrayList m_requests;
    std::atomic_bool m_stop = false;
    std::thread m_thread;
};

} // namespace

class TestLibmodbus : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void ourClientWorksAgainstIt()
    {
        Server server;
        const Folder folder;
        const auto cli = [&](const QStringList &arguments) {
            return runProgram(built("rampsoak-cli"),
                              arguments + QStringList{"--port", server.port, "--data-dir", folder.path()});
        };
        QCOMPARE(cli({"get", "pv", "inp", "sv", "--json"}).json(),
                 (QJsonObject{{"1", QJsonObject{{"PV", 98.7}, {"INP", 6}, {"SV", 100}}}}));
        QCOMPARE(cli({"backup", "-o", folder.filePath("b.json")}).status, 0);

        QCOMPARE(cli({"set", "SV=250.5", "PVOS=-1.5"}).status, 0);
        QCOMPARE(server.registers(0, 1), std::vector{2505});
        QCOMPARE(server.registers(101, 1), std::vector{65536 - 15});
        QCOMPARE(cli({"program", "write", folder.put("r.csv", "target,minutes\n600,30\n200,1.5\n")}).status, 0);
        QCOMPARE(server.registers(9, 9), (std::vector{6000, 300, 1000, 2000, 15, 1000, 0, 0, 0}));

        QCOMPARE(cli({"diff", folder.filePath("b.json")}).status, 3);
        QCOMPARE(cli({"restore", folder.filePath("b.json"), "--yes"}).status, 0);
        QCOMPARE(cli({"diff", folder.filePath("b.json")}).status, 0);
        // The manual's examples, as they came off the wire.
        QVERIFY(server.requests().contains("01 03 00 00 00 01 84 0A"));
        QVERIFY(server.requests().contains("01 06 00 00 03 E8 89 74"));
    }
};

QTEST_GUILESS_MAIN(TestLibmodbus)
#include "tst_libmodbus.moc"
