// Learns each station's furnace when that is due, hands it to the station's watch, and raises an alarm when its last
// firing shows less heating power than was learned. For the main thread.
#pragma once

#include "backup/pairing.h"

namespace rampsoak::engine {

class FurnaceWatch
{
public:
    FurnaceWatch(Clock &clock, QString dataFolder, std::function<Hosts()> hosts);
    ~FurnaceWatch() { m_progress.cancel(); }
    Q_DISABLE_COPY_MOVE(FurnaceWatch)

private:
    /// What was found of a station.
    struct Look {
        QString basis; ///< Its last run, its files and its rule. While these stay, so does the text.
        std::optional<furnace::Physics> physics; ///< Where it is trusted.
        QString text;
    };

    Task<> check();
    static Look lookAt(const QString &dataFolder, bool ofDemo, const QString &line, const StationConfig &config,
                       const Look &before, const Progress &progress);

    QString m_dataFolder;
    std::function<Hosts()> m_hosts;
    std::map<std::pair<QString, int>, Look> m_looks; ///< By line and station.
    Progress m_progress;
    Timer m_timer;
};

} // namespace rampsoak::engine
