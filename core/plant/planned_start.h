// A start that an engine is to make later. Its file is the plan: whoever takes that away first has either started it
// or cancelled it, so it is never both, and never started twice.
#pragma once

#include "history/recorder.h"

namespace rampsoak {

/// A start that is later than this is not made.
inline constexpr std::chrono::minutes kStartGrace{5};
inline constexpr std::chrono::days kFarthestStart{366};
inline constexpr auto kPlanEnding = ".plan.json";

struct PlannedStart {
    QString id;
    UtcTime at;
    double minutes = 0; ///< That the program is expected to take.
    QString user;
    QString recipe;
    history::LabelChange labels;

    QString line; ///< As claimNameOf().
    QString port;
    int station = 0;
    QString model;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    std::optional<TimeUnit> timeUnit;
    bool trustInferred = false;
    Registers registers;   ///< Its program, its settings and its mode, as they must still be.
    QStringList stopMarks; ///< As stopMarksOf() was.

    // What an engine notes beside it.
    QString bus;
    QString name;
    QString boot;                              ///< As QSysInfo::bootUniqueId().
    std::optional<Duration> dueUptime;         ///< Within that boot.
    std::optional<TemperatureUnit> engineUnit; ///< Of the station in its workspace.
    QString doubt;

    [[nodiscard]] history::PendingStart pending(const QString &file) const;
};

/// "2026-12-25 05:30" in local time, with any seconds.
QString startTimeText(UtcTime time);
/// "It will start "Bisque" by itself at 2026-12-25 05:30, as planned by ann.", or what blocks it.
QString pendingText(const history::PendingStart &start);
QString noEngineText();

QString planFileIn(const QString &dataFolder, const QString &lineKey, int station);
Result<> savePlan(const QString &file, const PlannedStart &plan);
Result<> saveEngineNotes(const QString &file, const PlannedStart &plan);
Result<PlannedStart> readPlan(const QString &file);
/// The files of all that are pending.
QStringList planFilesIn(const QString &dataFolder);

/// Yields whether there was one. It needs no engine; the next one logs it.
Result<bool> cancelPlan(const QString &file, const QString &user);
struct Cancellation {
    QString user;
    QDateTime time;
};
/// Nothing unless somebody has cancelled it since this was last asked.
std::optional<Cancellation> takeCancellation(const QString &file);

/// Just before the start. It fails if the plan has been cancelled.
Result<> claimPlan(const QString &file);
/// Yields whether there was a claim. One that an engine has left is of a start whose outcome nobody has seen.
bool endClaim(const QString &file);
void dropPlan(const QString &file);

/// A command that has the port to itself cannot reach the data folder of an engine that is not running. So it leaves a
/// mark of each start and stop, among the locks, which lasts until the computer is restarted.
void leaveStopMark(const QString &line, int station);
QStringList stopMarksOf(const QString &line, int station);

} // namespace rampsoak
