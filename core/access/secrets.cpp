#include "access/secrets.h"

#include <sodium.h>

#include <array>

namespace rampsoak::access {

namespace {

void startSodium()
{
    static const bool isStarted = sodium_init() >= 0;
    if (!isStarted)
        qFatal("The system has no source of random numbers.");
}

/// An input method may give the same letters in another form or width.
QByteArray bytesOf(const QString &password)
{
    return password.normalized(QString::NormalizationForm_KC).toUtf8();
}

} // namespace

Result<QString> hashOf(const QString &password)
{
    startSodium();
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    const QByteArray bytes = bytesOf(password);
    if (crypto_pwhash_str(hash.data(), bytes.constData(), bytes.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                          crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0)
        return fail(ErrorKind::State, Tr::tr("There is too little memory to hash the password."));
    return QString::fromLatin1(hash.data());
}

bool isPasswordOf(const QString &hash, const QString &password)
{
    startSodium();
    const QByteArray bytes = bytesOf(password);
    const QByteArray stored = hash.toLatin1().leftJustified(crypto_pwhash_STRBYTES, '\0', true);
    return crypto_pwhash_str_verify(stored.constData(), bytes.constData(), bytes.size()) == 0;
}

QString randomToken()
{
    startSodium();
    QByteArray bytes(16, '\0');
    randombytes_buf(bytes.data(), bytes.size());
    return bytes.toHex();
}

bool isSameToken(const QString &first, const QString &second)
{
    startSodium();
    return first.size() == second.size() &&
           sodium_memcmp(first.constData(), second.constData(), first.size() * sizeof(QChar)) == 0;
}

} // namespace rampsoak::access
