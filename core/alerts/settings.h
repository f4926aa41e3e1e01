// What is sent, and where to, as the data folder keeps it. The secrets have a file of their own.
#pragma once

#include "base/json_file.h"
#include "watch/alarm_priority.h"

#include <QUrl>

namespace rampsoak::alerts {

enum class Security : std::uint8_t { StartTls, Tls, None };
enum class WebhookForm : std::uint8_t { Off, Ntfy, Slack, Json, WeCom, DingTalk, Feishu, Line, Telegram };

struct Email {
    static constexpr int kMostRecipients = 20;

    bool isOn = false;
    QString host;
    int port = 587;
    Security security = Security::StartTls;
    QString user;
    QString from;
    QStringList to;

    bool operator==(const Email &) const = default;
};

/// A webhook's address is one, as whoever knows it can post there.
struct Secrets {
    QString emailPassword;
    QString webhookUrl;
    QString webhookToken; ///< For DingTalk and Feishu, the secret that signs.
    QString heartbeatUrl;

    static QStringList names();
    /// By one of names(). An empty text removes it.
    Result<> set(const QString &name, const QString &text);
    [[nodiscard]] QJsonObject toJson() const;
    bool operator==(const Secrets &) const = default;
};

struct Settings {
    static constexpr double kLongestMinutes = 24 * 60;
    static constexpr double kHottestOpening = 1000;

    std::optional<AlarmPriority> leastPriority = AlarmPriority::Medium; ///< Nothing for no alarms.
    double repeatMinutes = 15;                                          ///< 0 for never.
    bool tellsFinished = true;
    bool attachesCertificate = true;
    bool tellsCool = false;
    double coolBelow = 60; ///< In °C, for a recipe that has no free cooling.
    bool tellsOfDemo = false;
    QString site;   ///< Empty for the computer's name.
    QString caFile; ///< Empty for the system's authorities.
    Email email;
    WebhookForm webhook = WebhookForm::Off;
    QStringList chats;           ///< Where the form has them.
    double heartbeatMinutes = 0; ///< 0 for none.
    Secrets secrets;

    /// Without the secrets.
    [[nodiscard]] QJsonObject toJson() const;
    /// With changes such as "email.host=mail.example.com".
    [[nodiscard]] Result<Settings> with(const QStringList &changes) const;
    /// Whatever is turned on must have all that it needs.
    [[nodiscard]] Result<> check() const;
    [[nodiscard]] QString siteName() const;
    /// LINE and Telegram have one address for everybody, so a message names its chat.
    [[nodiscard]] bool hasChats() const { return webhook == WebhookForm::Line || webhook == WebhookForm::Telegram; }
    /// With no address saved, that of LINE or Telegram.
    [[nodiscard]] QUrl webhookAddress() const;
    /// False for one that is left over from another form, which must not be sent the token.
    [[nodiscard]] bool addressSuitsForm() const;
    bool operator==(const Settings &) const = default;
};

/// "a@example.com, b@example.com"
QStringList addressesIn(const QString &text);

/// It changes whenever either file does, and is empty while nothing is set up.
QString settingsStamp(const QString &dataFolder);
/// The defaults where there is no file.
Result<Settings> readSettings(const QString &dataFolder);
Result<> saveSettings(const QString &dataFolder, const Settings &settings);

} // namespace rampsoak::alerts
