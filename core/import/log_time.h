// The times of a log's rows: numbers, times of day, or dates with their times.
#pragma once

#include "base/error.h"

#include <QDate>

#include <string_view>

namespace rampsoak::tables {

/// With a decimal point or comma, and any unit after it. Nothing for any other text.
std::optional<double> numberInLog(std::string_view text);

class LogClock
{
public:
    /// `unit` is the seconds in 1 of a plain number. `pairUnit` is those in the first part of "12:30", if that is
    /// known.
    LogClock(double unit, std::optional<double> pairUnit) : m_unit(unit), m_pairUnit(pairUnit) {}

    /// For the rows in their order. Only the differences between the results mean anything.
    Result<double> secondsOf(std::string_view text);

private:
    Result<double> daysOf(std::string_view date);
    Result<double> timeOfDay(std::string_view text, bool hasDate);

    double m_unit;
    std::optional<double> m_pairUnit;
    std::string m_date;
    std::vector<QDate> m_readings; ///< Of that date: day first, month first, or both.
    double m_days = 0;
    std::optional<double> m_lastTime;
};

} // namespace rampsoak::tables
