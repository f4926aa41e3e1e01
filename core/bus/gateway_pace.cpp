#include "bus/gateway_pace.h"

#include "bus/port.h"

#include <algorithm>

namespace rampsoak {

namespace {

constexpr std::size_t kMostOpenRequests = 256;
constexpr Duration kLongestPatience = BusSettings::kLongestTimeout;
constexpr Duration kPatienceMargin = 100ms;

} // namespace

void GatewayPace::sent(TimePoint now)
{
    m_sent.push_back(now);
    if (m_sent.size() > kMostOpenRequests)
        m_sent.pop_front();
}

void GatewayPace::replied(TimePoint now, int age, bool hasGivenUp, Duration usual)
{
    if (age >= std::ssize(m_sent))
        return;
    const auto own = m_sent.end() - 1 - age;
    const Duration taken = now - std::max(*own, m_freeSince);
    std::optional<Duration> seen;
    if (hasGivenUp) {
        seen = taken;
        m_hasWatched = true;
    } else if (taken > usual) { // A gateway that gives up in silence shows its patience only in what had to wait.
        // They went out in one run, each as the one before it was given up.
        auto first = own;
        while (first != m_sent.begin() && *first - *std::prev(first) < (first == own ? kLongestPatience : 2 * usual))
            --first;
        if (first != own)
            seen = (now - std::max(*first, m_freeSince)) / (own - first);
    }
    // It fades slowly, as some gateways answer at once for a station that they know to be dead.
    if (seen)
        m_patience = std::min(kLongestPatience, std::max(*seen, m_patience.value_or(Duration()) * 7 / 8));
    m_sent.erase(m_sent.begin(), own + 1);
    m_freeSince = now;
    m_backlog = age;
}

void GatewayPace::timedOut()
{
    m_backlog = 0;
    m_hasWatched = m_hasWatched || !m_sent.empty();
}

Duration GatewayPace::allowance(Duration own) const
{
    const Duration learned = m_patience ? *m_patience + (*m_patience / 8) + kPatienceMargin : Duration();
    return std::max({own, learned, m_hasWatched ? Duration() : kFirstWatch}) * (1 + m_backlog);
}

} // namespace rampsoak
