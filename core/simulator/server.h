// Serves a simulated line to another program: on a pseudo-terminal, or on loopback TCP.
#pragma once

#include "simulator/gateway.h"

namespace rampsoak::sim {

/// Destroying a server is an unplug or a gateway's restart; the line and its furnaces go on.
class Server
{
public:
    Server() = default;
    virtual ~Server() = default;
    Q_DISABLE_COPY_MOVE(Server)

    /// What to give a client as its port.
    [[nodiscard]] virtual QString port() const = 0;
};

/// `link`, if given, is made a symbolic link to the terminal, for a name that stays the same.
/// A client at another baud rate gets no answer. A pseudo-terminal has no parity, so any format is heard.
Result<std::unique_ptr<Server>> servePty(Line &line, const QString &link = {});

enum class TcpProtocol : std::uint8_t { Modbus, Rtu };

/// Listens on 127.0.0.1 only; port 0 takes any free one. A new client displaces the one before.
Result<std::unique_ptr<Server>> serveTcp(Line &line, TcpProtocol protocol, quint16 port = 0);
/// Modbus TCP through a Gateway, for any number of clients, on 127.0.0.1 only.
Result<std::unique_ptr<Server>> serveGateway(Line &line, const GatewayOptions &options, quint16 port = 0);

} // namespace rampsoak::sim
