// What stands around the time of day in a log: the date, AM or PM, and a zone.
#pragma once

#include <QDate>

#include <array>
#include <optional>

namespace rampsoak::tables {

struct LogDate {
    /// With the day, the month or the year first. Those that its text does not allow are invalid.
    std::array<QDate, 3> readings;
    bool hasYear = true;
    int elapsedDays = 0; ///< As in "2 days, 1:30:00".
    std::optional<bool> isAfternoon;
    std::optional<int> zoneSeconds;

    [[nodiscard]] bool hasDay() const;
    /// Whether the day or the month comes first matters only where the date changes, and then the nearest reading is
    /// right. Nothing if the two have no order in common.
    [[nodiscard]] std::optional<qint64> daysSince(const LogDate &last) const;
};

/// Nothing if any of it is not understood.
std::optional<LogDate> logDateAround(QString before, QString after);

} // namespace rampsoak::tables
