// What a bus does because other programs use its line too: the claim, the leases, and orders that go through the
// holder.
#include "bus/bus.h"

namespace rampsoak {

namespace {

constexpr Duration kLookForLease = 10ms;

} // namespace

Result<std::unique_ptr<Link>> Bus::makeLink(const LinkFactory &links, const RelayFactory &relays)
{
    RS_LET(link, links());        // It is not open yet. An adapter that is not there fails here, and is not claimed.
    if (link->relay() != nullptr) // A window never has a port itself.
        return std::move(link);
    if (const std::optional<PortHolder> holder = m_claim.take())
        return relays ? Result<std::unique_ptr<Link>>(relays(m_clock, *holder)) : fail(holder->busy);
    m_claim.load(m_unanswered, m_clock);
    return std::move(link);
}

bool Bus::isPortBusy() const
{
    return m_connection.state() == Connection::State::Down && m_connection.error().what == m_claim.busyText();
}

Task<Result<>> Bus::waitForLink()
{
    while (m_connection.state() == Connection::State::Opening)
        RS_CO_TRY(co_await sleep(1ms));
    co_return {};
}

Task<Result<std::shared_ptr<Lease>>> Bus::lease(int station, AccessLevel needs)
{
    RS_CO_TRY(co_await waitForLink());
    if (m_connection.relay() == nullptr)
        RS_CO_TRY(atStation(station, m_identity.require(needs)));
    for (const TimePoint asked = m_clock.now(); m_leased->contains(station);) {
        if (m_clock.now() - asked > kLongestLeaseWait)
            co_return failAt(station, ErrorKind::State,
                             Tr::tr("Other work on it has not ended, so nothing was written."),
                             Tr::tr("Try again when that is done."));
        RS_CO_TRY(co_await sleep(kLookForLease));
    }
    m_leased->insert(station);
    auto lease = std::make_shared<Lease>([this, station, epoch = m_epoch, leased = std::weak_ptr(m_leased)] {
        const std::shared_ptr<std::set<int>> stations = leased.lock();
        if (!stations)
            return;
        stations->erase(station);
        if (Relay *relay = m_connection.relay(); relay != nullptr && epoch == m_epoch)
            relay->release(station);
    });
    if (Relay *relay = m_connection.relay())
        RS_CO_TRY(co_await relay->lease(station, needs, m_identity.tickets));
    co_return lease;
}

/// The counts and the log come out as if the exchange had been made here, as procedures go by them.
Task<> Bus::forward(Job job)
{
    const Request &request = job.order.request;
    if (job.order.isUrgent)
        job.order.tickets = m_identity.tickets;
    Relayed outcome = co_await m_connection.relay()->exchange(job.order);
    StationCounts &counts = m_counts.stations[request.station];
    for (const LogEntry &entry : outcome.log) {
        counts.requests += entry.kind == LogEntry::Sent ? 1 : 0;
        m_written[request.station].count += entry.kind == LogEntry::Sent && request.isWrite() ? 1 : 0;
        if (entry.response && !entry.isException())
            counts.noteResponse(*entry.response);
        log(entry);
    }
    const bool isSilent = !outcome.result && outcome.result.error().kind == ErrorKind::NoAnswer;
    if (outcome.result || !outcome.log.empty())
        ++(outcome.result ? counts.answers : isSilent ? counts.timeouts : counts.exceptions);
    counts.timeoutsInARow = isSilent ? counts.timeoutsInARow + 1 : 0;
    if (isSilent) // A read-back waits for as long as the write may still arrive.
        m_unanswered.add({request, m_clock.now(), m_clock.now() + Unanswered::kLateWindow});
    if (outcome.lastStop)
        m_written[request.station].lastStop = *outcome.lastStop;
    m_counts.gatewayPatience = outcome.gatewayPatience;
    job.result.finish(std::move(outcome.result));
}

} // namespace rampsoak
