// Keeps a program that waits for a port from writing gaps and alarms into the record that the port's holder is making.
#pragma once

#include "base/process_lock.h"

namespace rampsoak::history {

class RecordClaim
{
public:
    RecordClaim(const QString &historyPath, const QString &line);

    /// Whether this program is the one to record the line. With the link open it always is, and stays so. Without, it
    /// records the outage, unless another program is recording that line into the same history.
    bool isOurs(bool hasLink);

private:
    ProcessLock m_lock;
};

} // namespace rampsoak::history
