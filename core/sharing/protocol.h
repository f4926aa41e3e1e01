// The messages between a line's holder and a program that works through it. Each is a line of JSON. No I/O.
#pragma once

#include "bus/relay.h"
#include "sharing/message_parts.h"

#include <variant>

namespace rampsoak::sharing {

inline constexpr int kProtocolVersion = 2;

/// The first message of a client.
struct Hello {
};
struct Exchange {
    int id = 0;
    Order order;
};
struct LeaseWish {
    int id = 0;
    int station = 0;
    AccessLevel needs = AccessLevel::Engineer;
    QStringList tickets;
};
struct Release {
    int station = 0;
};
struct Settlement {
    int station = 0;
    int address = 0;
    WriteOutcome outcome = WriteOutcome::Unknown;
    Toggle toggle = Toggle::Unsaid;
};
using ClientMessage = std::variant<Hello, Exchange, LeaseWish, Release, Settlement>;

QJsonObject toJson(const ClientMessage &message);
/// Refuses another version, and a write to an address that the holder's map of that model does not list.
Result<ClientMessage> clientMessageIn(const QJsonObject &json, const Catalog &catalog);

/// The holder's last message.
struct Refusal {
    QString reason;
};
/// To an Exchange or a LeaseWish.
struct Reply {
    int id = 0;
    Relayed outcome;
};
using HolderMessage = std::variant<HolderView, Refusal, Reply>;

QJsonObject toJson(const HolderMessage &message);
Result<HolderMessage> holderMessageIn(const QJsonObject &json);

} // namespace rampsoak::sharing
