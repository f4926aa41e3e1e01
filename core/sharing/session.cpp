#include "sharing/session.h"
#include "sharing/write_levels.h"

namespace rampsoak::sharing {

namespace {

/// A command has one order waiting for each of its stations at most.
constexpr int kMostWaiting = 2 * kHighestStation;
constexpr std::size_t kMostUnsettled = 256;

} // namespace

Session::Session(Bus &bus, Offer offer, QLocalSocket *socket, QString user)
    : m_bus(bus), m_offer(std::move(offer)),
      m_channel(socket, {},
                {[this](const QJsonObject &json) { return hear(json); }, [this](const QString &fault) { end(fault); }}),
      m_user(std::move(user)),
      m_silence(bus.clock(), [this] { end(Tr::tr("This program said nothing for too long.")); })
{
    watch();
}

Session::~Session()
{
    end();
}

void Session::end(const QString &reason)
{
    if (isOver())
        return;
    m_silence.stop();
    if (!reason.isEmpty())
        send(Refusal{reason});
    m_channel.close();
    for (const std::shared_ptr<Bus::Trail> &trail : m_trails)
        trail->isWithdrawn = true;
    m_leases.clear();
    settle([](const WriteRecord &) { return true; }, WriteOutcome::Unknown);
    std::ranges::for_each(std::exchange(m_touched, {}), m_offer.released);
}

void Session::watch()
{
    if (!isOver() && m_waiting == 0 && (!m_isGreeted || !m_leases.empty()))
        m_silence.start(kLongestSilence);
    else
        m_silence.stop();
}

Result<> Session::hear(const QJsonObject &json)
{
    if (!m_refusal.isEmpty())
        return fail(ErrorKind::State, m_refusal);
    RS_LET(message, clientMessageIn(json, *m_offer.catalog));
    RS_TRY(handle(message));
    watch();
    return {};
}

Result<> Session::handle(const ClientMessage &message)
{
    if (std::holds_alternative<Hello>(message) == std::exchange(m_isGreeted, true))
        return fail(ErrorKind::Input, foreignMessageText());
    if (m_waiting >= kMostWaiting || m_unsettled.size() > kMostUnsettled)
        return fail(ErrorKind::Input, Tr::tr("This program has asked for too much at once."));
    if (const auto *order = std::get_if<Exchange>(&message)) {
        exchange(shared_from_this(), *order);
    } else if (const auto *wish = std::get_if<LeaseWish>(&message)) {
        lease(shared_from_this(), *wish);
    } else if (const auto *done = std::get_if<Release>(&message)) {
        release(done->station);
    } else if (const auto *settled = std::get_if<Settlement>(&message)) {
        settle(
            [&](const WriteRecord &record) {
                return record.station == settled->station && record.parameter->address == settled->address;
            },
            settled->outcome, settled->toggle);
    } else {
        m_offer.view.startable = m_offer.startable();
        send(m_offer.view);
    }
    return {};
}

Task<> Session::exchange(std::shared_ptr<Session> self, Exchange wish)
{
    Bus &bus = self->m_bus;
    const Request &request = wish.order.request;
    const auto held = self->m_leases.find(request.station);
    const bool needsLease = request.isWrite() && !wish.order.isUrgent;
    ++self->m_waiting;
    self->m_touched.insert(request.station);
    if (needsLease && held == self->m_leases.end()) {
        self->reply(wish.id, {failAt(request.station, ErrorKind::State,
                                     Tr::tr("Other work on it has not ended, so nothing was written."))});
        co_return;
    }
    const Identity identity = needsLease            ? held->second.identity
                              : wish.order.isUrgent ? self->m_offer.identify(wish.order.tickets)
                                                    : Identity();
    if (const Result<> allowed = needsLease ? identity.require(levelFor(wish.order)) : Result<>(); !allowed) {
        self->reply(wish.id, {fail(atStation(request.station, allowed).error())});
        co_return;
    }
    const QString user = identity.name.isEmpty() ? self->m_user : identity.name;
    if (wish.order.isUrgent)
        self->m_offer.stopping(request.station, user);
    const Bus::Job job{wish.order, needsLease ? held->second.epoch : bus.m_epoch, std::make_shared<Bus::Trail>()};
    self->m_trails.insert(job.trail);
    const Result<Registers> result = co_await bus.submit(job);
    self->m_trails.erase(job.trail);
    const bool wentOut = std::ranges::count(job.trail->log, LogEntry::Sent, &LogEntry::kind) > 0;
    if (request.isWrite() && wentOut && (result || result.error().exception != QModbusPdu::IllegalFunction))
        self->noteWrite(wish.order, bus.clock().moment(), user);
    self->reply(wish.id, {result, job.trail->log, bus.lastStop(request.station), bus.gatewayPatience()});
}

Task<> Session::lease(std::shared_ptr<Session> self, LeaseWish wish)
{
    ++self->m_waiting;
    const Identity identity = self->m_offer.identify(wish.tickets);
    if (const Result<> allowed = atStation(wish.station, identity.require(wish.needs)); !allowed) {
        self->reply(wish.id, {fail(allowed.error())});
        co_return;
    }
    Result<std::shared_ptr<Lease>> lease = co_await self->m_bus.lease(wish.station);
    if (lease && !self->isOver())
        self->m_leases[wish.station] = {*lease, self->m_bus.m_epoch, identity};
    const Result<Registers> outcome = lease.map([](const std::shared_ptr<Lease> &) { return Registers(); });
    lease = nullptr;
    self->reply(wish.id, {outcome});
}

void Session::release(int station)
{
    if (m_leases.erase(station) > 0)
        m_offer.released(station);
}

void Session::noteWrite(const Order &order, const Moment &moment, const QString &user)
{
    const Request &request = order.request;
    const Values &before = order.before.value();
    for (int index = 0; index < request.count; ++index)
        m_unsettled.push_back({request.station, before.model().at(request.address + index), before,
                               request.values[index], WriteOutcome::Unknown, moment, user});
    if (isOver())
        settle([](const WriteRecord &) { return true; }, WriteOutcome::Unknown);
}

void Session::settle(const std::function<bool(const WriteRecord &)> &which, WriteOutcome outcome, Toggle toggle)
{
    for (WriteRecord &record : m_unsettled) {
        record.outcome = outcome;
        record.toggle = toggle;
        if (which(record))
            m_offer.audit(record);
    }
    std::erase_if(m_unsettled, which);
}

void Session::reply(int id, const Relayed &outcome)
{
    --m_waiting;
    send(Reply{id, outcome});
    watch();
}

void Session::send(const HolderMessage &message)
{
    m_channel.send(encode(toJson(message)));
}

} // namespace rampsoak::sharing
