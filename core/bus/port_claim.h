// Keeps two runs of the program off one bus, and hands what is still unanswered from one run to the next.
#pragma once

#include "base/process_lock.h"
#include "bus/port.h"
#include "bus/unanswered.h"

namespace rampsoak {

class PortClaim
{
public:
    explicit PortClaim(const BusSettings &settings);

    /// Does nothing if the port is already ours. The claim ends with this object.
    Result<> take();
    [[nodiscard]] bool isHeld() const { return m_lock.isHeld(); }

    void save(const Unanswered &unanswered, const Clock &clock) const;
    void load(Unanswered &unanswered, const Clock &clock) const;

private:
    Port m_port;
    QString m_path;
    ProcessLock m_lock{m_path};
};

} // namespace rampsoak
