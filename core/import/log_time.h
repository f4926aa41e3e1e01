// The times of a log's rows: numbers, times of day, or dates with their times.
#pragma once

#include "base/error.h"
#include "import/log_date.h"

#include <string_view>

namespace rampsoak::tables {

/// With a decimal point or comma, and any unit after it. Nothing for any other text.
std::optional<double> numberInLog(std::string_view text);

class LogClock
{
public:
    /// `unit` is the seconds in 1 of a plain number and in the first part of "12:30", if that is known.
    explicit LogClock(std::optional<double> unit) : m_unit(unit) {}

    /// For the rows in their order. Only the differences between the results mean anything.
    Result<double> secondsOf(std::string_view text);
    /// Whether a number with no unit has been taken as seconds.
    [[nodiscard]] bool hasAssumedSeconds() const { return m_hasAssumedSeconds; }

private:
    std::optional<double> secondsOfNumber(std::string_view text);
    /// Yields whether they are understood.
    bool takeDate(std::string_view before, std::string_view after);
    double pastMidnights(double time);

    std::optional<double> m_unit;
    bool m_hasAssumedSeconds = false;
    std::string m_suffix; ///< Of the last number that had one.
    std::optional<double> m_suffixUnit;
    std::string m_before; ///< What stood around the last time of day. It is read again only where it changes.
    std::string m_after;
    LogDate m_date;
    std::optional<LogDate> m_lastDay;
    double m_days = 0;
    double m_midnights = 0; ///< Since the last date.
    std::optional<double> m_lastTime;
    bool m_isFromZero = false;
};

} // namespace rampsoak::tables
