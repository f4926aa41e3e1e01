// The status page of a real engine, over a socket and in Chromium.
#include "history/reader.h"
#include "plant/workspace.h"
#include "remote/browser.h"
#include "support/histories.h"
#include "support/shared_line.h"
#include "web/doorway.h"
#include "web/page_settings.h"

#include <QJsonArray>
#include <QSslCertificateExtension>
#include <QSslSocket>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

const QString kOddName = "<img src=x onerror=alert(1)> 窯";

struct Served : Shared {
    explicit Served(const QString &more = {})
    {
        kiln.setSegments(1, {{600, 600, 100}, {600, 60, 100}});
        kiln.set("RAP", 1);
        VERIFY_OK(saveWorkspace(
            folder.filePath("w.json"),
            {{{"Kilns",
               settings,
               {{.station = 1, .name = kOddName}, {.station = 2, .alarms = {.delaySeconds = 0, .pvLow = 900}}}}}}));
        makeCertificate(folder, "IP:127.0.0.1");
        engine = record("--workspace @w.json");
        QTcpServer holder;
        port = freePort(holder);
        holder.close();
        link = bare(fill("page set serve=on port=%1 --json %2", port, more)).json().value("link").toString();
    }
    ~Served()
    {
        if (engine->state() != QProcess::NotRunning)
            end(*engine);
    }
    Q_DISABLE_COPY_MOVE(Served)

    std::unique_ptr<QSslSocket> connect() const
    {
        auto socket = std::make_unique<QSslSocket>();
        QSslConfiguration tls;
        tls.setCaCertificates(QSslCertificate::fromPath(folder.filePath("authority.crt")));
        socket->setSslConfiguration(tls);
        link.scheme() == "https" ? socket->connectToHostEncrypted("127.0.0.1", port)
                                 : socket->connectToHost("127.0.0.1", port);
        return socket;
    }
    /// All that it answers before it hangs up.
    QString answerTo(const QByteArray &request)
    {
        const auto socket = connect();
        socket->write(request);
        QByteArray answer;
        QObject::connect(socket.get(), &QIODevice::readyRead, socket.get(), [&] { answer += socket->readAll(); });
        waitFor([&] { return socket->state() == QAbstractSocket::UnconnectedState; }, 60s);
        return answer;
    }
    [[nodiscard]] QByteArray request(const QString &method, const QString &name, const QString &headers = {}) const
    {
        return fill("%1 %2%3 HTTP/1.1\r\nHost: pc\r\n%4\r\n", method, link.path(), name, headers).toUtf8();
    }
    bool comesToAnswer(const QString &name, const QString &part)
    {
        for (const QDeadlineTimer limit(60s); !limit.hasExpired(); wait(200ms)) {
            if (answerTo(request("GET", name)).contains(part))
                return true;
        }
        return false;
    }

    std::unique_ptr<QProcess> engine;
    int port = 0;
    QUrl link;
};

} // namespace

class TestPage : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void itOnlyReadsAndOnlyWithTheToken()
    {
        Served page;
        QVERIFY(page.link.host() == "127.0.0.1" && page.link.path().size() == 34);
        QVERIFY(page.comesToAnswer("status", "Heating to 600.0 °C") && page.comesToAnswer("curves", "\"pv\":[["));
        QVERIFY(page.comesToAnswer("status?language=de,zh-HK", "\"language\":\"zh_TW\""));
        for (const char *path : {"/", "/status", "/page.js", "//status", "/00000000000000000000000000000000/status"})
            QVERIFY2(page.answerTo(fill("GET %1 HTTP/1.1\r\n\r\n", QString(path)).toUtf8()).startsWith("HTTP/1.1 404"),
                     path);
        VERIFY_HAS(page.answerTo(page.request("GET", "../page.json")), "HTTP/1.1 404");
        for (const char *method : {"POST", "PUT", "DELETE", "PATCH"})
            VERIFY_HAS(page.answerTo(page.request(method, "status")), "HTTP/1.1 405");
        QVERIFY(page.writes.empty());

        const QUrl old = page.link;
        page.link = page.bare("page token --json").json().value("link").toString();
        QVERIFY(page.link != old && page.comesToAnswer("status", "HTTP/1.1 200"));
        const QString token = std::exchange(page.link, old).path().mid(1, 32);
        VERIFY_HAS(page.answerTo(page.request("GET", "status")), "HTTP/1.1 404");
        QVERIFY(!(page.end(*page.engine).err + page.bare("history log").out).contains(token));
        std::ignore = page.folder.put("page.json", contentOf(sample("page-v1.json")));
        QCOMPARE(web::readPageSettings(page.folder.path()).value().link(),
                 "http://kilns.example.com:8750/0123456789abcdef0123456789abcdef/");
    }

    void aBadClientMeetsLimitsAndTheRecordGoesOn()
    {
        Served page;
        QVERIFY(page.comesToAnswer("status", "Heating to"));
        VERIFY_HAS(page.answerTo(page.request("GET", "status", "A: " + QString(8200, 'a') + "\r\n")), "HTTP/1.1 431");
        for (const char *header : {"Content-Length: 99999999999\r\n", "Transfer-Encoding: chunked\r\n",
                                   "Upgrade: websocket\r\n", "nonsense\r\n"})
            VERIFY_HAS(page.answerTo(page.request("GET", "status", header)), "HTTP/1.1 400");
        QCOMPARE(page.answerTo(page.request("GET", "status").repeated(20)).count("HTTP/1.1 200"), 1);

        std::vector<std::unique_ptr<QSslSocket>> idle;
        while (std::ssize(idle) < web::Doorway::kMostFromOneAddress + 20)
            idle.emplace_back(page.connect())->write("GET /");
        const auto open = [&] {
            return std::ranges::count_if(
                idle, [](const auto &one) { return one->state() != QAbstractSocket::UnconnectedState; });
        };
        QVERIFY(page.waitFor([&] { return open() <= web::Doorway::kMostFromOneAddress; }, 60s) && page.isPolled());
        QVERIFY(page.waitFor([&] { return open() == 0; }, 60s) && page.comesToAnswer("status", "HTTP/1.1 200"));
        QCOMPARE(page.end(*page.engine).status, 0);
        QCOMPARE(breaksIn(samplesIn(page.folder.path())), 0);
    }

    void itSpeaksTlsAndTellsWhenItCannotListen()
    {
        Served page("certificate=@server.crt key=@server.key");
        QVERIFY(page.link.scheme() == "https" && page.comesToAnswer("status", "Heating to"));
        VERIFY_EXIT(2, "holds no key", page.bare("page set key=@server.crt"));
        VERIFY_EXIT(2, "does not match", page.bare("page set key=@authority.key"));
        QTcpServer taken;
        VERIFY_EXIT(0, "link", page.bare(fill("page set port=%1", page.port = freePort(taken))));
        QVERIFY(
            QTest::qWaitFor([&] { return page.bare("alarms").out.contains("The status page is not served"); }, 60'000));
        taken.close();
        QVERIFY(page.comesToAnswer("status", "over, not acknowledged"));
    }

    void aKeyMustBeThatOfItsCertificate()
    {
        const Folder folder;
        // The manual's command, as it stands there.
        const QString manual = contentOf(RAMPSOAK_SOURCE "/docs/status-page.md");
        runIn(folder, "sh", {"-c", manual.mid(manual.indexOf("openssl req")).section("\nrampsoak-cli", 0, 0)});
        runIn(folder, "openssl", {"verify", "-purpose", "sslserver", "-CAfile", "page.crt", "page.crt"});
        const QSslCertificate made(contentOf(folder.filePath("page.crt")));
        QVERIFY(made.effectiveDate().daysTo(made.expiryDate()) < 825 && !made.subjectAlternativeNames().isEmpty());
        QVERIFY(
            std::ranges::any_of(made.extensions(), [](const auto &one) { return one.name() == "extendedKeyUsage"; }));

        makeAuthority(folder, "ec");
        for (const QString name : {"2048", "2048b", "512"})
            runIn(folder, "openssl",
                  {"req", "-x509", "-newkey", "rsa:" + name.left(4), "-nodes", "-subj", "/CN=a", "-keyout",
                   name + ".key", "-out", name + ".crt"});
        const auto save = [&](const QString &certificate, const QString &key) {
            return web::savePageSettings(folder.path(), {.isOn = true,
                                                         .certificate = folder.filePath(certificate + ".crt"),
                                                         .key = folder.filePath(key + ".key")});
        };
        VERIFY_OK(save("page", "page"));
        VERIFY_OK(save("2048", "2048"));
        VERIFY_FAILS(Input, "does not match", save("page", "ec"));
        VERIFY_FAILS(Input, "does not match", save("2048", "2048b"));
        VERIFY_FAILS(Input, "2048.key", save("page", "2048"));
        VERIFY_FAILS(Input, "page.key", save("2048", "page"));
        VERIFY_FAILS(Input, "key too small", save("512", "512"));
    }

    void anEndedFiringHasItsVerdictInThePhonesLanguage()
    {
        Served page;
        QVERIFY(page.comesToAnswer("status", "Heating to") && page.comesToAnswer("curves", "\"pv\""));
        VERIFY_EXIT(0, "stopped", page.beside("program stop --station 1"));
        QVERIFY(page.comesToAnswer("status", "Last firing: stopped from the PC"));
        VERIFY_HAS(page.answerTo(page.request("GET", "status")), " · Fail");
        const QString chinese = page.answerTo(page.request("GET", "status?language=zh_TW"));
        QVERIFY2(chinese.contains(" · 不合格") && !chinese.contains("PV too low"), qPrintable(chinese));
    }

    void aPhoneShowsItAndWhenItIsStale()
    {
        Served page;
        QVERIFY(page.comesToAnswer("status", "Heating to"));
        Browser phone;
        phone.call("Page.navigate", {{"url", page.link.toString() + "#en"}});
        QVERIFY2(phone.shows("Finishes") && phone.shows("PV too low") && phone.shows(kOddName),
                 qPrintable(phone.text()));
        QVERIFY(phone.comesTo("document.querySelector('path.pv').getAttribute('d').includes('L')"));
        QVERIFY(phone.evaluate("document.images.length == 0 && document.documentElement.scrollWidth <= 360").toBool());

        QStringList grounds;
        for (const auto &[language, theme, word] : {std::tuple("zh_TW", "dark", "報警"), {"zh_CN", "light", "报警"}}) {
            phone.call("Emulation.setEmulatedMedia",
                       {{"features", QJsonArray{QJsonObject{{"name", "prefers-color-scheme"}, {"value", theme}}}}});
            phone.evaluate(
                fill("language.value = '%1'; language.dispatchEvent(new Event('change'))", QString(language)));
            QVERIFY2(phone.shows(word), qPrintable(phone.text()));
            QVERIFY(!phone.text().contains("Heating to"));
            grounds << phone.evaluate("getComputedStyle(document.body).backgroundColor").toString();
        }
        QVERIFY(grounds.front() != grounds.back());

        phone.evaluate("location.hash = 'en'");
        QVERIFY(phone.shows("Up to date at") && !phone.text().contains("No contact"));
        page.end(*page.engine, SIGKILL);
        QVERIFY(phone.shows("No contact with the PC since") && !phone.text().contains("Up to date"));
        QCOMPARE(phone.evaluate("getComputedStyle(document.querySelector('.pv')).textDecorationLine"), "line-through");
        page.engine = page.record("--workspace @w.json");
        QVERIFY(phone.shows("Up to date at"));
        QCOMPARE(phone.exceptions, QStringList());
        for (const QString &url : phone.requests)
            QVERIFY2(url.startsWith(page.link.toString()) || url == "data:,", qPrintable(url));
    }
};

QTEST_GUILESS_MAIN(TestPage)
#include "tst_page.moc"
