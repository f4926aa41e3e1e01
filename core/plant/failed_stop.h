// How a window or a command tells the engine that its stop has failed. It does so by a file, as the cause may well be
// a lost port, whose line the engine no longer offers.
#pragma once

#include "station/poller.h"

namespace rampsoak {

inline constexpr auto kFailedStopEnding = ".unstopped.json";

struct FailedStop {
    QString user;
    QString reason;
    bool isRefusal = false; ///< By Rampsoak itself, so the user knows that the program goes on.

    static FailedStop of(const Error &error, const QString &user);
};

Result<> leaveFailedStop(const QString &file, const FailedStop &stop);
/// Removes the file. One that was left while no engine ran yields nothing, as another firing may have begun since.
std::optional<FailedStop> takeFailedStop(const QString &file);

/// One station's alarm. It is on from a failed stop until the station is seen with no program. No I/O.
class FailedStopWatch
{
public:
    void note(const FailedStop &stop);
    void observe(const StationState &state);
    /// Empty unless the station ran a program when it was last read.
    [[nodiscard]] QString alarmText() const { return m_wasRunning ? m_text : QString(); }

private:
    QString m_text;
    bool m_wasRunning = false;
};

} // namespace rampsoak
