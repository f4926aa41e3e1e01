// The kinds of alarm, and how urgent each is.
#pragma once

#include <QStringList>

#include <optional>

namespace rampsoak {

namespace history {

// The subjects of alarms, which are their rules in JSON and in MQTT. docs/alarms.md says when each is raised.
inline constexpr auto kNoContact = "contact";
inline constexpr auto kOutOfRange = "range";
inline constexpr auto kSensor = "sensor";
inline constexpr auto kUnbiddenHeat = "heat";
inline constexpr auto kNotHeating = "cold";
inline constexpr auto kWeakHeat = "weak";
inline constexpr auto kFailing = "failed";
inline constexpr auto kWaiting = "wait";
inline constexpr auto kPvSettings = "settings";
inline constexpr auto kEndedEarly = "ended";
inline constexpr auto kBeganAgain = "restarted";
inline constexpr auto kTrialBrokeOff = "trial";
inline constexpr auto kNotStarted = "planned";
inline constexpr auto kNotStopped = "stop";
inline constexpr auto kUnwatched = "unwatched";
inline constexpr auto kMaySleep = "sleep";
/// The subject of no alarm, but of the remark that a planned start was made.
inline constexpr auto kStartMade = "started";

} // namespace history

enum class AlarmPriority : std::uint8_t { Low, Medium, High };

/// For scripts and files: never translated.
QString keyOf(AlarmPriority priority);
std::optional<AlarmPriority> priorityNamed(const QString &key);
QString priorityText(AlarmPriority priority);
/// High where a load may be spoiling or nobody would know if it were.
AlarmPriority usualPriorityOf(const QString &subject);
/// Whether its priority depends on what it means for the load, unless a user has set one.
bool isRankedByLoad(const QString &subject);
/// A few words, for a card.
QString labelOf(const QString &subject);
/// The alarms of a station whose priority a user may set.
QStringList rankedSubjects();

} // namespace rampsoak
