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

const QString kLineUser = "U" + QString(32, 'a');
const QString kLineGroup = "C" + QString(32, 'b');

/// With an address of the shape that the service has.
Settings chatSettings(const Inbox &inbox, const QString &form)
{
    const std::map<QString, QString> paths{{"wecom", "cgi-bin/webhook/send?key=hidden-key-0123"},
                                           {"dingtalk", "robot/send?access_token=hidden-key-0123"},
                                           {"feishu", "open-apis/bot/v2/hook/hidden-key-0123"},
                                           {"line", "v2/bot/message/push"},
                                           {"telegram", "bot42:hidden-key-0123/sendMessage"}};
    Settings settings =
        settingsFor(inbox).with({"webhook=" + form, "webhook.to=" + (form == "line" ? kLineUser : "-1007")}).value();
    settings.secrets.webhookUrl = inbox.url("http", paths.contains(form) ? paths.at(form) : paths.at("wecom"));
    return settings;
}

QString chatTextIn(const QByteArray &body)
{
    const QJsonDocument json = QJsonDocument::fromJson(body);
    return json["text"].toString() + json["text"]["content"].toString() + json["content"]["text"].toString() +
           json["messages"][0]["text"].toString();
}

const Alert kPlainAlert{.title = "t", .lines = {"t"}};

struct Night : Recording {
    explicit Night(const QStringList &changes = {})
    {
        // The history takes the computer's own time for the present.
        dynamic_cast<ManualClock &>(*clock).setTimeOfDay(utcNow() - clock->utc() + 1s);
        load();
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
        courier.emplace(folder.path(), channel, certifier, [](const Notice &) {}, Progress());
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
        if (inbox.messages().size() > before)
            qInfo() << inbox.lastText(); // X
        return inbox.messages().size() - before;
    }
    void raise(const QString &subject, const QString &text) const { recorder->setAlarm(1, subject, text); }
    /// As fast as a furnace can.
    void coolTo(double pv)
    {
        while (unit.get("PV") > pv + 0.5) {
            unit.settleAt(std::max(pv, unit.get("PV") - 1));
            wait(1s);
        }
    }
    void acknowledgeAll()
    {
        Reader reader = read();
        for (const Event &alarm : events(EventKind::Alarm))
            VERIFY_OK(reader.database().write([&] { acknowledge(reader.database(), alarm.id, alarm.time, "ann"); }));
    }

    /// The text of the alarm that is on about a recipient.
    QString recipientAlarm()
    {
        for (const Event &alarm : events(EventKind::Alarm)) {
            if (alarm.subject.endsWith("-recipient") && !alarm.ended)
                return alarm.text;
        }
        return {};
    }
    /// The subjects of the mails that it has got.
    [[nodiscard]] QStringList mailsTo(const QString &address) const
    {
        QStringList subjects;
        for (const QJsonObject &mail : inbox.messages()) {
            if (mail["to"].toArray().contains(address))
                subjects << mail["headers"]["subject"].toString().section(": ", -1);
        }
        return subjects;
    }

    alerts::Channel channel = alerts::Channel::Email;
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
            const auto sent = send(channel, alert, settings.with(changes).value());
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
        VERIFY_HAS(mailError({"email.user=nobody"}), "refused the sign-in, and answered \"535 5.7.8");
        VERIFY_HAS(mailError({"email.to=gone@example.com"}), "550 No such user");
        inbox.answer({{"echo@", "550-Not with glüh-7 x\r\n550 or AGtpbG4AZ2zDvGgtNyB4"}});
        VERIFY_HAS(mailError({"email.to=echo@example.com"}), "\"550 Not with ••• or •••\"");
        QVERIFY(inbox.messages().isEmpty() && other.messages().isEmpty());
        QCOMPARE(mailError({"email.security=TLS", fill("email.port=%1", inbox.port("smtps"))}), "sent");
    }

    void eachChatServiceGetsItsOwnForm()
    {
        const Inbox inbox;
        const QString odd = "<at user_id=\"all\"></at> <@ann> **a** [b](https://example.com) 🔥 1.5 °C";
        const QString inert = "＜at user_id=\"all\"＞＜/at＞ ＜＠ann＞ ＊＊a＊＊ [b]（https：//example․com) 🔥 1.5 °C";
        QJsonDocument json;
        const auto post = [&](const QString &form) {
            const Settings settings = chatSettings(inbox, form);
            VERIFY_OK(settings.check());
            VERIFY_OK(send(alerts::Channel::Webhook, {.title = "Hot", .lines = {odd}}, settings));
            json = QJsonDocument::fromJson(inbox.lastText().toUtf8());
            QCOMPARE(chatTextIn(json.toJson()), "[Shop] Hot\n" + (form == "telegram" ? odd : inert));
            QCOMPARE(inbox.lastHeader("authorization"), form == "line" ? "Bearer hidden-token" : "");
        };
        post("wecom");
        QVERIFY(json["msgtype"] == "text" && json["text"]["content"].isString());
        post("dingtalk");
        QVERIFY(json["msgtype"] == "text" && json["text"]["content"].isString());
        VERIFY_HAS(inbox.messages().back()["path"].toString(), "?access_token=hidden-key-0123&timestamp=");
        post("feishu");
        QVERIFY(json["msg_type"] == "text" && json["content"]["text"].isString() && json["sign"].isString());
        post("line");
        QVERIFY(json["to"] == kLineUser && json["messages"][0]["type"] == "text");
        QCOMPARE(inbox.lastHeader("x-line-retry-key").size(), 36);
        post("telegram");
        QVERIFY(json["chat_id"] == "-1007" && json["entities"][0]["type"] == "pre" &&
                json["entities"][0]["length"] == json["text"].toString().size() && json["parse_mode"].isUndefined());
    }

    /// Python's hmac made these, in the way that each service's guide gives.
    void signaturesAreAsTheGuidesMakeThem()
    {
        Settings settings{.webhook = WebhookForm::DingTalk,
                          .secrets = {.webhookUrl = "https://a.invalid/?access_token=a%2Bb", .webhookToken = "SEC6"}};
        const UtcTime now(1'599'360'473'123ms);
        QCOMPARE(
            postingOf(kPlainAlert, settings, {}, now).url.toEncoded(),
            "https://a.invalid/"
            "?access_token=a%2Bb&timestamp=1599360473123&sign=gpexrqXuDGlpUUC%2FWj2n%2BLG889fuXTP7ryEQMs%2F%2FoeA%3D");
        settings.webhook = WebhookForm::Feishu;
        const QJsonDocument json = QJsonDocument::fromJson(postingOf(kPlainAlert, settings, {}, now).body);
        QVERIFY(json["timestamp"] == "1599360473" && json["sign"] == "LzLx2cCZ6A8DS9zx9zFIa3P6YBM80ufPkDpAPgZiMsA=");
        settings.secrets.webhookToken.clear();
        QVERIFY(!postingOf(kPlainAlert, settings).body.contains("sign"));
    }

    void aListThatDoesNotFitSaysWhatItLeftOut()
    {
        using enum WebhookForm;
        const QString line = QString("爐\"🔥").repeated(90);
        for (const auto &[form, most] : std::map<WebhookForm, int>{{Ntfy, 4096},
                                                                   {Slack, 4000},
                                                                   {WeCom, 2048},
                                                                   {DingTalk, 9000},
                                                                   {Feishu, 9000},
                                                                   {Line, 5000},
                                                                   {Telegram, 4096}}) {
            for (const QString &first : {line, QString(30'000, '"'), line.repeated(40)}) {
                const Alert alert{.title = "t", .lines = QStringList(first) + QStringList(20, line)};
                const QByteArray body = postingOf(alert, {.webhook = form}).body;
                const QString text = form == Ntfy ? QString(body) : chatTextIn(body);
                const qsizetype size = form == Line || form == Telegram ? text.size() : text.toUtf8().size();
                QVERIFY(size <= most && (size > most / 2 || first != line) && text.isValidUtf16());
                QVERIFY(body.size() < 20'000);
                VERIFY_HAS(text, fill("did not fit in this message: %1.",
                                      21 - text.count('\n') + int(form != Ntfy) + (form == Slack ? 2 : 0)));
                QVERIFY(first == line ? !text.contains("…") : text.contains("…"));
            }
        }
    }

    void theAnswerIsRead()
    {
        const Inbox inbox;
        const auto outcome = [&](const QString &form, const QString &answer) {
            inbox.answer({{"/", answer}});
            Settings settings = chatSettings(inbox, form);
            settings.secrets.heartbeatUrl = settings.secrets.webhookUrl;
            const auto sent =
                send(form == "off" ? alerts::Channel::Heartbeat : alerts::Channel::Webhook, kPlainAlert, settings);
            return sent ? "taken" : sent.error().text();
        };
        const QStringList open{"off", "ntfy", "slack", "json"};
        const QStringList confirming{"wecom", "dingtalk", "feishu", "line", "telegram"};
        for (const QString &form : open + confirming) {
            for (const char *answer :
                 {R"(200 {"errcode":93000,"errmsg":"invalid webhook url"})", R"(200 {"errcode":"310000"})",
                  R"(200 {"code":19021,"msg":"sign match fail"})", R"(200 {"ok":false})", R"(200 {"success":false})",
                  R"(200 {"error":"no"})", "200 OK (not found)", "200 OK (rate limited)", "302 Moved", "500 Oh"})
                VERIFY_HAS(outcome(form, answer), fill("\"HTTP %1\"", QString(answer)));
        }
        for (const QString &form : open) {
            for (const char *answer : {"204 ", "200 OK", "201 Created", R"(200 {"code":200,"error":null})", "200 [1]"})
                QCOMPARE(outcome(form, answer), "taken");
        }
        for (const QString &form : confirming)
            VERIFY_HAS(outcome(form, "200 <html><style>p{}</style><p>Guest Wi-Fi</p>"), "\"HTTP 200 Guest Wi-Fi\"");
        QCOMPARE(outcome("line", R"(409 {"message":"The retry key is already accepted"})"), "taken");
        VERIFY_HAS(outcome("json", "409 Conflict"), "HTTP 409");
        VERIFY_HAS(outcome("dingtalk", R"(200 {"errcode":1,"errmsg":"\u7b7e\u540d"})"), "签名");
        QVERIFY(outcome("json", "500 " + QString("long\n").repeated(100'000)).size() < 400);

        for (const char *form : {"off", "wecom", "dingtalk", "feishu", "telegram"}) {
            const QString told =
                outcome(form, R"(404 {"a":"hidden-key-0123 HIDDEN-KEY \u0068idden-token is unknown"})");
            VERIFY_HAS(told, "••• ••• ••• is unknown");
        }
    }

    void signInPassesOverWhatNeedsNoPassword()
    {
        const Inbox inbox;
        for (const char *offered : {"GSSAPI NTLM LOGIN", "GSSAPI DIGEST-MD5 PLAIN", "GSSAPI CRAM-MD5"}) {
            std::ignore = inbox.folder.put("mechanisms", offered);
            VERIFY_OK(send(alerts::Channel::Email, kPlainAlert, settingsFor(inbox)));
            QVERIFY(inbox.messages().back()["signedIn"].toBool());
        }
        // libcurl picks GSSAPI only for a user who has a domain.
        std::ignore = inbox.folder.put("mechanisms", "GSSAPI LOGIN");
        const Settings settings = settingsFor(inbox).with({"email.user=kiln@example.com"}).value();
        VERIFY_OK(send(alerts::Channel::Email, kPlainAlert, settings));
        std::ignore = inbox.folder.put("mechanisms", "GSSAPI XOAUTH2");
        VERIFY_FAILS(Link, "no sign-in with a password", send(alerts::Channel::Email, kPlainAlert, settings));
    }

    void aSilentMailServerHasTheEnvelopesPatience()
    {
        QCOMPARE(Envelope().patience, 10min);
        const Inbox inbox;
        QTcpServer silent;
        std::ignore = inbox.folder.put("stall", {});
        for (const int port : {freePort(silent), inbox.port("starttls")}) {
            const Settings settings = settingsFor(inbox).with({fill("email.port=%1", port)}).value();
            VERIFY_FAILS(NoAnswer, "did not answer in time",
                         send(alerts::Channel::Email, kPlainAlert, settings, {}, {.patience = 2s}));
        }
    }

    void aTestNamesEachRecipientThatIsRefused()
    {
        const Inbox inbox;
        inbox.answer(
            {{"late@", "451 4.7.1 Greylisted"}, {"-1008", R"(400 {"ok":false,"description":"chat not found"})"}});
        VERIFY_OK(saveSettings(inbox.folder.path(),
                               chatSettings(inbox, "telegram")
                                   .with({"email.to=gone@a.test late@a.test night@a.test", "webhook.to=-1008, 7"})
                                   .value()));
        const Result<> sent = sendTest(inbox.folder.path());
        for (const char *part : {"Email: gone@a.test: ", "451 4.7.1 Greylisted", "Webhook: -1008: ", "chat not found"})
            VERIFY_FAILS(Link, part, sent);
        QCOMPARE(inbox.messages().size(), 2);
    }

    void aRetryKeepsItsMessageIdUnlessItHasNews()
    {
        Night night;
        const QString hangUp = night.inbox.folder.put("hang-up", {});
        const auto ids = [&] {
            QSet<QString> all;
            for (const QJsonObject &mail : night.inbox.messages())
                all << mail["headers"]["message-id"].toString();
            return all.size();
        };
        night.raise(kNotStarted, "Too hot.");
        QVERIFY(night.pass(1min) >= 3 && ids() == 1);
        night.raise(kUnwatched, "Too cold.");
        QVERIFY(night.pass(2min) >= 1 && ids() == 2);
        QFile::remove(hangUp);
        QVERIFY(night.pass(5min, 10s) == 1 && ids() == 2);
    }

    void aDeferredRecipientGetsItLaterAndAlone()
    {
        Night night({"email.to=late@a.test, night@a.test"});
        night.inbox.answer({{"late@", "451 4.7.1 Greylisted"}});
        night.raise(kNotStarted, "Too hot.");
        QCOMPARE(night.pass(1min), 1);
        const QString id = night.inbox.lastHeader("message-id");
        night.raise(kUnwatched, "Too cold.");
        QCOMPARE(night.pass(10s), 1);
        QCOMPARE(night.recipientAlarm(), "");
        night.inbox.answer({});
        night.restart();
        QCOMPARE(night.pass(1s), 1);
        QCOMPARE(night.inbox.lastHeader("message-id"), id);
        QCOMPARE(night.pass(10min, 30s), 1);
        for (const char *address : {"late@a.test", "night@a.test"})
            QCOMPARE(night.mailsTo(address), QStringList({"Too hot.", "Too cold."}));
        QVERIFY(!QFile::exists(night.folder.filePath("alerts-email-deferred.json")));
    }

    void aRecipientThatIsNotReachedRaisesAnAlarm()
    {
        Night night({"email.to=gone@a.test, late@a.test, night@a.test", "repeatMinutes=0"});
        night.inbox.answer({{"late@", "452 4.2.2 Mailbox full"}});
        night.raise(kNotStarted, "Too hot.");
        QCOMPARE(night.pass(1min), 2);
        VERIFY_HAS(night.inbox.lastText(), "Alerts do not reach gone@a.test.");
        QVERIFY(night.recipientAlarm().contains("550 No such user") && !night.recipientAlarm().contains("late@"));
        QCOMPARE(night.pass(10min, 20s), 1);
        VERIFY_HAS(night.recipientAlarm(), "Mailbox full");
        night.courier->work({night.clock->utc() + 25h, night.clock->uptime()});
        QCOMPARE(
            std::ranges::count_if(night.events(EventKind::Other),
                                  [](const Event &event) { return event.text.contains("late@a.test was given up"); }),
            3);
        VERIFY_OK(saveSettings(night.folder.path(), settingsFor(night.inbox)));
        night.pass(1s);
        QCOMPARE(night.recipientAlarm(), "");
    }

    void aDeferredRunKeepsItsCertificateButCoolGoesStale()
    {
        Night night({"email.to=late@a.test, night@a.test", "cool=on", "alarms=off"});
        night.inbox.answer({{"late@", "451 Later"}});
        night.unit.set("RAP", 1);
        QCOMPARE(night.pass(25min, 1min), 1);
        night.coolTo(30);
        QCOMPARE(night.pass(3min), 1);
        night.pass(10min, 1min);
        night.inbox.answer({});
        QCOMPARE(night.pass(10min, 1min), 1);
        QVERIFY(night.inbox.lastHeader("subject").contains("has finished") &&
                night.inbox.messages().back()["hasFile"].toBool());
    }

    void aChatThatIsBusyIsTriedAgainAlone()
    {
        Night night;
        Settings settings = chatSettings(night.inbox, "line");
        settings.chats << kLineGroup;
        VERIFY_OK(saveSettings(night.folder.path(), settings));
        night.channel = alerts::Channel::Webhook;
        night.restart();
        night.inbox.answer({{kLineUser, R"(429 {"message":"Too many requests"})"}});
        night.raise(kNotStarted, "Too hot.");
        QCOMPARE(night.pass(30s), 1);
        const QString key = night.inbox.lastHeader("x-line-retry-key");
        night.inbox.answer({});
        QCOMPARE(night.pass(5min, 10s), 1);
        QVERIFY(night.inbox.lastText().contains(kLineUser) && night.inbox.lastHeader("x-line-retry-key") != key);
    }

    void aFormWithChatsNeedsThemAndItsOwnAddress()
    {
        const Folder folder;
        std::ignore = folder.put("alerts.json", contentOf(sample("alerts-v2.json")));
        Settings settings = readSettings(folder.path()).value();
        QCOMPARE(settings.chats, QStringList({"-1001234567890", "@kilns"}));
        VERIFY_FAILS(Input, "webhook.token", settings.check());
        settings.secrets.webhookToken = "42:a";
        const auto check = [&](const QString &change) { return settings.with({change}).and_then(&Settings::check); };
        VERIFY_OK(settings.check());
        QCOMPARE(settings.webhookAddress().toEncoded(), "https://api.telegram.org/bot42:a/sendMessage");
        QCOMPARE(settings.with({"webhook=LINE"})->webhookAddress().toEncoded(),
                 "https://api.line.me/v2/bot/message/push");
        VERIFY_FAILS(Input, "chat IDs", check("webhook.to="));
        VERIFY_FAILS(Input, "Entry 2", check("webhook.to=7, 42:a"));
        VERIFY_FAILS(Input, "hexadecimal", check("webhook=line"));
        settings.secrets.webhookUrl = "https://ntfy.example.com/kilns";
        VERIFY_FAILS(Input, "end in /sendMessage", settings.check());

        const std::vector<Deferred> deferred = readDeferred(sample("alerts-deferred-v1.json"));
        QVERIFY(deferred.size() == 1 && deferred[0].envelope.onlyTo == "b@example.com" && deferred[0].alert.run == 7);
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
        QVERIFY(readBookmark(sample("alert-bookmark-v2.json")).value().standing == std::set<qint64>{410});
    }

    void aFloodIsGroupedAndAHighAlarmRepeated()
    {
        Night night;
        night.raise("drift", "Low.");
        QCOMPARE(night.pass(10s), 0);
        night.raise(kUnwatched, "Off course.");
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

    void aHighAlarmThatClearsIsToldAlsoByTheNextEngine()
    {
        Night night({"repeatMinutes=0"});
        night.raise(kNotStarted, "Too hot.");
        night.raise(kUnwatched, "Too cold.");
        QCOMPARE(night.pass(1min), 1);
        night.raise(kUnwatched, {});
        night.raise(kNotStarted, "Far too hot."); // It has not cleared.
        QCOMPARE(night.pass(1min), 1);
        night.restart();
        night.raise(kNotStarted, {});
        QCOMPARE(night.pass(1min), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "Over by now: =Kiln; 1: Far too hot.");
        QCOMPARE(night.pass(5min, 30s), 0);
    }

    void aPlannedStartThatIsMadeIsTold()
    {
        Night night;
        night.recorder->remark(1, {.text = "It was made.", .user = "ann", .subject = kStartMade});
        QCOMPARE(night.pass(1min), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "=Kiln; 1 has started as planned");
    }

    void aShortedSensorIsNeverCoolEnoughToOpen()
    {
        Night night({"cool=on", "finished=off", "repeatMinutes=0"});
        night.unit.setSegments(1, {{600, 10, 100}, {600, 5, 100}, {0, 0, 0}});
        night.unit.settleAt(590);
        night.unit.set("RAP", 1);
        QCOMPARE(night.pass(8min, 1min), 0);
        night.unit.setTrouble(sim::Trouble::ShortedSensor);
        QCOMPARE(night.pass(10min, 30s), 1);
        VERIFY_HAS(night.inbox.lastText(), "do not open it");
    }

    void whatIsStillOnIsToldWhenAChannelIsTurnedOn()
    {
        Night night({"email=off"});
        night.raise(kNotStarted, "Over.");
        night.raise(kNotStarted, {});
        night.raise(kUnwatched, "Too cold.");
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
        night.raise(kNotStarted, "Too hot.");
        night.pass(20s);
        QVERIFY(std::ranges::any_of(night.events(EventKind::Alarm), [](const Event &alarm) {
            return !alarm.ended && alarm.priority == AlarmPriority::High &&
                   alarm.text.contains("cannot be sent by email");
        }));
        night.raise(kNotStarted, {});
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
        QCOMPARE(night.pass(15min, 30s), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "Nothing was watched for");
        QCOMPARE(night.pass(3min, 30s), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "has finished: ");
        QCOMPARE(contentOf(night.inbox.folder.filePath("file.pdf")), "%PDF 1");

        night.unit.set("PVOS", -70); // For a moment only.
        QCOMPARE(night.pass(15s), 0);
        night.unit.set("PVOS", 0);
        QCOMPARE(night.pass(1min), 0);
        night.coolTo(45);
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
        night.coolTo(30);
        QCOMPARE(night.pass(3min), 1);
        VERIFY_HAS(night.inbox.lastHeader("subject"), "is cool, but will heat by itself at");
    }

    void coolIsNotToldOnceItHasStoppedBeingTrue()
    {
        Night night({"cool=on", "finished=off"});
        const QString refuse = night.inbox.folder.put("refuse", {});
        night.unit.set("RAP", 1);
        night.pass(25min, 1min);
        night.coolTo(30);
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
