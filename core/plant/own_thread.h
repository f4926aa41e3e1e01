// Runs a procedure that opens a port by itself on a thread of its own, and brings its result to the main thread.
#pragma once

#include "plant/links.h"
#include "station/scan.h"

#include <QEventLoop>
#include <QThread>

namespace rampsoak {

namespace detail {
template <class T>
Task<> keepAndQuit(Task<T> task, std::optional<T> &outcome, QEventLoop &loop)
{
    outcome = co_await std::move(task);
    QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
}
} // namespace detail

template <class T>
Pending<T> onOwnThread(std::function<Task<T>(Clock &, LinkMaker)> procedure)
{
    const Pending<T> pending;
    const auto outcome = std::make_shared<std::optional<T>>();
    QThread *thread = QThread::create([outcome, procedure = std::move(procedure)] {
        QEventLoop loop;
        SystemClock clock;
        const LinkMaker links = [&clock](const BusSettings &settings) { return linksFor(clock, settings); };
        detail::keepAndQuit(procedure(clock, links), *outcome, loop);
        loop.exec();
    });
    QObject::connect(thread, &QThread::finished, thread, [thread, pending, outcome] {
        thread->wait();
        thread->deleteLater();
        pending.finish(outcome->value());
    });
    thread->start();
    return pending;
}

} // namespace rampsoak
