#include "base/digest.h"

#include <QCryptographicHash>

namespace rampsoak {

QByteArray shortDigest(const QByteArray &bytes, qsizetype digits)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(digits);
}

} // namespace rampsoak
