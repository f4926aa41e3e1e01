// Reads a log of time, PV and output: our export, or another program's table. A month of it has millions of rows, so it
// is read as bytes, and not through the cells and layouts that recipes go through.
#pragma once

#include "furnace/log.h"
#include "recipe/import.h"

namespace rampsoak {

inline constexpr qint64 kLargestLog = 512 << 20;

struct LogOptions {
    std::optional<TemperatureUnit> unit;
    TemperatureUnit usualUnit = TemperatureUnit::Celsius; ///< For a log that says none.
    std::optional<TimeStyle> times;
    QString columns;
    std::optional<int> station;
};

struct ReadLog {
    furnace::Log log;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    QStringList notes;
};

/// Every row is kept as it was logged, in °C and %, with NaN for a cell that is no number. Where the time starts again,
/// the next firing is placed five hours after the last.
Result<ReadLog> parseLog(QByteArray bytes, const LogOptions &options = {});
Result<ReadLog> readLogFile(const QString &path, const LogOptions &options = {});

} // namespace rampsoak
