// Stores entries on a thread of its own, so that a slow or full disk never holds up a bus.
#pragma once

#include "watch/entry.h"

#include <QThread>

#include <condition_variable>
#include <deque>
#include <mutex>

namespace rampsoak::history {

class Journal
{
public:
    static constexpr Duration kCommitPeriod = 750ms;
    /// While the file cannot be written, entries wait in memory. Beyond this many, samples are dropped.
    static constexpr std::size_t kMostWaiting = 500'000;

    Journal(QString path, NoticeSink notices);
    /// Stores what is left.
    ~Journal();
    Q_DISABLE_COPY_MOVE(Journal)

    /// False if it had to be dropped.
    bool add(Entry entry);
    /// Waits until all that was added has been tried once.
    void flush();

private:
    void run();

    QString m_path;
    NoticeSink m_notices;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Entry> m_queue;
    std::size_t m_waiting = 0; ///< Taken from the queue, and not stored yet.
    bool m_isUrged = false;
    bool m_isStoring = false;
    bool m_isClosing = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace rampsoak::history
