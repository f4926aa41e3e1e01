// The people who may sign in.
#include "chosen_history.h"
#include "commands.h"

#include "base/number.h"

#include <QJsonArray>

namespace rampsoak::cli {

namespace {

Result<AccessLevel> parseLevel(const QString &text)
{
    const qsizetype index = levelKeys().indexOf(text.toLower());
    if (index < 0)
        return fail(ErrorKind::Input, fill(Tr::tr("Expected viewer, operator or engineer, not %1."), quoted(text)));
    return static_cast<AccessLevel>(index);
}

/// At a terminal it is asked for twice.
Result<QString> readNewPassword(const QString &name)
{
    RS_LET(password, readSecret(fill(Tr::tr("New password of %1:"), name)));
    if (canAsk(false) && readSecret(Tr::tr("Once more:")).value_or(QString()) != password)
        return fail(ErrorKind::Input, Tr::tr("The two passwords differ."));
    return password;
}

Result<> changeUsers(access::UserList &list, const Context &context)
{
    const QString verb = context.options.command.section(' ', 1);
    const QString name = context.options.arguments.value(0);
    if (verb == "off") {
        RS_TRY(confirm(Tr::tr("Remove all users, so that everybody may do everything?"), context.options.yes));
        list.users.clear();
        return {};
    }
    if (verb == "idle") {
        RS_LET(minutes, name.toLower() == "off" ? Result<double>(0) : parseNumber(name));
        list.idleMinutes = minutes;
        return list.users.empty()
                   ? fail(ErrorKind::Input, fill(Tr::tr("No users are set up in %1."), context.options.dataFolder))
                   : Result<>();
    }
    if (verb == "remove")
        return list.remove(name);
    if (verb == "password") {
        const access::User *user = list.find(name);
        if (user == nullptr)
            return access::noSuchUser(name);
        if (user->name != context.identity().name)
            RS_TRY(context.identity().require(AccessLevel::Engineer));
        RS_LET(password, readNewPassword(user->name));
        return list.setPassword(name, password);
    }
    RS_LET(level, parseLevel(context.options.arguments.back()));
    if (verb == "level")
        return list.setLevel(name, level);
    if (list.users.empty() && level != AccessLevel::Engineer)
        return fail(ErrorKind::Input, Tr::tr("The first user must be an engineer, who can then add the others."));
    RS_LET(password, readNewPassword(name));
    return list.add(name, level, password);
}

} // namespace

Outcome usersCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(before, access::readUsers(options.dataFolder));
    access::UserList list = before;
    if (options.command != "users list") {
        RS_CO_TRY(changeUsers(list, context));
        if (access::readUsers(options.dataFolder).value_or(before) != before)
            co_return fail(ErrorKind::State, Tr::tr("Somebody else has changed the users meanwhile."),
                           Tr::tr("Try again."));
        RS_CO_TRY(access::saveUsers(options.dataFolder, list));
        context.log(changesBetween(before, list));
    }
    QJsonArray users;
    std::vector<QStringList> rows;
    for (const access::User &user : list.users) {
        users << QJsonObject{{"name", user.name}, {"level", keyOf(user.level)}};
        rows.push_back({user.name, levelText(user.level)});
    }
    if (rows.empty())
        note(Tr::tr("No users are set up, so everybody may do everything."));
    else if (before.users.empty())
        note(Tr::tr("From now on, whoever is not signed in can only watch and stop. Commands sign in with --user."));
    else if (options.command == "users list" || options.command == "users idle")
        note(list.idleText());
    co_return finish(options, {{"users", users}, {"idleMinutes", list.idleMinutes}}, rows);
}

} // namespace rampsoak::cli
