// A station's latest run as the history has it, which outlasts the window and any break in contact. No widgets.
#pragma once

#include "report/run_report.h"

namespace rampsoak::ui {

struct LastRun {
    history::Run run;
    QDateTime started;
    history::Instant now = 0;
    /// In minutes of the clock from its start, and on into the cooling after its end.
    std::vector<Point> pv;
    std::vector<Point> sv;
    std::vector<history::Period> outages; ///< From its start.
    /// These are worked out when it has ended, and twice a minute until then.
    history::Instant judgedAt = 0;
    std::optional<history::Verdict> verdict;
    QString reasons;
    std::optional<history::Instant> cooledAt;

    [[nodiscard]] bool isOver() const { return run.ending < history::Ending::Unknown; }
    [[nodiscard]] double minutesTo(history::Instant time) const
    {
        return double(time - run.period.from) / history::kMinute;
    }
};

struct RunPlace {
    QString line;
    int station = 0;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    int columns = 1;
};

/// `before` saves judging the same run again.
Result<std::optional<LastRun>> loadLastRun(history::Reader &reader, const RunPlace &place,
                                           const std::optional<LastRun> &before);

} // namespace rampsoak::ui
