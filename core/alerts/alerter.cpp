#include "alerts/alerter.h"

#include <condition_variable>
#include <mutex>

namespace rampsoak::alerts {

namespace {

constexpr Duration kBetweenLooks = 1s;
constexpr Duration kLongestHang = 30s;

} // namespace

struct Alerter::Shared {
    QString dataFolder;
    Certifier certifier;
    history::NoticeSink notices;
    Progress progress;
    std::mutex mutex;
    std::condition_variable changed;
    TimePoint aliveAt;
    std::map<Channel, std::vector<std::pair<QString, std::shared_ptr<void>>>> urgent;
};

Alerter::Alerter(QString dataFolder, Certifier certifier, history::NoticeSink notices)
    : m_shared(std::make_unique<Shared>())
{
    m_shared->dataFolder = std::move(dataFolder);
    m_shared->certifier = std::move(certifier);
    m_shared->notices = std::move(notices);
}

Alerter::~Alerter()
{
    {
        const std::scoped_lock lock(m_shared->mutex);
        m_shared->progress.cancel();
    }
    m_shared->changed.notify_all();
    for (const std::unique_ptr<QThread> &thread : m_threads)
        thread->wait();
}

void Alerter::tick()
{
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->aliveAt = steadyNow();
    if (!m_threads.empty() || settingsStamp(m_shared->dataFolder).isEmpty())
        return;
    for (const Channel channel : kChannels) {
        m_threads.emplace_back(QThread::create([this, channel] { serve(*m_shared, channel); }));
        m_threads.back()->setObjectName(keyOf(channel));
        m_threads.back()->start();
    }
}

void Alerter::addUrgent(const QString &text, const std::shared_ptr<void> &token)
{
    const std::scoped_lock lock(m_shared->mutex);
    for (const Channel channel : kChannels) {
        if (!m_threads.empty() && channel != Channel::Heartbeat)
            m_shared->urgent[channel].emplace_back(text, token);
    }
    m_shared->changed.notify_all();
}

void Alerter::serve(Shared &shared, Channel channel)
{
    const SystemClock clock;
    Courier courier(shared.dataFolder, channel, shared.certifier, shared.notices, shared.progress);
    std::unique_lock lock(shared.mutex);
    const auto awaitWork = [&] {
        shared.changed.wait_for(lock, kBetweenLooks,
                                [&] { return shared.progress.isCancelled() || !shared.urgent[channel].empty(); });
        return !shared.progress.isCancelled();
    };
    do {
        const auto urgent = std::exchange(shared.urgent[channel], {});
        for (const auto &[text, token] : urgent) {
            courier.addUrgent(text);
            if (token)
                courier.hurry();
        }
        const bool mayWork = channel != Channel::Heartbeat || steadyNow() - shared.aliveAt < kLongestHang;
        lock.unlock();
        if (mayWork)
            courier.work(clock.moment());
        lock.lock();
    } while (awaitWork());
}

} // namespace rampsoak::alerts
