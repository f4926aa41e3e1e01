// How urgent each kind of alarm is.
#pragma once

#include <QStringList>

#include <optional>

namespace rampsoak {

enum class AlarmPriority : std::uint8_t { Low, Medium, High };

/// For scripts and files: never translated.
QString keyOf(AlarmPriority priority);
std::optional<AlarmPriority> priorityNamed(const QString &key);
QString priorityText(AlarmPriority priority);
/// High where a load may be spoiling or nobody would know if it were.
AlarmPriority usualPriorityOf(const QString &subject);
/// The alarms of a station whose priority a user may set.
QStringList rankedSubjects();

} // namespace rampsoak
