// The people who may sign in, as the data folder keeps them.
#pragma once

#include "base/access_level.h"

namespace rampsoak::access {

struct User {
    QString name;
    AccessLevel level = AccessLevel::Viewer;
    QString hash;

    bool operator==(const User &) const = default;
};

struct UserList {
    static constexpr int kMostUsers = 200;
    static constexpr int kLongestName = 60;
    static constexpr int kShortestPassword = 6;
    static constexpr int kLongestPassword = 1000;
    static constexpr double kLongestIdle = 24 * 60;

    std::vector<User> users; ///< With none, everybody may do everything.
    double idleMinutes = 10; ///< After which a window signs its user out. 0 for never.

    /// In any case. Null if there is none.
    [[nodiscard]] const User *find(const QString &name) const;
    [[nodiscard]] QString idleText() const;
    Result<> add(const QString &name, AccessLevel level, const QString &password);
    Result<> setLevel(const QString &name, AccessLevel level);
    Result<> setPassword(const QString &name, const QString &password);
    Result<> remove(const QString &name);
    bool operator==(const UserList &) const = default;
};

Failure noSuchUser(const QString &name);

QString usersPathIn(const QString &dataFolder);
/// Empty where there is no file.
Result<UserList> readUsers(const QString &dataFolder);
/// Refuses a list that has users and no engineer. One with no users removes the file.
Result<> saveUsers(const QString &dataFolder, const UserList &list);
/// A sentence for each difference, for the log.
QStringList changesBetween(const UserList &before, const UserList &after);

} // namespace rampsoak::access
