// A page's way into the history, on a thread of its own, so that the window never waits for the disk.
#pragma once

#include "history/reader.h"
#include "plant/bus_host.h"

#include <QPointer>

namespace rampsoak::ui {

class HistoryClient
{
public:
    explicit HistoryClient(QString dataFolder);
    ~HistoryClient();
    Q_DISABLE_COPY_MOVE(HistoryClient)

    /// Runs `work(reader)`, which yields a Result, and hands that to `done` on the main thread unless this is gone by
    /// then.
    template <class Work, class Done>
    void run(bool ofDemo, Work work, Done done)
    {
        post([=, this, alive = std::weak_ptr(m_alive)] {
            const auto result = reader(ofDemo).and_then([&](history::Reader *opened) { return work(*opened); });
            onMainThread([=] {
                if (!alive.expired())
                    done(result);
            });
        });
    }
    /// For work that only reads, and yields a plain value.
    template <class Work, class Done>
    void read(bool ofDemo, Work work, Done done)
    {
        run(ofDemo, [work](history::Reader &opened) { return opened.read([&] { return work(opened); }); }, done);
    }
    /// As run(), to be awaited. The owner must outlive the wait, which a Job sees to.
    template <class Work>
    auto await(bool ofDemo, Work work)
    {
        const Pending<std::invoke_result_t<Work, history::Reader &>> pending;
        run(ofDemo, work, [pending](const auto &result) { pending.finish(result); });
        return pending;
    }

    void write(bool ofDemo, const std::function<void(history::Database &, history::Instant now)> &work,
               const std::function<void(const Result<> &)> &done);

private:
    void post(std::function<void()> work);
    Result<history::Reader *> reader(bool ofDemo);

    QString m_dataFolder;
    std::shared_ptr<bool> m_alive = std::make_shared<bool>();
    QThread m_thread;
    QObject m_context;
    std::map<bool, history::Reader> m_readers; ///< For the thread only.
};

} // namespace rampsoak::ui
