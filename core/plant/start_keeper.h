// Makes the planned starts of one bus, in an engine. For the bus's thread.
#pragma once

#include "plant/planned_start.h"
#include "plant/workspace.h"

namespace rampsoak {

class StartKeeper
{
public:
    struct Owner {
        std::function<QString(int station)> fileOf;
        /// Nothing unless the station is live.
        std::function<std::optional<Device>(int station)> deviceOf;
        /// As Watched::alarms.
        std::function<std::map<QString, QString>(int station)> alarmsOf;
        /// An empty text clears it.
        std::function<void(int station, const QString &text)> setAlarm;
        std::function<void(int station, const history::Remark &)> log;
    };

    /// The bus must be closed before the keeper is destroyed.
    StartKeeper(Bus &bus, Owner owner);
    ~StartKeeper() = default;
    Q_DISABLE_COPY_MOVE(StartKeeper)

    /// The start of a station that is no longer listed is cancelled.
    void setStations(const BusConfig &config);
    void observe(const StationState &state);
    /// Somebody may have changed the station.
    void checkSoon(int station);
    /// As soon as a stop is asked for.
    void noteStop(int station, const QString &user);

    [[nodiscard]] std::map<int, history::PendingStart> pending() const;

private:
    struct Entry {
        int station = 0;
        QString stamp;
        std::optional<PlannedStart> plan;
        QString change;   ///< What the last comparison with the plan found.
        QString obstacle; ///< That it is offline or in alarm, which has an alarm of its own.
        Presence presence = Presence::Searching;
        int statuses = 0; ///< Full ones, since the engine began.
        bool wasRunning = false;
        TimePoint checkDue;
        bool isNew = true;
        bool isBusy = false;
        bool isStopped = false; ///< While its start was under way.
    };
    using EntryPtr = std::shared_ptr<Entry>;

    void tick();
    void follow(Entry &entry);
    void adopt(Entry &entry, PlannedStart plan);
    void noteDoubt(Entry &entry) const;
    void judge(const EntryPtr &entry, const PlannedStart &plan);
    [[nodiscard]] Result<> checkTime(const PlannedStart &plan) const;
    [[nodiscard]] Result<> checkAlarms(const Values &values, int station) const;
    Task<Result<>> checkStation(Device device, PlannedStart plan);
    Task<> check(EntryPtr entry, PlannedStart plan);
    Task<> start(EntryPtr entry, PlannedStart plan);
    Task<Result<QString>> tryStart(EntryPtr entry, PlannedStart plan, Device device, bool &isClaimed);
    [[nodiscard]] bool isCurrent(Entry &entry, const PlannedStart &plan);
    void giveUp(Entry &entry, const PlannedStart &plan, const QString &reason);

    Bus &m_bus;
    Owner m_owner;
    BusConfig m_config;
    std::map<int, EntryPtr> m_entries;
    Timer m_timer;
};

} // namespace rampsoak
