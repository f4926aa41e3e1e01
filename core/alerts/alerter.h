// Runs a courier for each channel on a thread of its own, so that no server can slow the recording or another channel.
#pragma once

#include "alerts/courier.h"

#include <QThread>

namespace rampsoak::alerts {

/// For the main thread.
class Alerter
{
public:
    Alerter(QString dataFolder, Certifier certifier, history::NoticeSink notices);
    ~Alerter();
    Q_DISABLE_COPY_MOVE(Alerter)

    /// Call it often. No thread runs until alerts are set up, and an engine that hangs sends no heartbeat.
    void tick();
    /// As Courier::addUrgent(). With a `token` it is sent at once, and that is kept until each channel has tried.
    void addUrgent(const QString &text, const std::shared_ptr<void> &token = {});

private:
    struct Shared;
    static void serve(Shared &shared, Channel channel);

    std::unique_ptr<Shared> m_shared;
    std::vector<std::unique_ptr<QThread>> m_threads;
};

} // namespace rampsoak::alerts
