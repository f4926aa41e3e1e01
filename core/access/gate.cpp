#include "access/gate.h"

#include "access/guesses.h"
#include "access/secrets.h"
#include "base/text_file.h"

namespace rampsoak::access {

Result<QString> Gate::signIn(const QString &name, const QString &password)
{
    RS_LET(user, checkPassword(m_dataFolder, name, password, utcNow()));
    const std::scoped_lock lock(m_mutex);
    return m_tickets.emplace(randomToken(), user).first->first;
}

void Gate::signOut(const QString &ticket)
{
    const std::scoped_lock lock(m_mutex);
    m_tickets.erase(ticket);
}

Standing Gate::standingOf(const QStringList &tickets)
{
    const std::scoped_lock lock(m_mutex);
    if (const QString stamp = stampOf(usersPathIn(m_dataFolder)); std::exchange(m_stamp, stamp) != stamp || !m_list)
        m_list = readUsers(m_dataFolder);
    Standing standing{.identity = {.level = AccessLevel::Viewer}, .hasUsers = true};
    if (!m_list) {
        standing.problem = m_list.error().text() + ' ' + Tr::tr("Until that is mended, nobody can sign in.");
        return standing;
    }
    if (m_list->users.empty())
        return {};
    standing.idleMinutes = m_list->idleMinutes;
    for (const User &user : m_list->users)
        standing.names << user.name;
    for (const QString &ticket : tickets) {
        const auto found = m_tickets.find(ticket);
        const User *user = found == m_tickets.end() ? nullptr : m_list->find(found->second.name);
        if (user != nullptr && user->hash == found->second.hash)
            standing.identity = {user->name, user->level, {ticket}};
    }
    return standing;
}

} // namespace rampsoak::access
