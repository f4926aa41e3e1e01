// Learns a Modbus TCP gateway's patience: for how long it waits for a station that does not answer. Most gateways serve
// requests in turn, so giving up sooner gains nothing and makes the next station look dead too. No I/O.
#pragma once

#include "base/clock.h"

#include <deque>

namespace rampsoak {

class GatewayPace
{
public:
    /// The first silence is watched for this long. mbusd gives up after 2 s unless it is set otherwise.
    static constexpr Duration kFirstWatch = 2500ms;

    void sent(TimePoint now);
    /// `age` is as in Frame. `hasGivenUp` for the gateway's word that the station did not answer. A reply that took
    /// over `usual` was held up.
    void replied(TimePoint now, int age, bool hasGivenUp, Duration usual);
    void timedOut();

    /// Nothing until it has been seen.
    [[nodiscard]] std::optional<Duration> patience() const { return m_patience; }
    /// How long the latest request is worth waiting for, where `own` would do on a serial line.
    [[nodiscard]] Duration allowance(Duration own) const;

private:
    std::deque<TimePoint> m_sent; ///< The requests after the last one that got a reply.
    TimePoint m_freeSince;
    int m_backlog = 0; ///< Requests that are known to be in its queue.
    std::optional<Duration> m_patience;
    bool m_hasWatched = false;
};

} // namespace rampsoak
