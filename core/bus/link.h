// What the bus needs of a serial port, a gateway or the simulator. Timeouts and guards are the bus's own.
#pragma once

#include "base/line.h"
#include "bus/framing.h"

namespace rampsoak {

/// By itself, a listener that hears nothing.
class LinkListener
{
public:
    LinkListener() = default;
    virtual ~LinkListener() = default;
    Q_DISABLE_COPY_MOVE(LinkListener)

    virtual void linkOpened() {}
    virtual void linkLost(const Error & /*error*/) {}
    virtual void requestSent(const QByteArray & /*bytes*/) {}
    /// Something is coming in, which may become a reply.
    virtual void bytesArrived() {}
    virtual void pieceArrived(const Piece & /*piece*/) {}
};

class Relay;

class Link
{
public:
    Link() = default;
    virtual ~Link() = default;
    Q_DISABLE_COPY_MOVE(Link)

    /// Null to hear no more of it.
    void setListener(LinkListener *listener) { m_listener = listener != nullptr ? listener : &m_nobody; }
    [[nodiscard]] LinkListener &listener() { return *m_listener; }

    /// Ends in linkOpened() or linkLost(), at once or later. A link is opened once only.
    virtual void open() = 0;
    /// Keeps the silence between frames first. One request at a time.
    virtual void send(const Request &request) = 0;
    /// The request will not be sent any more if it has not been. False if the link is of no further use.
    virtual bool abandon() = 0;
    /// Null unless the line is reached through another program.
    [[nodiscard]] virtual Relay *relay() { return nullptr; }

private:
    LinkListener m_nobody;
    LinkListener *m_listener = &m_nobody;
};

using LinkFactory = std::function<Result<std::unique_ptr<Link>>()>;

} // namespace rampsoak
