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
    std::condition_variable ended;
    TimePoint aliveAt;
    std::map<Channel, QStringList> urgent;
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
    m_shared->ended.notify_all();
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

void Alerter::addUrgent(const QString &text)
{
    const std::scoped_lock lock(m_shared->mutex);
    for (const Channel channel : kChannels) {
        if (!m_threads.empty())
            m_shared->urgent[channel] << text;
    }
}

void Alerter::serve(Shared &shared, Channel channel)
{
    const SystemClock clock;
    Courier courier(shared.dataFolder, channel, shared.certifier, shared.notices, shared.progress);
    std::unique_lock lock(shared.mutex);
    do {
        for (const QString &text : std::exchange(shared.urgent[channel], {}))
            courier.addUrgent(text);
        const bool mayWork = channel != Channel::Heartbeat || steadyNow() - shared.aliveAt < kLongestHang;
        lock.unlock();
        if (mayWork)
            courier.work(clock.moment());
        lock.lock();
    } while (!shared.ended.wait_for(lock, kBetweenLooks, [&] { return shared.progress.isCancelled(); }));
}

} // namespace rampsoak::alerts
