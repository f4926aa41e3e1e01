#include "history/record_claim.h"

#include "base/text.h"
#include "bus/port_claim.h"

#include <QFile>

namespace rampsoak::history {

RecordClaim::RecordClaim(const QString &historyPath, const QString &line)
    : m_path(fill("%1-%2.lock", historyPath, line)), m_lock(m_path)
{
    m_lock.setStaleLockTime(10s); // For a file that a power cut left empty. One that is held never goes stale.
}

bool RecordClaim::isOurs(bool hasLink)
{
    if (m_lock.isLocked())
        return true;
    if (!hasLink && !QFile::exists(m_path)) // Trying the lock would make and sync a file at every failed poll.
        return true;
    if (!m_lock.tryLock(0))
        return hasLink || m_lock.error() != QLockFile::LockFailedError || isAbandonedLock(m_path);
    if (!hasLink)
        m_lock.unlock();
    return true;
}

} // namespace rampsoak::history
