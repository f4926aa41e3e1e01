// Keeps two runs of the program off one bus, and hands what is still unanswered from one run to the next.
#pragma once

#include "bus/port.h"
#include "bus/unanswered.h"

#include <QLockFile>

namespace rampsoak {

/// Whether the lock file is there and its process is gone. Another user's cannot be removed.
bool isAbandonedLock(const QString &path);

class PortClaim
{
public:
    explicit PortClaim(const Port &port);

    /// Does nothing if the port is already ours. The claim ends with this object.
    Result<> take();
    [[nodiscard]] bool isHeld() const { return m_lock && m_lock->isLocked(); }

    void save(const Unanswered &unanswered, const Clock &clock) const;
    void load(Unanswered &unanswered, const Clock &clock) const;

private:
    Port m_port;
    QString m_path;
    std::optional<QLockFile> m_lock;
};

} // namespace rampsoak
