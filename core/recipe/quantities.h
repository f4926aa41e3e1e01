// Temperatures, times and rates as people write them in cells and headings, in English or Chinese.
#pragma once

#include "base/error.h"
#include "model/parameter.h"

namespace rampsoak {

/// How to read a time that does not say.
enum class TimeStyle : std::uint8_t { Minutes, Hours, Seconds, HoursMinutes, MinutesSeconds };

/// The units that a text names, and what is left of it without them.
struct Units {
    QString rest; ///< In lower case.
    std::optional<TemperatureUnit> temperature;
    std::optional<TimeStyle> time;
    std::optional<TimeStyle> per; ///< Hours or minutes, for a rate.
    bool percent = false;
};

Units unitsIn(const QString &text);

struct Quantity {
    double value = 0;
    std::optional<TemperatureUnit> unit;
};

using DecimalMark = std::optional<QChar>;

Result<Quantity> parseTemperature(const QString &text, DecimalMark mark = {});
Result<double> parsePercent(const QString &text, DecimalMark mark = {});
/// Takes "90", "1.5 h", "1 h 30 min" and "1:30". A bare number is in `style`, or else minutes; "1:30" fails with
/// ErrorKind::WhichTimes unless `style` settles it.
Result<double> parseMinutes(const QString &text, std::optional<TimeStyle> style, DecimalMark mark = {});

struct Rate {
    std::optional<double> perHour; ///< Nothing for as fast as possible: AFAP, FULL or 9999.
    bool givenPerMinute = false;
    std::optional<TemperatureUnit> unit;
};

Result<Rate> parseRate(const QString &text, bool perMinute, DecimalMark mark = {});

/// "C", "°f" or "Fahrenheit"
Result<TemperatureUnit> parseUnit(const QString &text);
/// "min", "h", "s", "h:mm" or "m:ss"
Result<TimeStyle> parseTimeStyle(const QString &text);

} // namespace rampsoak
