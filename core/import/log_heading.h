// Finds a log's time, PV, SV and output among its headings.
#pragma once

#include "base/error.h"
#include "model/values.h"

namespace rampsoak::tables {

/// Columns count from 0, and -1 is none.
struct LogHeading {
    int count = 0;
    int date = -1; ///< Where it is apart from the time.
    int time = -1;
    int pv = -1;
    int sv = -1;
    int mv = -1;
    int cooling = -1; ///< A second output, or a valve's position.
    int station = -1;
    int bus = -1;
    int quality = -1;
    int unitOfRow = -1;
    std::optional<double> timeUnit; ///< In seconds.
    std::optional<TemperatureUnit> unit;
    QStringList notes;
};

/// Nothing unless they have a PV and an output. `station` chooses among the columns of an export with one for each pen.
Result<std::optional<LogHeading>> logHeadingIn(const QStringList &cells, std::optional<int> station);
/// As in "time,ignore,pv,mv".
Result<LogHeading> logHeadingFor(const QString &roles);
/// Takes what a heading or a row of units says of them.
void takeLogUnits(LogHeading &heading, const QStringList &cells);

} // namespace rampsoak::tables
