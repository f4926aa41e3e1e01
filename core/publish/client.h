// One connection to a broker, through libmosquitto. It has no way to subscribe, or to receive a message.
#pragma once

#include "base/clock.h"
#include "publish/broker.h"
#include "publish/message.h"

namespace rampsoak::publish {

/// It belongs to one thread, and no call waits longer than it is told to. After a failure it is of no more use.
/// Errors are Link where the broker is out of reach, Rejected where one side refuses the other, and else Input.
class Client
{
public:
    struct Options {
        Broker broker;
        QString password;
        QString id;
        Message will;
        /// MQTT 3.1.1, in which a broker cannot say that it has thrown a message away.
        bool isOldProtocol = false;
    };

    explicit Client(Options options);
    /// Unless leave() was called, the broker sends the will.
    ~Client();
    Q_DISABLE_COPY_MOVE(Client)

    Result<> beginConnecting();
    /// Does the network's work, waiting at most this long for some.
    Result<> work(Duration longest);
    [[nodiscard]] bool isConnected() const;
    [[nodiscard]] bool needsOldProtocol() const;

    /// At QoS 1.
    Result<> send(const Message &message);
    [[nodiscard]] std::size_t sentCount() const;
    /// The broker has this many of the messages sent, from the first on with none left out.
    [[nodiscard]] std::size_t acknowledgedCount() const;
    void leave();

private:
    struct State;

    Result<> configure();
    [[nodiscard]] Failure failure(int code, int systemError) const;

    Options m_options;
    std::shared_ptr<State> m_state;
};

} // namespace rampsoak::publish
