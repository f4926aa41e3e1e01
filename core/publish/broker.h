// Which MQTT broker to publish to, as the workspace keeps it. The password is kept elsewhere.
#pragma once

#include "base/error.h"

class QJsonObject;

namespace rampsoak {
class JsonNode;
}

namespace rampsoak::publish {

struct Broker {
    QString host;
    int port = 8883;
    bool tls = true;
    QString caFile; ///< Empty for the system's authorities. A relative path starts at the data folder.
    QString user;
    QString topic = "rampsoak";
    QString site; ///< This PC's name in topics and in the client id. Empty for the host name.

    bool operator==(const Broker &) const = default;
};

/// It looks at no file and no network, so that a workspace opens on any computer.
Result<> checkBroker(const Broker &broker);

/// Problems are left in the node's status.
Broker brokerIn(const JsonNode &node);
QJsonObject toJson(const Broker &broker);

} // namespace rampsoak::publish
