// What the window knows of one bus: its stations' latest states and trends, its counts and its frame log. No widgets.
#pragma once

#include "live/insight.h"
#include "plant/bus_host.h"
#include "plant/firing_words.h"
#include "trend/series.h"

namespace rampsoak::ui {

struct LiveStation {
    StationState state;
    std::optional<StationState> lastGood;
    Series trend;
    std::shared_ptr<Insight> insight = std::make_shared<Insight>();
    history::Watched watched;
    bool wasLiveBefore = false; ///< The engine was reading it when the window came, so its trend has no gap there.

    [[nodiscard]] QStringList alarms() const { return alarmLabels(state.status, watched); }
    [[nodiscard]] FiringWords words(const Status &status, TemperatureUnit unit) const
    {
        return wordsOn(status, watched, insight->outlook, unit);
    }
};

/// Something for the list of events.
struct Happening {
    QString source;
    QString text;
    bool isTrouble = false;
};

struct LiveBus {
    /// How often fallsSilent() is asked.
    static constexpr std::chrono::milliseconds kWatchPeriod{250};

    BusConfig config;
    QString line;                  ///< As the history knows it.
    std::shared_ptr<BusHost> host; ///< It works through the engine.
    std::map<int, LiveStation> stations;
    BusCounts counts;
    std::deque<LogEntry> log;
    qint64 logged = 0; ///< Entries ever added to the log.
    Connection::State link = Connection::State::Opening;
    QString problem;
    std::deque<UtcTime> recentSamples;

    bool isHeard = false; ///< The engine has reported on it, and has not been lost since.
    int silentWatches = 0;

    void configure(const BusConfig &wanted);
    void connect(std::shared_ptr<BusHost> follower);
    /// Yields what is worth telling.
    std::vector<Happening> take(const BusReport &report);
    /// Tells the host where the engine offers the line, and what it has found there.
    void guide(const QString &offer, qint64 process) const;
    /// True once, when the reports have stopped for some seconds.
    bool fallsSilent();
    /// No reading may go on looking fresh.
    void lose(const QString &reason);
    /// Lets go of the host too. Under another map or from another engine, the readings would mean something else.
    void forgetReadings();
    /// For while no engine tells of them. Yields whether there was one.
    bool forgetCancelledStarts();
    [[nodiscard]] int liveCount() const;
    [[nodiscard]] double samplesPerSecond() const;
    /// "4 of 4 live, 17 samples/s, errors: 0"
    [[nodiscard]] QString healthText() const;
    [[nodiscard]] bool isAbnormal() const;
    /// How much faster than the clock its furnaces run.
    [[nodiscard]] double speed() const;
    [[nodiscard]] bool isSimulated() const { return config.settings.port.kind == Port::Demo; }
};

} // namespace rampsoak::ui
