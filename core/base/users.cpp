#include "base/users.h"

#include <QFile>

#ifdef Q_OS_UNIX
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#endif

namespace rampsoak {

QString systemUser()
{
#ifdef Q_OS_UNIX
    static const QString name = userName(::getuid());
    return name;
#else
    return qEnvironmentVariable("USERNAME");
#endif
}

QString userName(uint user)
{
#ifdef Q_OS_UNIX
    passwd account{};
    passwd *found = nullptr;
    std::array<char, 16384> texts{};
    if (::getpwuid_r(user, &account, texts.data(), texts.size(), &found) == 0 && found != nullptr)
        return QString::fromLocal8Bit(account.pw_name);
#endif
    return QString::number(user);
}

std::optional<uint> sharingGroupOf([[maybe_unused]] const QString &folder)
{
#ifdef Q_OS_UNIX
    constexpr mode_t kShared = S_ISGID | S_IWGRP;
    struct stat status{};
    if (::stat(QFile::encodeName(folder).constData(), &status) == 0 && (status.st_mode & kShared) == kShared)
        return status.st_gid;
#endif
    return std::nullopt;
}

} // namespace rampsoak
