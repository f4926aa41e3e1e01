// What the status page shows, as JSON with its words ready. For the page's thread.
#pragma once

#include "base/language.h"
#include "plant/firing_words.h"
#include "plant/workspace.h"
#include "watch/verdict.h"

namespace rampsoak::web {

/// A station as its engine knows it.
struct StationView {
    QString bus;
    QString line;
    bool isSimulated = false;
    StationConfig config;
    StationState state;
    std::optional<StationState> lastRead;
    history::Watched watched;
};

/// A reading that is older than this is shown as stale, unless the station is polled less often.
inline constexpr Duration kStaleAfter = 15s;

/// However many ask, the history is read and the words are made only once in a while.
class PageContent
{
public:
    PageContent(QString dataFolder, Duration interval) : m_dataFolder(std::move(dataFolder)), m_interval(interval) {}

    void setStations(std::vector<StationView> stations) { m_stations = std::move(stations); }
    QByteArray status(Language language);
    QByteArray curves();

private:
    struct Cached {
        QByteArray bytes;
        std::optional<TimePoint> madeAt;

        [[nodiscard]] bool isOlderThan(Duration age) const { return !madeAt || steadyNow() - *madeAt > age; }
    };
    /// A station's running or last run.
    struct Firing {
        history::Run run;
        QDateTime ended;
        std::optional<history::Outlook> outlook;
        QJsonObject curve;
        std::optional<history::Verdict> verdict; ///< Once it has ended.
        QString verdictStamp;
    };

    Result<history::Reader *> readerOf(bool ofDemo);
    void readFirings();
    std::optional<Firing> firingOf(history::Reader &reader, const StationView &view) const;
    QJsonObject stationJson(const StationView &view);
    QJsonObject alarmsJson();

    QString m_dataFolder;
    Duration m_interval;
    SystemClock m_clock;
    std::vector<StationView> m_stations;
    std::map<bool, history::Reader> m_readers;
    std::map<QString, Firing> m_firings;
    QString m_running; ///< Which stations ran a program when those were read.
    std::map<Language, Cached> m_statuses;
    Cached m_curves;
};

} // namespace rampsoak::web
