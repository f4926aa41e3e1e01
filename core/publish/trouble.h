// Turns what libmosquitto reports of a failure into its cause, and what to try.
#pragma once

#include "publish/broker.h"

namespace rampsoak::publish {

struct Trouble {
    int code = 0; ///< The library's.
    int systemError = 0;
    int connectReason = 0; ///< From CONNACK.
    int publishReason = 0; ///< From the PUBACK for `topic`.
    QString topic;
    QString log; ///< The library's errors.
    bool wasConnected = false;
};

Error explain(const Trouble &trouble, const Broker &broker);
Error badAuthorityFile(const Broker &broker);

/// "broker.example.com:8883"
QString addressOf(const Broker &broker);

} // namespace rampsoak::publish
