#include "alerts/answers.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QUrlQuery>

namespace rampsoak::alerts {

namespace {

constexpr qsizetype kLongestAnswerRead = 4000;
constexpr qsizetype kLongestAnswerShown = 300;
/// An echo may be cut short or escaped, so any stretch of a secret that is this long is hidden.
constexpr qsizetype kTellingLength = 8;

/// For any form, as an address may lead to another service than the form is meant for.
bool isRefusal(const QByteArray &body, const QJsonObject &json)
{
    // Feishu's codes of errors have four digits or five. To other programs, 1 or 200 means success.
    const int code = json["code"].toVariant().toInt();
    return body.startsWith("OK (") ||                  // healthchecks.io: "OK (not found)", "OK (rate limited)"
           json["errcode"].toVariant().toInt() != 0 || // WeCom and DingTalk
           code < 0 || code >= 300 || json["ok"] == false || json["success"] == false ||
           !json["error"].toString().isEmpty() || !json["error"].toObject().isEmpty();
}

/// In each spelling in which a server gets to see them.
QStringList secretsIn(const Settings &settings, const QUrl &called)
{
    const Secrets &secrets = settings.secrets;
    const auto base64 = [](const QString &text) { return QString(text.toUtf8().toBase64()); };
    QStringList all{secrets.emailPassword, secrets.webhookToken, base64(secrets.emailPassword),
                    base64(QChar(0) + settings.email.user + QChar(0) + secrets.emailPassword), // AUTH PLAIN
                    base64(called.userInfo())};
    for (const auto spelling : {QUrl::FullyEncoded, QUrl::FullyDecoded}) {
        all << called.password(spelling) << called.path(spelling).mid(1);
        if (!called.hasQuery())
            all << called.fileName(spelling);
        for (const auto &[name, value] : QUrlQuery(called).queryItems(spelling))
            all << (value.isEmpty() ? name : value);
    }
    all.removeAll({});
    return all;
}

QString withoutSecrets(const QString &text, const QStringList &secrets)
{
    QString masked = text;
    const auto hide = [&](qsizetype from, qsizetype size) { masked.replace(from, size, QString(size, QChar(0))); };
    for (const QString &secret : secrets) {
        for (qsizetype at = 0; at + kTellingLength <= text.size(); ++at) {
            if (secret.contains(QStringView(text).mid(at, kTellingLength), Qt::CaseInsensitive))
                hide(at, kTellingLength);
        }
        if (secret.size() >= kTellingLength)
            continue;
        // Only as a word, or the 1 of "create=1" would spoil every number.
        const QRegularExpression word("(?<![A-Za-z0-9])" + QRegularExpression::escape(secret) + "(?![A-Za-z0-9])");
        for (const QRegularExpressionMatch &match : word.globalMatch(text))
            hide(match.capturedStart(), match.capturedLength());
    }
    static const QRegularExpression hidden(R"(\x00+)");
    return masked.replace(hidden, "•••");
}

} // namespace

bool isTaken(WebhookForm form, int status, const QByteArray &body)
{
    if (form == WebhookForm::Line && status == 409) // It has this retry key, and so the message.
        return true;
    const QJsonDocument json = QJsonDocument::fromJson(body);
    if (status / 100 != 2 || isRefusal(body, json.object()))
        return false;
    // These always confirm, so any other answer is from something in between, such as a proxy's sign-in page.
    switch (form) {
    case WebhookForm::WeCom:
    case WebhookForm::DingTalk:
        return json.object().contains("errcode");
    case WebhookForm::Feishu:
        return json["code"] == 0 || json["StatusCode"] == 0;
    case WebhookForm::Line:
        return json.isObject();
    case WebhookForm::Telegram:
        return json["ok"] == true;
    default:
        return true;
    }
}

QString printableAnswer(const QByteArray &answer, const Settings &settings, const QUrl &called)
{
    static const QRegularExpression tags(R"(<(style|script)\b.*?(</\1>|\z)|<[^>]*>)",
                                         QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression controls(R"([\p{Cc}\p{Cf}])");
    // Written afresh, JSON has its Chinese in letters and not in escapes.
    const QJsonDocument json = QJsonDocument::fromJson(answer);
    QString text = QString::fromUtf8(json.isNull() ? answer : json.toJson(QJsonDocument::Compact));
    if (text.trimmed().startsWith('<'))
        text.replace(tags, " ");
    text = withoutSecrets(text.left(kLongestAnswerRead), secretsIn(settings, called));
    text = text.replace(controls, " ").simplified();
    if (text.size() <= kLongestAnswerShown)
        return text;
    return text.left(kLongestAnswerShown - int(text.at(kLongestAnswerShown).isLowSurrogate())) + "…";
}

} // namespace rampsoak::alerts
