#include "alerts/forms.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QUuid>

namespace rampsoak::alerts {

namespace {

/// ntfy turns a message of more than 4096 bytes into a file, and Slack splits one of more than 4000 characters.
constexpr qsizetype kLongestChatText = 3500;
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

QString titleOf(const Alert &alert, const Settings &settings)
{
    return shortened(fill("[%1] %2", settings.siteName(), alert.title).simplified(), kLongestTitle);
}

/// A line break in a name must not pass for another alarm.
QString textOf(const Alert &alert)
{
    QStringList lines;
    for (const QString &line : alert.lines)
        lines << line.simplified().remove(QChar(0));
    return lines.join('\n');
}

Posting ntfyPosting(const Alert &alert, const Settings &settings)
{
    const QByteArrayList priorities{"2", "3", "5"};
    const QString text = shortened(textOf(alert), kLongestChatText);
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
    QString text = titleOf(alert, settings) + '\n' + textOf(alert);
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('`', '\'');
    return {{"text", "```\n" + shortened(text, kLongestChatText) + "\n```"},
            {"unfurl_links", false},
            {"unfurl_media", false}};
}

QJsonObject plainJson(const Alert &alert, const Settings &settings)
{
    QJsonObject json{{"format", "rampsoak-alert"},
                     {"version", 1},
                     {"kind", QStringList{"alarms", "reminder", "finished", "cool", "test"}.at(alert.kind)},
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

Posting postingOf(const Alert &alert, const Settings &settings)
{
    const auto asJson = [](const QJsonObject &json) {
        return Posting{{"Content-Type: application/json"}, QJsonDocument(json).toJson(QJsonDocument::Compact)};
    };
    Posting posting = settings.webhook == WebhookForm::Ntfy    ? ntfyPosting(alert, settings)
                      : settings.webhook == WebhookForm::Slack ? asJson(slackJson(alert, settings))
                                                               : asJson(plainJson(alert, settings));
    if (!settings.secrets.webhookToken.isEmpty())
        posting.headers << "Authorization: Bearer " + settings.secrets.webhookToken.toUtf8();
    return posting;
}

Posting mailOf(const Alert &alert, const Settings &settings)
{
    const Email &email = settings.email;
    const QDateTime now = QDateTime::currentDateTime();
    Posting mail{{"Date: " + now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::RFC2822Date).toLatin1(),
                  "From: Rampsoak <" + email.from.toLatin1() + '>', "To: " + email.to.join(",\r\n ").toLatin1(),
                  "Subject: " + encodedWords(titleOf(alert, settings), "\r\n "),
                  "Message-ID: <" + QUuid::createUuid().toByteArray(QUuid::Id128) + '@' +
                      email.from.section('@', 1).toLatin1() + '>',
                  "Auto-Submitted: auto-generated"},
                 textOf(alert).replace('\n', "\r\n").toUtf8() + "\r\n"};
    if (alert.priority == AlarmPriority::High)
        mail.headers << "Importance: high";
    return mail;
}

} // namespace rampsoak::alerts
