#include "engine/line_server.h"

#include "base/users.h"
#include "engine/peer.h"

namespace rampsoak::engine {

LineServer::LineServer(Bus &bus, Offer offer) : m_bus(bus), m_offer(std::move(offer))
{
    prepare(m_server);
    m_server.setListenBacklogSize(kMostClients);
    QObject::connect(&m_server, &QLocalServer::newConnection, &m_server, [this] { accept(); });
}

LineServer::~LineServer()
{
    for (const std::shared_ptr<Session> &session : m_sessions)
        session->end();
}

void LineServer::follow()
{
    m_sessions.remove_if([](const std::shared_ptr<Session> &session) { return session->isOver(); });
    const QString name = m_bus.claim();
    if (std::exchange(m_name, name) != name) {
        for (const std::shared_ptr<Session> &session : m_sessions)
            session->end(m_bus.connection().error().what);
        m_server.close();
    }
    if (!name.isEmpty() && !m_server.isListening()) // Its last holder may need a moment more to let go of the name.
        m_server.listen(name);
}

void LineServer::accept()
{
    while (QLocalSocket *socket = m_server.nextPendingConnection()) {
        const Peer peer = peerOf(*socket);
        const std::optional<uint> group = sharingGroupOf(m_offer.view.dataFolder);
        const auto session = std::make_shared<Session>(m_bus, m_offer, socket, peer.user);
        if (!peer.isOwnOrRoot && !(group && peer.groups.contains(*group)))
            session->end(
                group ? fill(Tr::tr("Only members of the group of %1 may work through it."), m_offer.view.dataFolder)
                      : fill(Tr::tr("Only the user %1 may work through it."), systemUser()));
        else if (m_sessions.size() >= kMostClients)
            session->end(fill(Tr::tr("It serves at most %1 programs at a time."), kMostClients));
        else
            m_sessions.push_back(session);
    }
}

} // namespace rampsoak::engine
