#include "import/log_order.h"

#include <span>

namespace rampsoak::tables {

namespace {

using Firing = std::span<const furnace::LogRow>;

/// As at the end of daylight saving, or after 12:59 on a clock with no AM and PM.
bool isClockSetBack(double from, double to)
{
    constexpr double kSlack = 600;
    const bool isNearZero = std::abs(std::remainder(to, 86'400)) < kSlack;
    return !isNearZero && (from - to <= 3600 || std::abs(from - to - (12 * 3600)) < kSlack);
}

/// It must go back to about where it began. One row that is out of place, or an overlap of two exports, does not.
bool startsAgain(Firing before, Firing after, bool isClock)
{
    const double first = before.front().seconds;
    const double last = before.back().seconds;
    const bool isStray = before.size() < 2 || after.size() < 2 || (before.size() > 2 && after[1].seconds > last);
    return !isStray && after.front().seconds <= first + (0.1 * (last - first)) &&
           !(isClock && isClockSetBack(last, after.front().seconds));
}

} // namespace

void LogOrder::add(double seconds, const Place &place)
{
    const double step = m_rows == 0 ? 0 : seconds - m_last;
    if (m_steps == 0)
        m_isNewestFirst = step < 0;
    if (step != 0 && (step < 0) != m_isNewestFirst) {
        m_turns.push_back({m_rows, place, !place.firing.empty() && place.firing != m_firing});
    } else if (step != 0) {
        m_travelled += std::abs(step);
        ++m_steps;
    }
    ++m_rows;
    m_last = seconds;
    m_firing = place.firing;
}

Result<std::vector<int>> LogOrder::arrange(furnace::Log &log)
{
    if (m_isNewestFirst) {
        std::ranges::reverse(log);
        std::ranges::reverse(m_turns);
        for (Turn &turn : m_turns)
            turn.row = log.size() - turn.row;
    }
    const auto firing = [&](std::size_t index) {
        return std::span(log)
            .first(index < m_turns.size() ? m_turns[index].row : log.size())
            .subspan(index > 0 ? m_turns[index - 1].row : 0);
    };
    std::vector<int> lines;
    for (const Turn &turn : m_turns) {
        const std::string_view time = turn.place.time;
        const bool isClock = time.find(':') != std::string_view::npos;
        if (!turn.isNumbered && !startsAgain(firing(lines.size()), firing(lines.size() + 1), isClock))
            return fail(ErrorKind::Input,
                        fill(Tr::tr("Line %1: Its time is out of order: %2."), turn.place.line,
                             quoted(QString::fromUtf8(time.data(), qsizetype(time.size())))),
                        Tr::tr("Sort the rows, or export them with elapsed times or in UTC. If another firing begins "
                               "here, number the firings in a column headed \"firing\"."));
        lines.push_back(turn.place.line);
    }
    for (std::size_t index = 1; index <= m_turns.size(); ++index) {
        const double start = firing(index - 1).back().seconds + furnace::kLongestGapInFiring + 3600;
        for (const double shift = start - firing(index).front().seconds; furnace::LogRow & row : firing(index))
            row.seconds += shift;
    }
    return lines;
}

} // namespace rampsoak::tables
