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
    int firing = -1;  ///< Its number or name.
    int station = -1;
    int bus = -1;
    int quality = -1;
    int unitOfRow = -1;
    std::optional<double> timeUnit; ///< In seconds.
    std::optional<TemperatureUnit> unit;
    std::optional<double> fullOutput; ///< Where it is not in %, as in "PWM (0-255)".
    QString oddTimeUnit;              ///< A heading that leaves a plain number open, as "Time (10 ms)" does.
    QString barePwm;                  ///< The output's heading, if it may as well count to 255 as to 100.
    QStringList notes;
};

/// Nothing unless they have a PV and an output. `station` chooses among the columns of an export with one for each pen.
Result<std::optional<LogHeading>> logHeadingIn(const QStringList &cells, std::optional<int> station);
/// As in "time,ignore,pv,mv".
Result<LogHeading> logHeadingFor(const QString &roles);
/// Takes what a heading or a row of units says of them.
Result<> takeLogUnits(LogHeading &heading, const QStringList &cells);
/// Whether PV's cell has no more than a unit in it.
bool isRowOfUnits(const LogHeading &heading, const QStringList &cells);
/// In seconds, of a heading or of what follows a number.
std::optional<double> timeUnitIn(const QString &text);

} // namespace rampsoak::tables
