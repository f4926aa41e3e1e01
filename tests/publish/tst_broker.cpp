#include "base/json_file.h"
#include "publish/password.h"
#include "publish/topics.h"
#include "support/checks.h"

#include <QJsonDocument>

#include <set>

using namespace rampsoak;
using namespace rampsoak::publish;
using namespace rampsoak::testing;

namespace {

Result<Broker> parsed(const QByteArray &json)
{
    const JsonNode root(QJsonDocument::fromJson("{\"mqtt\": " + json + '}').object());
    const Broker broker = brokerIn(root["mqtt"]);
    RS_TRY(root.status());
    return broker;
}

} // namespace

class TestBroker : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        Test::init();
        qunsetenv("RAMPSOAK_MQTT_PASSWORD");
    }

    void settingsSurviveTheFileAndAreSafeUnlessSet()
    {
        const Broker broker{"fd00::1", 1884, true, "ca.pem", "line", "plant/ovens", "Hall 2"};
        QVERIFY(parsed(QJsonDocument(toJson(broker)).toJson()).value() == broker);
        QVERIFY(parsed(R"({"host": "a"})").value() == (Broker{"a", 8883, true, "", "", "rampsoak", ""}));
        QCOMPARE(parsed(R"({"host": "a", "tls": false})").value().port, 1883);
    }

    void badSettingsAreRefusedWithTheirPlace()
    {
        VERIFY_FAILS(Input, "mqtt.password: The password does not", parsed(R"({"host": "a", "password": "s3cret"})"));
        QVERIFY(!parsed(R"({"host": "a", "password": "s3cret"})").error().text().contains("s3cret"));
        VERIFY_FAILS(Input, "caFile", parsed(R"({"host": "a", "cafile": "x"})"));
        VERIFY_FAILS(Input, "mqtt.host", parsed("{}"));
        VERIFY_FAILS(Input, "an object", parsed("true"));
        VERIFY_FAILS(Input, "mqtt.port", parsed(R"({"host": "a", "port": 65536})"));
        VERIFY_FAILS(Input, "TLS is off", parsed(R"({"host": "a", "tls": false, "caFile": "x"})"));
        VERIFY_FAILS(Input, "no host", checkBroker({}));
        VERIFY_FAILS(Input, "TCP port", checkBroker({"a", 0}));
        VERIFY_FAILS(Input, "user name", checkBroker({.host = "a", .user = "a\nb"}));
        VERIFY_FAILS(Input, "simulated", checkBroker({.host = "a", .topic = "rampsoak-demo"}));
        for (const char *host : {"mqtt://a", "a:1883", "a b", " 10.0.0.1", "a\n"})
            VERIFY_FAILS(Input, "not a host name", checkBroker({host}));
        for (const char *topic : {"", "a/", "/a", "a//b", "a/#", "+", "$SYS", "a\tb"})
            VERIFY_FAILS(Input, "cannot begin", checkBroker({.host = "a", .topic = topic}));
    }

    void namesAreOneLevelEachAndNeverCollide()
    {
        QCOMPARE(topicLevel("Öfen 窯 🔥"), "Öfen 窯 🔥");
        QCOMPARE(topicLevel("$a/+#%\n"), "%24a%2F%2B%23%25%0A");
        const QString wide(300, QChar(0x7AAF));
        const QStringList names{"",
                                "%",
                                "a/b",
                                "a%2Fb",
                                "a_b",
                                "a",
                                "a" + QString(QChar(0)),
                                QChar(0x85),
                                QChar(0xFFFF),
                                QChar(0xD800),
                                QChar(0xD801),
                                "?",
                                QChar(0xFFFD),
                                QChar(0xFEFF),
                                wide + '1',
                                wide + '2',
                                topicLevel(wide + '1')};
        std::set<QByteArray> levels;
        for (const QString &name : names) {
            const QString level = topicLevel(name);
            QVERIFY(!level.isEmpty() && level.toUtf8().size() <= 100 && isMqttText(level) && !level.contains('/'));
            QVERIFY2(levels.insert(level.toUtf8()).second, qPrintable(level));
        }
    }

    void simulatedDataHasItsOwnTopicsAndClient()
    {
        const Broker broker{.host = "a", .topic = "plant/ovens", .site = "pc/1"};
        QCOMPARE(Topics(broker, false).ofStation("Kilns", 3, "sample"), "plant/ovens/pc%2F1/Kilns/3/sample");
        QCOMPARE(Topics(broker, true).ofSite("status"), "plant/ovens-demo/pc%2F1/status");
        QVERIFY(Topics(broker, true).clientId() != Topics(broker, false).clientId());
        QCOMPARE(Topics({"a"}, false).site(), QSysInfo::machineHostName());
    }

    void thePasswordIsReadAsEditorsSaveIt()
    {
        const Folder folder;
        QCOMPARE(readPassword(folder.path()).value(), "");
        for (const QByteArray &content : {QByteArray("p w"), QByteArray("p w\n"), QByteArray("\xEF\xBB\xBFp w\r\n\r\n"),
                                          QByteArray("p w \r\n"), QByteArray("\xFF\xFEp\0 \0w\0\r\0\n\0", 12)}) {
            std::ignore = folder.put("mqtt-password", content);
            QCOMPARE(readPassword(folder.path()).value(), "p w");
        }
        std::ignore = folder.put("mqtt-password", "user\npassword\n");
        VERIFY_FAILS(Input, "one line", readPassword(folder.path()));
        qputenv("RAMPSOAK_MQTT_PASSWORD", "given");
        QCOMPARE(readPassword(folder.path()).value(), "given");
    }

    void thePasswordIsSavedForItsOwnerAlone()
    {
        const Folder folder;
        const QString path = folder.put("mqtt-password", "old");
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadOther));
        VERIFY_OK(savePassword(folder.path(), " pä ß "));
        QCOMPARE(readPassword(folder.path()).value(), " pä ß ");
        QVERIFY(!QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        VERIFY_FAILS(Input, "one line", savePassword(folder.path(), "a\nb"));
        VERIFY_FAILS(Input, "cannot be saved", savePassword(path, "the folder is a file"));
        VERIFY_OK(savePassword(folder.path(), ""));
        VERIFY_OK(savePassword(folder.path(), ""));
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void inAFolderLikeTheServicesItIsSavedForTheGroupToo()
    {
        const Folder folder;
        std::filesystem::permissions(folder.path().toStdString(), std::filesystem::perms(02770));
        VERIFY_OK(savePassword(folder.path(), "shared"));
        QVERIFY(std::filesystem::status(folder.filePath("mqtt-password").toStdString()).permissions() ==
                std::filesystem::perms(0640));
    }
};

QTEST_GUILESS_MAIN(TestBroker)
#include "tst_broker.moc"
