#include "publish/cursor.h"
#include "publish/password.h"
#include "publish/publisher.h"
#include "publish/scribe.h"
#include "support/mosquitto.h"
#include "support/recording.h"

#include <QScopeGuard>
#include <QTcpServer>
#include <QTcpSocket>

#include <cstdio>

using namespace rampsoak;
using namespace rampsoak::history;
using namespace rampsoak::publish;
using namespace rampsoak::testing;

#define AWAIT(...) QTRY_VERIFY2_WITH_TIMEOUT((__VA_ARGS__), qPrintable(pc.notices().join('\n')), kMqttPatienceMs)

namespace {

/// A line PC: its data folder, what records there, and what publishes it.
class Pc
{
public:
    void start(const Broker &broker, bool ofDemo = false)
    {
        publisher.reset();
        publisher = std::make_unique<Publisher>(broker, folder.path(), ofDemo, [this](const Notice &notice) {
            const std::scoped_lock lock(m_mutex);
            m_notices << notice.text;
        });
    }
    void record(int count)
    {
        for (int index = 0; index < count; ++index) {
            scribe.addReadings(Scribe::station(1), 1);
            scribe.addReadings(Scribe::station(2), 1);
        }
        scribe.commit();
    }
    [[nodiscard]] QStringList notices() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_notices;
    }
    [[nodiscard]] qsizetype told(const QString &part) const { return notices().filter(part).size(); }

private:
    mutable std::mutex m_mutex;
    QStringList m_notices;

public:
    Folder folder;
    Scribe scribe{folder.path()};
    std::unique_ptr<Publisher> publisher;
};

/// Whether each of the two stations has counted from 0, with nothing left out or swapped.
bool hasCounted(const Subscriber &subscriber, int count)
{
    std::map<int, int> next;
    for (const Received &sample : subscriber.of("sample")) {
        if (sample.json["pv"].toInt(-1) != next[sample.json["station"].toInt()]++)
            return false;
    }
    return next[1] == count && next[2] == count;
}

QString eventsOf(const Subscriber &subscriber, const QString &type)
{
    QStringList events;
    for (const Received &received : subscriber.of(type))
        events << received.json["event"].toString();
    return events.join(' ');
}

/// It answers what it hears as it is told to.
class FakeBroker : public QTcpServer
{
public:
    explicit FakeBroker(std::function<QByteArray(const QByteArray &)> answer)
    {
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, this, [this, answer = std::move(answer)] {
            QTcpSocket *socket = nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, this, [this, socket, answer] {
                const QByteArray bytes = socket->readAll();
                heard += bytes;
                socket->write(answer(bytes));
            });
        });
    }
    [[nodiscard]] Broker broker() const
    {
        return {.host = "127.0.0.1", .port = serverPort(), .tls = false, .site = "pc"};
    }

    QByteArray heard;
};

} // namespace

class TestPublish : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { qunsetenv("RAMPSOAK_MQTT_PASSWORD"); }

    void aBrokerThatRestartsMidwayMissesNothing()
    {
        Mosquitto broker({.certifiedFor = "IP:127.0.0.1"});
        const Subscriber subscriber(broker);
        Pc pc;
        pc.start(broker.broker());
        pc.scribe.add(Scribe::station(1), AlarmChange{"range", "PV is out of range.", true});
        pc.scribe.add(Scribe::station(1), Scribe::runBegan());
        pc.record(700);
        AWAIT(subscriber.of("sample").size() > 300);
        broker.stop();
        AWAIT(pc.told("is lost") == 1);
        pc.scribe.add(Scribe::station(1), AlarmChange{"range"});
        pc.scribe.add(Scribe::station(1), RunSeen{1, Ending::Completed});
        pc.record(200);
        pc.scribe.acknowledge(1);
        broker.start();
        pc.record(100);
        AWAIT(hasCounted(subscriber, 1000));
        QCOMPARE(eventsOf(subscriber, "alarm"), "raised cleared acknowledged");
        QCOMPARE(eventsOf(subscriber, "run"), "started ended");
        QCOMPARE(subscriber.status(), "online");
        QCOMPARE(pc.told("Connected"), 2);
        QCOMPARE(pc.notices().size(), 3);
        for (const Received &sample : subscriber.of("sample")) {
            QCOMPARE(sample.qos, 1);
            QCOMPARE(sample.topic, fill("rampsoak/pc/Kilns/%1/sample", sample.json["station"].toInt()));
        }
    }

    void aRestartedPublisherGoesOnWhereItEnded()
    {
        Mosquitto broker;
        const Subscriber subscriber(broker);
        Pc pc;
        pc.scribe.time = QDateTime::currentMSecsSinceEpoch() - kMinute;
        pc.scribe.add(Scribe::station(1), Scribe::reading(999));
        pc.scribe.commit();
        broker.stop();
        pc.start(broker.broker());
        pc.record(5);
        AWAIT(pc.told("cannot be reached") == 1);
        pc.publisher.reset();
        broker.start();
        pc.record(5);
        pc.start(broker.broker());
        AWAIT(hasCounted(subscriber, 10));
        pc.record(5);
        pc.publisher.reset();
        AWAIT(hasCounted(subscriber, 15) && subscriber.status() == "offline stopped");
        pc.record(5);
        pc.start(broker.broker());
        AWAIT(hasCounted(subscriber, 20));
        QCOMPARE(subscriber.all().size() - subscriber.of("status").size(), 40U); // With no repeat.
    }

    void aKilledProcessLeavesItsWillAndAnotherTakesOver()
    {
        const Mosquitto broker;
        const Subscriber subscriber(broker);
        Pc pc;
        QProcess other;
        other.start(QCoreApplication::applicationFilePath(),
                    {"--publish", pc.folder.path(), QString::number(broker.port())});
        AWAIT(subscriber.status() == "online");
        pc.start(broker.broker());
        AWAIT(pc.told("Another Rampsoak") == 1);
        pc.record(300);
        AWAIT(!subscriber.of("sample").empty());
        QCOMPARE(broker.log().count(" as rampsoak-pc-"), 1);
        other.kill();
        QVERIFY(other.waitForFinished(kMqttPatienceMs));
        pc.record(10);
        AWAIT(hasCounted(subscriber, 310) && pc.told("Connected") == 1);
        const std::vector<Received> states = subscriber.of("status");
        QCOMPARE(states.size(), 3U);
        QCOMPARE(states[1].json["reason"].toString(), "lost");
        QCOMPARE(states[2].json["status"].toString(), "online");
        QCOMPARE(pc.notices().size(), 2);
    }

    void onlyTheStatusIsRetainedAndNothingIsSubscribedTo()
    {
        const Mosquitto broker;
        Pc pc;
        pc.start(broker.broker());
        pc.record(3);
        AWAIT(pc.told("Connected") == 1);
        pc.publisher.reset();
        const Subscriber late(broker);
        AWAIT(late.status() == "offline stopped");
        QCOMPARE(late.all().size(), 1U);
        QVERIFY(late.all().front().isRetained);
        QCOMPARE(late.all().front().topic, "rampsoak/pc/status");
        // A subscription's line begins with the client's id.
        QCOMPARE(broker.log().count(QRegularExpression(R"(\d: subscriber-\S+ \d )")), 1);
        QCOMPARE(broker.log().count(QRegularExpression(R"(\d: \S+ \d )")), 1);
    }

    void aBadCertificateIsRefused_data()
    {
        QTest::addColumn<QByteArray>("certifiedFor");
        QTest::addColumn<QString>("caFile");
        QTest::addColumn<QString>("notice");
        const QByteArray right = "IP:127.0.0.1";
        QTest::newRow("another authority") << right << "other.crt" << "is not trusted";
        QTest::newRow("the system's authorities") << right << "" << "is not trusted";
        QTest::newRow("another host") << QByteArray("DNS:other.invalid") << "its own" << "for another host name";
        QTest::newRow("no file") << right << "missing.crt" << "cannot be read from";
        QTest::newRow("not a certificate") << right << "other.key" << "cannot be read from";
        QTest::newRow("a broker with no TLS") << QByteArray() << "other.crt" << "uses TLS on this port";
    }
    void aBadCertificateIsRefused()
    {
        QFETCH(QByteArray, certifiedFor);
        QFETCH(QString, caFile);
        QFETCH(QString, notice);
        const Mosquitto broker({.certifiedFor = certifiedFor});
        Pc pc;
        makeAuthority(pc.folder, "other");
        Broker settings = broker.broker();
        settings.tls = true;
        settings.caFile = caFile == "its own" ? settings.caFile : caFile;
        pc.start(settings);
        AWAIT(!pc.notices().isEmpty());
        pc.publisher.reset(); // It tries once more.
        VERIFY_HAS(pc.notices().join('\n'), notice);
        QCOMPARE(pc.notices().size(), 1);
        QVERIFY(!broker.log().contains(" as rampsoak-"));
    }

    void theSystemsAuthoritiesAreTrusted()
    {
        const Mosquitto broker({.certifiedFor = "DNS:localhost"});
        Broker settings = broker.broker();
        settings.host = "localhost";
        qputenv("SSL_CERT_FILE", QFile::encodeName(std::exchange(settings.caFile, {})));
        const auto restore = qScopeGuard([] { qunsetenv("SSL_CERT_FILE"); });
        Pc pc;
        pc.start(settings);
        AWAIT(pc.told("Connected") == 1);
    }

    void aWrongPasswordIsToldOnceAndCanBeCorrected()
    {
        const Mosquitto broker({.certifiedFor = "IP:127.0.0.1", .password = "right one"});
        const Subscriber subscriber(broker);
        Pc pc;
        VERIFY_OK(savePassword(pc.folder.path(), "wrong one"));
        pc.start(broker.broker());
        pc.record(3);
        AWAIT(broker.log().count("not authorised") >= 2);
        QVERIFY(subscriber.all().empty());
        VERIFY_OK(savePassword(pc.folder.path(), "right one"));
        AWAIT(hasCounted(subscriber, 3) && pc.told("Connected") == 1);
        QCOMPARE(pc.told("refused the user name or password"), 1);
        QCOMPARE(pc.notices().size(), 2);
        QCOMPARE(pc.told("wrong one") + pc.told("right one"), 0);
    }

    void whatTheBrokerForbidsWaits()
    {
        Mosquitto broker({.access = "topic write rampsoak/pc/status\ntopic write rampsoak/pc/Kilns/1/#"});
        const Subscriber subscriber(broker);
        Pc pc;
        pc.start(broker.broker());
        pc.scribe.addReadings(Scribe::station(1), 100);
        pc.scribe.addReadings(Scribe::station(2), 100);
        pc.scribe.commit();
        AWAIT(pc.told("refused a message on rampsoak/pc/Kilns/2/sample") == 1);
        broker.stop();
        broker.setAccess({});
        broker.start();
        AWAIT(hasCounted(subscriber, 100));
    }

    void oddNamesStayOneLevel()
    {
        const Mosquitto broker;
        const Subscriber subscriber(broker, "rampsoak/+/+/1/sample");
        const QStringList buses{
            "a/b", "a%2Fb", "#", "+", "$SYS", "", "tab\t\u0085\uFDD0", "窯 🔥", QString(70'000, 'x')};
        Pc pc;
        Broker settings = broker.broker();
        settings.site = QString("hall/#") + QChar(0);
        pc.start(settings);
        for (const QString &bus : buses)
            pc.scribe.addReadings(Scribe::station(1, bus), 1);
        pc.scribe.commit();
        AWAIT(std::ssize(subscriber.all()) == buses.size());
        QStringList named;
        QSet<QString> topics;
        for (const Received &sample : subscriber.all()) {
            named << sample.json["bus"].toString();
            topics << sample.topic;
            QCOMPARE(sample.json["site"].toString(), settings.site);
        }
        QCOMPARE(named, buses);
        QCOMPARE(topics.size(), buses.size());
    }

    void theDemoPlantIsMarkedAndKeptApart()
    {
        const Mosquitto broker;
        const Subscriber subscriber(broker);
        Pc pc;
        pc.start(broker.broker(), true);
        pc.record(1);
        Scribe demo(pc.folder.path(), true);
        demo.addReadings(Scribe::station(7), 1);
        demo.commit();
        pc.publisher.reset();
        AWAIT(subscriber.status() == "offline stopped");
        QCOMPARE(subscriber.of("sample").size(), 1U);
        QCOMPARE(subscriber.of("sample").front().topic, "rampsoak-demo/pc/Kilns/7/sample");
        for (const Received &received : subscriber.all())
            QVERIFY(received.topic.startsWith("rampsoak-demo/") && received.json["simulated"].toBool());
    }

    void aRecordedRunArrivesWhole()
    {
        const Mosquitto broker;
        const Subscriber subscriber(broker);
        Recording rig;
        VERIFY_OK(saveCursor(cursorPath(rig.folder.path(), false), {})); // The rig's clock has a date of its own.
        const Publisher publisher(broker.broker(), rig.folder.path(), false, {});
        rig.load();
        rig.begin();
        rig.unit.set("RAP", 1);
        rig.wait(30s);
        rig.end();
        const std::vector<Sample> recorded = rig.samples();
        QTRY_COMPARE_WITH_TIMEOUT(subscriber.of("sample").size(), recorded.size(), kMqttPatienceMs);
        const std::vector<Received> received = subscriber.of("sample");
        for (std::size_t index = 0; index < recorded.size(); ++index)
            QCOMPARE(received[index].json["pv"].toDouble(), recorded[index].value(Pv).value());
        QTRY_COMPARE_WITH_TIMEOUT(eventsOf(subscriber, "run"), "started ended", kMqttPatienceMs);
    }

    void anOldBrokerThatHangsAdvancesNothingAndHoldsNobody()
    {
        // It speaks MQTT 3.1.1 alone, and acknowledges the status and nothing else.
        const FakeBroker broker([](const QByteArray &bytes) {
            if (bytes.startsWith('\x10'))
                return QByteArray::fromHex(bytes.contains("MQTT\x04") ? "20020000" : "20020001");
            return bytes.contains("online") ? QByteArray::fromHex("40020001") : QByteArray();
        });
        Pc pc;
        pc.start(broker.broker());
        pc.record(3);
        AWAIT(broker.heard.count("/sample") == 6);
        pc.publisher.reset();
        QVERIFY(readCursor(cursorPath(pc.folder.path(), false)).value().samples.empty());
    }

    void aConnectionThatIsNeverAnsweredHoldsNobody()
    {
        // With its queue full, the system leaves further callers waiting, as a firewall or a dead name server does.
        QTcpServer full;
        full.setListenBacklogSize(1);
        QVERIFY(full.listen(QHostAddress::LocalHost));
        full.pauseAccepting();
        std::array<QTcpSocket, 4> callers;
        for (QTcpSocket &caller : callers)
            caller.connectToHost(QHostAddress::LocalHost, full.serverPort());
        Pc pc;
        pc.start({.host = "127.0.0.1", .port = full.serverPort()});
        AWAIT(QFile::exists(cursorPath(pc.folder.path(), false)));
        pc.publisher.reset();
        QCOMPARE(pc.notices(), QStringList()); // It did not wait for the attempt to fail.
        QVERIFY(!QFile::exists(cursorPath(pc.folder.path(), false) + ".lock"));
    }

    void badSettingsAreToldAndNotTried()
    {
        Pc pc;
        pc.start({});
        pc.publisher.reset();
        QCOMPARE(pc.told("has no host"), 1);
        QVERIFY(QDir(pc.folder.path()).isEmpty());
    }
};

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    // The process that is killed. It ends by itself with its standard input, should the test crash.
    if (const QStringList arguments = QCoreApplication::arguments(); arguments.value(1) == "--publish") {
        const Publisher publisher({.host = "127.0.0.1", .port = arguments.value(3).toInt(), .tls = false, .site = "pc"},
                                  arguments.value(2), false, {});
        return std::getchar() == EOF ? 0 : 1;
    }
    TestPublish test;
    return QTest::qExec(&test, argc, argv);
}

#include "tst_publish.moc"
