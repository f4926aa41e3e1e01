// Publishes a history to an MQTT broker, on a thread of its own. Nothing comes back: it never subscribes.
#pragma once

#include "publish/broker.h"
#include "watch/entry.h"

class QThread;

namespace rampsoak::publish {

class Publisher
{
public:
    /// `notices` is called on the publisher's thread, and not after the destructor has returned.
    Publisher(Broker broker, const QString &dataFolder, bool ofDemo, history::NoticeSink notices);
    /// Sends what is left, for about 3 s at most. End the recorders first, so that their last entries go too.
    ~Publisher();
    Q_DISABLE_COPY_MOVE(Publisher)

private:
    class Closing;
    class Worker;

    std::unique_ptr<Closing> m_closing;
    std::unique_ptr<QThread> m_thread;
};

} // namespace rampsoak::publish
