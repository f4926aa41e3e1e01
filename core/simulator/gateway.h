// A Modbus TCP gateway in front of a simulated line, as mbusd is: it serves requests in turn, waits out its own
// timeout, and repeats what was not answered, writes too.
#pragma once

#include "simulator/line.h"

namespace rampsoak::sim {

struct GatewayOptions {
    Duration timeout = 500ms;
    int retries = 2;
    bool isSilent = false;   ///< It sends no exception when it gives up.
    Duration idleLimit{};    ///< It closes a connection that has had no request for so long; 0 for never.
    bool closesEach = false; ///< It closes a connection after its first reply.
};

/// "timeout=500,retries=2,idle=1000,silent,close-each", in any part.
Result<GatewayOptions> parseGateway(const QString &text);

/// Takes a whole Modbus TCP packet off the front of `input`. Empty while there is none; an error for other bytes.
Result<QByteArray> takePacket(QByteArray &input);
/// The Modbus TCP packet that carries a frame's body.
QByteArray packetOf(int transaction, const QByteArray &body);
QByteArray bodyOf(const QByteArray &packet);

class Gateway
{
public:
    /// It is given an empty packet where the gateway gives up in silence.
    using Done = std::function<void(const QByteArray &packet)>;

    Gateway(Line &line, const GatewayOptions &options);
    ~Gateway();
    Q_DISABLE_COPY_MOVE(Gateway)

    void submit(const QByteArray &packet, Done done);

private:
    struct Waiting {
        QByteArray packet;
        Done done;
    };
    void attempt();
    void receive(const QByteArray &bytes);
    void timeOut();
    void finish(const QByteArray &body);

    Line &m_line;
    GatewayOptions m_options;
    std::deque<Waiting> m_queue;
    int m_attempts = 0; ///< Of the first in the queue; 0 in the pause before it.
    QByteArray m_reply;
    Timer m_pause;
    Timer m_timeout;
};

} // namespace rampsoak::sim
