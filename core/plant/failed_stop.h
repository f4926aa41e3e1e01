// How a window or a command tells the engine that its stop has failed. It does so by a file, as the cause may well be
// a lost port, whose line the engine no longer offers. The file stays until the program has ended, for the next engine.
#pragma once

#include "station/poller.h"

namespace rampsoak {

inline constexpr auto kFailedStopEnding = ".unstopped.json";

struct FailedStop {
    QDateTime time;
    QString user;
    QString reason;
};

/// Rampsoak itself would not send the stop, so the user knows that the program goes on.
bool isRefusedStop(const Error &error);
Result<> leaveFailedStop(const QString &file, const FailedStop &stop);

/// One station's alarm in an engine. It is on from a failed stop until the station is read with no program.
class FailedStopWatch
{
public:
    /// For each poll. Yields a stop that has failed since the last one.
    std::optional<FailedStop> update(const StationState &state, const QString &file);
    /// Empty unless the station ran a program when it was last read.
    [[nodiscard]] QString alarmText() const;

private:
    std::optional<QString> m_stamp; ///< Nothing before the first poll.
    std::optional<FailedStop> m_stop;
    bool m_wasRunning = false;
};

} // namespace rampsoak
