#include "history/record_claim.h"

namespace rampsoak::history {

RecordClaim::RecordClaim(const QString &historyPath, const QString &line) : m_lock(historyPath + '-' + line) {}

bool RecordClaim::isOurs(bool hasLink)
{
    if (m_lock.isHeld() || (!hasLink && !m_lock.hasFile())) // Taking it would sync a file at every failed poll.
        return true;
    const bool isAnothers = m_lock.take() == ProcessLock::Outcome::Busy;
    if (!hasLink)
        m_lock.release();
    return hasLink || !isAnothers;
}

} // namespace rampsoak::history
