// How the history's timeline relates to UTC. They part when the computer's clock is set.
#pragma once

#include "base/clock.h"
#include "history/database.h"

namespace rampsoak::history {

class Timeline
{
public:
    Timeline() = default;
    /// In a transaction.
    explicit Timeline(Database &database);

    /// How far the clock was ahead of the timeline then. One view, export or report uses that of its end throughout, so
    /// that its times keep their order and their distances.
    [[nodiscard]] Instant aheadAt(Instant time) const;
    [[nodiscard]] QDateTime dateOf(Instant time) const { return QDateTime::fromMSecsSinceEpoch(time + aheadAt(time)); }
    /// Where the clock showed this twice, the later.
    [[nodiscard]] Instant instantOf(const QDateTime &date) const;
    [[nodiscard]] Instant now() const { return QDateTime::currentMSecsSinceEpoch() - aheadAt(Period().to); }

private:
    std::map<Instant, Instant> m_ahead;
};

/// "2026-12-21 08:00:00", in local time.
QString dateText(const QDateTime &date);

} // namespace rampsoak::history
