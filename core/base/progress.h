// How long work reports its progress, and how it is asked to stop.
#pragma once

#include "base/error.h"

#include <atomic>
#include <functional>
#include <memory>

namespace rampsoak {

/// Copies share one flag, so any thread can cancel work that holds a copy.
class Progress
{
public:
    /// Called on the thread that does the work.
    using Sink = std::function<void(const QString &step, int done, int total)>;

    Progress() = default;
    explicit Progress(Sink sink) : m_sink(std::move(sink)) {}

    void cancel() const { *m_cancelled = true; }
    [[nodiscard]] bool isCancelled() const { return *m_cancelled; }

    /// The same cancellation, with no reports: for the small reads inside a larger step.
    [[nodiscard]] Progress quiet() const
    {
        Progress copy = *this;
        copy.m_sink = nullptr;
        return copy;
    }

    /// For the piece of work at `index` among `count` alike, so that the whole fills one bar.
    [[nodiscard]] Progress part(int index, int count) const
    {
        Progress copy = *this;
        if (m_sink) {
            copy.m_sink = [whole = m_sink, index, count](const QString &text, int done, int total) {
                whole(text, (100 * index) + (100 * done / qMax(total, 1)), 100 * count);
            };
        }
        return copy;
    }

    /// For a step that is taken even after a cancellation.
    void tell(const QString &text) const
    {
        if (m_sink)
            m_sink(text, 1, 1);
    }

    /// Reports a step that is about to start, and fails if the user has cancelled.
    Result<> step(const QString &text, int done, int total) const
    {
        if (isCancelled())
            return fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
        if (m_sink)
            m_sink(text, done, total);
        return {};
    }

private:
    Sink m_sink;
    std::shared_ptr<std::atomic_bool> m_cancelled = std::make_shared<std::atomic_bool>(false);
};

} // namespace rampsoak
