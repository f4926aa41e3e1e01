// Where the status page listens, and its token, as the data folder keeps them.
#pragma once

#include "base/json_file.h"

#include <QSslConfiguration>

namespace rampsoak::web {

inline constexpr auto kLoopback = "127.0.0.1";
inline constexpr auto kEveryNetwork = "0.0.0.0";

struct PageSettings {
    bool isOn = false;
    QString listen = kLoopback;
    int port = 8750;
    QString host;        ///< For the link. Empty for an address of this computer.
    QString certificate; ///< With `key`, for TLS.
    QString key;
    QString token;

    /// Without the token.
    [[nodiscard]] QJsonObject toJson() const;
    /// With changes such as "listen=all".
    [[nodiscard]] Result<PageSettings> with(const QStringList &changes) const;
    [[nodiscard]] bool hasTls() const { return !certificate.isEmpty() || !key.isEmpty(); }
    [[nodiscard]] bool isLocal() const;
    /// Nothing without TLS.
    [[nodiscard]] Result<std::optional<QSslConfiguration>> tls() const;
    [[nodiscard]] QString link() const;
    /// A sentence on who can reach it, and who can read along.
    [[nodiscard]] QString exposure() const;
    bool operator==(const PageSettings &) const = default;
};

QString pagePathIn(const QString &dataFolder);
/// The defaults where there is no file.
Result<PageSettings> readPageSettings(const QString &dataFolder);
/// Yields them as they are saved, with a new token if they had none.
Result<PageSettings> savePageSettings(const QString &dataFolder, PageSettings settings);

} // namespace rampsoak::web
