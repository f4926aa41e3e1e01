#include "plant/bus_host.h"

#include "plant/bus_worker.h"

namespace rampsoak {

void onMainThread(std::function<void()> work)
{
    QMetaObject::invokeMethod(QCoreApplication::instance(), std::move(work), Qt::QueuedConnection);
}

Catalog catalogFor(const Port &port, const Catalog &catalog)
{
    return port.kind == Port::Demo ? Catalog::builtIn() : catalog;
}

BusHost::BusHost(BusConfig config, Catalog catalog, const QString &dataFolder, ReportSink sink,
                 const HostOptions &options)
    : m_config(std::move(config)),
      m_line(
          identifyLine(m_config.settings, dataFolder,
                       m_config.settings.port.kind == Port::Serial ? options.devices() : std::vector<SerialDevice>())),
      m_sink(std::make_shared<ReportSink>(std::move(sink)))
{
    m_config.settings.adapter = m_line.adapter;
    ReportSink relay = [weak = std::weak_ptr(m_sink)](const BusReport &report) {
        onMainThread([weak, report] {
            if (const std::shared_ptr<ReportSink> alive = weak.lock())
                (*alive)(report);
        });
    };
    if (!*m_sink)
        relay = nullptr;
    m_context.moveToThread(&m_thread);
    m_thread.setObjectName("bus");
    m_thread.start();
    post([this, settings = m_config, models = std::move(catalog), dataFolder, relay, options] {
        m_worker = std::make_unique<BusWorker>(settings, m_line, models, dataFolder, relay, options);
    });
}

BusHost::~BusHost()
{
    post([this] {
        m_worker.reset();
        m_thread.quit();
    });
    m_thread.wait();
}

void BusHost::post(std::function<void()> work)
{
    QMetaObject::invokeMethod(&m_context, std::move(work), Qt::QueuedConnection);
}

void BusHost::setStations(const QString &busName, const std::vector<StationConfig> &stations)
{
    m_config.name = busName;
    m_config.stations = stations;
    post([this, busName, stations] { m_worker->setStations(busName, stations); });
}

void BusHost::setCatalog(const Catalog &catalog)
{
    post([this, catalog] { m_worker->setCatalog(catalog); });
}

void BusHost::follow(const Guidance &guidance)
{
    post([this, guidance] { m_worker->follow(guidance); });
}

void BusHost::setMonitorOnly(bool monitorOnly)
{
    post([this, monitorOnly] { m_worker->setMonitorOnly(monitorOnly); });
}

void BusHost::setIdentity(const Identity &identity)
{
    post([this, identity] { m_worker->setIdentity(identity); });
}

void BusHost::audit(const std::vector<WriteRecord> &records)
{
    post([this, records] {
        for (const WriteRecord &record : records)
            m_worker->audit(record);
    });
}

void BusHost::setAlarm(int station, const QString &subject, const QString &text)
{
    post([=, this] { m_worker->setAlarm(station, subject, text); });
}

void BusHost::setFurnace(int station, const std::optional<furnace::Physics> &physics)
{
    post([=, this] { m_worker->setFurnace(station, physics); });
}

void BusHost::noteFailedStop(int station, const Error &error)
{
    post([=, this] { m_worker->noteFailedStop(station, error); });
}

void BusHost::withDevice(int station, const CallOptions &options, std::function<void(const Result<Device> &)> work)
{
    post([this, station, options, work = std::move(work)] { m_worker->withDevice(station, options, work); });
}

} // namespace rampsoak
