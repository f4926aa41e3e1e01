// Runs one bus on a thread of its own, and carries work to it and results back to the main thread.
#pragma once

#include "history/recorder.h"
#include "plant/known_lines.h"
#include "plant/workspace.h"

#include <QThread>

namespace rampsoak {

/// What has happened on a bus since the last report.
struct BusReport {
    std::vector<StationState> states;
    std::vector<LogEntry> log;
    BusCounts counts;
    Connection::State link = Connection::State::Opening;
    QString problem; ///< Why the link is down.
    std::map<int, history::Watched> watched;
    QString offer;           ///< The name under which other programs can work the line, if they can.
    bool isPortBusy = false; ///< As Bus::isPortBusy().
    bool isLeased = false;   ///< As Bus::isLeased().
    bool isRecap = false;    ///< Its states are no new polls, but the latest that there are.
};

/// What a bus that follows an engine needs of the engine's reports.
struct Guidance {
    PortHolder holder; ///< With no claim where the line is not offered. `busy` then says why, once that is known.
    std::map<int, ModelPtr> live; ///< The stations that the engine has recognised, and is reading.
};

/// A map that was corrected for real controllers would misread the demo plant.
Catalog catalogFor(const Port &port, const Catalog &catalog);

void onMainThread(std::function<void()> work);

struct HostOptions {
    Duration interval{}; ///< Between polls of a station; none for as fast as it goes.
    history::NoticeSink notices = [](const history::Notice &) {};
    DeviceLister devices = listSerialDevices;
    bool isMonitorOnly = false;
    bool follows = false; ///< It never opens the port, and works only through the engine that follow() names.
    Identity identity;    ///< Of this program's user.
    /// For an engine: who has these tickets, among the programs that work through it. It is called on the bus's thread.
    std::function<Identity(const QStringList &)> identify = [](const QStringList &) { return Identity(); };
};

struct CallOptions {
    ReadAhead ahead = nullptr; ///< For a procedure that looks for its registers in Device::readAhead.
    Registers shown;           ///< As Device::shown.
    bool leavesTrial = false;  ///< Otherwise the settings of a trial that broke off are put back first.
};

class BusWorker;

/// For the main thread. Nothing here waits on I/O.
class BusHost
{
public:
    using ReportSink = std::function<void(const BusReport &)>;

    /// With a sink, it polls and records the stations, reports about ten times a second, and offers its line to other
    /// programs. With none, it works through such a program if one has the port. Writes are always recorded.
    BusHost(BusConfig config, Catalog catalog, const QString &dataFolder, ReportSink sink = {},
            const HostOptions &options = {});
    ~BusHost();
    Q_DISABLE_COPY_MOVE(BusHost)

    [[nodiscard]] const BusConfig &config() const { return m_config; }
    /// As it was at the start.
    [[nodiscard]] const KnownLine &line() const { return m_line; }
    void setStations(const QString &busName, const std::vector<StationConfig> &stations);
    /// The recording has no gap.
    void setCatalog(const Catalog &catalog);
    void follow(const Guidance &guidance);
    void setMonitorOnly(bool monitorOnly);
    void setIdentity(const Identity &identity);
    /// For writes that went out on this line while another had its port.
    void audit(const std::vector<WriteRecord> &records);
    /// As Recorder::setAlarm().
    void setAlarm(int station, const QString &subject, const QString &text);
    /// As TroubleWatch::setFurnace().
    void setFurnace(int station, const std::optional<furnace::Physics> &physics);
    /// Logs it, as the audit trail has only what went out on the line. An engine raises an alarm.
    void noteFailedStop(int station, const Error &error);

    /// Runs `procedure(device, arguments…)` on the bus's thread, identifying the station first if need be.
    template <class T, class... Parameters, class... Arguments>
    Pending<Result<T>> call(int station, Task<Result<T>> (*procedure)(Device, Parameters...), Arguments... arguments)
    {
        return callWith({}, station, procedure, std::move(arguments)...);
    }
    template <class T, class... Parameters, class... Arguments>
    Pending<Result<T>> callWith(const CallOptions &options, int station,
                                Task<Result<T>> (*procedure)(Device, Parameters...), Arguments... arguments)
    {
        const Pending<Result<T>> pending;
        withDevice(station, options, [=](const Result<Device> &device) {
            if (device)
                deliver(procedure(*device, arguments...), pending, device->work);
            else
                onMainThread([pending, error = device.error()] { pending.finish(fail(error)); });
        });
        return pending;
    }

private:
    void post(std::function<void()> work);
    void withDevice(int station, const CallOptions &options, std::function<void(const Result<Device> &)> work);

    template <class T>
    static Task<> deliver(Task<T> task, Pending<T> pending, std::shared_ptr<std::shared_ptr<Lease>> work)
    {
        const T result = co_await std::move(task);
        work->reset();
        onMainThread([pending, result] { pending.finish(result); });
    }

    BusConfig m_config;
    KnownLine m_line;
    std::shared_ptr<ReportSink> m_sink;
    QThread m_thread;
    QObject m_context;
    std::unique_ptr<BusWorker> m_worker; ///< Made, used and destroyed on the bus's thread.
};

/// One station of a plant.
struct Target {
    std::shared_ptr<BusHost> host;
    int station = 0;

    [[nodiscard]] StationConfig config() const { return host->config().station(station); }
    [[nodiscard]] QString title() const { return stationTitle(config().name, station); }

    bool operator==(const Target &) const = default;

    template <class Procedure, class... Arguments>
    auto call(Procedure procedure, Arguments... arguments) const
    {
        return host->call(station, procedure, std::move(arguments)...);
    }
    /// For work that the user has agreed to. It fails with ErrorKind::Changed if the station is no longer as shown.
    template <class Procedure, class... Arguments>
    auto callAsShown(const Registers &shown, Procedure procedure, Arguments... arguments) const
    {
        return host->callWith({.shown = shown}, station, procedure, std::move(arguments)...);
    }
};

} // namespace rampsoak
