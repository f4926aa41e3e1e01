#include "base/error.h"

namespace rampsoak {

QString Error::text() const
{
    const QString sentence = station > 0 ? fill(Tr::tr("Station %1: %2"), station, what) : what;
    return advice.isEmpty() ? sentence : sentence + ' ' + advice;
}

Failure fail(Error error)
{
    return Failure(std::move(error));
}

Failure fail(ErrorKind kind, const QString &what, const QString &advice)
{
    return failAt(0, kind, what, advice);
}

Failure failAt(int station, ErrorKind kind, const QString &what, const QString &advice)
{
    return fail(Error{kind, what, advice, station});
}

} // namespace rampsoak
