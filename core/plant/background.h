// Keeps work on files off the main thread.
#pragma once

#include "plant/bus_host.h"

#include <QThreadPool>

namespace rampsoak {

/// Call it outside the co_await expression: see task.h.
template <class Work>
auto inBackground(Work work) -> Pending<decltype(work())>
{
    const Pending<decltype(work())> pending;
    QThreadPool::globalInstance()->start(
        [pending, work] { onMainThread([pending, result = work()] { pending.finish(result); }); });
    return pending;
}

} // namespace rampsoak
