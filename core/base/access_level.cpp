#include "base/access_level.h"

#include "base/users.h"

namespace rampsoak {

QStringList levelKeys()
{
    return {"viewer", "operator", "engineer"};
}

QString keyOf(AccessLevel level)
{
    return levelKeys().at(static_cast<int>(level));
}

QString levelText(AccessLevel level)
{
    return QStringList{Tr::tr("viewer"), Tr::tr("operator"), Tr::tr("engineer")}.at(static_cast<int>(level));
}

Result<> Identity::require(AccessLevel needed) const
{
    if (level >= needed)
        return {};
    return fail(ErrorKind::Access,
                (needed == AccessLevel::Engineer ? Tr::tr("Only an engineer may do that.")
                                                 : Tr::tr("Only an operator or an engineer may do that.")) +
                    ' ' +
                    (name.isEmpty() ? Tr::tr("Nobody is signed in.")
                                    : fill(Tr::tr("%1 is signed in as %2."), name, levelText(level))));
}

QString Identity::actor() const
{
    return name.isEmpty() ? systemUser() : name;
}

} // namespace rampsoak
