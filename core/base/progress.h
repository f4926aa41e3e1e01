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
