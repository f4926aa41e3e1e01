#include "alerts/forms.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QMessageAuthenticationCode>
#include <QRegularExpression>

namespace rampsoak::alerts {

namespace {

/// Of a message's text.
struct Limit {
    qsizetype most;
    bool isInBytes = true; ///< Of UTF-8. Otherwise in units of UTF-16.
};

/// ntfy turns a message of more than 4096 bytes into a file, and Slack splits one of more than 4000 characters.
constexpr Limit kNtfyAndSlackLimit{3500};
constexpr Limit kWeComLimit{2048};
/// Both take a request of 20,000 bytes, and JSON's escapes can double a text.
constexpr Limit kDingTalkAndFeishuLimit{9000};
constexpr Limit kLineLimit{5000, false};
constexpr Limit kTelegramLimit{4096, false};
constexpr qsizetype kLongestTitle = 200;
/// With its frame and "Subject: ", an encoded word then fits a line of 76 characters.
constexpr qsizetype kBytesInWord = 39;

/// Never in the middle of a character.
QByteArray headOf(const QByteArray &text, qsizetype most)
{
    qsizetype size = std::min(text.size(), most);
    while (size < text.size() && (text[size] & 0xC0) == 0x80)
        --size;
    return text.left(size);
}

QString shortened(const QString &text, qsizetype mostBytes)
{
    const QByteArray bytes = text.toUtf8();
    return bytes.size() <= mostBytes ? text : QString::fromUtf8(headOf(bytes, mostBytes - 3)) + "…";
}

QString oneLine(QString text)
{
    static const QRegularExpression controls(R"(\p{Cc})");
    return text.replace(controls, " ").simplified();
}

QString titleOf(const Alert &alert, const Settings &settings)
{
    return shortened(oneLine(fill("[%1] %2", settings.siteName(), alert.title)), kLongestTitle);
}

/// A line break in a name must not pass for another alarm.
QString textOf(const Alert &alert)
{
    QStringList lines;
    for (const QString &line : alert.lines)
        lines << oneLine(line);
    return lines.join('\n');
}

/// As many whole lines as fit, and then how many did not. The first `kept` stay, shortened if they must be.
QString fitted(const QString &text, Limit limit, qsizetype kept)
{
    const auto fits = [&](const QString &one) {
        return (limit.isInBytes ? one.toUtf8().size() : one.size()) <= limit.most;
    };
    QStringList lines = text.split('\n');
    QString note;
    for (int left = 1; lines.size() > kept && !fits(lines.join('\n') + note); ++left) {
        lines.removeLast();
        note = '\n' + fill(Tr::tr("Lines that did not fit in this message: %1. See the rest at the PC."), left);
    }
    const QString head = lines.join('\n');
    return (fits(head + note) ? head : shortened(head, limit.most - note.toUtf8().size())) + note;
}

QString chatText(const Alert &alert, const Settings &settings)
{
    return (titleOf(alert, settings) + '\n' + textOf(alert)).trimmed();
}

/// For the services that have no block of code. WeCom and Feishu read tags, mentions and some Markdown even in plain
/// text, and every app makes a link of an address. So those signs give way to ones that look like them.
QString inertText(const Alert &alert, const Settings &settings, Limit limit)
{
    static const QRegularExpression sign(R"([<>@*~]|:(?=//)|(?<=\])\()");
    static const QRegularExpression dotOfDomain(R"((?<=[\p{L}\p{N}])\.(?=[A-Za-z]{2}))");
    constexpr int kToFullWidth = 0xFEE0;
    const QString text = chatText(alert, settings);
    QString inert = text;
    for (const QRegularExpressionMatch &match : sign.globalMatch(text))
        inert[match.capturedStart()] = QChar(text.at(match.capturedStart()).unicode() + kToFullWidth);
    return fitted(inert.replace(dotOfDomain, QChar(0x2024)), limit, 2);
}

QByteArray signatureOf(const QString &message, const QString &key)
{
    return QMessageAuthenticationCode::hash(message.toUtf8(), key.toUtf8(), QCryptographicHash::Sha256).toBase64();
}

Posting ntfyPosting(const Alert &alert, const Settings &settings)
{
    const QByteArrayList priorities{"2", "3", "5"};
    const QString text = fitted(textOf(alert), kNtfyAndSlackLimit, 1);
    Posting posting{{"Title: " + encodedWords(titleOf(alert, settings), " "),
                     "Priority: " + priorities.at(static_cast<int>(alert.priority))},
                    text.toUtf8()};
    if (alert.certificate.isEmpty()) {
        posting.headers << "Content-Type: text/plain; charset=utf-8";
        return posting;
    }
    // ntfy reads \n in this header as a line break, so a backslash gives way to a letter that looks like it.
    posting.headers << "Message: " + encodedWords(QString(text).replace('\\', QChar(0x29F5)), " ")
                    << "Filename: " + alert.fileName().toLatin1() << "Content-Type: application/pdf";
    posting.body = alert.certificate;
    return posting;
}

/// Slack wants three characters escaped. Mattermost cannot be told to leave Markdown and mentions alone, but within a
/// block of code both do.
QJsonObject slackJson(const Alert &alert, const Settings &settings)
{
    QString text = chatText(alert, settings);
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('`', '\'');
    return {{"text", "```\n" + fitted(text, kNtfyAndSlackLimit, 2) + "\n```"},
            {"unfurl_links", false},
            {"unfurl_media", false}};
}

QJsonObject plainJson(const Alert &alert, const Settings &settings)
{
    QJsonObject json{
        {"format", "rampsoak-alert"},
        {"version", 1},
        {"kind", QStringList{"alarms", "reminder", "finished", "cool", "test", "cleared", "started"}.at(alert.kind)},
        {"site", settings.siteName()},
        {"priority", keyOf(alert.priority)},
        {"simulated", alert.isSimulated},
        {"title", alert.title},
        {"text", textOf(alert)},
        {"items", alert.items}};
    if (!alert.certificate.isEmpty())
        json["certificate"] = QString(alert.certificate.toBase64());
    return json;
}

/// Within a block of code, Telegram looks for no links, mentions or commands.
QJsonObject telegramJson(const Alert &alert, const Settings &settings, const QString &chat)
{
    const QString text = fitted(chatText(alert, settings), kTelegramLimit, 2);
    return {{"chat_id", chat},
            {"text", text},
            {"entities", QJsonArray{QJsonObject{{"type", "pre"}, {"offset", 0}, {"length", text.size()}}}},
            {"link_preview_options", QJsonObject{{"is_disabled", true}}}};
}

QJsonObject feishuJson(const Alert &alert, const Settings &settings, UtcTime now)
{
    QJsonObject json{{"msg_type", "text"},
                     {"content", QJsonObject{{"text", inertText(alert, settings, kDingTalkAndFeishuLimit)}}}};
    if (const QString &secret = settings.secrets.webhookToken; !secret.isEmpty()) {
        const QString seconds = QString::number(now.time_since_epoch() / 1s);
        json["timestamp"] = seconds;
        json["sign"] = QString(signatureOf({}, seconds + '\n' + secret)); // What DingTalk signs is the key here.
    }
    return json;
}

QUrl signedForDingTalk(QUrl url, const QString &secret, UtcTime now)
{
    const QString milliseconds = QString::number(now.time_since_epoch() / 1ms);
    const QString signature = signatureOf(milliseconds + '\n' + secret, secret).toPercentEncoding();
    url.setQuery(fill("%1&timestamp=%2&sign=%3", url.query(QUrl::FullyEncoded), milliseconds, signature));
    return url;
}

QJsonObject jsonOf(const Alert &alert, const Settings &settings, const QString &chat, UtcTime now)
{
    switch (settings.webhook) {
    case WebhookForm::Slack:
        return slackJson(alert, settings);
    case WebhookForm::WeCom:
    case WebhookForm::DingTalk: {
        const Limit limit = settings.webhook == WebhookForm::WeCom ? kWeComLimit : kDingTalkAndFeishuLimit;
        return {{"msgtype", "text"}, {"text", QJsonObject{{"content", inertText(alert, settings, limit)}}}};
    }
    case WebhookForm::Feishu:
        return feishuJson(alert, settings, now);
    case WebhookForm::Line:
        return {
            {"to", chat},
            {"messages", QJsonArray{QJsonObject{{"type", "text"}, {"text", inertText(alert, settings, kLineLimit)}}}}};
    case WebhookForm::Telegram:
        return telegramJson(alert, settings, chat);
    default:
        return plainJson(alert, settings);
    }
}

} // namespace

QByteArray encodedWords(const QString &text, const QByteArray &between)
{
    QByteArrayList words;
    for (QByteArray left = text.toUtf8(); !left.isEmpty();) {
        const QByteArray head = headOf(left, kBytesInWord);
        words << "=?UTF-8?B?" + head.toBase64() + "?=";
        left.remove(0, head.size());
    }
    return words.join(between);
}

bool takesFiles(WebhookForm form)
{
    return form == WebhookForm::Ntfy || form == WebhookForm::Json;
}

Posting postingOf(const Alert &alert, const Settings &settings, const Envelope &envelope, UtcTime now)
{
    using enum WebhookForm;
    const WebhookForm form = settings.webhook;
    const QString &token = settings.secrets.webhookToken;
    Posting posting =
        form == Ntfy
            ? ntfyPosting(alert, settings)
            : Posting{{"Content-Type: application/json"},
                      QJsonDocument(jsonOf(alert, settings, envelope.onlyTo, now)).toJson(QJsonDocument::Compact)};
    posting.url = settings.webhookAddress();
    if (!token.isEmpty() && form == DingTalk)
        posting.url = signedForDingTalk(posting.url, token, now);
    if (!token.isEmpty() && (form == Ntfy || form == Slack || form == Json || form == Line))
        posting.headers << "Authorization: Bearer " + token.toUtf8();
    if (form == Line)
        posting.headers << "X-Line-Retry-Key: " +
                               QUuid::createUuidV5(envelope.id, envelope.onlyTo).toByteArray(QUuid::WithoutBraces);
    return posting;
}

Posting mailOf(const Alert &alert, const Settings &settings, const Envelope &envelope)
{
    const Email &email = settings.email;
    const QDateTime date = toDateTime(envelope.date).toLocalTime();
    Posting mail{
        {"Date: " + date.toOffsetFromUtc(date.offsetFromUtc()).toString(Qt::RFC2822Date).toLatin1(),
         "From: Rampsoak <" + email.from.toLatin1() + '>', "To: " + email.to.join(",\r\n ").toLatin1(),
         "Subject: " + encodedWords(titleOf(alert, settings), "\r\n "),
         "Message-ID: <" + envelope.id.toByteArray(QUuid::Id128) + '@' + email.from.section('@', 1).toLatin1() + '>',
         "Auto-Submitted: auto-generated"},
        textOf(alert).replace('\n', "\r\n").toUtf8() + "\r\n"};
    if (alert.priority == AlarmPriority::High)
        mail.headers << "Importance: high";
    return mail;
}

} // namespace rampsoak::alerts
