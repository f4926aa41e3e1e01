// The evidence for not polling through Qt's RTU client. If a later Qt passes where this one fails, look at it again.
#include "support/rig.h"

#include <QModbusRtuSerialClient>
#include <QSerialPort>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

constexpr int kSv = 0;
constexpr int kUsp = 77;
constexpr std::chrono::milliseconds kSilence = 1s;

/// No exchange has failed on this line. A second answer to a read of SV, as from a twin or a repeater, comes while the
/// read of USP is still keeping its silence.
struct Healthy : Rig {
    Healthy() : Rig(Medium::Pty) { add(p900x(), 1).set("SV", 111.1); }
    void answerSvAgain() { line->receive(Request::read(1, kSv, 1).rtuFrame()); }
};

} // namespace

class TestQtClient : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void itTakesAReplyFromBeforeTheRequest()
    {
        Healthy rig;
        QModbusRtuSerialClient client;
        client.setConnectionParameter(QModbusDevice::SerialPortNameParameter, canonicalDevice(rig.settings.port.name));
        client.setConnectionParameter(QModbusDevice::SerialBaudRateParameter, rig.settings.line.baud);
        client.setConnectionParameter(QModbusDevice::SerialParityParameter, QSerialPort::NoParity);
        client.setInterFrameDelay(std::chrono::microseconds(kSilence).count());
        client.setNumberOfRetries(0);
        QVERIFY(client.connectDevice());
        const QModbusReply *reply = client.sendReadRequest({QModbusDataUnit::HoldingRegisters, kUsp, 1}, 1);
        rig.answerSvAgain();
        QVERIFY(rig.waitFor([&] { return reply->isFinished(); }, 20s));
        QCOMPARE(reply->error(), QModbusDevice::NoError);
        QCOMPARE(reply->result().value(0), 1111);
    }

    void ourLinkDoesNot()
    {
        Healthy rig;
        rig.settings.gap = kSilence;
        QCOMPARE(readRaw(rig, 1, "SV").value(), 1111);
        const Pending<Result<Registers>> read = rig.bus().read({Request::read(1, kUsp, 1)});
        rig.answerSvAgain();
        QCOMPARE(rig.run(read).value().at(kUsp), 12000);
        QCOMPARE(rig.bus().counts().stations.at(1).doubled, 1);
    }
};

QTEST_GUILESS_MAIN(TestQtClient)
#include "tst_qt_client.moc"
