#include "web/page_settings.h"

#include "access/secrets.h"
#include "base/settings_text.h"
#include "base/text_file.h"

#include <QFileInfo>
#include <QNetworkInterface>
#include <QRegularExpression>
#include <QSslKey>
#include <QSslSocket>
#include <QUrl>

#include <openssl/err.h>
#include <openssl/ssl.h>

namespace rampsoak::web {

namespace {

constexpr JsonFormat kPageFormat{"rampsoak-page", 1, 1 << 16};
constexpr qint64 kLargestPem = 1 << 20;

Result<PageSettings> pageSettingsIn(const QJsonObject &json)
{
    const JsonNode root(json);
    root.allowOnly(PageSettings().toJson().keys() + QStringList{"token", "format", "version"});
    PageSettings settings{root["serve"].flagOr(false),
                          root["listen"].textOr(kLoopback),
                          root["port"].integerOr(PageSettings().port, 1, UINT16_MAX),
                          root["host"].textOr({}),
                          root["certificate"].textOr({}),
                          root["key"].textOr({}),
                          root["token"].textOr({})};
    const QString word = settings.listen.toLower();
    settings.listen = word == "all" ? kEveryNetwork : word == "localhost" ? kLoopback : settings.listen;
    if (QHostAddress(settings.listen).isNull())
        root["listen"].reject(Tr::tr("Expected localhost, all, or an IP address of this computer."));
    QUrl url;
    url.setHost(settings.host, QUrl::StrictMode);
    if (url.host().isEmpty() != settings.host.isEmpty())
        root["host"].reject(Tr::tr("Expected the name or the address of this computer, with no port."));
    RS_TRY(root.status());
    return settings;
}

QString networkAddress()
{
    for (const QNetworkInterface &adapter : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry &entry : adapter.addressEntries()) {
            if (adapter.flags().testFlag(QNetworkInterface::IsRunning) && entry.ip().isGlobal() &&
                entry.ip().protocol() == QAbstractSocket::IPv4Protocol)
                return entry.ip().toString();
        }
    }
    return kLoopback;
}

/// Qt finds out only at each handshake, and then just hangs up. This asks OpenSSL as it does there.
Result<> checkPair(const QSslCertificate &certificate, const QSslKey &key, const PageSettings &files)
{
    const QByteArray certificateDer = certificate.toDer();
    const QByteArray keyDer = key.toDer();
    const auto bytesOf = [](const QByteArray &der) { return reinterpret_cast<const unsigned char *>(der.constData()); };
    const unsigned char *keyBytes = bytesOf(keyDer);
    const std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)> secret(
        d2i_AutoPrivateKey(nullptr, &keyBytes, static_cast<long>(keyDer.size())), EVP_PKEY_free);
    const std::unique_ptr<SSL_CTX, decltype(&SSL_CTX_free)> context(SSL_CTX_new(TLS_server_method()), SSL_CTX_free);
    const auto tidy = qScopeGuard(ERR_clear_error); // Qt would take what is left for errors of its own.
    if (SSL_CTX_use_certificate_ASN1(context.get(), int(certificateDer.size()), bytesOf(certificateDer)) != 1)
        return fail(ErrorKind::Input, fill(Tr::tr("The certificate in %1 cannot be used (%2)."), files.certificate,
                                           QString(ERR_reason_error_string(ERR_peek_last_error()))));
    if (SSL_CTX_use_PrivateKey(context.get(), secret.get()) != 1 || SSL_CTX_check_private_key(context.get()) != 1)
        return fail(
            ErrorKind::Input,
            fill(Tr::tr("The key in %1 does not match the certificate in %2."), files.key, files.certificate),
            Tr::tr("Give the key that it was made with. In a chain, the server's own certificate comes first."));
    return {};
}

} // namespace

QJsonObject PageSettings::toJson() const
{
    return {{"serve", isOn}, {"listen", listen},           {"port", port},
            {"host", host},  {"certificate", certificate}, {"key", key}};
}

Result<PageSettings> PageSettings::with(const QStringList &changes) const
{
    RS_LET(json, withChanges(toJson(), changes));
    json["token"] = token;
    return pageSettingsIn(json);
}

bool PageSettings::isLocal() const
{
    return QHostAddress(listen).isLoopback();
}

Result<std::optional<QSslConfiguration>> PageSettings::tls() const
{
    if (!hasTls())
        return std::nullopt;
    if (certificate.isEmpty() || key.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("TLS needs both a certificate and its key."));
    if (!QSslSocket::supportsSsl())
        return fail(ErrorKind::State, Tr::tr("This computer's Qt has no TLS."));
    RS_LET(chainText, readFile(certificate, kLargestPem));
    RS_LET(keyText, readFile(key, kLargestPem));
    const QList<QSslCertificate> chain = QSslCertificate::fromData(chainText);
    if (chain.isEmpty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 holds no certificate in PEM form."), certificate));
    const QSslKey secret(keyText, chain.front().publicKey().algorithm());
    if (secret.isNull())
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 holds no key for that certificate, in PEM form and with no password."), key));
    RS_TRY(checkPair(chain.front(), secret, *this));
    QSslConfiguration configuration;
    configuration.setLocalCertificateChain(chain);
    configuration.setPrivateKey(secret);
    configuration.setProtocol(QSsl::TlsV1_2OrLater);
    configuration.setPeerVerifyMode(QSslSocket::VerifyNone); // The token admits a phone, which has no certificate.
    return configuration;
}

QString PageSettings::link() const
{
    const QHostAddress address(listen);
    QUrl url;
    url.setScheme(hasTls() ? "https" : "http");
    url.setHost(!host.isEmpty()                                                        ? host
                : address == QHostAddress::AnyIPv4 || address == QHostAddress::AnyIPv6 ? networkAddress()
                                                                                       : listen);
    url.setPort(port);
    url.setPath('/' + token + '/');
    return url.toString();
}

QString PageSettings::exposure() const
{
    if (isLocal())
        return Tr::tr("It listens on this computer only, so a phone cannot reach it.");
    return hasTls() ? Tr::tr("Anybody on the network who has the link can read it.")
                    : Tr::tr("Without TLS, others on the network can read the link and the page on their way, and "
                             "alter what the phone shows.");
}

QString pagePathIn(const QString &dataFolder)
{
    return dataFolder + "/page.json";
}

Result<PageSettings> readPageSettings(const QString &dataFolder)
{
    static const QRegularExpression soundToken(R"(\A[0-9A-Za-z]{32,128}\z)");
    const QString path = pagePathIn(dataFolder);
    if (!QFileInfo::exists(path))
        return PageSettings();
    RS_LET(json, readJsonFile(path, kPageFormat));
    RS_LET(settings, within(path, pageSettingsIn(json)));
    if (!soundToken.match(settings.token).hasMatch())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 has no sound token."), path),
                    Tr::tr("Delete that file to start afresh."));
    return settings;
}

Result<PageSettings> savePageSettings(const QString &dataFolder, PageSettings settings)
{
    for (QString *path : {&settings.certificate, &settings.key}) // An engine has another working folder.
        *path = path->isEmpty() ? QString() : QFileInfo(*path).absoluteFilePath();
    if (settings.isOn)
        RS_TRY(settings.tls());
    QJsonObject json = settings.toJson();
    json["token"] = settings.token.isEmpty() ? access::randomToken() : settings.token;
    RS_LET(checked, pageSettingsIn(json));
    RS_TRY(saveSecretFile(pagePathIn(dataFolder), formatJson(json, kPageFormat)));
    return checked;
}

} // namespace rampsoak::web
