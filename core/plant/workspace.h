// A plant's buses and stations, and the file that keeps them. docs/file-formats.md describes it.
#pragma once

#include "base/json_file.h"
#include "bus/port.h"
#include "model/values.h"
#include "publish/broker.h"
#include "watch/alarm_rules.h"

namespace rampsoak {

struct StationConfig {
    int station = 1;
    QString name;
    QString model; ///< Empty to have it detected.
    TemperatureUnit unit = TemperatureUnit::Celsius;
    bool trustInferred = false;
    AlarmRules alarms;

    bool operator==(const StationConfig &) const = default;
};

struct BusConfig {
    QString name;
    BusSettings settings;
    std::vector<StationConfig> stations;
    StationConfig unlisted; ///< Applies to every other station. Not saved.

    [[nodiscard]] StationConfig station(int number) const;
    [[nodiscard]] bool lists(int number) const;
    bool operator==(const BusConfig &) const = default;
};

struct BackupSettings {
    static constexpr int kLongestInterval = 366 * 24 * 60;

    int everyMinutes = 0; ///< 0 for no schedule.
    QString reference;    ///< The name of a file in the data folder's backups; empty for none.

    bool operator==(const BackupSettings &) const = default;
};

struct Workspace {
    std::vector<BusConfig> buses;
    bool monitorOnly = false;
    BackupSettings backups;
    std::optional<publish::Broker> mqtt;

    [[nodiscard]] bool hasRealBus() const;
    [[nodiscard]] bool hasDemo() const;
    bool operator==(const Workspace &) const = default;
};

inline constexpr JsonFormat kWorkspaceFormat{"rampsoak-workspace", 6, 4 << 20};
inline constexpr int kMostBuses = 64;

/// Refuses two buses with one name or one port, and a station that is listed twice.
Result<> checkWorkspace(const Workspace &workspace);
QJsonObject workspaceJson(const Workspace &workspace);
/// It is not checked as a whole.
Workspace workspaceIn(const JsonNode &root);
Result<Workspace> readWorkspace(const QString &path);
Result<> saveWorkspace(const QString &path, const Workspace &workspace);

BusConfig demoBus();

TemperatureUnit unitIn(const JsonNode &node);

/// Where snapshots and the user's models are kept unless another folder is named.
QString defaultDataFolder();
inline QString modelFolderIn(const QString &dataFolder)
{
    return dataFolder + "/models";
}

} // namespace rampsoak
