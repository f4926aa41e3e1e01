#include "publish/password.h"

#include "base/text_file.h"

#include <QFileInfo>

namespace rampsoak::publish {

namespace {

/// Some brokers take a signed token for a password.
constexpr int kLongestPassword = 8192;
constexpr qint64 kLargestFile = 1 << 16;

QString pathIn(const QString &dataFolder)
{
    return dataFolder + "/mqtt-password";
}

Result<> checkPassword(const QString &password)
{
    if (password.size() > kLongestPassword || password.contains('\n') || password.contains('\r') ||
        password.contains(QChar(0)))
        return fail(ErrorKind::Input,
                    fill(Tr::tr("The MQTT password must be one line of at most %1 characters."), kLongestPassword));
    return {};
}

} // namespace

Result<QString> readPassword(const QString &dataFolder)
{
    if (const QString given = qEnvironmentVariable("RAMPSOAK_MQTT_PASSWORD"); !given.isEmpty()) {
        RS_TRY(within("RAMPSOAK_MQTT_PASSWORD", checkPassword(given)));
        return given;
    }
    const QString path = pathIn(dataFolder);
    if (!QFileInfo::exists(path))
        return QString();
    RS_LET(password, readTextFile(path, kLargestFile));
    // On Windows, "echo secret > file" writes a space too. savePassword() ends no line, so its spaces are kept.
    if (password.endsWith('\n')) {
        while (password.endsWith('\n') || password.endsWith(' '))
            password.chop(1);
    }
    RS_TRY(within(path, checkPassword(password)));
    return password;
}

Result<> savePassword(const QString &dataFolder, const QString &password)
{
    RS_TRY(checkPassword(password));
    QFile kept(pathIn(dataFolder));
    if (password.isEmpty()) {
        if (kept.exists() && !kept.remove())
            return fail(ErrorKind::Input,
                        fill(Tr::tr("%1 cannot be removed: %2."), kept.fileName(), kept.errorString()));
        return {};
    }
    return saveSecretFile(kept.fileName(), password.toUtf8());
}

} // namespace rampsoak::publish
