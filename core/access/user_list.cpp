#include "access/user_list.h"

#include "access/secrets.h"
#include "base/json_file.h"
#include "base/text_file.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>

namespace rampsoak::access {

namespace {

constexpr JsonFormat kUsersFormat{"rampsoak-users", 1, 1 << 20};

QString foldedName(const QString &name)
{
    return name.normalized(QString::NormalizationForm_KC).simplified().toCaseFolded();
}

auto placeOf(auto &users, const QString &name)
{
    return std::ranges::find(users, foldedName(name), [](const User &user) { return foldedName(user.name); });
}

Result<QString> checkedHashOf(const QString &password)
{
    if (password.size() < UserList::kShortestPassword || password.size() > UserList::kLongestPassword)
        return fail(ErrorKind::Input, fill(Tr::tr("A password has from %1 to %2 characters."),
                                           UserList::kShortestPassword, UserList::kLongestPassword));
    return hashOf(password);
}

Result<> checkUsers(const UserList &list)
{
    if (list.idleMinutes < 0 || list.idleMinutes > UserList::kLongestIdle)
        return fail(ErrorKind::Input, fill(Tr::tr("The idle time is from 0 to %1 minutes."), UserList::kLongestIdle));
    if (std::ranges::count(list.users, QString(), &User::name) > 0)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("A name has from 1 to %1 printable characters."), UserList::kLongestName));
    if (!list.users.empty() && std::ranges::count(list.users, AccessLevel::Engineer, &User::level) == 0)
        return fail(ErrorKind::Input, Tr::tr("One of the users must be an engineer, or nobody could change them."));
    return {};
}

} // namespace

Failure noSuchUser(const QString &name)
{
    return fail(ErrorKind::Input, fill(Tr::tr("There is no user %1."), quoted(name)));
}

const User *UserList::find(const QString &name) const
{
    const auto found = placeOf(users, name);
    return found == users.end() ? nullptr : &*found;
}

QString UserList::idleText() const
{
    return idleMinutes > 0 ? fill(Tr::tr("An idle window signs its user out after %1 min."), idleMinutes)
                           : Tr::tr("An idle window stays signed in.");
}

Result<> UserList::add(const QString &name, AccessLevel level, const QString &password)
{
    const QString plain = name.simplified();
    const auto isHidden = [](QChar letter) { return !letter.isPrint() && !letter.isSurrogate(); };
    if (plain.isEmpty() || plain.size() > kLongestName || std::ranges::any_of(plain, isHidden))
        return fail(ErrorKind::Input, fill(Tr::tr("A name has from 1 to %1 printable characters."), kLongestName));
    if (find(plain) != nullptr)
        return fail(ErrorKind::Input, fill(Tr::tr("There is a user %1 already."), quoted(plain)));
    if (std::ssize(users) >= kMostUsers)
        return fail(ErrorKind::Input, fill(Tr::tr("There can be at most %1 users."), kMostUsers));
    RS_LET(hash, checkedHashOf(password));
    users.push_back({plain, level, hash});
    return {};
}

Result<> UserList::setLevel(const QString &name, AccessLevel level)
{
    if (find(name) == nullptr)
        return noSuchUser(name);
    placeOf(users, name)->level = level;
    return {};
}

Result<> UserList::setPassword(const QString &name, const QString &password)
{
    if (find(name) == nullptr)
        return noSuchUser(name);
    RS_LET(hash, checkedHashOf(password));
    placeOf(users, name)->hash = hash;
    return {};
}

Result<> UserList::remove(const QString &name)
{
    if (find(name) == nullptr)
        return noSuchUser(name);
    users.erase(placeOf(users, name));
    return {};
}

QString usersPathIn(const QString &dataFolder)
{
    return dataFolder + "/users.json";
}

Result<UserList> readUsers(const QString &dataFolder)
{
    const QString path = usersPathIn(dataFolder);
    UserList list;
    if (!QFileInfo::exists(path))
        return list;
    RS_LET(json, readJsonFile(path, kUsersFormat));
    const JsonNode root(json);
    root.allowOnly({"format", "version", "idleMinutes", "users"});
    list.idleMinutes = root["idleMinutes"].number();
    for (const JsonNode &user : root["users"].items(UserList::kMostUsers))
        list.users.push_back({user["name"].text(), user["level"].oneOf<AccessLevel>(levelKeys()), user["hash"].text()});
    RS_TRY(within(path, root.status().and_then([&] { return checkUsers(list); })));
    return list;
}

Result<> saveUsers(const QString &dataFolder, const UserList &list)
{
    RS_TRY(checkUsers(list));
    QFile file(usersPathIn(dataFolder));
    if (list.users.empty() && file.exists() && !file.remove())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be removed: %2."), file.fileName(), file.errorString()));
    if (list.users.empty())
        return {};
    QJsonArray users;
    for (const User &user : list.users)
        users << QJsonObject{{"name", user.name}, {"level", keyOf(user.level)}, {"hash", user.hash}};
    return saveSecretFile(file.fileName(),
                          formatJson({{"idleMinutes", list.idleMinutes}, {"users", users}}, kUsersFormat));
}

QStringList changesBetween(const UserList &before, const UserList &after)
{
    QStringList sentences;
    for (const User &user : after.users) {
        const User *old = before.find(user.name);
        if (old == nullptr || old->level != user.level)
            sentences << fill(Tr::tr("%1 may now sign in as %2."), user.name, levelText(user.level));
        if (old != nullptr && old->hash != user.hash)
            sentences << fill(Tr::tr("%1 has a new password."), user.name);
    }
    for (const User &user : before.users) {
        if (after.find(user.name) == nullptr)
            sentences << fill(Tr::tr("%1 can no longer sign in."), user.name);
    }
    if (after.users.empty() && !before.users.empty())
        sentences << Tr::tr("No users are set up, so everybody may do everything.");
    else if (after.idleMinutes != before.idleMinutes)
        sentences << after.idleText();
    return sentences;
}

} // namespace rampsoak::access
