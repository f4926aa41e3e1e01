// Knows who is signed in, by the tickets that it has handed out. For any thread.
#pragma once

#include "access/user_list.h"

#include <map>
#include <mutex>

namespace rampsoak::access {

/// What somebody is told of their own rights.
struct Standing {
    Identity identity;
    bool hasUsers = false;
    QStringList names;
    double idleMinutes = 0;
    QString problem; ///< The users cannot be read, so everybody is a viewer.

    bool operator==(const Standing &) const = default;
};

class Gate
{
public:
    explicit Gate(QString dataFolder) : m_dataFolder(std::move(dataFolder)) {}

    /// As checkPassword(). Yields a ticket, which holds until that user is removed or gets another password.
    Result<QString> signIn(const QString &name, const QString &password);
    void signOut(const QString &ticket);
    /// By the users as they are now.
    Standing standingOf(const QStringList &tickets);

private:
    QString m_dataFolder;
    std::mutex m_mutex;
    QString m_stamp;
    Result<UserList> m_list;
    std::map<QString, User> m_tickets;
};

} // namespace rampsoak::access
