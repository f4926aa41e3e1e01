// One bus of the running plant, with the latest that it has reported. For the main thread.
#pragma once

#include "plant/bus_host.h"
#include "web/page_content.h"

namespace rampsoak::engine {

class RunningBus
{
public:
    RunningBus() = default;
    ~RunningBus() = default;
    Q_DISABLE_COPY_MOVE(RunningBus)

    /// With all that is known of its adapter.
    [[nodiscard]] const BusConfig &config() const { return m_config; }
    /// Null until it is connected, and while it is lent.
    [[nodiscard]] const std::shared_ptr<BusHost> &host() const { return m_host; }
    [[nodiscard]] bool isLent() const { return m_isLent; }
    [[nodiscard]] bool isPortBusy() const { return m_last.isPortBusy; }
    /// The name of its line's claim.
    [[nodiscard]] QString line() const { return claimNameOf(m_opened); }
    /// Not so where its port would have to be opened anew.
    [[nodiscard]] bool mayGoOnWith(const BusSettings &settings) const;

    void configure(const BusConfig &config);
    void connect(const Catalog &catalog, const QString &dataFolder, const BusHost::ReportSink &sink,
                 const HostOptions &options);
    void setCatalog(const Catalog &catalog);
    /// Frees the port until the next connect().
    void lend();

    /// All that a new window needs: the last report, with each station's last reading and then its last poll.
    [[nodiscard]] BusReport recap() const;
    /// The titles of the stations that ran a program when they were last read.
    [[nodiscard]] QStringList firing() const;
    /// Those, and the ones that heat with no program.
    [[nodiscard]] QStringList heating() const;
    /// A few words for each alarm that is on, with its station.
    [[nodiscard]] QStringList alarms() const;
    /// The title and the time of each station whose start is planned.
    [[nodiscard]] QStringList starts() const;
    [[nodiscard]] std::vector<web::StationView> views() const;

private:
    void keep(const BusReport &report);

    BusConfig m_config;
    BusSettings m_asked;
    BusSettings m_opened; ///< With its adapter, even where the workspace names none.
    QString m_lineKey;
    bool m_isLent = false;
    BusReport m_last; ///< Without its states and its log.
    std::map<int, StationState> m_polled;
    std::map<int, StationState> m_read;
    std::shared_ptr<BusHost> m_host;
};

} // namespace rampsoak::engine
