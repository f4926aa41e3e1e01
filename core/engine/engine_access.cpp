// Who an engine's visitors are, and which of their wishes they may have.
#include "engine/engine_server.h"

#include "history/plant_log.h"
#include "plant/background.h"

namespace rampsoak::engine {

namespace {

/// Yields the ticket of a sign-in.
Result<QString> workOn(const Wish &wish, access::Gate &gate, const QString &dataFolder, const QString &systemName,
                       const Progress &progress)
{
    const auto *signIn = std::get_if<SignIn>(&wish);
    if (signIn == nullptr)
        return alerts::sendTest(dataFolder, progress).map([] { return QString(); });
    Result<QString> ticket = gate.signIn(signIn->name, signIn->password);
    // A script signs in at each command, and its writes bear its name. So only what is amiss is logged.
    if (!ticket && ticket.error().advice.isEmpty())
        std::ignore =
            history::logEvents(dataFolder, {fill(Tr::tr("A sign-in failed. %1"), ticket.error().what)}, systemName);
    return ticket;
}

} // namespace

QString EngineServer::nameOf(const Visitor &visitor)
{
    return visitor.standing && !visitor.standing->identity.name.isEmpty() ? visitor.standing->identity.name
                                                                          : visitor.peer.user;
}

void EngineServer::logDeed(const Visitor &visitor, const QString &text)
{
    if (visitor.standing && visitor.standing->hasUsers)
        std::ignore = history::logEvents(m_engine.dataFolder(), {fill(text, nameOf(visitor))}, nameOf(visitor));
}

void EngineServer::tellStanding(Visitor &visitor)
{
    const access::Standing standing = m_engine.gate()->standingOf(visitor.tickets);
    if (std::exchange(visitor.standing, standing) != standing)
        send(visitor, standing);
}

Result<> EngineServer::checkAllowed(Visitor &visitor, const Wish &wish)
{
    const auto isAnyOf = [&]<class... Kinds>(Kinds...) { return (std::holds_alternative<Kinds>(wish) || ...); };
    if (isAnyOf(SignIn(), TestAlerts()) && visitor.waiting)
        return fail(ErrorKind::State, Tr::tr("This program has asked for too much at once."));
    // An engine that has only the demo plant ends with its last window, whoever is at it.
    if (!isAnyOf(Amend(), KeepIn(), Borrow(), TestAlerts()) && !(isAnyOf(Stop()) && m_engine.workspace().hasRealBus()))
        return {};
    tellStanding(visitor);
    return visitor.standing.value().identity.require(AccessLevel::Engineer);
}

Result<> EngineServer::grant(Visitor &visitor, const SignOut & /*wish*/)
{
    for (const QString &ticket : std::exchange(visitor.tickets, {}))
        m_engine.gate()->signOut(ticket);
    tellStanding(visitor);
    return {};
}

Task<> EngineServer::grantSlowly(Visitor &visitor, Asked asked)
{
    const std::shared_ptr<access::Gate> gate = m_engine.gate();
    const std::weak_ptr waiting = visitor.waiting = std::make_shared<Visitor *>(&visitor);
    const auto working =
        inBackground([gate, wish = asked.wish, folder = m_engine.dataFolder(), user = visitor.peer.user,
                      progress = m_slowWork] { return workOn(wish, *gate, folder, user, progress); });
    const Result<QString> ticket = co_await working;
    if (waiting.expired()) { // The visitor has gone, and perhaps this server too.
        gate->signOut(ticket.value_or(QString()));
        co_return;
    }
    visitor.waiting.reset();
    if (ticket && !ticket->isEmpty()) {
        for (const QString &old : std::exchange(visitor.tickets, {*ticket}))
            gate->signOut(old);
        tellStanding(visitor);
    }
    send(visitor, Answer{asked.id, ticket.map([](const QString &) {})});
}

} // namespace rampsoak::engine
