// One MQTT message, ready to be sent.
#pragma once

#include <QString>

namespace rampsoak::publish {

struct Message {
    QString topic;
    QByteArray payload;
    bool isRetained = false;
};

} // namespace rampsoak::publish
