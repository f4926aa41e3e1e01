#include "history/journal.h"

#include "history/writer.h"

namespace rampsoak::history {

Journal::Journal(QString path, NoticeSink notices)
    : m_path(std::move(path)), m_notices(std::move(notices)), m_thread(QThread::create([this] { run(); }))
{
    m_thread->setObjectName("history");
    m_thread->start();
}

Journal::~Journal()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isClosing = true;
    }
    m_changed.notify_all();
    m_thread->wait();
}

bool Journal::add(Entry entry)
{
    const std::scoped_lock lock(m_mutex);
    const bool isRoutine = std::holds_alternative<Sample>(entry.what) ||
                           (std::holds_alternative<RunSeen>(entry.what) && !std::get<RunSeen>(entry.what).ending);
    if (m_queue.size() + m_waiting >= (isRoutine ? kMostWaiting : 2 * kMostWaiting))
        return false;
    m_queue.push_back(std::move(entry));
    return true;
}

void Journal::flush()
{
    std::unique_lock lock(m_mutex);
    m_isUrged = true;
    m_changed.notify_all();
    m_changed.wait(lock, [this] { return !m_isUrged && !m_isStoring; });
}

void Journal::run()
{
    constexpr Duration kRetryPeriod = 3s;
    Writer writer(m_path);
    std::deque<Entry> batch;
    bool isFailing = false;
    for (bool isLast = false; !isLast;) {
        std::unique_lock lock(m_mutex);
        m_waiting = batch.size();
        m_isStoring = false;
        m_changed.notify_all();
        m_changed.wait_for(lock, isFailing ? kRetryPeriod : kCommitPeriod, [this] { return m_isClosing || m_isUrged; });
        isLast = m_isClosing;
        m_isUrged = false;
        m_isStoring = true;
        std::ranges::move(std::exchange(m_queue, {}), std::back_inserter(batch));
        m_waiting = batch.size();
        lock.unlock();
        if (batch.empty())
            continue;

        const Result<std::vector<Notice>> stored = writer.store(batch);
        if (stored) {
            batch.clear();
            std::ranges::for_each(*stored, m_notices);
            if (std::exchange(isFailing, false))
                m_notices({Notice::StorageBack, nullptr,
                           Tr::tr("The history is being saved again, with what waited in memory.")});
        } else if (!std::exchange(isFailing, true) || isLast) {
            const QString text =
                fill(isLast ? Tr::tr("The history could not be saved: %1 What waited in memory is lost.")
                            : Tr::tr("The history cannot be saved: %1 Polling goes on, and readings wait in memory. "
                                     "Check the disk's free room."),
                     stored.error().what);
            batch.push_back(
                {batch.back().moment, nullptr,
                 AlarmChange{"storage", fill(Tr::tr("The history could not be saved: %1"), stored.error().what),
                             true}});
            m_notices({Notice::StorageLost, nullptr, text});
        }
    }
}

} // namespace rampsoak::history
