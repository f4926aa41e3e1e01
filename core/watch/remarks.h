// Puts what changes from one full status to the next into words, for the log. No I/O.
#pragma once

#include "station/status.h"
#include "watch/entry.h"

namespace rampsoak::history {

class RemarkWatch
{
public:
    /// `isInRun` says that the record of a run is still open.
    std::vector<Remark> update(const Status &before, const Status &now, bool isInRun, TemperatureUnit unit);

private:
    bool m_isHoldTold = false;
    bool m_isPauseTold = false;
};

} // namespace rampsoak::history
