#include "history/timeline.h"

#include "recipe/recipe.h"

namespace rampsoak::history {

Timeline::Timeline(Database &database)
{
    for (const Row &row : database.rows("SELECT time, ahead FROM clock"))
        m_ahead[row[0].toLongLong()] = row[1].toLongLong();
}

Instant Timeline::aheadAt(Instant time) const
{
    const auto next = m_ahead.upper_bound(time);
    return next == m_ahead.begin() ? 0 : std::prev(next)->second;
}

Instant Timeline::instantOf(const QDateTime &date) const
{
    const Instant shown = date.toMSecsSinceEpoch();
    Instant latest = Period().to; // A time that the clock skipped is where it was set.
    for (auto step = m_ahead.rbegin(); step != m_ahead.rend(); ++step) {
        if (shown - step->second >= step->first)
            return std::min(latest, shown - step->second);
        latest = step->first;
    }
    return std::min(latest, shown);
}

QString dateText(const QDateTime &date)
{
    return date.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

} // namespace rampsoak::history
