// Alerts from a recorded furnace to real servers on loopback, on a simulated clock.
#include "alerts/courier.h"
#include "alerts/forms.h"
#include "history/plant_log.h"
#include "plant/planned_start.h"
#include "station/stop.h"
#include "support/inbox.h"
#include "support/recording.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::alerts;
using namespace rampsoak::history;
using namespace rampsoak::testing;

namespace {

const QString kOddText =
    "爐 \"1\"\r\nBcc: x@example.com\r\n\r\n.\r\n<!channel> @all ``` *a* &amp; =?UTF-8?B?QQ==?= \\n";

Settings settingsFor(const Inbox &inbox, WebhookForm form = WebhookForm::Ntfy)
{
    return {.site = "Shop",
            .caFile = inbox.authority(),
            .email = {true,
                      "127.0.0.1",
                      inbox.port("starttls"),
                      Security::StartTls,
                      "kiln",
                      "kiln@example.com",
                      {"night@example.com"}},
            .webhook = form,
            .secrets = {"glüh-7 x", inbox.url("https", "hidden-topic"), "hidden-token"}};
}

struct Night : Recording {
    explicit Night(const QStringList &changes = {})
    {
        // The history takes the computer's own time for the present.
        dynamic_cast<ManualClock &>(*clock).setTimeOfDay(utcNow() - clock->utc() + 1s);
        load();
        unit.set("AL1", 500); // Or it would come on as SV falls to 0 at the end.
        begin();
        VERIFY_OK(saveSettings(folder.path(), settingsFor(inbox).with(changes).value()));
        restart();
        pass(1s);
    }

    void restart()
    {
        const Certifier certifier = [](qint64 run, bool, const Progress &) {
            return "%PDF " + QByteArray::number(run);
        };
        courier.emplace(folder.path(), alerts::Channel::Email, certifier, [](const Notice &) {}, Progress());
    }
    /// Yields how many messages came meanwhile.
    qsizetype pass(Duration time, Duration step = 5s)
    {
        const qsizetype before = inbox.messages().size();
        for (Duration left = time; left > 0s; left -= step) {
            wait(std::min(left, step));
            recorder->flush();
            courier->work(clock->moment());
        }
        return inbox.messages().size() - before;
    }
    void raise(const QString &subject, const QString &text) const { recorder->setAlarm(1, subject, subject, text); }
    void acknowledgeAll()
    {
        Reader reader = read();
        for (const Event &alarm : events(EventKind::Alarm))
            VERIFY_OK(reader.database().write([&] { acknowledge(reader.database(), alarm.id, alarm.time, "ann"); }));
    }

    Inbox inbox;
    std::optional<Courier> courier;
};

} // namespace

class TestAlerts : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void usersTextStaysTextInEveryForm()
    {
        const Inbox inbox;
        const QString plain = kOddText.simplified();
        Alert alert{Alert::Alarms, AlarmPriority::High, kOddText, {kOddText, "second"}};
        VERIFY_OK(send(alerts::Channel::Email, alert, settingsFor(inbox)));
        const QJsonObject mail = inbox.messages().back();
        QCOMPARE(inbox.lastHeader("subject"), "[Shop] " + plain);
        QCOMPARE(inbox.lastText(), plain + "\nsecond\n");
        QVERIFY(mail["signedIn"].toBool() && mail["defects"] == 0 && mail["longestLine"].toInt() <= 100);
        QVERIFY(mail["to"].toArray().size() == 1 && inbox.lastHeader("bcc").isEmpty() &&
                !inbox.lastHeader("date").isEmpty());

        VERIFY_OK(send(alerts::Channel::Webhook, alert, settingsFor(inbox)));
        QCOMPARE(inbox.lastHeader("title"), "[Shop] " + plain);
        QVERIFY(inbox.lastHeader("priority") == "5" && inbox.lastHeader("authorization") == "Bearer hidden-token");
        QCOMPARE(inbox.lastText(), plain + "\nsecond");

        VERIFY_OK(send(alerts::Channel::Webhook, alert, settingsFor(inbox, WebhookForm::Slack)));
        const QString chat = QJsonDocument::fromJson(inbox.lastText().toUtf8())["text"].toString();
        VERIFY_HAS(chat, "&lt;!channel&gt; @all ''' *a* &amp;amp;");
        QVERIFY(chat.startsWith("```\n") && chat.endsWith("\n```") && chat.count('`') == 6 && !chat.contains('<'));

        alert.certificate = "%PDF x";
        VERIFY_OK(send(alerts::Channel::Webhook, alert, settingsFor(inbox, WebhookForm::Json)));
        const QJsonDocument json = QJsonDocument::fromJson(inbox.lastText().toUtf8());
        QVERIFY(json["title"] == kOddText && json["kind"] == "alarms" && json["certificate"] == "JVBERiB4");

        VERIFY_OK(send(alerts::Channel::Webhook, alert, settingsFor(inbox)));
        QVERIFY(inbox.messages().back()["by"] == "PUT" && contentOf(inbox.folder.filePath("file.pdf")) == "%PDF x");
        std::ignore = inbox.folder.put("refuse-files", {});
        for (const auto channel : {alerts::Channel::Email, alerts::Channel::Webhook}) {
            VERIFY_OK(send(channel, alert, settingsFor(inbox)));
            VERIFY_HAS(inbox.lastText(), "did not take its certificate");
        }
    }

    void anyTextGivesSoundHeadersOfABoundedSize()
    {
        std::mt19937 random(7);
        const QStringList pieces{"a", "\r\n", "é", "爐", "🔥", QString(QChar(0)), "?=", " ", "<"};
        for (int round = 0; round < 200; ++round) {
            QString text;
            for (auto count = random() % (round % 2 == 0 ? 60 : 6000); count > 0; --count)
                text += pieces.at(random() % pieces.size());
            QString decoded;
            for (const QByteArray &word : encodedWords(text, " ").split(' ')) {
                const QByteArray bytes = QByteArray::fromBase64(word.mid(10).left(word.size() - 12));
                decoded += QString::fromUtf8(bytes.constData(), bytes.size());
                QVERIFY(word.size() <= 75);
            }
            QCOMPARE(decoded, text);
            const Posting posting = postingOf({.title = text, .lines = {text}}, {.webhook = WebhookForm::Ntfy});
            QVERIFY(posting.body.size() < 4096 && posting.body.isValidUtf8());
            QVERIFY(
                std::ranges::all_of(posting.headers.join(), [](char letter) { return letter >= ' ' && letter < 127; }));
        }
    }

    void tlsIsVerifiedAndNoErrorNamesASecret()
    {
        const Inbox inbox;
        const Inbox other("DNS:other.invalid");
        const Alert alert{.kind = Alert::Test, .title = "t", .lines = {"t"}};
        const auto errorOf = [&](alerts::Channel channel, const Settings &settings, const QStringList &changes) {
            const Result<> sent = send(channel, alert, settings.with(changes).value());
            const QString text = sent ? "sent" : sent.error().text();
            return text.contains("hidden") || text.contains("glüh") ? "a secret" : text;
        };
        for (const auto channel : {alerts::Channel::Email, alerts::Channel::Webhook}) {
            VERIFY_HAS(errorOf(channel, settingsFor(inbox), {"caFile="}), "is not trusted");
            VERIFY_HAS(errorOf(channel, settingsFor(other), {}), "is not trusted");
        }
        const auto mailError = [&](const QStringList &changes) {
            return errorOf(alerts::Channel::Email, settingsFor(inbox), changes);
        };
        VERIFY_HAS(mailError({fill("email.port=%1", inbox.port("smtp"))}), "No encrypted connection");
        VERIFY_HAS(mailError({"email.user=nobody"}), "refused the sign-in");
        VERIFY_HAS(mailError({"email.to=night@example.com;gone@example.com"}), "code 550");
        QVERIFY(inbox.messages().isEmpty() && other.messages().isEmpty());
        QCOMPARE(mailError({"email.security=TLS", fill("email.port=%1", inbox.port("smtps"))}), "sent");
        VERIFY_OK(send(alerts::Channel::Email, {.title = "t", .lines = {"t"}},
                       settingsFor(inbox).with({"email.to=gone@example.com, night@example.com"}).value()));
        QCOMPARE(inbox.messages().size(), 2);
    }

    void settingsAreCheckedAndSecretsKeptApart()
    {
        const Folder folder;
        std::ignore = folder.put("alerts.json", contentOf(sample("alerts-v1.json")));
        std::ignore = folder.put("alert-secrets.json", contentOf(sample("alert-secrets-v1.json")));
        const Settings settings = readSettings(folder.path()).value();
        QVERIFY(settings.email.to.size() == 2 && settings.webhook == WebhookForm::Ntfy &&
                settings.secrets.emailPassword == "sample");
        VERIFY_OK(saveSettings(folder.path(), settings));
        QVERIFY(!contentOf(folder.filePath("alerts.json")).contains("sample"));
        QVERIFY(!QFile::permissions(folder.filePath("alert-secrets.json"))
                     .testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        const auto check = [&](const QString &change) { return settings.with({change}).and_then(&Settings::check); };
        VERIFY_FAILS(Input, "never sent over the network unencrypted", check("email.security=none"));
        VERIFY_FAILS(Input, "not an email address", check("email.from=a@b.c\r\nBcc:x@y.z"));
        VERIFY_FAILS(Input, "alerts secret webhook.url", check("webhook.url=https://example.com/x"));
        VERIFY_FAILS(Input, "heartbeat.url", check("heartbeatMinutes=5"));
        VERIFY_FAILS(Input, "https://", Secrets().set("webhook.url", "file:///tmp/x"));
        VERIFY_OK(check("RepeatMinutes=7,5"));
        QVERIFY(readBookmark(sample("alert-bookmark-v1.json")).value().cooling == std::set<qint64>{6});
    }

    void aFloodIsGroupedAndAHighAlarmRepeated()
    {
        Night night;
        night.raise("drift", "Low.");
        QCOMPARE(night.pass(10s), 0);
        night.raise("deviation", "Off course.");
        QCOMPARE(night.pass(5s), 1);
        QCOMPARE(night.inbox.lastHeader("subject"), "[Shop] =Kiln; 1: Off course.");
        for (int number = 0; number < 25; ++number) {
            night.raise(fill("a%1", number), "Too hot.");
            QCOMPARE(night.pass(1s), 0);
        }
        QCOMPARE(night.pass(10s), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "25 alarms.");
        VERIFY_HAS(night.inbox.lastText(), "And 5 more");
        QCOMPARE(night.pass(14min, 30s), 0);
        QCOMPARE(night.pass(17min, 30s), 2);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "Not acknowledged: 25 alarms.");
        night.acknowledgeAll();
        QCOMPARE(night.pass(40min, 1min), 0);
    }

    void whatIsStillOnIsToldWhenAChannelIsTurnedOn()
    {
        Night night({"email=off"});
        night.raise("high", "Over.");
        night.raise("high", {});
        night.raise("low", "Too cold.");
        night.pass(1s);
        night.recorder->flush();
        QVERIFY(QTest::qWaitFor([&] { return utcNow() > night.clock->utc(); }, 60'000));
        VERIFY_OK(saveSettings(night.folder.path(), settingsFor(night.inbox)));
        night.courier->work(night.clock->moment());
        night.pass(1min);
        QVERIFY(night.inbox.messages().size() == 1 && night.inbox.lastHeader("subject").endsWith("1: Too cold."));
    }

    void alertsWaitThroughAnOutageAndARestart()
    {
        Night night;
        const QString refuse = night.inbox.folder.put("refuse", {});
        night.raise("high", "Too hot.");
        night.pass(20s);
        QVERIFY(std::ranges::any_of(night.events(EventKind::Alarm), [](const Event &alarm) {
            return !alarm.ended && alarm.priority == AlarmPriority::High &&
                   alarm.text.contains("cannot be sent by email");
        }));
        night.raise("high", {});
        night.pass(20min, 20s);
        QFile::remove(refuse);
        QCOMPARE(night.pass(5s), 0); // It has backed off.
        night.restart();
        QCOMPARE(night.pass(1min), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "Over by now: =Kiln; 1: Too hot.");
        const std::vector<Event> alarms = night.events(EventKind::Alarm);
        QVERIFY(alarms.size() == 2 && alarms[0].ended && alarms[1].ended);
        night.restart();
        QCOMPARE(night.pass(1min), 0);
    }

    void aRunIsToldWithItsCertificateAndThenThatItIsCool()
    {
        Night night({"cool=on", "coolBelow=50"});
        night.unit.set("RAP", 1);
        QCOMPARE(night.pass(5min, 30s), 0);
        night.end(); // A break in the record is no end of the run.
        night.wait(1min);
        night.begin();
        QCOMPARE(night.pass(15min, 30s), 0);
        QCOMPARE(night.pass(3min, 30s), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "has finished: ");
        QCOMPARE(contentOf(night.inbox.folder.filePath("file.pdf")), "%PDF 1");

        night.unit.set("PVOS", -70); // For a moment only.
        QCOMPARE(night.pass(15s), 0);
        night.unit.set("PVOS", 0);
        QCOMPARE(night.pass(1min), 0);
        night.unit.settleAt(45);
        QCOMPARE(night.pass(3min), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "is cool enough to open");
    }

    void aRunThatIsStoppedNamesWhoDidIt()
    {
        Night night({"alarms=off"});
        night.unit.set("RAP", 1);
        QCOMPARE(night.pass(5min, 30s), 0);
        Device device = night.device(1);
        device.user = "night shift";
        VERIFY_OK(night.run(stopProgram(device, TemperatureUnit::Celsius)));
        QCOMPARE(night.pass(1min), 1);
        VERIFY_HAS(night.inbox.lastText(), "It was stopped by night shift.");
    }

    void aCoolFurnaceThatIsToStartIsNotCalledSafe()
    {
        Night night({"cool=on", "finished=off"});
        night.unit.set("RAP", 1);
        night.pass(25min, 1min);
        const QString file = planFileIn(night.folder.path(), night.read().series().front().line, 1);
        QDir().mkpath(QFileInfo(file).path());
        QVERIFY(QFile::copy(sample("planned-start-v1.json"), file));
        night.unit.settleAt(30);
        QCOMPARE(night.pass(3min), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "is cool, but will heat by itself at");
    }

    void coolIsNotToldOnceItHasStoppedBeingTrue()
    {
        Night night({"cool=on", "finished=off"});
        const QString refuse = night.inbox.folder.put("refuse", {});
        night.unit.set("RAP", 1);
        night.pass(25min, 1min);
        night.unit.settleAt(30);
        night.pass(2min);
        VERIFY_HAS(night.events(EventKind::Alarm).at(0).text, "cannot be sent by email");
        night.unit.set("RAP", 1);
        night.pass(10s);
        QFile::remove(refuse);
        QCOMPARE(night.pass(10min, 30s), 0);
    }

    void theHeartbeatKeepsItsPace()
    {
        const Inbox inbox;
        const Folder folder;
        VERIFY_OK(saveSettings(folder.path(),
                               {.heartbeatMinutes = 2, .secrets = {.heartbeatUrl = inbox.url("http", "ping")}}));
        Courier courier(folder.path(), alerts::Channel::Heartbeat, {}, [](const Notice &) {}, {});
        for (Duration time = 1s; time < 5min; time += 10s)
            courier.work({{}, time});
        QVERIFY(inbox.messages().size() == 3 && inbox.messages().back()["by"] == "GET");
    }
};

QTEST_GUILESS_MAIN(TestAlerts)
#include "tst_alerts.moc"
