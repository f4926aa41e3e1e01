#include "plant/background_scan.h"

#include "plant/bus_host.h"
#include "plant/links.h"

#include <QEventLoop>

namespace rampsoak {

namespace {

using Outcome = Result<std::vector<Found>>;

Task<> keep(Task<Outcome> scan, Outcome &outcome, QEventLoop &loop)
{
    outcome = co_await std::move(scan);
    QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
}

} // namespace

Pending<Outcome> scanInBackground(const BusSettings &settings, const Catalog &catalog, const ScanOptions &options,
                                  const FoundSink &sink, const Progress &progress)
{
    const Pending<Outcome> pending;
    const auto outcome = std::make_shared<Outcome>();
    QThread *thread = QThread::create([=] {
        QEventLoop loop;
        SystemClock clock;
        const LinkMaker links = [&clock](const BusSettings &tried) { return linksFor(clock, tried); };
        const FoundSink relay = [sink](const Found &found) { onMainThread([sink, found] { sink(found); }); };
        keep(scanPort(clock, settings, links, catalog, options, relay, progress), *outcome, loop);
        loop.exec();
    });
    QObject::connect(thread, &QThread::finished, thread, [thread, pending, outcome] {
        thread->wait();
        thread->deleteLater();
        pending.finish(*outcome);
    });
    thread->start();
    return pending;
}

} // namespace rampsoak
