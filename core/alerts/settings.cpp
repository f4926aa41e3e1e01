#include "alerts/settings.h"

#include "base/settings_text.h"
#include "base/text_file.h"

#include <QFileInfo>
#include <QHostAddress>
#include <QRegularExpression>

namespace rampsoak::alerts {

namespace {

constexpr JsonFormat kAlertsFormat{"rampsoak-alerts", 2, 1 << 16};
constexpr JsonFormat kSecretsFormat{"rampsoak-alert-secrets", 1, 1 << 18};
constexpr int kLongestSecret = 4096;
constexpr int kLongestSite = 60;
constexpr std::array kSecretMembers{&Secrets::emailPassword, &Secrets::webhookUrl, &Secrets::webhookToken,
                                    &Secrets::heartbeatUrl};
const QStringList kLeastKeys{"low", "medium", "high", "off"};
const QStringList kSecurityKeys{"starttls", "tls", "none"};
const QStringList kFormKeys{"off", "ntfy", "slack", "json", "wecom", "dingtalk", "feishu", "line", "telegram"};

QString settingsPathIn(const QString &dataFolder)
{
    return dataFolder + "/alerts.json";
}

QString secretsPathIn(const QString &dataFolder)
{
    return dataFolder + "/alert-secrets.json";
}

/// What is left out takes its default.
Result<Settings> settingsIn(const QJsonObject &given)
{
    QJsonObject json = Settings().toJson();
    const QStringList known = json.keys() + QStringList{"format", "version"};
    for (const QString &name : given.keys())
        json[name] = given[name];
    for (const char *word : {"alarms", "email.security", "webhook"})
        json[word] = json.value(word).isString() ? json.value(word).toString().toLower() : json.value(word);
    const JsonNode root(json);
    root.allowOnly(known);
    const Settings settings{priorityNamed(kLeastKeys.at(root["alarms"].oneOf<int>(kLeastKeys))),
                            root["repeatMinutes"].number(),
                            root["finished"].flagOr(false),
                            root["certificate"].flagOr(false),
                            root["cool"].flagOr(false),
                            root["coolBelow"].number(),
                            root["demo"].flagOr(false),
                            root["site"].text(),
                            root["caFile"].text(),
                            {root["email"].flagOr(false), root["email.host"].text(),
                             root["email.port"].integer(1, UINT16_MAX),
                             root["email.security"].oneOf<Security>(kSecurityKeys), root["email.user"].text(),
                             root["email.from"].text(), addressesIn(root["email.to"].text())},
                            root["webhook"].oneOf<WebhookForm>(kFormKeys),
                            addressesIn(root["webhook.to"].text()),
                            root["heartbeatMinutes"].number()};
    RS_TRY(root.status());
    return settings;
}

bool hasControl(const QString &text)
{
    return std::ranges::any_of(text, [](QChar letter) { return letter.category() == QChar::Other_Control; });
}

Result<> checkEmail(const Email &email)
{
    static const QRegularExpression host(R"(\A[\p{L}\p{N}_.-]{1,253}\z)");
    static const QRegularExpression address(R"(\A[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]{1,64}@[A-Za-z0-9.-]{1,253}\z)");
    const QHostAddress number(email.host);
    if (number.isNull() && !host.match(email.host).hasMatch())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not the name of a mail server."), quoted(email.host)),
                    Tr::tr("Write it like smtp.example.com, with no port."));
    if (email.to.isEmpty() || email.to.size() > Email::kMostRecipients)
        return fail(ErrorKind::Input, fill(Tr::tr("Email needs from 1 to %1 recipients."), Email::kMostRecipients));
    if (email.from.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("Email needs a sender's address."));
    for (const QString &one : QStringList(email.from) + email.to) {
        if (!address.match(one).hasMatch())
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not an email address."), quoted(one)),
                        Tr::tr("Write it like shop@example.com, with no name."));
    }
    if (!email.user.isEmpty() && email.security == Security::None && !number.isLoopback() && email.host != "localhost")
        return fail(ErrorKind::Input, Tr::tr("The mail password is never sent over the network unencrypted."),
                    Tr::tr("Choose STARTTLS or TLS, or leave out the user."));
    return {};
}

QString endOfPath(WebhookForm form)
{
    return form == WebhookForm::Line ? "/v2/bot/message/push" : "/sendMessage";
}

Result<> checkChats(const Settings &settings)
{
    static const QRegularExpression lineId(R"(\A[UCR][0-9a-f]{32}\z)");
    static const QRegularExpression telegramId(R"(\A(-?[0-9]{1,20}|@\w{1,64})\z)");
    const bool isLine = settings.webhook == WebhookForm::Line;
    if (settings.chats.isEmpty() || settings.chats.size() > Email::kMostRecipients)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("This form needs from 1 to %1 chat IDs, in webhook.to."), Email::kMostRecipients));
    for (qsizetype index = 0; index < settings.chats.size(); ++index) {
        // It is not quoted, as it may be a token in the wrong place.
        if (!(isLine ? lineId : telegramId).match(settings.chats.at(index)).hasMatch())
            return fail(ErrorKind::Input, fill(Tr::tr("Entry %1 of webhook.to is not a chat ID."), index + 1),
                        isLine ? Tr::tr("LINE's are U, C or R and 32 hexadecimal digits, not the ID that friends "
                                        "search for.")
                               : Tr::tr("Telegram's are a number such as -1001234567890, or a channel's @name."));
    }
    if (settings.secrets.webhookToken.isEmpty() && (isLine || settings.secrets.webhookUrl.isEmpty()))
        return fail(ErrorKind::Input, Tr::tr("This form needs its token first, the secret webhook.token."));
    if (!settings.addressSuitsForm())
        return fail(ErrorKind::Input,
                    fill(Tr::tr("For this form, webhook.url must be empty or end in %1."), endOfPath(settings.webhook)),
                    Tr::tr("On the command line, turn the webhook off to remove an old one."));
    return {};
}

Result<> checkRange(const QString &name, double value, double least, double most)
{
    if (value == 0 || (value >= least && value <= most))
        return {};
    return within(name, Result<>(fail(ErrorKind::Input, fill(Tr::tr("Expected a number from %1 to %2, not %3."), least,
                                                             most, plainNumber(value)))));
}

} // namespace

QStringList Secrets::names()
{
    return {"email.password", "webhook.url", "webhook.token", "heartbeat.url"};
}

/// No message quotes the text.
Result<> Secrets::set(const QString &name, const QString &text)
{
    const qsizetype index = names().indexOf(name.toLower());
    if (index < 0)
        return fail(ErrorKind::Input, fill(Tr::tr("The secrets are: %1."), names().join(", ")));
    const QString value = index == 0 ? text : text.trimmed();
    if (value.size() > kLongestSecret || hasControl(value))
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 must be one line of at most %2 characters."), names().at(index), kLongestSecret));
    const QUrl url(value, QUrl::StrictMode);
    if (names().at(index).endsWith(".url") && !value.isEmpty() &&
        (!url.isValid() || url.host().isEmpty() || (url.scheme() != "https" && url.scheme() != "http")))
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 must be an address that begins with https:// or http://."), names().at(index)));
    this->*kSecretMembers.at(index) = value;
    return {};
}

QJsonObject Secrets::toJson() const
{
    QJsonObject json;
    for (std::size_t index = 0; const QString &name : names())
        json[name] = this->*kSecretMembers.at(index++);
    return json;
}

QJsonObject Settings::toJson() const
{
    return {{"alarms", leastPriority ? keyOf(*leastPriority) : kLeastKeys.back()},
            {"repeatMinutes", repeatMinutes},
            {"finished", tellsFinished},
            {"certificate", attachesCertificate},
            {"cool", tellsCool},
            {"coolBelow", coolBelow},
            {"demo", tellsOfDemo},
            {"site", site},
            {"caFile", caFile},
            {"email", email.isOn},
            {"email.host", email.host},
            {"email.port", email.port},
            {"email.security", kSecurityKeys.at(static_cast<int>(email.security))},
            {"email.user", email.user},
            {"email.from", email.from},
            {"email.to", email.to.join(", ")},
            {"webhook", kFormKeys.at(static_cast<int>(webhook))},
            {"webhook.to", chats.join(", ")},
            {"heartbeatMinutes", heartbeatMinutes}};
}

Result<Settings> Settings::with(const QStringList &changes) const
{
    for (const QString &change : changes) {
        if (const QString name = change.section('=', 0, 0).trimmed().toLower(); Secrets::names().contains(name))
            return fail(ErrorKind::Input,
                        fill(Tr::tr("%1 is a secret, and other users can see a command's arguments."), name),
                        fill(Tr::tr("Give it with \"alerts secret %1\"."), name));
    }
    RS_LET(json, withChanges(toJson(), changes));
    RS_LET(changed, settingsIn(json));
    changed.secrets = secrets;
    return changed;
}

Result<> Settings::check() const
{
    RS_TRY(checkRange("repeatMinutes", repeatMinutes, 1, kLongestMinutes));
    RS_TRY(checkRange("heartbeatMinutes", heartbeatMinutes, 1, kLongestMinutes));
    RS_TRY(checkRange("coolBelow", coolBelow, 0, kHottestOpening));
    if (site.size() > kLongestSite || hasControl(site))
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 must be one line of at most %2 characters."), QString("site"), kLongestSite));
    if (email.isOn)
        RS_TRY(checkEmail(email));
    if (hasChats())
        RS_TRY(checkChats(*this));
    else if (webhook != WebhookForm::Off && secrets.webhookUrl.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("The webhook needs its address first, the secret webhook.url."));
    if (heartbeatMinutes > 0 && secrets.heartbeatUrl.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("The heartbeat needs its address first, the secret heartbeat.url."));
    return {};
}

QString Settings::siteName() const
{
    return site.isEmpty() ? QSysInfo::machineHostName() : site;
}

QUrl Settings::webhookAddress() const
{
    if (!secrets.webhookUrl.isEmpty() || !hasChats())
        return {secrets.webhookUrl};
    const bool isLine = webhook == WebhookForm::Line;
    QUrl url(isLine ? "https://api.line.me" : "https://api.telegram.org");
    url.setPath((isLine ? QString() : "/bot" + secrets.webhookToken) + endOfPath(webhook));
    return url;
}

bool Settings::addressSuitsForm() const
{
    return !hasChats() || webhookAddress().path().endsWith(endOfPath(webhook));
}

QStringList addressesIn(const QString &text)
{
    static const QRegularExpression between(R"([\s,;，；、]+)");
    QStringList addresses = text.split(between, Qt::SkipEmptyParts);
    addresses.removeDuplicates();
    return addresses;
}

QString settingsStamp(const QString &dataFolder)
{
    return stampOf(settingsPathIn(dataFolder)) + stampOf(secretsPathIn(dataFolder));
}

Result<Settings> readSettings(const QString &dataFolder)
{
    const auto read = [](const QString &path, const JsonFormat &format) {
        return QFileInfo::exists(path) ? readJsonFile(path, format) : QJsonObject();
    };
    const QString path = settingsPathIn(dataFolder);
    RS_LET(json, read(path, kAlertsFormat));
    RS_LET(settings, within(path, settingsIn(json)));
    Result<QJsonObject> secrets = read(secretsPathIn(dataFolder), kSecretsFormat);
    if (!secrets) // The parser's own message may quote a part of the file.
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be read."), secretsPathIn(dataFolder)),
                    Tr::tr("Check who may read it, or delete it and give the secrets again."));
    for (const QString &name : Secrets::names())
        RS_TRY(within(secretsPathIn(dataFolder), settings.secrets.set(name, secrets->value(name).toString())));
    return settings;
}

Result<> saveSettings(const QString &dataFolder, const Settings &settings)
{
    RS_TRY(settings.check());
    Settings kept = settings;
    if (!settings.caFile.isEmpty()) { // An engine has another working folder.
        RS_TRY(readFile(settings.caFile, 16 << 20));
        kept.caFile = QFileInfo(settings.caFile).absoluteFilePath();
    }
    RS_TRY(saveSecretFile(secretsPathIn(dataFolder), formatJson(settings.secrets.toJson(), kSecretsFormat)));
    return saveDataFile(settingsPathIn(dataFolder), formatJson(kept.toJson(), kAlertsFormat));
}

} // namespace rampsoak::alerts
