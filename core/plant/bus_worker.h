// What lives on a bus's thread: the bus, its poller and recorder, and the offer of its line to other programs.
#pragma once

#include "plant/bus_host.h"
#include "plant/failed_stop.h"
#include "plant/start_keeper.h"
#include "sharing/line_server.h"

#include <QTemporaryDir>

namespace rampsoak {

/// Its members do what those of BusHost with the same names describe.
class BusWorker
{
public:
    BusWorker(BusConfig config, KnownLine line, const Catalog &catalog, const QString &dataFolder,
              BusHost::ReportSink sink, const HostOptions &options);
    ~BusWorker();
    Q_DISABLE_COPY_MOVE(BusWorker)

    void setStations(const QString &busName, const std::vector<StationConfig> &stations);
    void setCatalog(const Catalog &catalog);
    void setMonitorOnly(bool monitorOnly);
    void setIdentity(const Identity &identity) { m_bus.setIdentity(identity); }
    void follow(const Guidance &guidance) { m_guidance = guidance; }
    void audit(const WriteRecord &record);
    void setAlarm(int station, const QString &subject, const QString &text);
    void setFurnace(int station, const std::optional<furnace::Physics> &physics);
    void noteFailedStop(int station, const Error &error);
    Task<> withDevice(int station, CallOptions options, std::function<void(const Result<Device> &)> work);

private:
    [[nodiscard]] bool isDemo() const { return m_config.settings.port.kind == Port::Demo; }
    [[nodiscard]] LinkFactory links(const HostOptions &options);
    void nameDemoGroups();
    void keepStarts();
    void offerLine(const HostOptions &options);
    void observe(const StationState &state);
    void followFailedStop(const StationState &state);
    void report();
    Task<> putBackAfterTrial(Device device);
    void tellOfTrial(int station, const QString &problem, const QString &success);

    [[nodiscard]] history::Source sourceOf(int station) const;
    void describe(int station) { m_recorder.describe(sourceOf(station), m_config.station(station).alarms); }
    [[nodiscard]] QString fileOf(int station, const QString &folder, const QString &ending) const;
    [[nodiscard]] QString trialFileOf(int station) const { return fileOf(station, "stations", ".trial.json"); }
    [[nodiscard]] QString orderFileOf(int station) const { return fileOf(station, "stations", ".order.json"); }
    [[nodiscard]] QString planFileOf(int station) const { return fileOf(station, "stations", kPlanEnding); }
    [[nodiscard]] QString failedStopFileOf(int station) const { return fileOf(station, "stations", kFailedStopEnding); }
    Device placeOf(int station);
    Task<Result<>> awaitLine();
    Task<Result<Device>> find(int station, ReadAhead ahead);

    BusConfig m_config;
    KnownLine m_line;
    std::shared_ptr<Catalog> m_catalog; ///< The sessions of other programs go by it too.
    std::optional<Guidance> m_guidance; ///< Only for a bus that follows an engine.
    SystemClock m_clock;
    Bus m_bus;
    history::Recorder m_recorder;
    Poller m_poller;
    history::NoticeSink m_notices;
    std::map<int, Device> m_identified; ///< Only for a command. Over weeks of watching, a controller may be swapped.
    std::map<QString, TimePoint> m_busySince; ///< By what is said of the program that has the port.
    std::map<int, TimePoint> m_trialLookedFor;
    std::map<int, QString> m_trialNews;
    std::map<int, FailedStopWatch> m_failedStops;
    std::shared_ptr<Bus::Logger> m_tap;
    std::optional<StartKeeper> m_starts; ///< Only in an engine, as is the server.
    std::optional<sharing::LineServer> m_server;
    BusHost::ReportSink m_sink;
    BusReport m_report;
    Timer m_reportTimer;
    std::optional<QTemporaryDir> m_scratch;
    QString m_folder;
    std::map<int, std::shared_ptr<TraitStore>> m_traits;
};

} // namespace rampsoak
